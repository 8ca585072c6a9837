import { quote } from '@deduce/grammar/internal';
import { anyTree } from '../dependencies.js';
import { withPhraseTree } from '../nodes.js';
import { type Phrase, ROOT_LABELS, type Sentence, type Token } from '../sentence.js';
import { linkNodes, type NamedNode, unlessBlank } from './link.js';
import { type LineReader, type ReaderContext, SPACES } from './reader.js';

// Negra's export format (Brants 1997). A line is `word [lemma] tag morph edge parent (edge parent)*`: version 4 has
// the lemma, so the parity of the number of columns tells the version.

const FIRST_PHRASE = 500;
const isNumber = (field: string): boolean => /^\d+$/.test(field);

function recordOf(fields: string[]): string[] | undefined {
  const comment = fields.findIndex((field, i) => i >= 5 && field.startsWith('%%'));
  if (comment >= 0) fields.length = comment;
  if (fields.length < 5) return undefined;
  for (let i = 5 - (fields.length % 2); i < fields.length; i += 2) if (!isNumber(fields[i])) return undefined;
  return fields;
}

const tabbedRecord = (text: string): string[] | undefined =>
  recordOf(
    text
      .split('\t')
      .map((field) => field.trim())
      .filter(Boolean),
  );

interface Row {
  readonly fields: string[];
  readonly line: number;
}

function toNodes(rows: readonly Row[], context: ReaderContext): NamedNode[] {
  const parents = new Set(rows.map(({ fields }) => `#${fields[5 - (fields.length % 2)]}`));
  const lastRows = new Map(rows.map((row) => [row.fields[0], row]));
  let inPhrases = false;
  return rows.map((row) => {
    const { fields, line } = row;
    const hasLemma = fields.length % 2 === 0;
    const [label, morphology, edge, parent, ...rest] = fields.slice(hasLemma ? 2 : 1);
    const secondary: NamedNode['secondary'] = [];
    for (let i = 0; i < rest.length; i += 2) secondary.push({ edge: rest[i], parent: rest[i + 1] });
    // `#512` can be a word too: it is a phrase once it has a child, and the words come first.
    const numbered = /^#[1-9]\d*$/.test(fields[0]);
    const isLast = lastRows.get(fields[0]) === row;
    if (numbered && inPhrases && !isLast) context.fail(line, `the phrase ${fields[0]} is defined twice`);
    const isPhrase = numbered && isLast && (inPhrases || parents.has(fields[0]));
    inPhrases = isPhrase;
    if (!isPhrase && fields.length % 2 !== rows[0].fields.length % 2) {
      context.fail(line, `this line or line ${rows[0].line} lacks a column: only one of them has a lemma`);
    }
    return {
      line,
      name: isPhrase ? fields[0].slice(1) : undefined,
      word: isPhrase ? undefined : fields[0],
      lemma: hasLemma ? unlessBlank(fields[1]) : undefined,
      label: unlessBlank(label),
      morphology: unlessBlank(morphology),
      edge: unlessBlank(edge),
      parent,
      secondary,
    };
  });
}

