import { symbolGraph, useful } from '../analysis/symbol-graph.js';
import { foldIndexes } from '../derivation.js';
import type { Derivation, Grammar } from '../model.js';
import { type Transformed, unchanged } from './transformed.js';

/** Keeps the productions that occur in the derivation of some sentence: none, if the language is empty. */
export function removeUseless(grammar: Grammar): Transformed {
  const kept = useful(symbolGraph(grammar)).productions;
  if (!kept.includes(0)) return unchanged(grammar);
  const sources: number[] = [];
  const productions = grammar.productions.filter((_, index) => kept[index] && sources.push(index));
  return {
    ...unchanged({ ...grammar, productions }),
    restore: (derivation) =>
      foldIndexes<Derivation>(derivation, (index, children) => ({ production: sources[index], children })),
    sourceProduction: (index) => sources[index],
  };
}
