import { type FeatureGrammar, type FeatureResult, featureParser } from '@deduce/features';
import { insideWeights } from '@deduce/forest';
import { heapSignal } from '../batch/heap.js';
import { refuseFlags } from '../grammar-input.js';
import type { Answering, Search, ShownParse } from '../parse/analysis.js';
import type { ParseFlags } from '../parse/job.js';
import { featureOptions } from './flags.js';

export function featureSearch(grammar: FeatureGrammar, flags: ParseFlags): (tokens: readonly string[]) => Search {
  refuseFlags({ '--input-format fsa': flags.inputFormat === 'fsa' && 'it takes sentences, not automata' });
  const parser = featureParser(grammar, { ...featureOptions(flags, flags.jobs), signal: heapSignal() });
  return (tokens) => {
    const result = parser.parse(tokens);
    return { result: answering(result), explain: async () => result.error };
  };
}

/** With no weights, every tree weighs 1, and any are the best. */
function answering(result: FeatureResult): Answering {
  return {
    exact: true,
    get stats() {
      return result.stats;
    },
    count: () => result.count(),
    forest: () => result.forest(),
    rangesOf: ({ fields }) => [[fields.from as number, fields.to as number]],
    inside: () => (result.forest().size === 0 ? -Infinity : insideWeights(result.forest())[0]),
    best(k) {
      const parses: ShownParse[] = [];
      for (const tree of k === 0 ? [] : result.trees())
        if (parses.push({ tree, logProb: 0, edits: () => [] }) >= k) break;
      return parses;
    },
  };
}
