import { DivergenceError } from '../errors.js';
import { bottomUp, componentsOf } from './components.js';
import { countProofs } from './count.js';
import type { Forest } from './forest.js';
import { type Hypergraph, stepValue, tabulate, type Watched } from './hypergraph.js';
import { insideUnder } from './inside.js';
import { countSemiring, insideSemiring, type ReadySemiring, type Semiring, viterbiSemiring } from './semirings.js';
import { viterbi } from './viterbi.js';

type Count = bigint | 'infinite';
type ValueFor<T> = (step: number) => T;

/**
 * The sum, over the derivations of the goal, of the product of their steps' values. `valueFor` gives a step's value and
 * is called once for each; without it, the semiring's `fromLogWeight` reads the step's weight.
 *
 * The ready semirings solve cycles directly. Any other is iterated until its values are `equal`.
 *
 * @throws DivergenceError if the values on a cycle do not settle.
 */
export function evaluate<T>(forest: Forest, semiring: Semiring<T>, valueFor: (step: number) => T): T;
export function evaluate<T>(forest: Forest, semiring: ReadySemiring<T>, valueFor?: (step: number) => T): T;
export function evaluate(forest: Forest, semiring: Semiring<unknown>, valueFor?: ValueFor<unknown>): unknown {
  if (valueFor === undefined && semiring.fromLogWeight === undefined) {
    throw new TypeError('The steps have no values: pass valueFor to evaluate, or give the semiring a fromLogWeight.');
  }
  if (forest.size === 0) return semiring.zero;
  if (semiring === countSemiring) {
    return valueFor ? weightedCount(forest, valueFor as ValueFor<Count>) : countProofs(forest);
  }
  if (semiring === viterbiSemiring || semiring === insideSemiring) {
    const logWeight = valueFor ? tabulate(forest, valueFor as ValueFor<number>) : forest.logWeight;
    return (semiring === insideSemiring ? insideUnder(forest, logWeight) : viterbi(forest, logWeight).values)[0];
  }
  return iterate(forest, semiring, valueFor ?? ((step) => semiring.fromLogWeight?.(forest.logWeight[step])));
}

function sumSteps<T>(graph: Hypergraph, semiring: Semiring<T>, node: number, valueFor: ValueFor<T>, values: T[]): T {
  const { firstStep, firstAntecedent, antecedents } = graph;
  let sum = semiring.zero;
  for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
    let product = valueFor(step);
    for (let a = firstAntecedent[step]; a < firstAntecedent[step + 1]; a++) {
      product = semiring.times(product, values[antecedents[a]]);
    }
    sum = semiring.plus(sum, product);
  }
  return sum;
}

function iterate<T>(forest: Watched, semiring: Semiring<T>, valueFor: ValueFor<T>): T {
  const { size, firstStep } = forest;
  const components = componentsOf(forest);
  const values = new Array<T>(size).fill(semiring.zero);
  const equal = (a: T, b: T): boolean => (semiring.equal ? semiring.equal(a, b) : a === b);

  const settle = (start: number, end: number): void => {
    const nodes = components.order.subarray(start, end);
    const weights: T[] = [];
    const offsets = nodes.map((node) => {
      for (let step = firstStep[node]; step < firstStep[node + 1]; step++) weights.push(valueFor(step));
      return weights.length - firstStep[node + 1];
    });
    // Values that merely get chosen settle within a sweep per node. Only those that can approach a limit get longer.
    const approaches = semiring.equal !== undefined || typeof semiring.zero === 'number';
    const sweeps = nodes.length + 2 + (approaches ? Math.min(100_000, Math.ceil(1e9 / weights.length)) : 0);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      forest.checkLimits?.();
      let settled = true;
      for (let visit = 0; visit < nodes.length; visit++) {
        const i = sweep % 2 === 0 ? visit : nodes.length - 1 - visit;
        const value = sumSteps(forest, semiring, nodes[i], (step) => weights[step + offsets[i]], values);
        settled &&= equal(value, values[nodes[i]]);
        values[nodes[i]] = value;
      }
      if (settled) return;
    }
    const hint = semiring.equal ? '' : ' If they should, give the semiring an `equal` that says when they have.';
    throw new DivergenceError(`The semiring's values on a cycle did not settle in ${sweeps} rounds.${hint}`);
  };

  bottomUp(
    forest,
    (node) => {
      values[node] = sumSteps(forest, semiring, node, valueFor, values);
    },
    settle,
  );
  return values[0];
}

/** Steps that count for 0 can cut a cycle, so the cycles are sought among the others. */
function weightedCount(forest: Watched, valueFor: ValueFor<Count>): Count {
  const { size, firstStep, firstAntecedent, antecedents } = forest;
  const weights = Array.from({ length: firstStep[size] }, (_, step) => valueFor(step));
  const support = tabulate(forest, (step) => (weights[step] === 0n ? -Infinity : 0));
  const supported = viterbi(forest, support).values;
  // The antecedents of a step that adds nothing are redirected to one more node, which has no step.
  const live = {
    size: size + 1,
    firstStep: Int32Array.from({ length: size + 2 }, (_, node) => firstStep[Math.min(node, size)]),
    firstAntecedent,
    antecedents: antecedents.slice(),
    checkLimits: forest.checkLimits,
  };
  for (let step = 0; step < weights.length; step++) {
    if (stepValue(forest, step, support, supported) === 0) continue;
    live.antecedents.fill(size, firstAntecedent[step], firstAntecedent[step + 1]);
  }
  const counts = new Array<Count>(size + 1).fill('infinite');
  bottomUp(
    live,
    (node) => {
      counts[node] = sumSteps(live, countSemiring, node, (step) => weights[step], counts);
    },
    () => {},
  );
  return counts[0];
}
