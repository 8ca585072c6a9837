import { isatty } from 'node:tty';
import { EXIT } from '../errors.js';
import { note, plural, terminalWidth, warn } from '../output.js';
import { openSentences } from '../sentences.js';
import type { ParseFlags } from './job.js';
import { Progress } from './progress.js';
import { startRunner } from './runners.js';
import { Selection } from './selection.js';
import { openSink } from './sinks.js';

/** Parses the sentences and writes the results. Returns the exit status. */
export async function runParse(grammar: string, args: readonly string[], flags: ParseFlags): Promise<number> {
  const columns = flags.output === undefined ? terminalWidth() : undefined;
  const run = await startRunner({ grammar, flags, columns });
  const source = await openSentences(args, flags, flags.shard !== undefined);
  const selection = new Selection(source, flags);
  const sink = await openSink(flags);
  const showsProgress = flags.progress !== false && isatty(2) && process.env.TERM !== 'dumb' && !source.interactive;
  const progress = showsProgress ? new Progress() : undefined;
  await progress?.learnTotal(selection.size());

  let status: number = EXIT.accepted;
  let answered = 0;
  await run(selection.runs(), (answer) => {
    if (columns !== undefined || answer.warnings.length > 0) progress?.clear();
    answer.warnings.forEach(warn);
    sink.add(answer);
    progress?.advance();
    status = Math.max(status, answer.status);
    answered++;
  });
  progress?.clear();
  sink.end();
  if (flags.shard !== undefined) return status;
  if (selection.tooLong > 0)
    note(`Left out ${plural(selection.tooLong, 'sentence')} of over ${flags.maxLength} tokens.`);
  else if (answered === 0 && !source.interactive) warn('the input has no sentences');
  return status;
}
