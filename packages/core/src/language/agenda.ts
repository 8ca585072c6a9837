import { RuleError } from '../errors.js';
import type { Item } from './item.js';
import type { Measure } from './item-function.js';

/** The items that wait for their turn, in an order of the user's own. */
export interface ItemQueue {
  /** An item comes again if its weight improves after it has left. */
  push(item: Item): void;
  pop(): Item | undefined;
}

/** The order in which derived items are taken up. Every order but a beam gives the same forest. */
export type Agenda =
  | { readonly kind: 'fifo' | 'lifo' }
  | { readonly kind: 'buckets'; readonly measures: readonly Measure[]; readonly width?: number }
  | { readonly kind: 'best-first'; readonly measures: readonly Measure[] }
  | { readonly kind: 'custom'; create(): ItemQueue };

/** Oldest first: breadth-first search. */
export function fifo(): Agenda {
  return { kind: 'fifo' };
}

/** Newest first: depth-first search. */
export function lifo(): Agenda {
  return { kind: 'lifo' };
}

/** Least key first; types with no measure go before all. Where weights are tracked, a bucket's best item goes first. */
export function buckets(...keys: Measure[]): Agenda {
  return { kind: 'buckets', measures: keys };
}

/** Greatest weight first (Knuth's order). A search for the best derivation stops as soon as it is certain. */
export function bestFirst(): Agenda {
  return aStar();
}

/**
 * Best-first by an item's log weight plus its estimate, which must never be below the best log weight of the rest of a
 * derivation of the goal. An item whose estimate is -Infinity is dropped; a type with no measure has estimate 0.
 */
export function aStar(...estimates: Measure[]): Agenda {
  return { kind: 'best-first', measures: estimates };
}

/** Like `buckets`, but takes up only the `width` best items of each key. Inexact: it can miss derivations. */
export function beam(width: number, ...keys: Measure[]): Agenda {
  if (!Number.isInteger(width) || width < 1) throw new RuleError(`A beam's width must be 1 or more, not ${width}`);
  return { kind: 'buckets', measures: keys, width };
}

/** An order of your own. `create` makes an empty queue for each run. */
export function customAgenda(create: () => ItemQueue): Agenda {
  return { kind: 'custom', create };
}
