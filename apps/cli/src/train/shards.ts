import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Grammar } from '@deduce/grammar';
import { fileError, UsageError } from '../errors.js';
import type { Tally, TrainFlags } from './job.js';

const FORMAT = 'deduce-counts';
const VERSION = 1;
/** The flags that change what is counted. */
const WAYS = ['viterbi', 'brackets'] as const;
type Way = (typeof WAYS)[number];

/** A shard's file. `counts` follows the grammar's productions, and `grammar` is a digest of those. */
interface ShardFile extends Omit<Tally, 'productions'> {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly grammar: string;
  readonly shard: number;
  readonly shards: number;
  readonly viterbi: boolean;
  readonly brackets: boolean;
  readonly counts: readonly number[];
}

function digestOf({ start, productions }: Grammar): string {
  const hash = createHash('sha256').update(JSON.stringify(start));
  for (const { lhs, rhs, args, weight } of productions) {
    const elements = args.map((each) => each.map((it) => (typeof it === 'string' ? it : [it.child, it.component])));
    hash.update(JSON.stringify([lhs, rhs, elements, weight]));
  }
  return hash.digest('hex');
}

export function shardText(grammar: Grammar, { productions, ...sums }: Tally, flags: TrainFlags): string {
  const { shard, viterbi = false, brackets = false } = flags;
  const file: ShardFile = {
    format: FORMAT,
    version: VERSION,
    grammar: digestOf(grammar),
    shard: shard?.index ?? 1,
    shards: shard?.count ?? 1,
    viterbi,
    brackets,
    ...sums,
    counts: Array.from(productions),
  };
  return `${JSON.stringify(file)}\n`;
}

function readShard(path: string): ShardFile {
  let file: ShardFile | undefined;
  try {
    file = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw fileError('read', path, error);
  }
  if (file?.format !== FORMAT) throw new UsageError(`${path} is not a whole file of counts, as train --shard writes`);
  if (file.version !== VERSION)
    throw new UsageError(`${path} has version ${file.version}, and this Deduce reads ${VERSION}`);
  const { shard, shards, logLikelihood, parsed, skipped, limited, counts } = file;
  const isSound =
    [shard - 1, shards - shard, parsed, skipped, limited].every((it) => Number.isInteger(it) && it >= 0) &&
    Number.isFinite(logLikelihood) &&
    Array.isArray(counts) &&
    counts.every((count) => Number.isFinite(count) && count >= 0);
  if (!isSound) throw new UsageError(`${path} is damaged: a count is missing, or is no number from 0`);
  return file;
}

/** Adds up the shards of one iteration. Each must be there once, and be of this grammar. */
export function mergeShards(grammar: Grammar, paths: readonly string[], asked: Pick<TrainFlags, Way> = {}): Tally {
  const digest = digestOf(grammar);
  const found = new Map<number, { path: string; tally: Tally }>();
  let first: ShardFile | undefined;
  for (const path of paths) {
    const file = readShard(path);
    const { shard, counts, logLikelihood, parsed, skipped, limited } = file;
    if (file.grammar !== digest || counts.length !== grammar.productions.length) {
      throw new UsageError(`${path} was counted under another grammar, or other weights; is it of another iteration?`);
    }
    first ??= file;
    if (file.shards !== first.shards)
      throw new UsageError(`${path} is one of ${file.shards} shards, and ${paths[0]} one of ${first.shards}`);
    const flag = WAYS.find((name) => file[name] !== first?.[name]);
    if (flag !== undefined) throw new UsageError(`only one of ${paths[0]} and ${path} was counted with --${flag}`);
    const lacking = WAYS.find((name) => asked[name] && !file[name]);
    if (lacking !== undefined)
      throw new UsageError(`${path} was counted without --${lacking}; give that to the shards`);
    const twin = found.get(shard)?.path;
    if (twin !== undefined) throw new UsageError(`${twin} and ${path} are both shard ${shard}/${file.shards}`);
    const tally = { productions: Float64Array.from(counts), logLikelihood, parsed, skipped, limited };
    found.set(shard, { path, tally });
  }
  const shards = first?.shards ?? 1;
  if (found.size < shards) {
    let missing = 1;
    while (found.has(missing)) missing++;
    const others = shards - found.size - 1;
    throw new UsageError(`shard ${missing}/${shards} is missing${others > 0 ? `, and ${others} more` : ''}`);
  }
  // In their own order, so that the sums don't depend on that of the files.
  return [...found]
    .sort(([a], [b]) => a - b)
    .map(([, { tally }]) => tally)
    .reduce((sum, tally) => ({
      productions: sum.productions.map((count, at) => count + tally.productions[at]),
      logLikelihood: sum.logLikelihood + tally.logLikelihood,
      parsed: sum.parsed + tally.parsed,
      skipped: sum.skipped + tally.skipped,
      limited: sum.limited + tally.limited,
    }));
}
