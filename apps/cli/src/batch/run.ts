import { EXIT } from '../errors.js';
import { note, pluralOf, warn, warnOnce } from '../output.js';
import type { BatchFlags } from './flags.js';
import { Progress, showsProgress } from './progress.js';
import { Selection } from './selection.js';
import type { Sink } from './sinks.js';
import type { Answer, Runner, Source } from './task.js';

/** Answers the tasks that the flags select, with progress and warnings, and fills the sink. Returns the exit status. */
export async function runBatch<T, A extends Answer>(
  run: Runner<T, A>,
  source: Source<T>,
  sink: Sink<A>,
  flags: Pick<BatchFlags, 'maxLength' | 'shard' | 'progress'>,
): Promise<number> {
  const selection = new Selection(source, flags);
  const progress = showsProgress(flags) && !source.interactive ? new Progress(source.noun) : undefined;
  await progress?.learnTotal(selection.size());

  let status: number = EXIT.accepted;
  let answered = 0;
  await run(selection.runs(), (answer) => {
    if (sink.isOnTerminal || answer.warnings.length > 0) progress?.clear();
    answer.guesses?.forEach(warnOnce);
    answer.warnings.forEach(warn);
    if (answer.fault !== undefined) note(`error: ${answer.fault}`);
    sink.add(answer);
    progress?.advance();
    status = Math.max(status, answer.status);
    answered++;
  });
  progress?.clear();
  sink.end();
  if (!selection.noteLeftOut() && answered === 0 && flags.shard === undefined && !source.interactive) {
    warn(source.noun === 'input' ? 'the input is empty' : `the input has no ${pluralOf(source.noun)}`);
  }
  return status;
}
