import { symbolGraph, useful } from '../analysis/symbol-graph.js';
import type { Grammar } from '../model.js';
import { restoreDerivation } from './restore.js';
import { type Transformed, unchanged } from './transformed.js';

/** Keeps the productions that occur in the derivation of some sentence: none, if the language is empty. */
export function removeUseless(grammar: Grammar): Transformed {
  const kept = useful(symbolGraph(grammar)).productions;
  if (!kept.includes(0)) return unchanged(grammar);
  const sources: number[] = [];
  for (let index = 0; index < kept.length; index++) if (kept[index]) sources.push(index);
  const productions = sources.map((index) => grammar.productions[index]);
  return {
    ...unchanged({ ...grammar, productions }),
    restore: (derivation) => restoreDerivation({ input: grammar, sources }, derivation),
    sourceProduction: (index) => sources[index],
  };
}
