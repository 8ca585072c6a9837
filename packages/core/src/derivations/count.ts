import { LimitError } from '../errors.js';
import { componentsOf } from './components.js';
import type { Forest } from './forest.js';
import { pace, type Watched } from './hypergraph.js';

/** Squaring at each node outgrows any memory within a few dozen nodes. */
const MAX_COUNT_BITS = 2n ** 24n;

const shared = new Float64Array(1024);

/** The exact number of derivations of the goal, those of weight 0 among them. */
export function countProofs(forest: Forest): bigint | 'infinite' {
  const { size, firstStep, firstAntecedent, antecedents } = forest;
  if (size === 0) return 0n;
  const { order, cycles } = componentsOf(forest);
  // Every node is reachable and derivable, so any cycle can be pumped.
  if (cycles.length > 0) return 'infinite';

  const counts = size <= shared.length ? shared : new Float64Array(size);
  for (let at = 0; at < size; at++) {
    const node = order[at];
    let sum = 0;
    for (let step = firstStep[node], last = firstStep[node + 1]; step < last; step++) {
      let product = 1;
      for (let a = firstAntecedent[step], end = firstAntecedent[step + 1]; a < end; a++) {
        product *= counts[antecedents[a]];
      }
      sum += product;
    }
    counts[node] = sum;
    pace(forest, at);
  }
  return counts[0] <= Number.MAX_SAFE_INTEGER ? BigInt(counts[0]) : countExactly(forest, order, counts);
}

/** Counts again those nodes whose double is not exact. */
function countExactly(forest: Watched, order: Int32Array, rough: Float64Array): bigint {
  const { size, firstStep, firstAntecedent, antecedents } = forest;
  // A count is dropped after its last use: kept, those of a long ambiguous chain would take quadratic memory.
  const uses = new Int32Array(size);
  for (let a = firstAntecedent[firstStep[size]] - 1; a >= 0; a--) uses[antecedents[a]]++;
  const exact = new Array<bigint>(size).fill(0n);
  for (const node of order) {
    if (rough[node] <= Number.MAX_SAFE_INTEGER) continue;
    let sum = 0n;
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      let product = 1n;
      for (let a = firstAntecedent[step]; a < firstAntecedent[step + 1]; a++) {
        const antecedent = antecedents[a];
        if (rough[antecedent] === 1) continue;
        const count = rough[antecedent] <= Number.MAX_SAFE_INTEGER ? BigInt(rough[antecedent]) : exact[antecedent];
        product = product === 1n ? count : product * count;
        if (--uses[antecedent] === 0) exact[antecedent] = 0n;
      }
      sum = sum === 0n ? product : sum + product;
    }
    exact[node] = checkedCount(sum);
    forest.checkLimits?.();
  }
  return exact[0];
}

export function checkedCount(count: bigint): bigint {
  if (count >> MAX_COUNT_BITS > 0n) throw new LimitError('the count has over five million digits');
  return count;
}
