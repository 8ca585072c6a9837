import type { Grammar } from '../model.js';
import { hasTerminal } from '../production.js';
import { derivable, symbolGraph, useful } from './symbol-graph.js';

function symbolsWhere(grammar: Grammar, holds: (symbol: number) => boolean): Set<string> {
  return new Set(symbolGraph(grammar).names.filter((_, symbol) => holds(symbol)));
}

/** Flags by symbol of the grammar's graph. */
export function nullableFlags(grammar: Grammar): Uint8Array {
  return derivable(symbolGraph(grammar), (production) => !hasTerminal(grammar.productions[production])).symbols;
}

/** The nonterminals that can be empty in all their components at once. */
export function nullableSymbols(grammar: Grammar): Set<string> {
  const nullable = nullableFlags(grammar);
  return symbolsWhere(grammar, (symbol) => nullable[symbol] === 1);
}

/** The nonterminals that have productions, but occur in the derivation of no sentence. */
export function uselessSymbols(grammar: Grammar): Set<string> {
  const graph = symbolGraph(grammar);
  const { symbols } = useful(graph);
  return symbolsWhere(grammar, (symbol) => !symbols[symbol] && graph.firstProduction[symbol] >= 0);
}

/** The nonterminals that are used, but have no production. */
export function undefinedSymbols(grammar: Grammar): Set<string> {
  const { firstProduction } = symbolGraph(grammar);
  return symbolsWhere(grammar, (symbol) => firstProduction[symbol] < 0);
}

/** The left-hand sides whose weights do not sum to 1 within `tolerance`, each with its sum. */
export function unnormalizedSymbols(grammar: Grammar, tolerance = 1e-6): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { lhs, weight } of grammar.productions) sums.set(lhs, (sums.get(lhs) ?? 0) + weight);
  return new Map([...sums].filter(([, sum]) => Math.abs(sum - 1) > tolerance));
}
