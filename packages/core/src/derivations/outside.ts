import { DivergenceError } from '../errors.js';
import { componentsOf, topDown } from './components.js';
import { leastSolution } from './cycles/newton.js';
import { System } from './cycles/system.js';
import type { Forest } from './forest.js';
import type { Watched } from './hypergraph.js';
import { logAdd } from './log-space.js';

/**
 * For each node, the natural logarithm of the total weight of the contexts in which the goal uses it.
 * `exp(inside[v] + outside[v] - inside[0])` is node v's marginal: how often a derivation uses it, on average by weight.
 *
 * @param inside What `insideWeights` gave for this forest.
 * @throws DivergenceError if a sum is infinite, as under S → S S [0.5] | ε [0.5], whose trees have no finite mean size.
 */
export function outsideWeights(forest: Forest, inside: Float64Array): Float64Array {
  const { size, firstStep, firstAntecedent, antecedents, logWeight } = forest;
  if (inside.length !== size) {
    throw new RangeError(`The forest has ${size} nodes, but ${inside.length} inside weights were given.`);
  }
  const outside = new Float64Array(size).fill(-Infinity);
  if (size === 0) return outside;
  outside[0] = 0;
  const components = componentsOf(forest);
  const { order, place } = components;

  // For each antecedent, the step's weight times the inside weights of the others. Dividing would fail on weight 0.
  const contexts: number[] = [];
  const findContexts = (step: number): void => {
    const first = firstAntecedent[step];
    const arity = firstAntecedent[step + 1] - first;
    for (let i = 0, before = logWeight[step]; i < arity; before += inside[antecedents[first + i++]]) {
      contexts[i] = before;
    }
    for (let i = arity - 1, after = 0; i >= 0; after += inside[antecedents[first + i--]]) contexts[i] += after;
  };

  const passDown = (node: number): void => {
    const own = outside[node];
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      findContexts(step);
      for (let a = firstAntecedent[step], i = 0; a < firstAntecedent[step + 1]; a++, i++) {
        outside[antecedents[a]] = logAdd(outside[antecedents[a]], own + contexts[i]);
      }
    }
  };

  topDown(forest, passDown, (start, end) => {
    const system = new System(end - start, (forest as Watched).checkLimits);
    const constants: number[] = [];
    // Weight flows down from the end of the order, so the unknowns are numbered from there.
    for (let at = end - 1; at >= start; at--) {
      constants.push(outside[order[at]]);
      for (let step = firstStep[order[at]]; step < firstStep[order[at] + 1]; step++) {
        for (let a = firstAntecedent[step], found = false; a < firstAntecedent[step + 1]; a++) {
          if (place[antecedents[a]] < start) continue;
          if (!found) findContexts(step);
          found = true;
          system.factors.push(end - 1 - at);
          system.endTerm(end - 1 - place[antecedents[a]], contexts[a - firstAntecedent[step]], step);
        }
      }
    }
    const solution = leastSolution(system, constants);
    if (solution === undefined) {
      throw new DivergenceError(
        'The outside weight diverges: cycles give an item infinitely many contexts, whose weights have no finite sum.',
      );
    }
    for (let at = start; at < end; at++) {
      outside[order[at]] = solution[end - 1 - at];
      passDown(order[at]);
    }
    // The solution already held what was just passed within the component.
    for (let at = start; at < end; at++) outside[order[at]] = solution[end - 1 - at];
  });
  return outside;
}
