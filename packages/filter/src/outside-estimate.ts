import { type ItemType, type Measure, measure } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import { BoundCosts } from './bound-costs.js';
import { boundGrammar, COST_UNIT, UNREACHED } from './bound-grammar.js';
import { SplitGrammar } from './split-grammar.js';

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

/** The most cells in each of the two tables of costs: 256 MB. */
const MAX_CELLS = 2 ** 26;

/**
 * Prepares the outside estimate for a grammar with no weight above 1.
 *
 * Each sentence is first parsed with a context-free grammar over the components, in which a derivation of the real
 * grammar costs no more than it does there. Swap an item's components for their cheapest subtrees, and what is left is
 * a parse through each of them. So the rest of any derivation costs at least max(inside + outside) − Σ inside over the
 * item's components. For a context-free grammar this is the true outside cost, but for rounding.
 *
 * There is no estimate for a sentence whose tables would not fit in 512 MB. `tick` may throw to stop the work.
 */
export function outsideEstimate(
  grammar: NumberedGrammar,
  constituents: readonly ItemType[],
): (tokens: Int32Array, tick?: () => void) => Estimate | undefined {
  const split = new SplitGrammar(grammar);
  const bound = boundGrammar(split);
  return (tokens, tick = () => {}) => {
    if (tokens.length ** 2 * bound.symbolCount > MAX_CELLS) return undefined;
    const costs = new BoundCosts(bound, tokens, tick);
    if (costs.overflowed || bound.overflowed) return undefined;
    return {
      best: costs.best === UNREACHED ? -Infinity : -costs.best * COST_UNIT,
      measures(floor = -Infinity) {
        const limit = Math.min(Math.floor(-floor / COST_UNIT) + 2, UNREACHED - 1);
        const slack = costs.slack(limit);
        return constituents.map((type) =>
          estimateFor(type, split.firstComponent, bound.emptyCost, costs, slack, limit),
        );
      },
    };
  };
}

function estimateFor(
  type: ItemType,
  firstComponent: Int32Array,
  emptyCost: readonly number[],
  costs: BoundCosts,
  slack: Int32Array,
  limit: number,
): Measure {
  const { inside } = costs;
  const fanOutOne = (symbol: number, i: number, j: number): number => {
    if (i >= j) return 0;
    const cell = costs.cell(i, j) + firstComponent[symbol];
    return slack[cell] === 0 ? -Infinity : (inside[cell] + slack[cell] - limit) * COST_UNIT;
  };
  const anyFanOut = (...values: number[]): number => {
    let leastSlack = limit;
    let insideSum = 0;
    for (let at = 1, component = firstComponent[values[0]]; at < values.length; at += 2, component++) {
      if (values[at] >= values[at + 1]) {
        insideSum += emptyCost[component];
        continue;
      }
      const cell = costs.cell(values[at], values[at + 1]) + component;
      if (slack[cell] === 0) return -Infinity;
      leastSlack = Math.min(leastSlack, slack[cell]);
      insideSum += inside[cell];
    }
    return Math.min(0, insideSum + leastSlack - limit) * COST_UNIT;
  };
  const fields = Object.keys(type.fields);
  return measure(type, fields, (fields.length === 3 ? fanOutOne : anyFanOut) as (...values: unknown[]) => number);
}
