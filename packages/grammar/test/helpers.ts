import { readFileSync } from 'node:fs';
import { formatProduction } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { casePath } from '../../../tooling/testing/data.js';
import { factsUnder, sentenceFact } from '../../verify/src/reference-tuples.js';

export const read = (...lines) => readGrammar(lines.join('\n'));
export const readCase = (file) => readGrammar(readFileSync(casePath(file), 'utf8'), { file });
export const show = (productions, notation = 'cfg') => productions.map((it) => formatProduction(it, notation));
export const lines = (grammar) => show(grammar.productions, grammar.notation);

/** Every derivation of a sentence that has few. */
export function derivationsOf(grammar, tokens) {
  const expand = (fact) =>
    fact.steps.flatMap(({ production, children }) =>
      children
        .reduce((ways, child) => expand(child).flatMap((last) => ways.map((way) => [...way, last])), [[]])
        .map((way) => ({ production: grammar.productions.indexOf(production), children: way })),
    );
  const root = sentenceFact(grammar, tokens);
  return root === undefined ? [] : expand(root);
}

/** A sentence's total weight by plain iteration, cycles included; undefined if that does not settle. */
export function totalWeight(grammar, tokens) {
  const root = sentenceFact(grammar, tokens);
  if (root === undefined) return 0;
  const { facts } = factsUnder(root);
  const totals = new Map(facts.map((fact) => [fact, 0]));
  const weigh = ({ production, children }) =>
    children.reduce((product, it) => product * totals.get(it), production.weight);
  for (let round = 0; round < 500; round++) {
    let settled = true;
    for (const fact of facts) {
      const total = fact.steps.reduce((sum, step) => sum + weigh(step), 0);
      if (!Number.isFinite(total)) return undefined;
      settled &&= total - totals.get(fact) <= 1e-13 * total;
      totals.set(fact, total);
    }
    if (settled) return totals.get(root);
  }
  return undefined;
}
