import type { Grammar } from '../model.js';

/** A grammar's nonterminals as integers, the start symbol being 0, with linked lists in flat arrays. -1 ends a list. */
export interface SymbolGraph {
  readonly names: readonly string[];
  readonly ids: ReadonlyMap<string, number>;
  /** By production. */
  readonly lhs: Int32Array;
  /** A use is one place on a right-hand side. Production p has the uses from `useStart[p]` up to `useStart[p + 1]`. */
  readonly useStart: Int32Array;
  readonly useSymbol: Int32Array;
  readonly useProduction: Int32Array;
  /** The uses of each symbol. */
  readonly firstUse: Int32Array;
  readonly nextUse: Int32Array;
  /** The productions of each symbol, in the grammar's order. */
  readonly firstProduction: Int32Array;
  readonly nextProduction: Int32Array;
}

const graphs = new WeakMap<Grammar, SymbolGraph>();

/** Lists the positions of each key, in increasing order. */
function link(keys: Int32Array, keyCount: number): [first: Int32Array, next: Int32Array] {
  const first = new Int32Array(keyCount).fill(-1);
  const next = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) {
    next[i] = first[keys[i]];
    first[keys[i]] = i;
  }
  return [first, next];
}

function build({ start, productions }: Grammar): SymbolGraph {
  const names = [start];
  const ids = new Map([[start, 0]]);
  const add = (name: string): number => {
    ids.set(name, names.length);
    return names.push(name) - 1;
  };
  const lhs = new Int32Array(productions.length);
  const useStart = new Int32Array(productions.length + 1);
  for (let p = 0; p < productions.length; p++) useStart[p + 1] = useStart[p] + productions[p].rhs.length;
  const useSymbol = new Int32Array(useStart[productions.length]);
  const useProduction = new Int32Array(useSymbol.length);
  productions.forEach((production, p) => {
    const { rhs } = production;
    lhs[p] = ids.get(production.lhs) ?? add(production.lhs);
    for (let child = 0, use = useStart[p]; child < rhs.length; child++, use++) {
      useSymbol[use] = ids.get(rhs[child]) ?? add(rhs[child]);
      useProduction[use] = p;
    }
  });
  const [firstUse, nextUse] = link(useSymbol, names.length);
  const [firstProduction, nextProduction] = link(lhs, names.length);
  return { names, ids, lhs, useStart, useSymbol, useProduction, firstUse, nextUse, firstProduction, nextProduction };
}

/** Built once for each grammar, which is immutable. */
export function symbolGraph(grammar: Grammar): SymbolGraph {
  const graph = graphs.get(grammar) ?? build(grammar);
  graphs.set(grammar, graph);
  return graph;
}

/** Flags the symbols and the productions that head a finished derivation made of admitted productions alone. */
export function derivable(
  { names, lhs, useStart, useProduction, firstUse, nextUse }: SymbolGraph,
  admits: (production: number) => boolean,
): { symbols: Uint8Array; productions: Uint8Array } {
  const symbols = new Uint8Array(names.length);
  const productions = new Uint8Array(lhs.length);
  const missing = new Int32Array(lhs.length);
  const ready: number[] = [];
  for (let p = 0; p < lhs.length; p++) {
    missing[p] = useStart[p + 1] - useStart[p];
    if (missing[p] === 0) ready.push(p);
  }
  for (let i = 0; i < ready.length; i++) {
    const p = ready[i];
    if (!admits(p)) continue;
    productions[p] = 1;
    if (symbols[lhs[p]]) continue;
    symbols[lhs[p]] = 1;
    for (let use = firstUse[lhs[p]]; use >= 0; use = nextUse[use]) {
      if (--missing[useProduction[use]] === 0) ready.push(useProduction[use]);
    }
  }
  return { symbols, productions };
}

/** Flags the symbols and the productions that occur in the derivation of some sentence. */
export function useful(graph: SymbolGraph): { symbols: Uint8Array; productions: Uint8Array } {
  const { useStart, useSymbol, firstProduction, nextProduction } = graph;
  const productive = derivable(graph, () => true);
  const symbols = new Uint8Array(graph.names.length);
  const productions = new Uint8Array(graph.lhs.length);
  symbols[0] = productive.symbols[0];
  const reached = [0];
  for (let i = 0; i < reached.length; i++) {
    for (let p = firstProduction[reached[i]]; p >= 0; p = nextProduction[p]) {
      if (!productive.productions[p]) continue;
      productions[p] = 1;
      for (let use = useStart[p]; use < useStart[p + 1]; use++) {
        if (!symbols[useSymbol[use]]) reached.push(useSymbol[use]);
        symbols[useSymbol[use]] = 1;
      }
    }
  }
  return { symbols, productions };
}
