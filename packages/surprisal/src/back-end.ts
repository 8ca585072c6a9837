import type { Chart, Engine, Input, Limits } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import { sweepCost } from '@deduce/parser/internal';

/** In a dense grammar, about this share of the clauses that a sweep tries apply. */
const DENSE_HITS = 0.2;
/** A step on the agenda, with its share of the sums, takes as long as a sweep takes to try so many clauses. */
const TRIES_PER_STEP = 100;
/** Planning a sweep takes about as long as so many steps, for each rule. */
const STEPS_PER_RULE = 3000;
const ITEMS_AT_ONCE = 256;

/**
 * Fills charts that keep sums. A sweep costs as much for a sparse chart as for a full one, so unless the grammar is
 * dense, the agenda goes first, for as long as a sweep would take.
 */
export function chartMaker(
  engine: Engine,
  grammar: NumberedGrammar,
  ruleCount: number,
): (input: Input & { readonly length: number }, limits: Limits) => Chart {
  const { isDense, tries: triesAt } = sweepCost(grammar);
  // A context-free grammar has a few small rules, which are soon planned.
  const planning = grammar.fanOuts.every((fanOut) => fanOut <= 1) && isDense ? 0 : STEPS_PER_RULE * ruleCount;
  return (input, limits) => {
    const options = { ...limits, keep: 'sum' } as const;
    const tries = triesAt(input.length);
    if (isDense && tries * DENSE_HITS >= planning) return engine.run(input, options);
    const chart = engine.start(input, { ...options, backEnd: 'agenda' });
    let isOutrun = false;
    while (!isOutrun && chart.step(ITEMS_AT_ONCE)) isOutrun = chart.stats.steps > planning + tries / TRIES_PER_STEP;
    if (!isOutrun || engine.plan(input, options).backEnd === 'agenda') {
      chart.step(Infinity);
      return chart;
    }
    chart.release();
    return engine.run(input, options);
  };
}
