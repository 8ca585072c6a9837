import { stronglyConnected } from '../analysis/components.js';
import { symbolGraph } from '../analysis/symbol-graph.js';
import type { Grammar, Production } from '../model.js';
import { ProductionSet } from '../production-set.js';
import { binarize } from '../transform/binarize.js';
import { isolateTerminals } from '../transform/isolate-terminals.js';
import { removeUseless } from '../transform/remove-useless.js';
import { SizeBudget } from '../transform/size-budget.js';
import { chain } from '../transform/transformed.js';
import {
  type ConvertOptions,
  requireContextFree,
  usefulPart,
  warnOfDivergence,
  withFiniteWeights,
} from './conversion.js';
import { squareMatrix, sumPaths } from './path-sums.js';
import { dropEmpty } from './remove-empty.js';

const isUnit = ({ rhs, args }: Production): boolean => rhs.length === 1 && args[0].length === 1;

/** By symbol, the total weight of the chains of unit productions to each symbol that has other productions. */
function unitChains(grammar: Grammar, budget: SizeBudget, options: ConvertOptions): Map<number, number>[] {
  const { names, lhs, useStart, useSymbol } = symbolGraph(grammar);
  const units = names.map((): { target: number; production: Production }[] => []);
  const chains = names.map(() => new Map<number, number>());
  grammar.productions.forEach((production, index) => {
    if (isUnit(production)) units[lhs[index]].push({ target: useSymbol[useStart[index]], production });
    else chains[lhs[index]].set(lhs[index], 1);
  });
  const extend = (into: Map<number, number>, factor: number, rest: Map<number, number>): void => {
    for (const [end, weight] of rest) into.set(end, (into.get(end) ?? 0) + factor * weight);
  };

  const divergent: string[] = [];
  for (const members of stronglyConnected(units.map((list) => list.map(({ target }) => target))).components) {
    const places = new Map(members.map((symbol, place) => [symbol, place]));
    const paths = squareMatrix(members.length, names[members[0]]);
    // The chains that never come back to a member.
    const exits = members.map((symbol, row) => {
      for (const { target, production } of units[symbol]) {
        const column = places.get(target);
        budget.spend(production, column === undefined ? chains[target].size : members.length);
        if (column === undefined) extend(chains[symbol], production.weight, chains[target]);
        else paths[row][column] += production.weight;
      }
      return chains[symbol];
    });
    if (!sumPaths(paths)) {
      for (const row of paths) row.fill(1);
      for (const symbol of members) divergent.push(names[symbol]);
    }
    members.forEach((symbol, row) => {
      chains[symbol] = new Map();
      for (const [column, rest] of exits.entries()) extend(chains[symbol], paths[row][column], rest);
    });
  }
  warnOfDivergence(divergent, 'the unit cycles through', options);
  return chains;
}

/** Replaces each chain of unit productions, and the production that ends it, by one production. */
export function dropUnits(grammar: Grammar, options: ConvertOptions): Grammar {
  if (!grammar.productions.some(isUnit)) return grammar;
  const { names, firstProduction, nextProduction } = symbolGraph(grammar);
  const budget = new SizeBudget(grammar, 'removing unit productions', 'too many nonterminals derive each other');
  const needed = new Set(grammar.productions.flatMap((it) => (isUnit(it) ? [] : it.rhs))).add(grammar.start);
  const kept = new ProductionSet();
  unitChains(grammar, budget, options).forEach((ends, symbol) => {
    if (!needed.has(names[symbol])) return;
    for (const [end, weight] of ends) {
      for (let index = firstProduction[end]; index >= 0; index = nextProduction[index]) {
        const production = grammar.productions[index];
        if (isUnit(production)) continue;
        budget.spend(production);
        kept.add({ ...production, lhs: names[symbol], weight: weight * production.weight });
      }
    }
  });
  return withFiniteWeights(removeUseless({ ...grammar, productions: kept.productions }).grammar, options);
}

/**
 * An equivalent context-free grammar with no unit production, no useless symbol and no empty production, except for the
 * empty sentence as in `removeEmpty`. Each sentence keeps its total weight, unless `onWarning` says otherwise.
 * @throws GrammarError if the grammar is not context-free.
 */
export function clean(grammar: Grammar, options: ConvertOptions = {}): Grammar {
  requireContextFree(grammar, 'cleaning');
  return dropUnits(dropEmpty(usefulPart(grammar, options), options), options);
}

/**
 * An equivalent grammar of productions `A -> B C` and `A -> 'a'`, except for the empty sentence as in `removeEmpty`.
 * Each sentence keeps its total weight, unless `onWarning` says otherwise.
 * @throws GrammarError if the grammar is not context-free.
 */
export function toChomskyNormalForm(grammar: Grammar, options: ConvertOptions = {}): Grammar {
  requireContextFree(grammar, 'Chomsky normal form');
  // Binarizing first keeps the removal of empty productions linear.
  const binary = chain(usefulPart(grammar, options), isolateTerminals, binarize).grammar;
  return dropUnits(dropEmpty(binary, options), options);
}
