import type { Grammar } from '@deduce/grammar';
import { isStream } from '../files.js';
import { type GrammarFlags, grammarPaths, openAnyGrammar } from '../grammar-input.js';
import { isModule } from '../rules.js';
import { type InputFlags, type InputSentence, openSentences, type Scan, scannerOf } from '../sentences.js';
import { type BatchFlags, outputColumns } from './flags.js';
import { runBatch } from './run.js';
import { startRunner } from './runner.js';
import { openSink } from './sinks.js';
import type { Answer } from './task.js';

type Flags = GrammarFlags & InputFlags & { readonly schema?: string };

/** The files that a call reads, which no output may replace. */
export function filesRead(path: string, args: readonly string[], flags: Flags): string[] {
  const { lexicon, schema = [], input = '/dev/stdin', whole } = flags;
  return grammarPaths(path, lexicon).concat(schema, input, whole ? args : []);
}

/** Answers the sentences under the grammar at `path`, and writes the results. Returns the exit status. */
export async function runSentences(
  command: 'parse' | 'surprisal',
  path: string,
  args: readonly string[],
  flags: Flags & BatchFlags,
  header?: string,
): Promise<number> {
  const { lexicon, schema = 'auto', maxLength } = flags;
  const grammar = isStream(path) || isStream(lexicon) ? await openAnyGrammar(path, flags) : undefined;
  const job = { command, subject: path, grammar, flags, columns: outputColumns(flags) };
  const run = await startRunner<InputSentence, Answer>(job, isModule(schema));
  // Only --max-length needs a text's tokens before it is answered.
  let scan: Scan | undefined = run.takesText ? () => [] : undefined;
  if (scan !== undefined && maxLength !== undefined) {
    scan = await scannerOf((grammar ?? (await openAnyGrammar(path, flags, () => {}))) as Grammar);
  }
  const source = await openSentences(args, flags, scan);
  return runBatch(run, source, await openSink(flags, command === 'parse' ? 'tree' : command, header), flags);
}
