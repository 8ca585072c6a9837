import type { Forest } from '@deduce/core';
import type { ParseResult, ParseStats, Rejection } from '@deduce/parser';
import type { SizedParse } from '@deduce/parser/internal';
import { isLimit, TooLargeError, unlessDivergent } from '../errors.js';
import type { ParseFlags } from './job.js';

/** What the formats need of a parse, and what an analysis needs of a result. A feature grammar's have no more. */
export type ShownParse = Pick<SizedParse, 'tree' | 'logProb' | 'steps' | 'tokens' | 'edits'>;
export interface Answering extends Pick<ParseResult, 'exact' | 'stats' | 'count' | 'inside' | 'forest' | 'rangesOf'> {
  best(k: number): ShownParse[];
}

/** A sentence's result, which is lazy, and the reason for its rejection if there is one. */
export interface Search {
  readonly result: Answering;
  explain(): Promise<Rejection | undefined>;
}

/** The answers that were asked for about one sentence. */
export interface Analysis {
  readonly count?: bigint | 'infinite';
  /** Infinity if the sum diverges. */
  readonly inside?: number;
  readonly forest?: Forest;
  readonly rangesOf?: ParseResult['rangesOf'];
  readonly parses: readonly ShownParse[];
  /** Absent if the sentence is accepted. */
  readonly error?: Rejection;
  readonly exact: boolean;
  readonly stats: ParseStats;
}

type Answers = Pick<Analysis, 'count' | 'inside' | 'forest' | 'rangesOf' | 'parses'>;
type Warn = (message: string) => void;

/** A sentence's trees and drawings are held until they are written. Past these, filling the heap would only waste time. */
const MAX_TOKENS_IN_TREES = 4_000_000;
const MAX_DRAWN_STEPS = 1_000_000;

function bestThatFit(result: Answering, length: number, wanted: number): ShownParse[] {
  const most = Math.max(1, Math.floor(MAX_TOKENS_IN_TREES / length));
  const parses = result.best(Math.min(wanted, most + 1));
  if (parses.length <= most) return parses;
  throw new TooLargeError(`too many trees to hold: for a sentence of this length, --best can be ${most} at most`);
}

function drawableForest(result: Answering): Forest {
  const forest = result.forest();
  const steps = forest.firstStep[forest.size];
  if (steps <= MAX_DRAWN_STEPS) return forest;
  throw new TooLargeError(`the forest has ${steps} steps, and at most ${MAX_DRAWN_STEPS} can be drawn`);
}

function ask(result: Answering, length: number, flags: ParseFlags, warn: Warn): Answers {
  const best = flags.best ?? (flags.count || flags.inside || flags.forest ? 0 : 1);
  // What needs the whole forest comes first, so that one pass serves all.
  return {
    count: flags.count ? result.count() : undefined,
    forest: flags.forest ? drawableForest(result) : undefined,
    rangesOf: flags.forest ? (item) => result.rangesOf(item) : undefined,
    inside: flags.inside ? unlessDivergent(() => result.inside(), Infinity, warn) : undefined,
    parses: unlessDivergent(() => bestThatFit(result, length, best), [], warn),
  };
}

export async function analyse(
  { result, explain }: Search,
  length: number,
  flags: ParseFlags,
  warn: Warn,
): Promise<Analysis> {
  const { exact } = result;
  try {
    const answers = ask(result, length, flags, warn);
    return { ...answers, error: await explain(), exact, stats: result.stats };
  } catch (error) {
    if (!isLimit(error)) throw error;
    return { parses: [], error: { kind: 'limit', message: error.message }, exact, stats: result.stats };
  }
}

/** For a sentence that was tried in a process which it brought down. Its work went unrecorded. */
export function unanswered(schema: string, flags: ParseFlags, message: string): Analysis {
  const stats = { schema, items: 0, steps: 0, firings: {}, ms: 0 };
  return { parses: [], error: { kind: 'limit', message }, exact: flags.beam === undefined, stats };
}
