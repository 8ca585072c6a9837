import {
  type Chart,
  compile,
  type DenseRows,
  type Engine,
  type Limits,
  type Relation,
  RuleError,
  type RuleSet,
  table,
} from '@deduce/core';
import { eisnerLabelled, eisnerLabelledSingleRoot, labelledArc } from './labelled.js';
import { arc, eisner, eisnerSingleRoot } from './rules.js';

type Matrix = readonly ArrayLike<number | null>[];

/**
 * The log weights of the arcs over n words, as `scores[head][dependent]` or `scores[head][dependent][label]`, with n + 1
 * heads and dependents. `null` and -Infinity forbid an arc. The diagonal, and arcs to the root at 0, are not used.
 */
export type ArcScores = Matrix | readonly Matrix[] | DenseRows;

/** Which trees count, and when to give up. */
export interface EisnerOptions extends Limits {
  /** Whether just one word may depend on the root. */
  readonly singleRoot?: boolean;
}

/** A dependency tree, in the columns of CoNLL: the first entry is that of word 1. */
export interface Dependencies {
  /** The number of each word's head, or 0 for the root. */
  readonly heads: number[];
  /** Where the scores have labels. */
  readonly labels?: number[];
  /** The sum of its arcs' scores. */
  readonly logWeight: number;
}

const engines = new Map<RuleSet, Engine>();

function ask<T>(
  scores: ArcScores,
  { singleRoot, ...limits }: EisnerOptions,
  keep: 'best' | 'sum',
  question: (chart: Chart, relation: Relation, shape: readonly number[]) => T,
): T {
  if (!Array.isArray(scores) && !(scores as DenseRows)?.shape)
    throw new RuleError('The scores must be nested arrays, or { shape, logWeights }');
  const isLabelled = 'shape' in scores ? scores.shape.length === 3 : typeof (scores[0]?.[0] ?? 0) === 'object';
  const relation = isLabelled ? labelledArc : arc;
  const arcs = table(relation, 'shape' in scores ? scores : { logWeights: scores });
  const { shape } = arcs.dense as DenseRows;
  if (shape[0] !== shape[1] || shape[0] === 0) {
    throw new RuleError(`The scores of n words must be n + 1 by n + 1, with the root at 0, not ${shape.join(' by ')}`);
  }
  const [anyRoots, oneRoot] = isLabelled ? [eisnerLabelled, eisnerLabelledSingleRoot] : [eisner, eisnerSingleRoot];
  const ruleSet = singleRoot ? oneRoot : anyRoots;
  const engine = engines.get(ruleSet) ?? compile(ruleSet);
  engines.set(ruleSet, engine);
  const chart = engine.run({ length: shape[0] - 1, tables: [arcs] }, { ...limits, keep });
  const answer = question(chart, relation, shape);
  chart.release();
  return answer;
}

/** The projective tree with the greatest score; `undefined` if the forbidden arcs leave none. */
export function bestHeads(scores: ArcScores, options: EisnerOptions = {}): Dependencies | undefined {
  return ask(scores, options, 'best', (chart, relation) => {
    const best = chart.best();
    if (best === undefined) return undefined;
    const arcs = (best.rows(relation) as number[][]).sort((a, b) => a[1] - b[1]);
    const labels = relation === labelledArc && { labels: arcs.map(([, , label]) => label) };
    return { heads: arcs.map(([head]) => head), ...labels, logWeight: best.logWeight };
  });
}

/** The natural logarithm of the total weight of the projective trees: log Z. */
export function inside(scores: ArcScores, options: EisnerOptions = {}): number {
  return ask(scores, options, 'sum', (chart) => chart.inside());
}

/** The probability of each arc, in the shape of its scores. */
export function arcMarginals(scores: DenseRows, options?: EisnerOptions): Float64Array;
export function arcMarginals(scores: Matrix, options?: EisnerOptions): number[][];
export function arcMarginals(scores: readonly Matrix[], options?: EisnerOptions): number[][][];
export function arcMarginals(scores: ArcScores, options: EisnerOptions = {}): Float64Array | unknown[] {
  return ask(scores, options, 'sum', (chart, relation, shape) => {
    const marginals = chart.marginals(relation);
    if ('shape' in scores) return marginals;
    const [size, , labels] = shape;
    const cell = (at: number): unknown =>
      labels === undefined ? marginals[at] : [...marginals.subarray(at * labels, (at + 1) * labels)];
    return Array.from({ length: size }, (_, head) =>
      Array.from({ length: size }, (_, dependent) => cell(head * size + dependent)),
    );
  });
}
