import type { Derivation, Grammar } from '../model.js';

/** A grammar whose derivations correspond one to one, with equal weights, to those of the grammar it was made from. */
export interface Transformed {
  readonly grammar: Grammar;
  /** The input grammar's derivation for one of `grammar`, whose root is the start symbol or any that is no helper. */
  restore(derivation: Derivation): Derivation;
  /** The input production that a production stands for. A helper production has none, and has weight 1. */
  sourceProduction(index: number): number | undefined;
  /** The input nonterminal that a nonterminal stands for. A helper symbol has none. */
  sourceSymbol(name: string): string | undefined;
}

const same = <T>(value: T): T => value;

export function unchanged(grammar: Grammar): Transformed {
  return { grammar, restore: same, sourceProduction: same, sourceSymbol: same };
}

function compose(first: Transformed, second: Transformed): Transformed {
  return {
    grammar: second.grammar,
    restore: (derivation) => first.restore(second.restore(derivation)),
    sourceProduction(index) {
      const between = second.sourceProduction(index);
      return between === undefined ? undefined : first.sourceProduction(between);
    },
    sourceSymbol(name) {
      const between = second.sourceSymbol(name);
      return between === undefined ? undefined : first.sourceSymbol(between);
    },
  };
}

/** Applies transformations from left to right. The result maps back to `grammar` itself. */
export function chain(grammar: Grammar, ...steps: ((grammar: Grammar) => Transformed)[]): Transformed {
  let result = unchanged(grammar);
  for (const step of steps) {
    const next = step(result.grammar);
    if (next.grammar !== result.grammar) result = result.grammar === grammar ? next : compose(result, next);
  }
  return result;
}
