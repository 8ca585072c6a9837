import { quote } from '@deduce/grammar/internal';
import { isPunctuation } from '../../punctuation.js';
import { type ReaderContext, SPACES } from '../reader.js';
import type { Word } from './leaves.js';
import type { WrittenTree } from './scan.js';

const NUMBERED = /^(\d+)=(.+)$/s;
const isIndex = ({ text }: Word): boolean => /^\d+$/.test(text);

/** The words in the sentence's order, and whether they were the tree's `tail`; undefined for plain brackets. */
type Order = (words: Word[], tree: WrittenTree) => { words: Word[]; usesTail: boolean } | undefined;

/** Reads discbracket's indexes, which a file counts from 0 or from 1. */
export function orderReader(context: ReaderContext): Order {
  const { format } = context.options;
  const firstIndex = context.guesses.assumed('first-index');
  let shownFirst: number | undefined;

  /** Where words are outside the tree, the indexes may fit either way. */
  const firstOf = (indexes: number[], texts: string[], line: number): number => {
    if (firstIndex !== undefined) return Number(firstIndex);
    if (indexes.includes(0)) shownFirst = 0;
    else if (indexes.some((index) => index >= texts.length)) shownFirst = 1;
    else if (shownFirst === undefined) {
      const [opens, closes] = [texts[0], texts[texts.length - 1]].map((word) => isPunctuation({ word }));
      const first = opens && !closes ? '0' : '1';
      return Number(context.guesses.guess('first-index', first, line, `the indexes are taken to count from ${first}`));
    }
    return shownFirst;
  };

  const place = (words: Word[], indexes: number[], first: number, length: number, line: number): Word[] => {
    const placed: Word[] = new Array(length).fill(undefined);
    indexes.forEach((index, i) => {
      if (index < first) context.fail(line, `the index ${index} is too low, counting from ${first}`);
      if (index - first >= length) context.fail(line, `the index ${index} is too high for ${length} words`);
      if (placed[index - first]) context.fail(line, `the index ${index} is used twice`);
      placed[index - first] = words[i];
    });
    return placed;
  };

  /** Early discbracket has bare indexes as leaves, and the words after a tab. Those not in the tree go to its root. */
  const fromTail = (words: Word[], texts: string[], line: number): Word[] => {
    const indexes = words.map(({ text }) => Number(text));
    const placed = place(words, indexes, firstOf(indexes, texts, line), texts.length, line);
    return texts.map((text, at) => ({ ...(placed[at] ?? { bracket: 0, isAlone: false }), text }));
  };

  const fromLeaves = (words: Word[], line: number): Word[] => {
    const indexes = words.map((word) => {
      const [, index, text] = NUMBERED.exec(word.text) ?? [];
      if (!text) context.fail(line, `expected index=word, but found ${quote(word.text)}`);
      word.text = text;
      return Number(index);
    });
    return place(words, indexes, Number(firstIndex ?? (indexes.includes(0) ? 0 : 1)), words.length, line);
  };

  return (words, { tail, line }) => {
    if (format === 'bracket' || words.length === 0) return undefined;
    const bare = words.every(isIndex);
    const isSmall = (limit: number): boolean => words.every(({ text }) => Number(text) <= limit);
    // A tree of numbers may have a comment after its tab.
    const texts = bare ? tail?.split(/[ \t]/.test(tail) || words.length === 1 ? SPACES : /\s+/) : undefined;
    if (texts && (format || isSmall(2 * Math.max(texts.length, words.length)))) {
      return { words: fromTail(words, texts, line), usesTail: true };
    }
    const numbered = words.filter(({ text }) => NUMBERED.test(text));
    if (format || (numbered.length * 2 > words.length && numbered.some(({ text }) => /^[01]=/.test(text)))) {
      return { words: fromLeaves(words, line), usesTail: false };
    }
    const isPermutation = bare && isSmall(words.length) && new Set(words.map(({ text }) => text)).size === words.length;
    const doubtful = isPermutation && words.length > 1 ? words[0] : numbered[0];
    if (doubtful) {
      context.warn(line, `${quote(doubtful.text)} is read as a word, with no index`, 'give --input-format discbracket');
    }
    return undefined;
  };
}
