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

/** Whether a terminal occurs in any argument. */
export function hasTerminal({ args }: Production): boolean {
  for (let i = 0; i < args.length; i++) {
    for (let j = 0; j < args[i].length; j++) if (typeof args[i][j] === 'string') return true;
  }
  return false;
}

/** The children in the order of their first variables; those of fan-out 0 come last. */
export function childrenInArgumentOrder({ rhs, args }: Pick<Production, 'rhs' | 'args'>): number[] {
  const children = new Set<number>();
  for (const argument of args) for (const it of argument) if (typeof it !== 'string') children.add(it.child);
  for (let child = 0; child < rhs.length; child++) children.add(child);
  return [...children];
}

/** Whether the production is `A -> B C …`, with no terminal and with `rhs` in the order of the argument. */
export function isPlainSequence({ rhs, args }: Production): boolean {
  if (args.length !== 1 || args[0].length !== rhs.length) return false;
  for (let i = 0; i < rhs.length; i++) {
    const it = args[0][i];
    if (typeof it === 'string' || it.child !== i) return false;
  }
  return true;
}

/** The right-hand side of a context-free production, as `cfgProduction` takes it. */
export function cfgSymbols({ rhs, args }: Production): (string | { readonly terminal: string })[] {
  return args[0].map((it) => (typeof it === 'string' ? { terminal: it } : rhs[it.child]));
}
