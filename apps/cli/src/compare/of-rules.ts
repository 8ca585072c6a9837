import { type BackEnd, type Chart, compile, type Engine, type RunOptions } from '@deduce/core';
import { hasName, unlessDivergent } from '../errors.js';
import { limitsOf } from '../options.js';
import { note } from '../output.js';
import { checkBackEnd, namesRuleSet, openRuleSet } from '../rules.js';
import { checkInput, isBadInput } from '../scores/check.js';
import { BACK_ENDS, withInput } from '../scores/flags.js';
import { Signature } from '../scores/signature.js';
import { readInputs } from '../scores/source.js';
import { BadInput, type InputTask } from '../scores/task.js';
import type { Case, CompareFlags, Contender, Contest, Measurement } from './measure.js';

const MADE_UP_LENGTH = 10;

function answers(chart: Chart, { hasGoal }: Signature, sums: boolean): Partial<Measurement> {
  // With no goal, the answer is the items.
  if (!hasGoal) return { accepted: true, count: String(chart.stats.items) };
  return {
    accepted: chart.accepted,
    count: sums ? String(chart.count()) : undefined,
    logWeight: unlessDivergent(() => chart.best()?.logWeight, undefined),
    inside: sums && chart.accepted ? unlessDivergent(() => chart.inside(), Infinity) : undefined,
  };
}

function runner(engine: Engine, signature: Signature, options: RunOptions): Contender<InputTask>['run'] {
  return (task) => {
    let began = performance.now();
    try {
      const { input } = checkInput(task, signature, () => {});
      began = performance.now();
      const chart = engine.run(input, options);
      const found = answers(chart, signature, options.keep === 'sum');
      const ms = performance.now() - began;
      const { stats } = chart;
      chart.release();
      return { ...found, ...stats, ms };
    } catch (error) {
      if (isBadInput(error)) throw new BadInput(`${task.place}: ${error.message}`);
      if (!hasName(error, 'LimitError')) throw error;
      return { limit: error.message, items: 0, steps: 0, firings: {}, ms: performance.now() - began };
    }
  };
}

function possibleBackEnds(engine: Engine, keep: RunOptions['keep']): readonly BackEnd[] {
  const { backEnd, reason } = engine.plan(undefined, { keep });
  if (backEnd === 'sweep') return BACK_ENDS;
  note(`There is no sweep to compare with, since ${reason}.`);
  return ['agenda'];
}

/** Each rule set on each back end. Of the arguments, the one that is no rule set is the input. */
export async function rulesContest(args: readonly string[], flags: CompareFlags): Promise<Contest<InputTask>> {
  const names = [...args.filter(namesRuleSet), ...(flags.schema ?? [])];
  const inputs = withInput(
    flags,
    args.filter((arg) => !namesRuleSet(arg)),
  );
  const signatures: Signature[] = [];
  const contenders: Contender<InputTask>[] = [];
  for (const name of names) {
    const signature = new Signature(await openRuleSet(name));
    signatures.push(signature);
    const engine = compile(signature.ruleSet);
    const keep = flags.best ? 'best' : 'sum';
    for (const backEnd of flags.backEnd || names.length > 1 ? [flags.backEnd] : possibleBackEnds(engine, keep)) {
      const options = { ...limitsOf(flags), keep, backEnd } as const;
      checkBackEnd(name, engine, options);
      contenders.push({
        names: { ruleSet: name, backEnd: backEnd ?? 'default' },
        run: runner(engine, signature, options),
      });
    }
  }
  async function* cases(): AsyncGenerator<Case<InputTask>> {
    for await (const task of readInputs(signatures[0], inputs, MADE_UP_LENGTH)) {
      yield { input: task, key: { input: task.number }, title: task.place };
    }
  }
  return {
    noun: 'input',
    counted: signatures[0].hasGoal ? 'derivation' : 'item',
    headings: ['Rules', 'Back end'],
    contenders,
    cases: cases(),
  };
}
