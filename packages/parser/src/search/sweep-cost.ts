import type { NumberedGrammar } from '@deduce/grammar';

/** From so many binary productions for each nonterminal, nearly every span has many labels. */
const DENSE_PRODUCTIONS = 5;

/** What decides between a sweep and the agenda, for a grammar. A sweep costs as much for a sparse chart as for a full one. */
export interface SweepCost {
  /** Whether its charts are nearly full. */
  readonly isDense: boolean;
  /** How often a sweep over so many tokens tries a production at a tuple of positions. */
  tries(length: number): number;
}

const known = new WeakMap<NumberedGrammar, SweepCost>();

export function sweepCost(grammar: NumberedGrammar): SweepCost {
  if (known.has(grammar)) return known.get(grammar) as SweepCost;
  const byBoundaries: number[] = [];
  let binary = 0;
  for (const { rhs, args } of grammar.productions) {
    const boundaries = args.reduce((sum, { length }) => sum + length + 1, 0);
    byBoundaries[boundaries] = (byBoundaries[boundaries] ?? 0) + 1;
    if (rhs.length === 2 && args.every((elements) => elements.every(({ isTerminal }) => !isTerminal))) binary++;
  }
  const cost: SweepCost = {
    isDense: binary >= DENSE_PRODUCTIONS * grammar.nonterminals.length,
    tries(length) {
      let tries = 0;
      for (let boundaries = 1, tuples = 1; boundaries < Math.min(byBoundaries.length, length + 2); boundaries++) {
        tuples *= (length + 2 - boundaries) / boundaries;
        if (byBoundaries[boundaries]) tries += tuples * byBoundaries[boundaries];
      }
      return tries;
    },
  };
  known.set(grammar, cost);
  return cost;
}
