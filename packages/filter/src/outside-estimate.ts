import { type ItemType, type Measure, measure } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import { BoundCosts, spanNumber } from './bound-costs.js';
import { boundGrammar } from './bound-grammar.js';
import { SplitGrammar } from './split-grammar.js';

/** The most cells of each of the two tables of costs: 256 MB. */
const MAX_CELLS = 2 ** 25;

/**
 * Prepares the outside estimate of the bound filter, for `aStar`. No weight of the grammar may be above 1.
 *
 * Each sentence is first parsed with a context-free grammar over the components, in which a derivation of the real
 * grammar keeps its cost. Swap an item's components there for their cheapest subtrees, and what is left is a parse
 * through each of them. So the rest of any derivation costs at least max(inside + outside) − Σ inside over the item's
 * components. For a context-free grammar this is the true outside cost.
 *
 * The result gives no measures for a sentence whose tables would not fit in 512 MB. `tick` may throw to stop it.
 */
export function outsideEstimate(
  grammar: NumberedGrammar,
  constituents: readonly ItemType[],
): (tokens: Int32Array, tick?: () => void) => Measure[] {
  const split = new SplitGrammar(grammar);
  const bound = boundGrammar(split);
  const { firstComponent } = split;
  const { symbolCount, emptyCost } = bound;
  return (tokens, tick = () => {}) => {
    if ((tokens.length * (tokens.length + 1) * symbolCount) / 2 > MAX_CELLS) return [];
    const { inside, outside } = new BoundCosts(bound, tokens, tick);
    const fanOutOne = (symbol: number, i: number, j: number): number =>
      i < j ? -outside[spanNumber(i, j) * symbolCount + firstComponent[symbol]] : 0;
    const anyFanOut = (...values: number[]): number => {
      let worstParse = 0;
      let insideSum = 0;
      for (let at = 1, component = firstComponent[values[0]]; at < values.length; at += 2, component++) {
        if (values[at] >= values[at + 1]) {
          insideSum += emptyCost[component];
          continue;
        }
        const cell = spanNumber(values[at], values[at + 1]) * symbolCount + component;
        worstParse = Math.max(worstParse, inside[cell] + outside[cell]);
        insideSum += inside[cell];
      }
      return worstParse === Infinity ? -Infinity : Math.min(0, insideSum - worstParse);
    };
    return constituents.map((type) => {
      const fields = Object.keys(type.fields);
      return measure(type, fields, (fields.length === 3 ? fanOutOne : anyFanOut) as (...values: unknown[]) => number);
    });
  };
}
