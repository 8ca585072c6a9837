import type { Grammar, Production } from '../model.js';
import { stronglyConnected } from './components.js';
import { project } from './projection.js';
import { symbolGraph } from './symbol-graph.js';
import { nullableFlags } from './symbols.js';

/** Calls `visit` for each nonterminal that can begin a production of a context-free grammar, after nullable ones. */
function forEachCorner(grammar: Grammar, visit: (parent: number, corner: number, production: number) => void): void {
  const { lhs, useStart, useSymbol } = symbolGraph(grammar);
  const nullable = nullableFlags(grammar);
  grammar.productions.forEach(({ args: [argument] }, index) => {
    for (let i = 0; i < argument.length; i++) {
      const it = argument[i];
      if (typeof it === 'string') return;
      const corner = useSymbol[useStart[index] + it.child];
      visit(lhs[index], corner, index);
      if (!nullable[corner]) return;
    }
  });
}

/** By symbol of a context-free grammar's graph, the left-hand sides that it is a direct left corner of. */
function cornerParents(grammar: Grammar): number[][] {
  const parents = symbolGraph(grammar).names.map(() => new Set<number>());
  forEachCorner(grammar, (parent, corner) => parents[corner].add(parent));
  return parents.map((set) => [...set]);
}

/**
 * The productions by which a nonterminal can begin with itself, also through others or behind nullable symbols. In an
 * LCFRS, those by which a component can begin with itself.
 */
export function leftRecursiveProductions(grammar: Grammar): Production[] {
  const projection = project(grammar);
  const { componentOf } = stronglyConnected(cornerParents(projection.grammar));
  const found = new Set<Production>();
  forEachCorner(projection.grammar, (parent, corner, production) => {
    if (componentOf[parent] === componentOf[corner]) found.add(projection.source(production));
  });
  return [...found];
}

/**
 * For each nonterminal, the nonterminals that can begin with it, itself included, also behind nullable symbols. In an
 * LCFRS, those whose first component can begin with its first component. Terminals are not keys, since a word may be
 * spelt like a nonterminal.
 */
export function linkTable(grammar: Grammar): Map<string, Set<string>> {
  const projection = project(grammar);
  const owners = symbolGraph(projection.grammar).names.map(projection.owner);
  const parents = cornerParents(projection.grammar);
  const table = new Map(symbolGraph(grammar).names.map((name) => [name, new Set([name])]));
  const visitedFrom = new Int32Array(owners.length).fill(-1);
  owners.forEach(({ symbol, component }, corner) => {
    if (component !== 0) return;
    const links = table.get(symbol) as Set<string>;
    const pending = [corner];
    visitedFrom[corner] = corner;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (owners[node].component === 0) links.add(owners[node].symbol);
      const above = parents[node];
      for (let i = 0; i < above.length; i++) {
        if (visitedFrom[above[i]] !== corner) pending.push(above[i]);
        visitedFrom[above[i]] = corner;
      }
    }
  });
  return table;
}
