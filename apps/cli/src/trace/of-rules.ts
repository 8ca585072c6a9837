import { fifo, lifo } from '@deduce/core';
import { traceRules } from '@deduce/parser';
import { UsageError } from '../errors.js';
import { limitsOf } from '../options.js';
import { warn } from '../output.js';
import { openRuleSet } from '../rules.js';
import { checkInput, tokensOf } from '../scores/check.js';
import { withInput } from '../scores/flags.js';
import { isPosition, Signature } from '../scores/signature.js';
import { readInputs } from '../scores/source.js';
import { type Deduction, isStackMachine, type Subject, type TraceFlags } from './subject.js';

/** Every step of a longer input is too much to read. */
const MADE_UP_LENGTH = 2;

export async function rulesSubject(name: string, args: readonly string[], flags: TraceFlags): Promise<Subject> {
  const { agenda = 'fifo' } = flags;
  if (agenda !== 'fifo' && agenda !== 'lifo') throw new UsageError('with no grammar, --agenda may be fifo or lifo');
  const options = { ...limitsOf(flags), agenda: agenda === 'fifo' ? fifo() : lifo() };
  const ruleSet = await openRuleSet(name);
  const signature = new Signature(ruleSet);
  async function* deductions(): AsyncGenerator<Deduction> {
    for await (const task of readInputs(signature, withInput(flags, args), MADE_UP_LENGTH)) {
      const { place, number } = task;
      const start = (): ReturnType<Deduction['start']> => {
        const checked = checkInput(task, signature, (message) => warn(`${place}: ${message}`));
        return { tokens: tokensOf(checked), events: traceRules(ruleSet, checked.input, options) };
      };
      yield { place, key: { input: number }, start };
    }
  }
  const hasStack = isStackMachine(ruleSet);
  const hasSpans = ruleSet.rules.every(
    ({ derive }) => Object.values(derive.type.fields).filter(isPosition).length === 2,
  );
  const noLine =
    signature.positions.length === 1 && signature.usesPositions
      ? undefined
      : `the items of ${name} don't lie along one input`;
  return {
    chart: noLine ? 'table' : hasSpans ? 'triangle' : hasStack ? 'stack' : 'sets',
    refusals: {
      sets: noLine,
      stack: hasStack ? noLine : `${name} has no stack`,
      triangle: hasSpans ? noLine : `not every item of ${name} has two positions`,
    },
    rejection: signature.hasGoal ? 'the goal has no derivation' : undefined,
    deductions: deductions(),
  };
}
