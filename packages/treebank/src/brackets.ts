import type { Range, RangeVector } from '@deduce/grammar';
import { anyTree } from './dependencies.js';
import { keepWords, topDown } from './nodes.js';
import { lowerPunctuation } from './punctuation.js';
import { ROOT_LABELS, type Sentence } from './sentence.js';

/** The ranges of each phrase of several words, counted among the positions `kept`. `attach` is as in extraction. */
export function bracketsOf(sentence: Sentence, kept: readonly number[], attach: boolean): RangeVector[] {
  const root = anyTree(sentence);
  if (attach && ROOT_LABELS.has(root.label)) lowerPunctuation(root, sentence.tokens);
  return topDown(keepWords(root, kept))
    .filter(({ spans }) => spans[spans.length - 1] - spans[0] > 1)
    .map(({ spans }) => spans.flatMap((from, at): Range[] => (at % 2 ? [] : [[from, spans[at + 1]]])));
}
