import type { Input } from './engine/input.js';
import type { Forest, StepSequence } from './forest.js';
import type { Item, ItemType } from './language/item.js';

/** How much work a run has done. */
export interface RunStats {
  readonly items: number;
  /** How often any rule fired. */
  readonly steps: number;
  /** How often each rule fired, by name. */
  readonly firings: Readonly<Record<string, number>>;
}

/** The items that a rule set derives from one input. */
export interface Chart {
  /** Whether the goal has been derived, for the input as it now is. */
  readonly accepted: boolean;
  readonly stats: RunStats;
  /**
   * Takes up to `count` items from the agenda (default 1). Returns false once the agenda is empty or the answer is
   * certain. A best-first agenda also stops at items that only derivations below the log weight `floor` can use; a
   * later call with a lower floor goes on from there.
   */
  step(count?: number, floor?: number): boolean;
  /** In an incremental run: adds new rows and the input's new length, and takes up all that follows from them. */
  extend(input: Input): void;
  /**
   * The goal's derivations: all, or the best alone, as `keep` says. In an incremental run, `length` asks for those of
   * an earlier length of the input.
   */
  forest(length?: number): Forest;
  /** With `keep: 'best'`: the goal's best derivation, if it has one. It is much cheaper to read than a forest. */
  best(): StepSequence | undefined;
  /** The items, oldest first: of one type or of all, and with `latest` only those since the last `extend` began. */
  items(options?: { readonly type?: ItemType; readonly latest?: boolean }): Iterable<Item>;
  /** The log weight of an item's best derivation, where weights are tracked; else 0. */
  logWeight(item: Item): number;
  /** Hands the chart's memory to the next run. Its forests and items stay valid; the chart does not. */
  release(): void;
}
