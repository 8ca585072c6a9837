import { DivergenceError } from '@deduce/core';
import {
  binarize,
  type Grammar,
  GrammarError,
  isolateTerminals,
  order,
  removeUseless,
  settleOperators,
  unnormalizedSymbols,
} from '@deduce/grammar';
import { excerpt } from '@deduce/grammar/internal';
import { type Costed, logShare, logTotalsOf, transform } from './costed.js';

/** A grammar in which each nonterminal's total is 1, or is taken to be. It is binary and ordered, with its words apart. */
export interface Probabilistic {
  readonly grammar: Costed;
  /** What each of its sentences must be multiplied by, to weigh as much as in the user's grammar. */
  readonly logTotal: number;
}

function divergence(grammar: Grammar, totals: ReadonlyMap<string, number>): DivergenceError {
  const sums = [...unnormalizedSymbols(grammar)].filter(([symbol, sum]) => sum > 1 && totals.has(symbol));
  const [symbol, sum] = sums.sort((a, b) => b[1] - a[1])[0] ?? [];
  const example = symbol === undefined ? '' : ` (those of ${excerpt(symbol)} add up to ${Number(sum.toPrecision(6))})`;
  return new DivergenceError(
    `the total weight of the grammar's sentences diverges, so its weights are no probabilities${example}. ` +
      `If they are counts or missing, scale them with "deduce train GRAMMAR --normalize --iterations 0". ` +
      'To keep them as Earleyx does, give --assume-proper (the option assumeProper)',
  );
}

/** Divides the weights by the totals, which keeps the ratios among derivations (Chi 1999). */
export function probabilistic(source: Grammar, assumeProper: boolean): Probabilistic {
  const { start, notation, productions: settled } = settleOperators(source).grammar;
  const productions = settled
    .filter(({ weight }) => weight > 0)
    .map((production) => ({
      ...production,
      logWeight: Math.log(production.weight),
      cost: -Math.log(production.weight),
    }));
  let grammar: Costed = { start, notation, productions };
  let logTotal = 0;
  if (!assumeProper) {
    grammar = transform(grammar, removeUseless);
    const totals = logTotalsOf(grammar);
    logTotal = totals.get(grammar.start) ?? -Infinity;
    if (logTotal === Infinity) throw divergence(source, totals);
    if (logTotal === -Infinity)
      throw new GrammarError(`${excerpt(source.start)} derives no sentence with a weight above 0`);
    const normalized = grammar.productions.map((production) => {
      const logWeight = logShare(production, totals);
      return { ...production, logWeight, cost: -logWeight };
    });
    grammar = { ...grammar, productions: normalized };
  }
  return { grammar: transform(grammar, isolateTerminals, (it) => binarize(it, 'minimal-fan-out'), order), logTotal };
}
