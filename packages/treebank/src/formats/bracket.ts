import { anyTree } from '../dependencies.js';
import { arrange, isWord, keepWords, type Node, phraseNode, topDown, withPhraseTree, wordNode } from '../nodes.js';
import { lowerPunctuation } from '../punctuation.js';
import { quote, ROOT, type Sentence, sentenceError } from '../sentence.js';
import type { LineReader, ReaderContext } from './reader.js';

const TRACE_TAG = '-NONE-';

/** A line between trees that holds none: a comment, or the banner of a Penn Treebank file. */
export const BRACKET_COMMENT: RegExp = /^\s*(#|%%|;;|\*x\*)/;

const escapeWord = (word: string): string => word.replace(/\(/g, '-LRB-').replace(/\)/g, '-RRB-').replace(/\s/g, '_');
export const unescapeWord = (word: string): string =>
  word.replace(/([-#])([LR])RB\1/g, (_, __, side: string) => (side === 'L' ? '(' : ')'));

// -LRB- and -RRB- are tags of their own in the Penn Treebank, so a tag that is a bare bracket is spelled another way.
const escapeTag = (tag: string): string => (tag === '(' ? '#LRB#' : tag === ')' ? '#RRB#' : escapeWord(tag));
const unescapeTag = (tag: string): string => (/^-[LR]RB-$/.test(tag) ? tag : unescapeWord(tag));

/** Splits `NP-SBJ-1` into its category, its function tags, and all that follows the category. */
export function splitLabel(written: string): { label: string; edge?: string; suffix?: string } {
  const cut = written.startsWith('-') ? -1 : written.search(/(?<=.)[-=]./);
  if (cut < 0) return { label: written };
  const suffix = written.slice(cut);
  const functions = suffix.split(/[-=]/).filter((part) => !/^\d*$/.test(part));
  return { label: written.slice(0, cut), edge: functions.join('-') || undefined, suffix };
}

/** The words in the sentence's order, and the position of each leaf, if the leaves are numbered. */
function readIndexes(leaves: string[], fail: (cause: string) => never): { words: string[]; positions: number[] } {
  const matches = leaves.map(
    (leaf) => /^(\d+)=(.+)$/.exec(leaf) ?? fail(`expected index=word, but found ${quote(leaf)}`),
  );
  const first = matches.some((match) => Number(match[1]) === 0) ? 0 : 1;
  const words: string[] = new Array(leaves.length);
  const positions = matches.map(([, index, word]) => {
    const position = Number(index) - first;
    if (position >= leaves.length) fail(`the index ${index} is too high for ${leaves.length} words`);
    if (words[position] !== undefined) fail(`the index ${index} is used twice`);
    words[position] = word;
    return position;
  });
  return { words, positions };
}

/** Penn brackets and discbracket. Unless `format` says which, the leaves of each tree tell. */
export function bracketReader(context: ReaderContext, format?: 'bracket' | 'discbracket'): LineReader {
  const stack: Node[] = [];
  let leaves: string[] = [];
  let start = 0;
  let id: string | undefined;
  let expectsLabel = false;

  const finish = (root: Node, comment: string | undefined): void => {
    const fail = (cause: string): never => context.fail(start, cause);
    const nodes = topDown(root);
    const tail = comment?.split(/\s+/);
    // Early discbracket has bare indexes as leaves, and the words after a tab.
    const wordsFollow = tail?.length === leaves.length && leaves.every((leaf) => /^\d+$/.test(leaf));
    let words = wordsFollow ? leaves.map((leaf) => `${leaf}=${tail[Number(leaf)] ?? '?'}`) : leaves;
    const numbered = words.filter((leaf) => /^\d+=./.test(leaf));
    const looksNumbered = numbered.length * 2 > words.length && numbered.some((leaf) => /^[01]=/.test(leaf));
    if (format ? format === 'discbracket' : looksNumbered) {
      const indexed = readIndexes(words, fail);
      words = indexed.words;
      for (const node of nodes) if (isWord(node)) node.position = indexed.positions[node.position];
    }
    const traces = new Set<number>();
    for (const node of nodes) {
      if (!isWord(node)) Object.assign(node, splitLabel(unescapeTag(node.label)));
      else if (node.label === TRACE_TAG && !context.keepTraces) traces.add(node.position);
      else node.label = unescapeTag(node.label);
    }
    const kept = [...words.keys()].filter((position) => !traces.has(position));
    const tokens = kept.map((position) => ({ word: unescapeWord(words[position]) }));
    const sentence = withPhraseTree({ id: '', tokens }, traces.size > 0 ? keepWords(root, kept) : arrange(root));
    context.emit({ ...sentence, id, comments: comment && !wordsFollow ? [comment] : undefined }, start);
    [leaves, id] = [[], undefined];
  };

  const close = (number: number): Node | undefined => {
    const node = stack.pop() ?? context.fail(number, 'this ")" closes nothing');
    if (stack.length === 0) return Object.assign(node, { label: node.label || ROOT });
    if (!node.label) context.fail(number, `a bracket has no label; does the tree at line ${start} lack a ")"?`);
    const [only] = node.children;
    const isTag = node.children.length === 1 && isWord(only) && only.label === '';
    stack[stack.length - 1].children.push(isTag ? wordNode(node.label, only.position) : node);
    return undefined;
  };

  return {
    line(text, number) {
      if (stack.length === 0 && BRACKET_COMMENT.test(text)) return;
      for (const { 0: token, index } of text.matchAll(/[()]|[^\s()]+/g)) {
        if (token === '(') {
          if (stack.length === 0) start = number;
          stack.push(phraseNode(''));
        } else if (token === ')') {
          const root = close(number);
          const comment = root && /^ *\t\s*([^\s()].*)/.exec(text.slice(index + 1))?.[1].trim();
          if (root) finish(root, comment);
          if (comment) break;
        } else if (stack.length === 0) {
          if (!/.\|$/.test(token)) context.fail(number, `expected "(", but found ${quote(token)}`);
          id = token.slice(0, -1);
        } else if (expectsLabel) stack[stack.length - 1].label = token;
        else stack[stack.length - 1].children.push(wordNode('', leaves.push(token) - 1));
        expectsLabel = token === '(';
      }
      expectsLabel &&= stack.length > 0;
    },
    end() {
      if (stack.length > 0) context.fail(start, `the tree that starts here lacks ${stack.length} ")"`);
    },
  };
}

export function writeBrackets(sentence: Sentence, indexes: boolean): string {
  const root = anyTree(sentence);
  const crosses = (): boolean => topDown(root).some((node) => node.spans.length > 2);
  if (!indexes && crosses()) {
    lowerPunctuation(root, sentence.tokens);
    if (crosses()) throw sentenceError(sentence, 'has crossing branches, which brackets cannot show; use discbracket');
  }
  const parts: string[] = [];
  const stack: (Node | string)[] = [root];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') parts.push(next);
    else if (isWord(next)) {
      const leaf = (indexes ? `${next.position}=` : '') + escapeWord(sentence.tokens[next.position].word);
      parts.push(next.label ? `(${escapeTag(next.label)} ${leaf})` : leaf);
    } else {
      parts.push(`(${escapeTag(next.label + (next.suffix ?? ''))}`);
      stack.push(')');
      for (const child of next.children.toReversed()) stack.push(child, ' ');
    }
  }
  return `${parts.join('')}\n`;
}
