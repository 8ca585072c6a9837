import { chain, type Grammar, type NumberedGrammar, type Production, type Transformed } from '@deduce/grammar';

/** The nonterminals on a cycle of last symbols, or between two such cycles. */
export function rightRecursiveSymbols({ nonterminals, productions }: NumberedGrammar): Set<number> {
  const below = nonterminals.map(() => new Set<number>());
  const above = nonterminals.map(() => new Set<number>());
  for (const { lhs, args } of productions) {
    const last = args[0].at(-1);
    if (last === undefined || last.isTerminal) continue;
    below[lhs].add(last.symbol);
    above[last.symbol].add(lhs);
  }
  const left = new Set(nonterminals.keys());
  const candidates = [...left];
  for (const symbol of candidates) {
    if ((below[symbol].size > 0 && above[symbol].size > 0) || !left.delete(symbol)) continue;
    for (const child of below[symbol]) if (above[child].delete(symbol)) candidates.push(child);
    for (const parent of above[symbol]) if (below[parent].delete(symbol)) candidates.push(parent);
  }
  return left;
}

/**
 * Turns A → α B N into A → α N B where N derives nothing but ε, so that right recursion hidden behind such symbols
 * shows. Only the order in the argument changes, so derivations stay as they are.
 */
export function exposeTails(grammar: Grammar): Transformed {
  const unchanged = chain(grammar);
  if (grammar.productions.every(({ args }) => args[0].length > 0)) return unchanged;
  const wordy = symbolsWithWords(grammar);
  const productions = grammar.productions.map((production): Production => {
    const [symbols] = production.args;
    const last = symbols.findLastIndex(
      (element) => typeof element === 'string' || wordy.has(production.rhs[element.child]),
    );
    if (last < 0 || last === symbols.length - 1 || typeof symbols[last] === 'string') return production;
    return { ...production, args: [[...symbols.toSpliced(last, 1), symbols[last]]] };
  });
  return { ...unchanged, grammar: { ...grammar, productions } };
}

function symbolsWithWords({ productions }: Grammar): Set<string> {
  const parents = new Map<string, string[]>();
  const found = new Set<string>();
  for (const { lhs, rhs, args } of productions) {
    if (args[0].length > rhs.length) found.add(lhs);
    for (const child of rhs) {
      const known = parents.get(child);
      if (known === undefined) parents.set(child, [lhs]);
      else known.push(lhs);
    }
  }
  for (const symbol of found) for (const parent of parents.get(symbol) ?? []) found.add(parent);
  return found;
}
