import { quote } from '@deduce/grammar/internal';
import { type Phrase, ROOT, type Token, TRACE_TAG } from '../../sentence.js';
import type { LineReader, ReaderContext } from '../reader.js';
import { leafReader, type Word } from './leaves.js';
import { orderReader } from './order.js';
import { recoveringScanner } from './recover.js';
import { scanner, type WrittenTree } from './scan.js';
import { splitFeatures, splitLabel, splitTag, unescapeTag, unescapeWord } from './spelling.js';

/** The Penn historical corpora end the unlabelled root with `(ID name)`. Takes that out of the tree. */
function takeId({ brackets, leaves }: WrittenTree): string | undefined {
  const last = brackets[brackets.length - 1];
  const isId = last.label === 'ID' && last.parent === 0 && last.leaves === 1 && brackets[0].brackets > 1;
  return isId && !brackets[0].label && brackets[0].leaves === 0 ? leaves.pop()?.text : undefined;
}

/** The brackets that are over a word and are not its tag, and the index that each bracket has among them. */
function phrasesOf({ brackets }: WrittenTree, words: readonly Word[]): [Phrase[], Int32Array] {
  const indexes = new Int32Array(brackets.length).fill(-1);
  indexes[0] = 0;
  for (const { bracket, isAlone } of words) {
    for (let at = isAlone ? brackets[bracket].parent : bracket; indexes[at] < 0; at = brackets[at].parent)
      indexes[at] = 0;
  }
  const phrases: Phrase[] = [];
  brackets.forEach(({ label: written, parent }, at) => {
    if (indexes[at] < 0) return;
    indexes[at] = phrases.length;
    const { label: plain, morphology } = splitFeatures(written);
    const { label, edge, suffix } = splitLabel(unescapeTag(plain));
    phrases.push(label ? { label, edge, suffix, morphology, parent: indexes[parent] } : { label: ROOT });
  });
  return [phrases, indexes];
}

/** Penn brackets and discbracket. Unless the options say which, the leaves of each tree tell. */
export function bracketReader(context: ReaderContext): LineReader {
  const { guesses } = context;
  const { role, keepTraces, onBadTree } = context.options;
  const [readLeaves, readOrder] = [leafReader(context), orderReader(context)];

  const tokenOf = (word: Word, written: string, parent: number, line: number): Token => {
    const { label: whole, lemma = word.lemma && unescapeWord(word.lemma), morphology } = splitFeatures(written);
    const { label, edge, suffix } = guesses.assumed('tag-functions') === 'no' ? { label: whole } : splitTag(whole);
    if (suffix)
      guesses.guess('tag-functions', 'yes', line, `${quote(whole)} is read as the tag ${quote(label)} with a function`);
    const tag = unescapeTag(label) || undefined;
    return {
      word: unescapeWord(word.text),
      lemma,
      tag,
      suffix,
      morphology: morphology ?? word.morphology,
      edge,
      parent,
    };
  };

  /** Corpora with an `ID` have no tag for what is not a word of the text: a null element, or a `CODE` remark. */
  const isSilent = ({ text, bracket, isAlone }: Word, { brackets, line }: WrittenTree): boolean => {
    const { label } = brackets[bracket];
    if (!isAlone || !(label === 'CODE' || text[0] === '*' || (text === '0' && !label.startsWith('NUM')))) return false;
    if (label === TRACE_TAG) return false;
    const what = `${quote(`(${label} ${text})`)} is left out as a trace`;
    return guesses.guess('trace-like', 'traces', line, what) === 'traces';
  };

  const read = (tree: WrittenTree): void => {
    const { brackets, line, tail } = tree;
    if (brackets.length === 0) {
      const meaning = role === 'parsed' ? guesses.assumed('blank-lines') : 'ignore';
      if (meaning !== 'ignore') context.emit({ tokens: [], gap: 'blank', noParse: meaning === 'failed' }, line);
      return;
    }
    const id = takeId(tree);
    const written = readLeaves(tree).filter((word) => !id || keepTraces || !isSilent(word, tree));
    if (written.length > 0 && brackets[1]?.label === '') context.fail(brackets[1], 'a bracket has no label');
    const order = readOrder(written, tree);
    const words = order?.words ?? written;
    const [phrases, indexes] = phrasesOf(tree, words);
    const tokens = words.map((word) => {
      const { label, parent, line } = brackets[word.bracket];
      return word.isAlone
        ? tokenOf(word, label, indexes[parent], line)
        : tokenOf(word, word.tag ?? '', indexes[word.bracket], line);
    });
    const comments = tail && !order?.usesTail ? [tail] : undefined;
    const plainRoot = order ? undefined : brackets[0].label ? 'labelled' : 'unlabelled';
    context.emit({ id: id ?? tree.id, tokens, phrases, comments, plainRoot, noParse: tokens.length === 0 }, line);
  };
  return (onBadTree ? recoveringScanner : scanner)(context, (tree) => context.attempt(() => read(tree)));
}
