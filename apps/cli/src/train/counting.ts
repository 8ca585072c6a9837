import type { Grammar } from '@deduce/grammar';
import { runBatch } from '../batch/run.js';
import { startRunner } from '../batch/runner.js';
import type { Runs } from '../batch/task.js';
import { EXIT } from '../errors.js';
import { plural, warn } from '../output.js';
import { nounOf } from '../sentences.js';
import { readCorpus } from './corpus.js';
import type { CountAnswer, CountTask, Tally, TrainFlags } from './job.js';

const MAX_LISTED = 10;

/** Reads the corpus. The result counts it under the weights of a grammar that has the same productions. */
export async function startCounting(
  path: string,
  grammar: Grammar,
  flags: TrainFlags,
): Promise<(weighted: Grammar) => Promise<Tally>> {
  // Even one job gets a subprocess, so that this one is free to hear of Ctrl-C, and does so only between two writes.
  const run = await startRunner<CountTask, CountAnswer>({ command: 'train', subject: path, grammar, flags }, true);
  const corpus = await readCorpus(grammar, flags);
  const noun = nounOf(flags);
  let iteration = 0;
  return async ({ productions }) => {
    iteration++;
    const weights = Float64Array.from(productions, ({ weight }) => weight);
    async function* read(): Runs<CountTask> {
      yield corpus.map((entry) => ({ ...entry, iteration, weights }));
    }
    const sum = { productions: new Float64Array(weights.length), logLikelihood: 0, parsed: 0, limited: 0 };
    const unparsed: string[] = [];
    // The answers come in the input's order, so the sums don't depend on the number of jobs.
    const add = ({ status, logWeight, used = new Int32Array(), counts = new Float64Array() }: CountAnswer): void => {
      for (let at = 0; at < used.length; at++) sum.productions[used[at]] += counts[at];
      sum.logLikelihood += logWeight ?? 0;
      if (logWeight !== undefined) sum.parsed++;
      else if (status === EXIT.limit) sum.limited++;
      else unparsed.push(corpus[sum.parsed + sum.limited + unparsed.length].id);
    };
    const source = { noun, interactive: false, read, reread: read, lengthOf: () => 0 };
    // A shard may be empty.
    if (corpus.length > 0) await runBatch(run, source, { add, end() {} }, { progress: flags.progress });
    if (iteration === 1 && unparsed.length > 0) {
      const listed = unparsed.slice(0, MAX_LISTED).join(', ') + (unparsed.length > MAX_LISTED ? ', …' : '');
      const why = flags.brackets ? 'if deduce parse finds any, they all cross a bracket' : 'deduce parse tells why';
      warn(`skipping ${plural(unparsed.length, noun)} with no parse: ${listed}; ${why}`);
    }
    return { ...sum, skipped: corpus.length - sum.parsed };
  };
}
