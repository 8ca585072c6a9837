import { quote } from '@deduce/grammar/internal';
import type { QUESTIONS } from '../../assumptions.js';
import { NO_PARSE_LABEL } from '../../sentence.js';
import type { ReaderContext } from '../reader.js';
import type { Bracket, WrittenTree } from './scan.js';

type Style = (typeof QUESTIONS.leaves)[number];

/** A word of a tree. It has a `tag` in its own text, or its `bracket` is its tag, or it has none. */
export interface Word {
  text: string;
  readonly bracket: number;
  readonly isAlone: boolean;
  readonly tag?: string;
  readonly lemma?: string;
  readonly morphology?: string;
}

/** The texts that stand side by side in a bracket with no bracket in it, or else a single text. */
interface Group {
  readonly texts: string[];
  readonly at: number;
  readonly bracket: Bracket;
  /** Whether the bracket could be the tag of these texts. */
  readonly isInnermost: boolean;
}

/** The styles with two parts in one text. A warning offers none of them, since they would have been noticed. */
const JOINED: readonly Style[] = ['word-lemma', 'word/lemma', 'word/tag'];
const LOWER_CASE = /^\p{Ll}/u;
const JOINED_LEMMA = /^(\p{L}{2})\p{L}*[|_#@]\1/iu;
const TAGGED = /^(.+)\/([^/\p{Ll}\d][^/\p{Ll}]*)$/u;

const shown = ({ bracket, texts }: Group): string => quote(`(${[bracket.label, ...texts].join(' ').trim()})`);

function groupsOf({ brackets, leaves }: WrittenTree): Group[] {
  const groups: Group[] = [];
  for (const { text, parent: at } of leaves) {
    const [bracket, last] = [brackets[at], groups.at(-1)];
    const isInnermost = at > 0 && bracket.brackets === 0 && bracket.label !== NO_PARSE_LABEL;
    if (isInnermost && last?.at === at) last.texts.push(text);
    else if (text || (isInnermost && bracket.label)) groups.push({ texts: [text], at, bracket, isInnermost });
  }
  return groups;
}

/** A word, its lemma, and anything after that. Either may hold the separator, so the one nearest the middle counts. */
function withLemma(texts: string[], style: Style): string[] {
  if (style === 'word+lemma' || texts.length > 1) return texts;
  const [[text], separator] = [texts, style === 'word-lemma' ? '-' : '/'];
  const middle = (text.length - 1) / 2;
  const cuts = [text.lastIndexOf(separator, middle), text.indexOf(separator, middle)];
  const [cut] = cuts
    .filter((at) => at > 0 && at < text.length - 1)
    .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return cut ? [text.slice(0, cut), text.slice(cut + 1)] : texts;
}

/** Lemmas show in that words have a second part, which often starts as they do. */
function guessStyle(groups: readonly Group[]): Style | undefined {
  const isTagged = groups.every(({ isInnermost }) => isInnermost);
  // Under a bracket of its own, dogs/NNS has a tag, but AC/DC has none.
  const isTelling =
    !isTagged ||
    groups.some(({ texts }) => texts.length > 1) ||
    (groups.length > 1 && groups.some(({ texts: [text] }) => /^[^=]*\p{Ll}\/\p{Lu}/u.test(text)));
  if (isTelling && groups.every(({ texts }) => texts.every((text) => TAGGED.test(text)))) return 'word/tag';
  if (!isTagged) return undefined;
  const start = (text = ''): string => text.replace(/^\d+=/, '').slice(0, 2).toLowerCase();
  const alike = (style: Style): number =>
    groups
      .map(({ texts }) => (style === 'word+lemma' || texts.length === 1 ? withLemma(texts, style) : []))
      .filter(([word, lemma]) => lemma && (style !== 'word+lemma' || word.length > 1) && start(word) === start(lemma))
      .length;
  const words = groups.filter(({ texts }) => /\p{L}/u.test(texts[0]));
  if (words.every(({ texts }) => texts.length > 1)) {
    const isRegular = words.length > 3 && words.every(({ texts }) => texts.length === words[0].texts.length);
    if (isRegular || alike('word+lemma') > 0) return 'word+lemma';
  }
  return (['word-lemma', 'word/lemma'] as const).find((style) => alike(style) >= Math.max(2, words.length / 2));
}

/** Reads the words of a file's trees. The first tree that shows a style of leaves settles it. */
export function leafReader({ guesses }: ReaderContext): (tree: WrittenTree) => Word[] {
  let style = guesses.assumed('leaves');
  let hasUntaggedWords = false;

  const settleStyle = (groups: Group[], line: number): void => {
    style = groups.length > 0 ? guessStyle(groups) : undefined;
    if (style) {
      const reading = style === 'word/tag' ? 'words with their tags' : 'a word and its lemma';
      const example = groups.find(({ texts }) => withLemma(texts, style as Style).length > 1) ?? groups[0];
      guesses.guess('leaves', style, line, `leaves such as ${shown(example)} are read as ${reading}`, JOINED);
      return;
    }
    const joined = groups.filter(({ texts }) => JOINED_LEMMA.test(texts[0]));
    if (joined.length >= Math.max(2, groups.length / 2)) {
      const guess = `${shown(joined[0])} is read as one word, since a lemma is read only after a space, - or /`;
      guesses.warn(line, `${guess}. If that is right, give --assume leaves=words`);
      style = 'words';
    }
    if (groups.length > 5) style = 'words';
  };

  const isWord = (group: Group, category: RegExp | undefined): boolean => {
    const likely = category?.test(group.bracket.label) ? 'phrases' : 'words';
    const what = likely === 'words' ? 'read as a word with no tag' : 'left out as a phrase with no words';
    return guesses.guess('empty-brackets', likely, group.bracket.line, `${shown(group)} is ${what}`) === 'words';
  };

  const wordsOf = (group: Group): Word | Word[] => {
    const { texts, at: bracket, isInnermost } = group;
    if (style === 'word/tag') {
      return texts.map((whole) => {
        const [, text = whole, tag] = /^(.+)\/(.+)$/.exec(whole) ?? [];
        return { text, tag, bracket, isAlone: false };
      });
    }
    if (!isInnermost) return { text: texts[0], bracket, isAlone: false };
    if (style === 'one-word') return { text: texts.join(' '), bracket, isAlone: true };
    if (style?.endsWith('lemma') && (style === 'word+lemma' || texts.length === 1)) {
      // The hyphen of a trace such as *T*-1 comes before its index.
      const [text, lemma, ...rest] = texts[0][0] === '*' && texts.length === 1 ? texts : withLemma(texts, style);
      return { text, lemma, morphology: rest.join('|') || undefined, bracket, isAlone: true };
    }
    if (texts.length === 1) return { text: texts[0], bracket, isAlone: true };
    if (!hasUntaggedWords) {
      const guess = `${shown(group)} is read as a phrase of ${texts.length === 2 ? 'two' : texts.length} words with no tags`;
      guesses.guess('leaves', 'words', group.bracket.line, guess, JOINED);
    }
    return texts.map((text) => ({ text, bracket, isAlone: false }));
  };

  return (tree) => {
    const groups = groupsOf(tree);
    const filled = groups.filter(({ texts }) => texts[0]);
    hasUntaggedWords ||= filled.some(({ isInnermost }) => !isInnermost);
    if (!style) settleStyle(filled, tree.line);
    // An empty phrase has a label that is written as the root's is. But a tree of only such brackets may be all words.
    const isAllWords = filled.length === 0 && groups.some(({ bracket }) => LOWER_CASE.test(bracket.label));
    const category = LOWER_CASE.test(tree.brackets[0].label) ? /^\p{L}/u : isAllWords ? undefined : /^[A-Z]|^<.+>$/;
    return groups.flatMap((group) => {
      if (group.texts[0]) return wordsOf(group);
      const { label: text, parent: bracket } = group.bracket;
      return isWord(group, category) ? { text, bracket, isAlone: false } : [];
    });
  };
}