export function exportReader(context: ReaderContext): LineReader {
  let open: { id: string; line: number; comments?: string[]; rows: Row[] } | undefined;
  let tableLine = 0;
  let version: string | undefined;
  let isSkipping = false;

  const outside = (text: string, number: number): void => {
    const [keyword, id] = text.split(/\s+/, 2);
    if (keyword === '#BOS') {
      if (!id) context.fail(number, '#BOS has no sentence number');
      const comment = /%%\s*(.+)/.exec(text)?.[1];
      open = { id, line: number, comments: comment ? [comment] : undefined, rows: [] };
    } else if (keyword === '#BOT') tableLine = number;
    else if (keyword === '#EOT') tableLine = 0;
    else if (keyword === '#FORMAT') version = id;
    else if (!tableLine && !/^(%%|#\s)/.test(text)) context.fail(number, `expected #BOS, but found ${quote(text)}`);
  };

  const close = ({ id, line, comments, rows }: NonNullable<typeof open>, text: string, number: number): void => {
    const [, closed = id] = text.split(/\s+/, 2);
    if (closed !== id) context.fail(number, `#EOS ${closed} closes #BOS ${id}`);
    if (version === '4' && rows[0]?.fields.length % 2 === 1) {
      context.warn(
        rows[0].line,
        'a column is missing for #FORMAT 4, and is taken to be the lemma',
        'write -- in the one that is',
      );
    }
    context.emit({ id, comments, ...linkNodes(toNodes(rows, context), '0', context) }, line);
    open = undefined;
  };

  const read = (work: () => void): void => {
    isSkipping = !context.attempt(work);
    if (isSkipping) open = undefined;
  };

  return {
    line(raw, number) {
      const text = raw.trim();
      if (!text) return;
      const tabbed = tabbedRecord(text);
      const keyword = !tabbed || isNumber(tabbed[1]) ? /^#[BE]OS\b/.exec(text)?.[0] : undefined;
      if (keyword === '#BOS') {
        if (tableLine) context.fail(tableLine, 'this table has no #EOT');
        if (open) read(() => context.fail(number, `sentence ${open?.id} has no #EOS`));
      } else if (isSkipping) {
        isSkipping = keyword !== '#EOS';
        return;
      }
      read(() => {
        if (!open) return outside(text, number);
        if (keyword) return close(open, text, number);
        if (text.startsWith('%%') && !tabbed) return;
        const fields = tabbed ?? recordOf(text.split(SPACES)) ?? recordOf(text.split(/\s+/));
        const expected = 'word, [lemma,] tag, morphology, edge and parent number';
        if (!fields) context.fail(number, `expected ${expected}, but found ${quote(text)}`);
        open.rows.push({ fields, line: number });
      });
    },
    end() {
      read(() => open && context.fail(open.line, `sentence ${open.id} has no #EOS; is the file cut short?`));
      if (tableLine) context.fail(tableLine, 'this table has no #EOT');
    },
  };
}

/** Numbers the phrases so that a parent's number is above its children's, as the format demands. */
function numberPhrases(phrases: readonly Phrase[], tokens: readonly Token[]): Map<number, number> {
  const children = phrases.map((): number[] => []);
  const placed = new Set([0]);
  for (const token of tokens) {
    for (let at = token.parent ?? 0; !placed.has(at); at = phrases[at].parent ?? 0) {
      placed.add(at);
      children[phrases[at].parent ?? 0].push(at);
    }
  }
  const order: number[] = [];
  for (const stack = [0]; stack.length > 0; ) {
    const at = stack.pop() as number;
    order.push(at);
    for (const child of children[at]) stack.push(child);
  }
  const numbers = new Map(order.reverse().map((at, i) => [at, FIRST_PHRASE + i]));
  return ROOT_LABELS.has(phrases[0].label) || tokens.length === 0 ? numbers.set(0, 0) : numbers;
}

export function writeExport(sentence: Sentence, version: 3 | 4): string {
  const { tokens, phrases = [] } = sentence.phrases ? sentence : withPhraseTree(sentence, anyTree(sentence));
  const numbers = numberPhrases(phrases, tokens);
  const field = (value: string | undefined): string => (value ? value.replace(/\s/g, '_') : '--');
  const row = (name: string, lemma: string | undefined, label: string | undefined, node: Token | Phrase): string => {
    const fields = [name, ...(version === 4 ? [lemma] : []), label, node.morphology, node.edge].map(field);
    fields.push(String(numbers.get(node.parent ?? -1) ?? 0));
    for (const { edge, parent } of node.secondary ?? []) {
      if (numbers.has(parent)) fields.push(field(edge), String(numbers.get(parent)));
    }
    return fields.join('\t');
  };
  const id = field(sentence.id);
  const comment = sentence.comments?.length ? ` %% ${sentence.comments.join('; ').replace(/\s/g, ' ')}` : '';
  const lines = [`#BOS ${id}${comment}`].concat(tokens.map((token) => row(token.word, token.lemma, token.tag, token)));
  for (const [at, number] of numbers) {
    if (number > 0) lines.push(row(`#${number}`, undefined, phrases[at].label, phrases[at]));
  }
  return `${lines.join('\n')}\n#EOS ${id}\n`;
}
