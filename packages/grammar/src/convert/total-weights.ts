import { stronglyConnected } from '../analysis/components.js';
import { symbolGraph } from '../analysis/symbol-graph.js';
import type { Grammar, Production } from '../model.js';
import { squareMatrix, sumPaths } from './path-sums.js';

/** Newton's method gains at least a bit in each round once it is near, and a double has 53. */
const MAX_ROUNDS = 200;
const PRECISION = 4 * Number.EPSILON;
/** Where rounding keeps the residual above `PRECISION`, this is still a solution. */
const GOOD_ENOUGH = 1e-12;

/** Solves for symbols that depend on each other, by Newton's method from 0. Returns false if the sums are infinite. */
function solve(symbols: readonly string[], productions: readonly Production[], totals: Map<string, number>): boolean {
  const places = new Map(symbols.map((symbol, place) => [symbol, place]));
  const total = (symbol: string): number => totals.get(symbol) ?? 0;
  let error = Number.POSITIVE_INFINITY;
  for (let round = 0; round < MAX_ROUNDS + symbols.length; round++) {
    const residuals = symbols.map((symbol) => -total(symbol));
    const slopes = squareMatrix(symbols.length, symbols[0]);
    for (const { lhs, rhs, weight } of productions) {
      const row = places.get(lhs) as number;
      const productWithout = (skipped: number): number =>
        rhs.reduce((product, symbol, child) => (child === skipped ? product : product * total(symbol)), weight);
      residuals[row] += productWithout(-1);
      rhs.forEach((symbol, child) => {
        const column = places.get(symbol);
        if (column !== undefined) slopes[row][column] += productWithout(child);
      });
    }
    if (!residuals.every(Number.isFinite)) return false;
    error = residuals.reduce((most, it, i) => (it === 0 ? most : Math.max(most, Math.abs(it) / total(symbols[i]))), 0);
    if (error <= PRECISION || !sumPaths(slopes)) break;
    symbols.forEach((symbol, row) => {
      totals.set(
        symbol,
        slopes[row].reduce((sum, paths, column) => sum + paths * residuals[column], total(symbol)),
      );
    });
  }
  return error <= GOOD_ENOUGH;
}

/** The sum of the weights of all derivations of each nonterminal. Those whose sum is infinite are given 1. */
export function totalWeights(grammar: Grammar): { totals: Map<string, number>; divergent: string[] } {
  const { names, lhs, useSymbol, useProduction } = symbolGraph(grammar);
  const edges = names.map((): number[] => []);
  for (const [use, symbol] of useSymbol.entries()) edges[lhs[useProduction[use]]].push(symbol);
  const { components, componentOf } = stronglyConnected(edges);
  const productions = components.map((): Production[] => []);
  for (const [index, production] of grammar.productions.entries())
    productions[componentOf[lhs[index]]].push(production);

  const totals = new Map<string, number>();
  const divergent: string[] = [];
  components.forEach((members, component) => {
    const symbols = members.map((symbol) => names[symbol]);
    if (solve(symbols, productions[component], totals)) return;
    for (const symbol of symbols) {
      totals.set(symbol, 1);
      divergent.push(symbol);
    }
  });
  return { totals, divergent };
}
