import { compile, type RuleSet } from '@deduce/core';
import { isReport } from '../batch/flags.js';
import { reserveHeap } from '../batch/heap.js';
import type { Answerer, Job } from '../batch/task.js';
import { hasName, isLimit, statusOf } from '../errors.js';
import { checkBackEnd, loadRuleSet } from '../rules.js';
import { type CheckedInput, checkInput, isBadInput } from '../scores/check.js';
import { Signature } from '../scores/signature.js';
import type { InputTask } from '../scores/task.js';
import { type Findings, find, runOptions } from './findings.js';
import type { RunAnswer, RunFlags } from './job.js';
import type { Formatter } from './outcome.js';

async function createFormatter(ruleSet: RuleSet, job: Job<RunFlags>): Promise<Formatter> {
  const { format } = job.flags;
  if (format === 'jsonl') return (await import('./json.js')).jsonFormatter;
  if (format === 'text') return (await import('./text.js')).textFormatter(ruleSet, job);
  if (format === 'npy' || format === 'npz') return (await import('./numpy-output.js')).numpyFormatter;
  return (await import('./pictures.js')).pictureFormatter(ruleSet, format, job.flags);
}

/** The heap that an input takes, and its results until they are written, with some to spare. */
const BYTES_PER_CHARACTER = 50;
const BYTES_PER_ROW = 500;

function bytesToRead({ content }: InputTask): number {
  if ('json' in content) return content.json.length * BYTES_PER_CHARACTER;
  return 'seed' in content ? (Math.max(...content.lengths.values()) + 1) ** 2 * BYTES_PER_ROW : 0;
}

function bytesToAnswer({ input }: CheckedInput, { best = 1, sample = 0, format }: RunFlags): number {
  const rows = input.tables.reduce((total, table) => total + (table.dense?.logWeights ?? table.rows).length, 0);
  const isDrawn = format === 'svg' || format === 'latex' || format === 'text';
  return (rows + (best + sample) * (input.length + 1) * (isDrawn ? 8 : 2)) * BYTES_PER_ROW;
}

export async function createAnswerer(job: Job<RunFlags>): Promise<Answerer<InputTask, RunAnswer>> {
  const { flags } = job;
  const ruleSet = await loadRuleSet(job.subject);
  const signature = new Signature(ruleSet);
  const inquiry = {
    engine: compile(ruleSet),
    options: runOptions(flags),
    hasGoal: signature.hasGoal,
    fixed: signature.fixedTables,
    flags,
  };
  checkBackEnd(job.subject, inquiry.engine, inquiry.options);
  const format = await createFormatter(ruleSet, job);

  return (task) => {
    const warnings = new Set<string>();
    const warn = (message: string): void => void warnings.add(`${task.place}: ${message}`);
    const guesses: string[] = [];
    let checked: CheckedInput | undefined;
    const answerWith = (findings: Findings): RunAnswer => {
      const { error } = findings;
      const output = format({ task, checked, findings });
      const fault = error?.kind === 'bad-input' ? error.message : undefined;
      if (error && !fault && !isReport(flags)) warn(error.message);
      if (!error && output.parts.length === 0 && !output.slices) warn('there is nothing to draw');
      return {
        ...output,
        number: task.number,
        status: statusOf(error),
        warnings: [...warnings],
        guesses,
        fault,
      };
    };
    if (task.limit) return answerWith({ error: { kind: 'limit', message: task.limit } });
    try {
      reserveHeap(bytesToRead(task));
      checked = checkInput(task, signature, (guess) => guesses.push(guess));
      reserveHeap(bytesToAnswer(checked, flags));
      return answerWith(find(inquiry, checked, task.number, warn));
    } catch (error) {
      if (isBadInput(error))
        return answerWith({ error: { kind: 'bad-input', message: `${task.place}: ${error.message}` } });
      if (!isLimit(error) && !hasName(error, 'DivergenceError')) throw error;
      return answerWith({ error: { kind: 'limit', message: (error as Error).message } });
    }
  };
}
