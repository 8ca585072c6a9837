import type { Grammar, Production } from '../model.js';
import { hasTerminal } from '../production.js';
import { stronglyConnected } from './components.js';
import { symbolGraph } from './symbol-graph.js';
import { nullableFlags } from './symbols.js';

const NONE: readonly number[] = [];

/**
 * The productions by which a nonterminal derives itself and no token. Only with those can a sentence have infinitely
 * many derivations. Useless productions count too.
 */
export function cyclicProductions(grammar: Grammar): Production[] {
  const { names, lhs, useStart, useSymbol } = symbolGraph(grammar);
  const nullable = nullableFlags(grammar);
  // By production, the children that can cover all of its tokens.
  const heirs = grammar.productions.map((production, index): readonly number[] => {
    let solid = -1;
    for (let use = useStart[index]; use < useStart[index + 1]; use++) {
      if (nullable[useSymbol[use]]) continue;
      if (solid >= 0) return NONE;
      solid = useSymbol[use];
    }
    if (hasTerminal(production)) return NONE;
    return solid >= 0 ? [solid] : [...useSymbol.subarray(useStart[index], useStart[index + 1])];
  });
  const edges = names.map((): number[] => []);
  heirs.forEach((symbols, index) => {
    for (let i = 0; i < symbols.length; i++) edges[lhs[index]].push(symbols[i]);
  });
  const { componentOf } = stronglyConnected(edges);
  return grammar.productions.filter((_, index) =>
    heirs[index].some((it) => componentOf[it] === componentOf[lhs[index]]),
  );
}
