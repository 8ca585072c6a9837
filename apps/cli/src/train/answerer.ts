import { type Grammar, isContextFree, unnormalizedSymbols } from '@deduce/grammar';
import { createParser } from '@deduce/parser';
import { createCounter, withWeights } from '@deduce/train/internal';
import type { Answerer, Job } from '../batch/task.js';
import { EXIT, hasName, isLimit, UsageError } from '../errors.js';
import { limitsOf } from '../options.js';
import { automatonOf } from '../parse/paths.js';
import { Reader } from '../parse/reading.js';
import { loadSchema, withWarnings } from '../rules.js';
import { nounOf } from '../sentences.js';
import type { CountAnswer, CountTask, TrainFlags } from './job.js';

export async function createAnswerer(
  job: Job<TrainFlags>,
  onWarning: (message: string) => void,
): Promise<Answerer<CountTask, CountAnswer>> {
  const [grammar, flags] = [job.grammar as Grammar, job.flags];
  // Whatever the grammar starts as, it is weighted from the first update on. CYK has the items that brackets constrain.
  const name = flags.schema === 'auto' && flags.brackets && isContextFree(grammar) ? 'cyk' : flags.schema;
  const weighted = withWeights(grammar, () => 0.5);
  const schema = await loadSchema(name, weighted);
  if (flags.schema !== 'auto') withWarnings(createParser(schema, grammar), name, onWarning);
  const options = { schema, viterbi: flags.viterbi, ...limitsOf(flags, flags.jobs) };
  const reader = new Reader(grammar, flags);
  let latest: { iteration: number; count: ReturnType<typeof createCounter> } | undefined;

  return async ({ number, id, limit, example, iteration, weights }) => {
    const answer = { number, status: EXIT.accepted, parts: [], warnings: [], guesses: reader.guesses };
    const gaveUp = (message: string): CountAnswer => ({
      ...answer,
      status: EXIT.limit,
      warnings: [`${nounOf(flags)} ${id} is skipped: ${message}`],
    });
    if (limit !== undefined) return gaveUp(limit);
    if (latest?.iteration !== iteration) {
      const current = withWeights(grammar, (at) => weights[at]);
      latest = { iteration, count: createCounter(current, options) };
    }
    try {
      const { productions, logLikelihood, parsed } = latest.count([
        typeof example === 'object' && 'automaton' in example ? await automatonOf(example.automaton, reader) : example,
      ]);
      if (parsed === 0) return answer;
      const [used, counts]: number[][] = [[], []];
      for (let at = 0; at < productions.length; at++) {
        if (productions[at] === 0) continue;
        used.push(at);
        counts.push(productions[at]);
      }
      return { ...answer, logWeight: logLikelihood, used: new Int32Array(used), counts: new Float64Array(counts) };
    } catch (error) {
      if (isLimit(error)) return gaveUp(error.message);
      if (!hasName(error, 'DivergenceError')) throw error;
      const cure =
        iteration === 1 && unnormalizedSymbols(grammar).size > 0
          ? "; --normalize makes the grammar's weights probabilities first"
          : '';
      throw new UsageError(`${nounOf(flags)} ${id}: ${error.message.replace(/\.$/, '')}${cure}`);
    }
  };
}
