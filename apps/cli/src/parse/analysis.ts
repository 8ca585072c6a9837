import type { Forest } from '@deduce/core';
import type { Parse, ParseResult, ParseStats, Rejection } from '@deduce/parser';
import { hasName } from '../errors.js';
import type { ParseFlags } from './job.js';
import type { Parsers } from './parsers.js';

/** The answers that were asked for about one sentence. */
export interface Analysis {
  readonly count?: bigint | 'infinite';
  /** Infinity if the sum diverges. */
  readonly inside?: number;
  readonly forest?: Forest;
  readonly parses: readonly Parse[];
  /** Absent if the sentence is accepted. */
  readonly error?: Rejection;
  readonly exact: boolean;
  readonly stats: ParseStats;
}

type Answers = Pick<Analysis, 'count' | 'inside' | 'forest' | 'parses'>;
type Warn = (message: string) => void;

function unlessDivergent<T>(compute: () => T, fallback: T, warn: Warn): T {
  try {
    return compute();
  } catch (error) {
    if (!hasName(error, 'DivergenceError')) throw error;
    warn(error.message);
    return fallback;
  }
}

function ask(result: ParseResult, flags: ParseFlags, warn: Warn): Answers {
  const best = flags.best ?? (flags.count || flags.inside || flags.forest ? 0 : 1);
  // What needs the whole forest comes first, so that one pass serves all.
  return {
    count: flags.count ? result.count() : undefined,
    inside: flags.inside ? unlessDivergent(() => result.inside(), Infinity, warn) : undefined,
    forest: flags.forest ? result.forest() : undefined,
    parses: unlessDivergent(() => result.best(best), [], warn),
  };
}

/** Whether the JavaScript engine refused to make something so large. */
export function isTooLarge(error: unknown): error is Error {
  return hasName(error, 'RangeError') && /allocation failed|Invalid string length|Maximum \w+ size/.test(error.message);
}

export async function analyse(
  parsers: Parsers,
  terminals: readonly string[],
  flags: ParseFlags,
  warn: Warn,
): Promise<Analysis> {
  const result = (await parsers.forLength(terminals.length)).parse(terminals);
  const { exact } = result;
  try {
    const answers = ask(result, flags, warn);
    const error = result.error && (await parsers.explain(result, result.error));
    return { ...answers, error, exact, stats: result.stats };
  } catch (error) {
    if (!hasName(error, 'LimitError') && !isTooLarge(error)) throw error;
    return { parses: [], error: { kind: 'limit', message: (error as Error).message }, exact, stats: result.stats };
  }
}
