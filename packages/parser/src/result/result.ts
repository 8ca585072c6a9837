import type { Forest, Item } from '@deduce/core';
import type { Semiring } from '@deduce/forest';
import type { Production, RangeVector, Tree } from '@deduce/grammar';
import type { Rejection } from '../input/fault.js';
import type { Token } from '../input/sentence.js';
import type { Actions } from '../values/actions.js';
import type { Marginal } from './marginals.js';
import type { Parse } from './reading.js';

/** The work done on a sentence so far. */
export interface ParseStats {
  readonly schema: string;
  readonly items: number;
  readonly steps: number;
  /** How often each rule fired, by name. */
  readonly firings: Readonly<Record<string, number>>;
  readonly ms: number;
}

/**
 * The answers about one sentence. Each is worked out when it is first asked for, with no more work than it needs.
 * A method that hits a limit throws a `LimitError`.
 */
export interface ParseResult {
  /** The tokens' texts. Those of a text end with the first character that no token matches. */
  readonly tokens: readonly string[];
  /** The token at an index, such as a leaf's, with its type, value and place. A token object is given back as it came. */
  token(index: number): Token;
  /**
   * Whether the first pass over the sentence found a parse. It never changes. If that pass hit a limit, it is false and
   * every method throws; a limit that a later question hits fails that question alone.
   */
  readonly accepted: boolean;
  /** Why the sentence was not accepted. It is set just if `accepted` is false. */
  readonly error: Rejection | undefined;
  /** False under a beam. */
  readonly exact: boolean;
  readonly stats: ParseStats;
  /** The number of derivations. */
  count(): bigint | 'infinite';
  /** The value of its only parse. Throws a `ParseError` if it has none, and an `AmbiguityError` if it has several. */
  value<T>(actions: Actions<T>): T;
  /** The `k` best parses (default 1), best first; fewer if there are no more. */
  best(k?: number): Parse[];
  /** Every parse, lazily, in no set order. */
  parses(): Generator<Parse>;
  /** The tree of every parse. */
  trees(): Generator<Tree>;
  /** Parses drawn by weight, without end. One seed gives one sequence. */
  samples(seed: number): Generator<Parse>;
  /** The natural logarithm of the total weight of the parses. Throws a `DivergenceError` if that is infinite. */
  inside(): number;
  /** Each constituent that covers a token in some parse, the most probable first. */
  marginals(): Marginal[];
  /** How often a parse drawn by weight uses each production, in the order of the grammar's `productions`. */
  expectedCounts(): Float64Array;
  /**
   * The sum over all parses of the product of their productions' values; by default these come from the weights. The
   * weights that a schema adds are read by the semiring's `fromLogWeight`, if it has one.
   */
  evaluate<T>(semiring: Semiring<T>, valueFor?: (production: Production) => T): T;
  /** The packed forest of the schema's items, for @deduce/forest and @deduce/render. */
  forest(): Forest;
  /** The production of your grammar that a label of the forest stands for; none if a transformation added it. */
  productionOf(label: number): Production | undefined;
  /** The ranges of the tokens that an item of the forest has consumed. */
  rangesOf(item: Item): RangeVector;
}
