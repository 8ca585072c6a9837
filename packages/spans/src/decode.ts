import {
  compile,
  type DenseRows,
  type Engine,
  type Limits,
  type NestedWeights,
  type Relation,
  RuleError,
  type RuleSet,
  type Table,
  table,
} from '@deduce/core';
import { gap, outer, spansGap } from './gap-rules.js';
import { score, spans } from './rules.js';
import { type SpanTree, type SpanTreeOptions, spanTree } from './tree.js';

/** Log weights by `[from][to][label]`, with positions from 0 to the number of words. `null` and -Infinity forbid. */
type Scores = NestedWeights | DenseRows;

/** The scores of constituents; and for those with a gap, of their outer spans and their gaps. */
export interface SpanScores {
  readonly score: Scores;
  readonly outer?: Scores;
  readonly gap?: Scores;
}

const engines = new WeakMap<RuleSet, Engine>();

function tableOf(relation: Relation, scores: Scores, length: number): Table {
  const made = table(relation, ('shape' in Object(scores) ? scores : { logWeights: scores }) as DenseRows);
  const { shape } = made.dense as DenseRows;
  if (shape[0] === length + 1 && shape[1] === length + 1) return made;
  const wanted = `${length + 1} by ${length + 1} by labels`;
  throw new RuleError(`For ${length} tokens, ${relation.name} must be ${wanted}, not ${shape.join(' by ')}`);
}

/**
 * The tree with the greatest score, and that score; `undefined` if the forbidden spans leave none. The default `ruleSet`
 * is `spans`, or `spansGap` where there are scores for gaps.
 */
export function bestTree(
  scores: SpanScores,
  options: SpanTreeOptions & Limits & { readonly ruleSet?: RuleSet },
): { tree: SpanTree; logWeight: number } | undefined {
  if (!scores?.score || ![options?.tokens, options?.labels].every(Array.isArray))
    throw new RuleError('Expected bestTree({ score }, { tokens, labels }), with arrays of tokens and labels');
  const { ruleSet = (scores.outer ?? scores.gap) ? spansGap : spans, maxItems, maxMemory, timeout, signal } = options;
  const { length } = options.tokens;
  const tables = [score, outer, gap].flatMap((relation) => {
    const given = scores[relation.name as keyof SpanScores];
    return given === undefined ? [] : tableOf(relation, given, length);
  });
  const engine = engines.get(ruleSet) ?? compile(ruleSet);
  engines.set(ruleSet, engine);
  const chart = engine.run({ length, tables }, { keep: 'best', maxItems, maxMemory, timeout, signal });
  const best = chart.best();
  chart.release();
  return best && { tree: spanTree(best, options), logWeight: best.logWeight };
}
