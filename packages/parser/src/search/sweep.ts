import type { Chart, RunOptions } from '@deduce/core';
import { isLimit } from '@deduce/core/internal';
import { ownFilters, type ParserOptions } from '../options.js';
import type { System } from '../prepare/system.js';
import { finish, type Pass } from './pass.js';
import type { Search } from './search.js';
import { sweepCost } from './sweep-cost.js';

/** A step on the agenda takes about as long as a sweep takes to try so many productions at a tuple of positions. */
const TRIES_PER_STEP = 60;
/** So few steps take less time than planning a sweep. */
const MIN_STEPS = 5000;

/** What was read from a sweep's chart. */
export interface Swept<T> {
  readonly accepted: boolean;
  readonly answer: T;
}

/** Ends the agenda's turn. */
class Outrun extends Error {}

/**
 * Reads a sweep's chart, where a sweep is faster than making the forest. A sweep costs as much for a sparse chart as for
 * a full one, so unless the grammar is clearly dense, the agenda goes first, for as long as the sweep would take. If it
 * finishes, its pass is the result. The choice depends on no earlier sentence. `undefined` leaves it all to the agenda.
 */
export function sweepIfFaster<T>(
  search: Search,
  system: System,
  { agenda, beam, keep, interpret, filters = system.filterNames }: ParserOptions,
  read: (chart: Chart) => T,
): Swept<T> | Pass | undefined {
  const { tokens, clock } = search;
  if (agenda !== undefined || beam !== undefined || keep === 'forest' || interpret || tokens.includes(-1))
    return undefined;
  // The sound filters change no answer, and would only be in a sweep's way.
  const options = (): RunOptions => {
    return { keep: 'sum', filters: system.filters(tokens, ownFilters(filters)).filters, ...clock.limits };
  };
  const canSweep = (): boolean => system.engine.plan(system.input(tokens), options()).backEnd === 'sweep';
  const cost = sweepCost(system.grammar);
  if (cost.isDense && !search.mayDrop(system)) {
    if (!canSweep()) return undefined;
  } else {
    let maxSteps = Math.max(MIN_STEPS, cost.tries(tokens.length) / TRIES_PER_STEP);
    const watch = (chart: Chart): void => {
      if (maxSteps === Infinity || chart.stats.steps <= maxSteps) return;
      if (canSweep()) throw new Outrun();
      maxSteps = Infinity;
    };
    try {
      return finish(search.pass(Infinity, system, watch));
    } catch (error) {
      if (!(error instanceof Outrun)) throw error;
    }
  }
  try {
    return clock.run(() => {
      const chart = system.engine.start(system.input(tokens), options());
      try {
        chart.step(Infinity);
        return { accepted: chart.accepted, answer: read(chart) };
      } finally {
        search.add(chart.stats);
        chart.release();
      }
    });
  } catch (error) {
    // With its filters, the agenda may stay within a limit on items or memory that the sweep passes.
    if (!isLimit(error)) throw error;
    clock.check();
    return undefined;
  }
}
