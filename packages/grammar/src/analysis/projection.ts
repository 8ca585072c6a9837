import { fanOuts, isContextFree } from '../measures.js';
import type { Grammar, Production } from '../model.js';
import { cfgProduction } from '../production.js';
import { derivable, symbolGraph } from './symbol-graph.js';

/** A context-free grammar with a symbol for each component, which derives at least what that component does. */
export interface Projection {
  readonly grammar: Grammar;
  /** The nonterminal and the component that a symbol of the projection stands for. */
  owner(name: string): { symbol: string; component: number };
  /** The production that one of the projection's comes from. */
  source(index: number): Production;
}

/** One production for each argument of each clause. A context-free grammar is its own projection. */
export function project(grammar: Grammar): Projection {
  if (isContextFree(grammar)) {
    return { grammar, owner: (symbol) => ({ symbol, component: 0 }), source: (index) => grammar.productions[index] };
  }
  const owners = new Map<string, { symbol: string; component: number }>();
  const nameOf = (symbol: string, component: number): string => `${component} ${symbol}`;
  for (const [symbol, fanOut] of fanOuts(grammar)) {
    for (let component = 0; component < fanOut; component++)
      owners.set(nameOf(symbol, component), { symbol, component });
  }
  const sources = grammar.productions.flatMap((production) => production.args.map(() => production));
  const productions = grammar.productions.flatMap(({ lhs, rhs, args }) =>
    args.map((argument, component) =>
      cfgProduction(
        nameOf(lhs, component),
        argument.map((it) => (typeof it === 'string' ? { terminal: it } : nameOf(rhs[it.child], it.component))),
      ),
    ),
  );
  return {
    grammar: { start: nameOf(grammar.start, 0), productions, notation: 'cfg' },
    owner: (name) => owners.get(name) as { symbol: string; component: number },
    source: (index) => sources[index],
  };
}

/** The grammar without the productions that never finish a derivation. On those, a projection derives too much. */
export function productivePart(grammar: Grammar): Grammar {
  const { productions } = derivable(symbolGraph(grammar), () => true);
  if (!productions.includes(0)) return grammar;
  return { ...grammar, productions: grammar.productions.filter((_, index) => productions[index]) };
}
