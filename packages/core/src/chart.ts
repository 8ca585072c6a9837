import type { ChartDerivation, Forest } from './derivations/forest.js';
import type { Item, ItemType } from './language/item.js';
import type { Relation } from './language/relation.js';
import type { Input } from './program/input.js';

/** How much work a run has done. */
export interface RunStats {
  readonly items: number;
  /** How often any rule fired. A sweep counts the terms that it went through, which are fewer where it sums early. */
  readonly steps: number;
  /** How often each rule fired, by name. */
  readonly firings: Readonly<Record<string, number>>;
}

/** What a chart tells of all the goal's derivations, with `keep: 'sum'` or `'forest'`. Its arrays outlive the chart. */
export interface Sums {
  /**
   * The natural logarithm of their total weight; or that of the derivations of an item of `items()`, whether or not the
   * goal uses it. Throws a `DivergenceError` if it is infinite.
   */
  inside(item?: Item): number;
  /** How often a derivation drawn by weight is expected to use each row, in the table's shape or row order. */
  marginals(relation: Relation): Float64Array;
  /** The same for an item. */
  marginal(item: Item): number;
  /** For each row, the log weight of the best derivation that uses it; -Infinity if none does. */
  maxMarginals(relation: Relation): Float64Array;
  /** The entropy of a derivation drawn by weight, in bits. */
  entropy(): number;
  /** Their exact number. */
  count(): bigint | 'infinite';
  /** Derivations drawn by weight, without end. On one back end, one seed gives one sequence. */
  samples(seed: number): Generator<ChartDerivation>;
}

/** The items that a rule set derives from one input. */
export interface Chart extends Sums {
  /** Whether the goal has been derived, for the input as it now is. */
  readonly accepted: boolean;
  readonly stats: RunStats;
  /**
   * Takes up to `count` items from the agenda (default 1). Returns false once the agenda is empty or the answer is
   * certain. A best-first agenda also stops at items that only derivations below the log weight `floor` can use; a
   * later call with a lower floor goes on from there. A sweep does about as much work as that many items would take.
   */
  step(count?: number, floor?: number): boolean;
  /** In an incremental run: adds new rows and the input's new length, and takes up all that follows from them. */
  extend(input: Input): void;
  /**
   * The goal's derivations: all, or the best alone, as `keep` says. In an incremental run, `length` asks for those of
   * an earlier length of the input.
   */
  forest(length?: number): Forest;
  /** The goal's `k` best derivations, best first; fewer if there are no more. */
  best(k: number): ChartDerivation[];
  /** The goal's best derivation, if it has one. With `keep: 'best'` it is much cheaper to read than a forest. */
  best(): ChartDerivation | undefined;
  /** The items, oldest first: of one type or of all, and with `latest` only those since the last `extend` began. */
  items(options?: { readonly type?: ItemType; readonly latest?: boolean }): Iterable<Item>;
  /** The log weight of an item's best derivation, with `keep: 'best'` or `'sum'` or an agenda that goes by weight; else 0. */
  logWeight(item: Item): number;
  /** Hands the chart's memory to the next run. All that was read from it stays valid; the chart does not. */
  release(): void;
}

/** The chart of a run with `incremental: true`. */
export interface IncrementalChart extends Chart {
  /**
   * Undoes the extensions that made the input longer than `length`, in time that grows with what they added. Returns false,
   * and changes nothing, if the run is interpreted or tracks weights, if its input has a relation with weights, labels or no
   * `unique` field, or if they gave a new step to an earlier item.
   */
  retract(length: number): boolean;
}
