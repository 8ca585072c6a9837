import type { ItemType, Measure } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import type { NumberedGrammar } from '@deduce/grammar';
import { type Bound, prepareBound } from './sentence-bound.js';

/** What is known about a sentence's derivations before it is parsed. */
export interface Estimate {
  /** No derivation has a greater log weight. -Infinity says that there is none at all. */
  readonly best: number;
  /**
   * Estimates for `aStar`. With a `floor` they are the bound filter too: they drop items that are in no derivation
   * of at least that log weight.
   */
  measures(floor?: number): Measure[];
}

/**
 * Prepares the outside estimate for a grammar with no weight above 1: the first bound of `prepareBound`, worked out
 * without a pause. There is none for a sentence whose tables would not fit in 1 GiB. `tick` may throw to stop the work.
 */
export function outsideEstimate(
  grammar: NumberedGrammar,
  constituents: readonly ItemType[],
): (tokens: Int32Array, tick?: () => void) => Estimate | undefined {
  const boundOf = finish(prepareBound(grammar, constituents));
  return (tokens, tick) => {
    const sentence = tokens.slice();
    let unused = finish(boundOf(sentence), tick);
    if (unused === undefined) return undefined;
    return {
      best: unused.best,
      measures(floor) {
        // A bound has one set of measures at a time, and the caller may keep the earlier ones.
        const bound = unused ?? (finish(boundOf(sentence), tick) as Bound);
        unused = undefined;
        return finish(bound.measures(floor), tick);
      },
    };
  };
}
