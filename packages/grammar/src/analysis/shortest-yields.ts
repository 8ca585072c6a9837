import { fanOuts } from '../measures.js';
import type { Grammar } from '../model.js';
import { Heap } from './heap.js';
import { productivePart, project } from './projection.js';
import { symbolGraph } from './symbol-graph.js';

/** By symbol of a context-free grammar's graph, its shortest yield (Knuth's generalisation of Dijkstra's algorithm). */
function shortestLengths(grammar: Grammar): Float64Array {
  const { names, lhs, useProduction, firstUse, nextUse } = symbolGraph(grammar);
  const shortest = new Float64Array(names.length).fill(Number.POSITIVE_INFINITY);
  const missing = grammar.productions.map(({ rhs }) => rhs.length);
  const lengths = grammar.productions.map(({ rhs, args }) => args[0].length - rhs.length);
  const heap = new Heap();
  const offer = (production: number): void => {
    if (missing[production] > 0 || lengths[production] >= shortest[lhs[production]]) return;
    shortest[lhs[production]] = lengths[production];
    heap.push(lengths[production], lhs[production]);
  };
  for (let production = 0; production < lhs.length; production++) offer(production);
  for (let entry = heap.pop(); entry !== undefined; entry = heap.pop()) {
    const [length, symbol] = entry;
    if (length > shortest[symbol]) continue;
    for (let use = firstUse[symbol]; use >= 0; use = nextUse[use]) {
      lengths[useProduction[use]] += length;
      missing[useProduction[use]]--;
      offer(useProduction[use]);
    }
  }
  return shortest;
}

/**
 * For each nonterminal and component, a number of tokens that the component never falls below; `Infinity` if the
 * nonterminal derives nothing. It is the exact minimum unless an argument has two variables of one child, whose
 * components may not be at their shortest in the same derivation.
 */
export function shortestYields(grammar: Grammar): Map<string, number[]> {
  const projection = project(productivePart(grammar));
  const lengths = shortestLengths(projection.grammar);
  const yields = new Map<string, number[]>();
  for (const [symbol, fanOut] of fanOuts(grammar)) yields.set(symbol, new Array(fanOut).fill(Number.POSITIVE_INFINITY));
  symbolGraph(projection.grammar).names.forEach((name, id) => {
    const { symbol, component } = projection.owner(name);
    (yields.get(symbol) as number[])[component] = lengths[id];
  });
  return yields;
}
