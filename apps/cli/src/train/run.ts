import { type Grammar, unnormalizedSymbols } from '@deduce/grammar';
import type { Iteration } from '@deduce/train';
import { startOf, update } from '@deduce/train/internal';
import { EXIT } from '../errors.js';
import { checkWritable, save } from '../files.js';
import { openGrammar } from '../options.js';
import { note, write } from '../output.js';
import { nounOf } from '../sentences.js';
import { readCorpus } from './corpus.js';
import { startCounting } from './counting.js';
import type { Tally, TrainFlags } from './job.js';
import { Results } from './results.js';
import { mergeShards, shardText } from './shards.js';

async function countShard(grammar: Grammar, flags: TrainFlags): Promise<number> {
  const { output } = flags;
  if (output !== undefined) checkWritable(output);
  const count = await startCounting({ grammar, flags });
  let status: number = EXIT.accepted;
  await count(await readCorpus(grammar, flags), (tally) => {
    const text = shardText(grammar, tally, flags);
    if (output === undefined) write(text);
    else save([[output, text]]);
    if (tally.limited > 0) status = EXIT.limit;
    return undefined;
  });
  return status;
}

/** A listener runs between two writes, never within one. The signal is then sent again, for the caller to see. */
function onInterrupt(listener: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      listener();
      process.kill(process.pid, signal);
    });
  }
}

/** Trains, counts a shard, or merges shards. `inputs` are the files that are read. Returns the exit status. */
export async function runTrain(path: string, flags: TrainFlags, inputs: readonly string[]): Promise<number> {
  let grammar = startOf(await openGrammar(path, flags), flags);
  if (flags.shard !== undefined) return countShard(grammar, flags);
  const results = new Results(grammar, flags, inputs);
  let status: number = EXIT.accepted;
  let last: Iteration | undefined;
  const next = (tally: Tally): Grammar | undefined => {
    if (tally.limited > 0) status = EXIT.limit;
    if (tally.parsed === 0) {
      note(`error: no ${nounOf(flags)} has a parse, so there is nothing to learn from`);
      status ||= EXIT.rejected;
      return undefined;
    }
    last = update(grammar, tally, flags, last);
    grammar = last.grammar;
    results.add(last);
    return last.isLast ? undefined : grammar;
  };
  onInterrupt(() => results.interrupt());
  if (flags.merge !== undefined) next(mergeShards(grammar, flags.merge, flags));
  else if (flags.iterations !== 0) {
    const count = await startCounting({ grammar, flags });
    const corpus = await readCorpus(grammar, flags);
    if (unnormalizedSymbols(grammar).size > 0)
      note("The weights don't sum to 1, so the first likelihood does not compare with the later ones.");
    results.start();
    await count(corpus, next);
  }
  if (last !== undefined || flags.iterations === 0) results.end(grammar);
  return status;
}
