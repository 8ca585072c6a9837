import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from '../errors.js';
import { isSameFile } from '../files.js';
import { countUpTo } from '../options.js';
import { terminalWidth } from '../output.js';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** The flags of the commands that go through a corpus. */
export interface BatchFlags {
  readonly format: string;
  readonly output?: string;
  readonly best?: number;
  readonly jobs: number;
  readonly maxLength?: number;
  readonly shard?: Shard;
  readonly progress?: boolean;
}

export const MAX_BEST = 1_000_000;
const MAX_JOBS = 256;

function shard(text: string): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/8.');
  return { index, count };
}

const jobs = (text: string): number => (text === 'auto' ? availableParallelism() : countUpTo(MAX_JOBS)(text));

export function addCorpusFlags(command: Command, verb = command.name()): Command {
  return command
    .optionsGroup('Corpora:')
    .option('-j, --jobs <n>', `${verb} in n processes; auto is one for each core`, jobs, 1)
    .option('--shard <i/n>', `${verb} only the i-th of n stretches of the input, from 1`, shard)
    .option('--no-progress', 'show no progress bar on a terminal')
    .optionsGroup('Options:');
}

/** The file that a flag names, or undefined for standard output. One that is also read is refused. */
export function outputPath(output: string | undefined, read: readonly string[]): string | undefined {
  if (output === undefined || output === '-') return undefined;
  if (!read.some((path) => isSameFile(path, output))) return output;
  throw new UsageError(`the output ${output} is also an input; choose another name`);
}

/** The terminal's width, if the results go to one. */
export const outputColumns = ({ output }: BatchFlags): number | undefined =>
  output === undefined ? terminalWidth() : undefined;

/** Whether the format has a place for an error, a count and a total. In the others, an error is a warning. */
export const isReport = ({ format }: BatchFlags): boolean => format === 'text' || format === 'jsonl';
