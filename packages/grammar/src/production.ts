import type { Element, Production, Variable } from './model.js';

const variables: Variable[][] = [];

/** Variables are immutable, so a large grammar shares a handful of them. */
export function variable(child: number, component: number): Variable {
  variables[child] ??= [];
  variables[child][component] ??= { child, component };
  return variables[child][component];
}

/** The context-free production `lhs -> symbols`, in which a string is a nonterminal. */
export function cfgProduction(
  lhs: string,
  symbols: readonly (string | { readonly terminal: string })[],
  weight = 1,
): Production {
  const rhs: string[] = [];
  const argument = symbols.map(
    (symbol): Element => (typeof symbol === 'string' ? variable(rhs.push(symbol) - 1, 0) : symbol.terminal),
  );
  return { lhs, rhs, args: [argument], weight };
}
