import { type Grammar, unnormalizedSymbols } from '@deduce/grammar';
import type { Iteration } from '@deduce/train';
import { startOf, update } from '@deduce/train/internal';
import { EXIT } from '../errors.js';
import { checkWritable, save } from '../files.js';
import { openGrammar } from '../grammar-input.js';
import { note, write } from '../output.js';
import { nounOf } from '../sentences.js';
import { startCounting } from './counting.js';
import type { TrainFlags } from './job.js';
import { Results } from './results.js';
import { mergeShards, shardText } from './shards.js';

async function countShard(path: string, grammar: Grammar, flags: TrainFlags): Promise<number> {
  const { output } = flags;
  if (output !== undefined) checkWritable(output);
  const count = await startCounting(path, grammar, flags);
  const tally = await count(grammar);
  const text = shardText(grammar, tally, flags);
  if (output === undefined) write(text);
  else save([[output, text]]);
  return tally.limited > 0 ? EXIT.limit : EXIT.accepted;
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
  if (flags.shard !== undefined) return countShard(path, grammar, flags);
  const results = new Results(grammar, flags, inputs);
  onInterrupt(() => results.interrupt());
  const { merge, iterations } = flags;
  if (iterations === 0) {
    results.end(grammar);
    return EXIT.accepted;
  }
  const count = merge ? () => mergeShards(grammar, merge, flags) : await startCounting(path, grammar, flags);
  if (!merge && unnormalizedSymbols(grammar).size > 0)
    note("The weights don't sum to 1, so the first likelihood does not compare with the later ones.");
  results.start();
  let status: number = EXIT.accepted;
  let last: Iteration | undefined;
  do {
    const tally = await count(grammar);
    if (tally.limited > 0) status = EXIT.limit;
    if (tally.parsed === 0) {
      note(`error: no ${nounOf(flags)} has a parse, so there is nothing to learn from`);
      status ||= EXIT.rejected;
      break;
    }
    last = update(grammar, tally, flags, last);
    grammar = last.grammar;
    results.add(last);
  } while (!merge && !last.isLast);
  if (last !== undefined) results.end(grammar);
  return status;
}
