import { type Filter, filter, LimitError } from '@deduce/core';
import { excerpt } from '@deduce/grammar/internal';
import type { Found } from './dotted.js';
import { Passive } from './rules.js';
import type { Symbols } from './symbols.js';

/** How many features the categories of one name may have in all, over one stretch of the input. */
const MAX_FEATURES = 50_000;
/** Many categories of much the same size may well come from ambiguity, and get so many times more room. */
const BENEFIT_OF_DOUBT = 10;
/** A name with fewer categories than this is not the one that grows, however large they are. */
const MIN_SUSPECTS = 8;

interface GrowthOptions {
  readonly most?: number;
  readonly benefitOfDoubt?: number;
  /** Whether the input stands for all sentences, so that any name may grow. */
  readonly isEverySentence?: boolean;
}

/** The categories of one name over one stretch. */
interface Tally {
  readonly categories: Found[];
  features: number;
}

const sizeOf = ({ graph }: Found): number => graph.length >> 1;

/**
 * Stops a run whose categories grow without end, which no test could tell for sure. It takes a name that can stand
 * above itself over the same tokens, so a grammar with none has no such limit.
 */
export function growthLimit({ cyclic, texts }: Symbols, length: number, options: GrowthOptions = {}): Filter[] {
  const { most = MAX_FEATURES, benefitOfDoubt = BENEFIT_OF_DOUBT, isEverySentence = false } = options;
  if (cyclic.size === 0 && !isEverySentence) return [];
  const spans = new Map<number, Map<number, Tally>>();
  /** Of the names that can grow and have, the one with the most categories. */
  let grown: readonly Found[] = [];
  const count = (category: Found, from: number, to: number): boolean => {
    const span = from * (length + 1) + to;
    const tallies = spans.get(span) ?? new Map<number, Tally>();
    const tally = tallies.get(category.name) ?? { features: 0, categories: [] };
    spans.set(span, tallies.set(category.name, tally));
    tally.categories.push(category);
    tally.features += sizeOf(category);
    const hasGrown = sizeOf(category) > 3 * sizeOf(tally.categories[0]);
    const canGrow = isEverySentence || cyclic.has(category.name);
    if (canGrow && hasGrown && tally.categories.length > grown.length) grown = tally.categories;
    const limit = hasGrown ? most : benefitOfDoubt * most;
    if (tally.features <= limit) return true;
    // What is built on a category that grows may well be the first to pass the limit.
    const worst = canGrow && grown.length < MIN_SUSPECTS ? tally.categories : grown;
    if (worst.length < MIN_SUSPECTS) return true;
    const first = worst.slice(0, 3).map((each) => excerpt(each.toString()));
    throw new LimitError(
      `the category ${excerpt(texts[worst[0].name])} keeps growing${isEverySentence ? '' : ' over the same tokens'}, ` +
        `past the limit of ${limit} features: ${first.join(', ')} and ${worst.length - 3} more`,
    );
  };
  return [filter(Passive, ['category', 'from', 'to'], count)];
}
