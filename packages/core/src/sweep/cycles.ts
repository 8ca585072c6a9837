import { type Elimination, solveInLogs, transposed } from '../derivations/cycles/elimination.js';
import { logAdd } from '../derivations/log-space.js';
import { logOf, type Mode, toWide } from './numbers.js';

/** A product below this may have lost digits. */
const TINY = 1e-300;

/** The cycles among the labels of a cell, such as a grammar's unary productions, solved once for all cells. */
export class Cycles {
  private readonly backwards: Elimination;
  private readonly factors: Float64Array;
  private readonly backFactors: Float64Array;

  constructor(
    private readonly forwards: Elimination,
    private readonly labelCount: number,
  ) {
    this.backwards = transposed(forwards);
    this.factors = forwards.logFactors.map(Math.exp);
    this.backFactors = this.factors.toReversed();
  }

  /** Adds to each label of a cell what it gets from the others. Returns false if plain doubles have run out. */
  close(mode: Mode, values: Float64Array, units: Float64Array, first: number): boolean {
    const end = first + this.labelCount;
    if (mode === 'plain') return solvePlain(this.forwards, this.factors, values, first);
    if (mode === 'max') solveInLogs(this.forwards, values, first, Math.max);
    else {
      for (let at = first; at < end; at++) values[at] = logOf(values, units, at);
      solveInLogs(this.forwards, values, first, logAdd);
      toWide(values, first, end, values, units);
    }
    return true;
  }

  /** Adds to the flow through each label what passes it on the way from the others. Outside weights are linear in those. */
  spread(mode: Mode, values: Float64Array, units: Float64Array, flows: Float64Array, first: number): void {
    const end = first + this.labelCount;
    if (mode === 'plain') {
      for (let at = first; at < end; at++) if (flows[at] > 0) flows[at] /= values[at];
      solvePlain(this.backwards, this.backFactors, flows, first);
      for (let at = first; at < end; at++) flows[at] *= values[at];
      return;
    }
    for (let at = first; at < end; at++)
      flows[at] = flows[at] > 0 ? Math.log(flows[at]) - logOf(values, units, at) : -Infinity;
    solveInLogs(this.backwards, flows, first, logAdd);
    for (let at = first; at < end; at++) flows[at] = Math.exp(flows[at] + logOf(values, units, at));
  }
}

/** Returns false if a product was too small to be exact. */
function solvePlain({ targets, sources }: Elimination, factors: Float64Array, x: Float64Array, first: number): boolean {
  let isExact = true;
  for (let k = 0; k < factors.length; k++) {
    const source = x[first + sources[k]];
    if (source === 0) continue;
    const term = source * factors[k];
    if (!(term > TINY && term < 1 / TINY)) isExact = false;
    if (targets[k] === sources[k]) x[first + targets[k]] = term;
    else x[first + targets[k]] += term;
  }
  return isExact;
}
