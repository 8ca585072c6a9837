import { checkNumbers, seededRandom } from '@deduce/core/internal';
import type { Grammar } from '@deduce/grammar';

/** For each production, the sum of the values of those with its left-hand side. */
export function totalsOf({ productions }: Grammar, values: ArrayLike<number>): number[] {
  const totals = new Map<string, number>();
  productions.forEach(({ lhs }, at) => {
    totals.set(lhs, (totals.get(lhs) ?? 0) + values[at]);
  });
  return productions.map(({ lhs }) => totals.get(lhs) as number);
}

export const weightsOf = ({ productions }: Grammar): number[] => productions.map(({ weight }) => weight);

export function withWeights(grammar: Grammar, weightOf: (at: number) => number): Grammar {
  return { ...grammar, productions: grammar.productions.map((each, at) => ({ ...each, weight: weightOf(at) })) };
}

/** Divides each weight by the total of its left-hand side, unless that is 0. */
export function normalize(grammar: Grammar): Grammar {
  const weights = weightsOf(grammar);
  const totals = totalsOf(grammar, weights);
  return withWeights(grammar, (at) => weights[at] && weights[at] / totals[at]);
}

export function jitter(grammar: Grammar, amount: number, seed: number): Grammar {
  checkNumbers('number', { jitter: amount });
  if (!Number.isFinite(seed)) throw new RangeError(`The seed must be a number, not ${seed}`);
  const random = seededRandom(seed);
  const weights = weightsOf(grammar);
  const moved = weights.map((weight) => weight * (1 + amount * random()));
  const [before, after] = [weights, moved].map((values) => totalsOf(grammar, values));
  return withWeights(grammar, (at) => moved[at] && (moved[at] / after[at]) * before[at]);
}
