import { aStar } from '@deduce/core';
import type { Bound } from '@deduce/filter/internal';
import type { System } from '../prepare/system.js';
import { type Pass, REJECTED, type Search } from './search.js';

/** The estimate takes cubic time even where parsing does not; beyond these lengths it must be asked for. */
const MAX_BOUND_LENGTH = { predictive: 100, bottomUp: 255 };
/** A margin this wide, in log weight, drops too little to be worth another round. */
const MAX_MARGIN = 64;
/** How many steps the first tightening takes. Each later one takes twice as many. */
const FIRST_STEPS = 6;
/** A tightened bound is mostly within this margin of the best derivation. */
const TIGHT_MARGIN = 2.5;
/** A round may consider this many items, and one more for so many of the bound's sums, which take about twice as long. */
const FREE_ITEMS = 8000;
const SUMS_PER_ITEM = 800;

/** Ends a round that has used up its allowance. */
const OUT_OF_ALLOWANCE = Symbol('out of allowance');

/** Finds the `wanted` best derivations under the bound filter; `undefined` where that doesn't apply or has no estimate. */
export function* boundedPass(search: Search, system: System, wanted: number): Generator<void, Pass | undefined> {
  if (!usesBound(search, system, wanted)) return undefined;
  const { tokens, options, clock } = search;
  const boundOf = yield* system.bound();
  yield* search.prepareFilters(system, true);
  const bound = yield* clock.timed(boundOf(tokens, options.maxMemory));
  if (bound === undefined) return undefined;
  try {
    const holds = Math.max(1, wanted);
    const pass = yield* clock.timed(rounds(search, system, holds, bound));
    // Samples follow the order of a forest's steps, so even a whole one that was made in this order must not serve for them.
    return { ...pass, holds };
  } finally {
    bound.release();
  }
}

function usesBound({ prepared, options, tokens }: Search, system: System, wanted: number): boolean {
  const { constituents, pending } = system.rules;
  if (wanted === Infinity || !prepared.isWeighted || prepared.gainsWeight || !constituents?.length) return false;
  if (options.beam !== undefined || options.agenda !== undefined) return false;
  if (!system.canEstimate(tokens) || tokens.includes(-1)) return false;
  const longest = MAX_BOUND_LENGTH[pending?.length ? 'predictive' : 'bottomUp'];
  return options.filters?.includes('bound') ?? tokens.length <= longest;
}

/**
 * A round finds every derivation that weighs at least a floor, so its k best are the k best of all if the last of them
 * weighs that much. Otherwise the floor is lowered, to that weight if it is known. A round that takes too long is
 * given up for a tighter bound. Effort is counted and never timed, so a sentence always gets the same rounds, and so
 * the same choice among equally good derivations.
 */
function* rounds(search: Search, system: System, wanted: number, bound: Bound): Generator<void, Pass> {
  if (bound.best === -Infinity) return REJECTED;
  const isContextFree = system.grammar.fanOuts.every((fanOut) => fanOut <= 1);
  // A search for one derivation stops when it has it, so there a floor that is too low costs little.
  let floor = bound.best - (wanted > 1 ? 2 : isContextFree ? 0.1 : 2 + search.tokens.length / 8);
  let last = -Infinity;
  for (let steps = FIRST_STEPS; ; ) {
    const pass = yield* round(search, system, wanted, bound, floor);
    if (pass === undefined) {
      yield* bound.tighten(steps);
      steps *= 2;
      floor = Math.max(last - 1e-9, Math.min(floor, bound.best - TIGHT_MARGIN));
      continue;
    }
    if (floor === -Infinity) return pass;
    const lastFound = pass.forest ? (yield* search.ranked(pass.forest, wanted))[Math.ceil(wanted) - 1] : pass.best;
    last = Math.max(last, lastFound?.logWeight ?? -Infinity);
    if (lastFound !== undefined && lastFound.logWeight >= floor) return pass;
    const margin = 1 + Math.max(0, bound.best - floor) * (wanted > 1 ? 1.25 : 1.5);
    floor = Math.max(last - 1e-9, margin > MAX_MARGIN ? -Infinity : bound.best - margin);
  }
}

/** One run of the engine, or `undefined` if it takes so long that the time is better spent on a tighter bound. */
function* round(
  search: Search,
  system: System,
  wanted: number,
  bound: Bound,
  floor: number,
): Generator<void, Pass | undefined> {
  let allowance = bound.isLoose ? FREE_ITEMS + bound.work / SUMS_PER_ITEM : Infinity;
  const measures = yield* bound.measures(floor, () => {
    if (--allowance < 0) throw OUT_OF_ALLOWANCE;
  });
  try {
    return yield* search.deduce(system, wanted > 1 ? 'forest' : 'best', aStar(...measures), floor);
  } catch (error) {
    if (error === OUT_OF_ALLOWANCE) return undefined;
    throw error;
  }
}
