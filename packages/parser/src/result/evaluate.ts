import type { Forest } from '@deduce/core';
import { evaluate, type Semiring } from '@deduce/forest';
import type { Production } from '@deduce/grammar';
import type { Prepared } from '../prepare/prepared.js';
import { labelsOf } from './order.js';

/** A difference of log weights that is less than this share of them comes from rounding. */
const ROUNDING = 1e-14;

/** A forest's value. A step has those of the user's productions that it uses, and that of the weight that it adds to them. */
export function evaluateForest<T>(
  prepared: Prepared,
  forest: Forest,
  semiring: Semiring<T>,
  valueFor?: (production: Production) => T,
): T {
  const read = (logWeight: number): T => {
    if (semiring.fromLogWeight !== undefined) return semiring.fromLogWeight(logWeight);
    throw new TypeError(
      'This semiring has no fromLogWeight, so evaluate needs a function that gives each production a value',
    );
  };
  const readsWeights = valueFor === undefined || semiring.fromLogWeight !== undefined;
  return evaluate(forest, semiring, (step) => {
    let value = semiring.one;
    let isFirst = true;
    const multiply = (factor: T): void => {
      value = isFirst ? factor : semiring.times(value, factor);
      isFirst = false;
    };
    let accounted = 0;
    for (const label of labelsOf(forest, step)) {
      const production = prepared.productionOf(label);
      if (production === undefined) continue;
      const { logWeight } = prepared.numbered.productions[label];
      multiply(valueFor ? valueFor(production) : read(logWeight));
      accounted += logWeight;
    }
    const added = forest.logWeight[step] - accounted;
    if (readsWeights && Math.abs(added) > ROUNDING * Math.abs(accounted)) multiply(read(added));
    return value;
  });
}
