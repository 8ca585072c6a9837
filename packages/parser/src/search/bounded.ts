import { aStar } from '@deduce/core';
import type { Bound } from '@deduce/filter/internal';
import type { ParserOptions } from '../options.js';
import type { Prepared } from '../prepare/prepared.js';
import type { System } from '../prepare/system.js';
import type { Pass, Searching } from './pass.js';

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

/**
 * The search under the bound filter for the `wanted` best derivations, where it applies. This call prepares what is
 * made once for the grammar, before the sentence's clock starts. The search gives `undefined` if it has no estimate.
 */
export function* boundedSearch(
  prepared: Prepared,
  system: System,
  options: ParserOptions,
  length: number,
  wanted: number,
): Generator<void, ((search: Searching) => Generator<void, Pass | undefined>) | undefined> {
  if (!usesBound(prepared, system, options, length, wanted)) return undefined;
  const boundOf = yield* system.bound();
  return function* (search) {
    const bound = yield* boundOf(search.tokens, options.maxMemory);
    try {
      return bound && (yield* boundedPass(search, system, Math.max(1, wanted), bound));
    } finally {
      bound?.release();
    }
  };
}

function usesBound(
  prepared: Prepared,
  { rules }: System,
  options: ParserOptions,
  length: number,
  wanted: number,
): boolean {
  if (wanted === Infinity || !prepared.isWeighted || prepared.gainsWeight || !rules.constituents?.length) return false;
  if (options.beam !== undefined || options.agenda !== undefined) return false;
  const longest = MAX_BOUND_LENGTH[rules.pending?.length ? 'predictive' : 'bottomUp'];
  return options.filters?.includes('bound') ?? length <= longest;
}

/**
 * A round finds every derivation that weighs at least a floor, so its k best are the k best of all if the last of them
 * weighs that much. Otherwise the floor is lowered, to that weight if it is known. A round that takes too long is
 * given up for a tighter bound. Effort is counted and never timed, so a sentence always gets the same rounds, and so
 * the same choice among equally good derivations.
 */
function* boundedPass(search: Searching, system: System, wanted: number, bound: Bound): Generator<void, Pass> {
  if (bound.best === -Infinity) return { system, accepted: false, holds: Infinity };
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
    if (lastFound !== undefined && lastFound.logWeight >= floor) return { ...pass, holds: wanted };
    const margin = 1 + Math.max(0, bound.best - floor) * (wanted > 1 ? 1.25 : 1.5);
    floor = Math.max(last - 1e-9, margin > MAX_MARGIN ? -Infinity : bound.best - margin);
  }
}

/** One run of the engine, or `undefined` if it takes so long that the time is better spent on a tighter bound. */
function* round(
  search: Searching,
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
