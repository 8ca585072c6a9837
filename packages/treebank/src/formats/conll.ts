import { findCycle } from '../nodes.js';
import { hasDependencies, quote, type Sentence, sentenceError, type Token } from '../sentence.js';
import type { LineReader, ReaderContext } from './reader.js';

// ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL, then DEPS MISC in CoNLL-U, or PHEAD PDEPREL in CoNLL-X.

const NO_PARSE_COMMENT = 'parse = none';
const SENTENCE_ID = /^sent_id\s*=\s*(.+)/;
const value = (field: string | undefined): string | undefined => (field === '_' || !field ? undefined : field);

function columns(text: string): string[] | undefined {
  const fits = (fields: string[]): boolean => fields.length === 10 || fields.length === 8;
  const tabbed = text.split('\t').map((field) => field.trim());
  if (fits(tabbed)) return tabbed;
  const spaced = text.split(/\s+/);
  return fits(spaced) ? spaced : undefined;
}

export function conllReader(context: ReaderContext): LineReader {
  let tokens: Token[] = [];
  let lines: number[] = [];
  let comments: string[] = [];
  let extraLines: { after: number; text: string }[] = [];

  const end = (): void => {
    if (tokens.length === 0) return;
    tokens.forEach(({ head = 0 }, i) => {
      if (head > tokens.length)
        context.fail(lines[i], `the head is ${head}, but the sentence has ${tokens.length} words`);
    });
    const cycle = findCycle(tokens.map(({ head = 0 }) => head - 1));
    if (cycle >= 0) context.fail(lines[cycle], `word ${cycle + 1} depends on itself, through a cycle of heads`);
    const id = comments.map((comment) => SENTENCE_ID.exec(comment)?.[1]).findLast(Boolean);
    const noParse = comments.includes(NO_PARSE_COMMENT) || undefined;
    comments = comments.filter((comment) => comment !== NO_PARSE_COMMENT);
    context.emit({ id, tokens, comments, extraLines, noParse }, lines[0]);
    [tokens, lines, comments, extraLines] = [[], [], [], []];
  };

  const row = (text: string, number: number): void => {
    const fields = columns(text);
    if (!fields) {
      context.fail(number, `expected 10 columns parted by tabs, but found ${text.split('\t').length}: ${quote(text)}`);
    }
    const [id, word, lemma, tag, fineTag, morphology, head, edge, ninth, tenth] = fields;
    if (/^\d+[-.]\d+$/.test(id)) return void extraLines.push({ after: tokens.length, text: fields.join('\t') });
    if (id !== String(tokens.length + 1)) {
      const hint = id === '1' ? '; a blank line must end each sentence' : '';
      context.fail(number, `expected word number ${tokens.length + 1}, but found ${quote(id)}${hint}`);
    }
    if (!word) context.fail(number, 'the word is empty');
    if (!/^(\d+|_)$/.test(head)) context.fail(number, `the head in column 7 must be a number, not ${quote(head)}`);
    const isProjectiveHead = /^\d+$/.test(ninth ?? '');
    lines.push(number);
    tokens.push({
      word,
      lemma: value(lemma),
      tag: value(tag),
      fineTag: value(fineTag),
      morphology: value(morphology),
      head: head === '_' ? undefined : Number(head),
      edge: value(edge),
      enhanced: isProjectiveHead ? undefined : value(ninth),
      misc: isProjectiveHead ? undefined : value(tenth),
    });
  };

  const line = (raw: string, number: number): void => {
    const text = raw.trim();
    if (!text) end();
    else if (text.startsWith('#')) comments.push(text.slice(1).trim());
    else row(text, number);
  };
  return { line, end };
}

export function writeConll(sentence: Sentence, universal: boolean): string {
  const { tokens } = sentence;
  if (tokens.length === 0) throw sentenceError(sentence, 'has no words, which CoNLL cannot show');
  if (sentence.phrases && !hasDependencies(sentence)) {
    throw sentenceError(sentence, 'has phrases, but CoNLL holds dependencies; use export or discbracket');
  }
  const lines: string[] = [];
  const extras = new Map<number, string[]>();
  if (universal) {
    const comments = [...(sentence.comments ?? [])];
    if (!comments.some((comment) => SENTENCE_ID.test(comment))) comments.push(`sent_id = ${sentence.id}`);
    if (!sentence.comments) comments.push(`text = ${tokens.map((token) => token.word).join(' ')}`);
    if (sentence.noParse) comments.push(NO_PARSE_COMMENT);
    for (const comment of comments) lines.push(`# ${comment.replace(/[\r\n]/g, ' ')}`);
    for (const { after, text } of sentence.extraLines ?? []) extras.set(after, [...(extras.get(after) ?? []), text]);
  }
  const field = (text: string | number | undefined): string =>
    String(text ?? '').replace(universal ? /[\t\r\n]/g : /\s/g, '_') || '_';
  for (let i = 0; i <= tokens.length; i++) {
    for (const text of extras.get(i) ?? []) lines.push(text);
    if (i === tokens.length) break;
    const { word, lemma, tag, fineTag, morphology, head, edge, enhanced, misc } = tokens[i];
    const last = universal ? [enhanced, misc] : ['_', '_'];
    lines.push([i + 1, word, lemma, tag, fineTag, morphology, head, edge, ...last].map(field).join('\t'));
  }
  return `${lines.join('\n')}\n\n`;
}
