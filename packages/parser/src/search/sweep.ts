import type { Chart, RunOptions } from '@deduce/core';
import { finish, isLimit } from '@deduce/core/internal';
import { ownFilters } from '../options.js';
import type { System } from '../prepare/system.js';
import type { Pass, Search } from './search.js';
import { sweepCost } from './sweep-cost.js';

/** A step on the agenda takes about as long as a sweep takes to try so many productions at a tuple of positions. */
const TRIES_PER_STEP = 60;
/** So few steps take less time than planning a sweep. */
const MIN_STEPS = 5000;

/** Ends the agenda's turn. */
class Outrun extends Error {}

/**
 * Has a sweep's chart read, where a sweep is faster than making the forest. Unless the grammar is clearly dense, the
 * agenda goes first, for as long as the sweep would take, and if it finishes, its pass is the result. The choice depends
 * on no earlier sentence. `undefined` leaves it all to the agenda.
 */
export function sweepIfFaster(search: Search, system: System, read: (chart: Chart) => void): Pass | undefined {
  const { tokens, clock } = search;
  const { agenda, beam, keep, interpret, filters = system.filterNames } = search.options;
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
      return finish(search.exhaust(Infinity, system, watch));
    } catch (error) {
      if (!(error instanceof Outrun)) throw error;
    }
  }
  try {
    return clock.run(() => {
      const chart = system.engine.start(system.input(tokens), options());
      try {
        chart.step(Infinity);
        read(chart);
        return { accepted: chart.accepted, holds: 0 };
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
