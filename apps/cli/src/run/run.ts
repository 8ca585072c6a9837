import { outputColumns } from '../batch/flags.js';
import { runBatch } from '../batch/run.js';
import { startRunner } from '../batch/runner.js';
import { openSink } from '../batch/sinks.js';
import { suggest, UsageError } from '../errors.js';
import { isModule, openRuleSet } from '../rules.js';
import { Signature } from '../scores/signature.js';
import { openInputs } from '../scores/source.js';
import type { InputTask } from '../scores/task.js';
import { asksForSums } from './findings.js';
import { isNumPyFormat, type RunAnswer, type RunFlags } from './job.js';
import { numpySink } from './numpy-output.js';

/** The length of the scores that --random makes up. */
export const RANDOM_LENGTH = 5;

/** Refuses the questions that these rules can't answer. */
function checkQuestions(name: string, signature: Signature, flags: RunFlags): void {
  const { format, best, marginals = [], maxMarginals = [] } = flags;
  if (!signature.hasGoal && (asksForSums(flags) || best !== undefined || (format !== 'text' && format !== 'jsonl'))) {
    throw new UsageError(`${name} has no goal, so all that it can give is its items, as text or jsonl`);
  }
  const names = [...signature.relations, ...signature.fixedTables.map(({ relation }) => relation)].map((it) => it.name);
  const unknown = [...marginals, ...maxMarginals].find((relation) => !names.includes(relation));
  if (unknown === undefined) return;
  throw new UsageError(
    `unknown relation '${unknown}'. ${names.length > 0 ? suggest(unknown, names) : 'These rules read no table.'}`,
  );
}

/** Runs a rule set on its inputs and writes the results. Returns the exit status. */
export async function runRules(rules: string, flags: RunFlags): Promise<number> {
  const job = { command: 'run', subject: rules, flags, columns: outputColumns(flags) } as const;
  // A subprocess loads the module while this process does. A fault in it is reported from here.
  const starting = startRunner<InputTask, RunAnswer>(job, isModule(rules));
  starting.catch(() => {});
  const signature = new Signature(await openRuleSet(rules));
  checkQuestions(rules, signature, flags);
  const run = await starting;
  const source = await openInputs(signature, flags, flags.random ? RANDOM_LENGTH : undefined);
  const sink = isNumPyFormat(flags.format)
    ? numpySink(flags, source.isSingle)
    : await openSink({ ...flags, best: (flags.best ?? 0) + (flags.sample ?? 0) }, 'input');
  return runBatch(run, source, sink, flags);
}
