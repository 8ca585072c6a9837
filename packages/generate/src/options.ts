import type { Limits } from '@deduce/core';
import { checkNumbers, isLimit, Stopwatch } from '@deduce/core/internal';
import type { Grammar } from '@deduce/grammar';
import { checkGrammar } from '@deduce/grammar/internal';

/** A grammar, or a parser of @deduce/features, which makes one. */
export type GrammarSource =
  Grammar | { toContextFree(options: Limits & { readonly maxLength?: number }): Grammar | undefined };

/** Which sentences are wanted. The limits hold for the work on each sentence, and end in a `LimitError`. */
export interface GenerateOptions extends Limits {
  /** Only sentences of just so many tokens. */
  readonly length?: number | undefined;
  /** Only sentences of at most so many tokens. */
  readonly maxLength?: number | undefined;
  /** Is told where the sentences are not just what the grammar says. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** No longer sentence is made. */
export const MAX_LENGTH = 1_000_000;

/** Where only short sentences are wanted, it does not pay to try for long to find all the categories. */
const ITEMS_TO_TRY = 30_000;

/** The least and the greatest length that the options allow. */
export function lengthRange({ length, maxLength }: GenerateOptions): [least: number, most: number] {
  checkNumbers('whole number', { length, maxLength: maxLength === Infinity ? 0 : maxLength });
  return [length ?? 0, Math.min(length ?? Infinity, maxLength ?? Infinity)];
}

/** Holds all the work from one sentence to the next to the timeout, however many runs of the rules it takes. */
export function* timed<T>(limits: Limits, work: (clock: Stopwatch) => Generator<T>): Generator<T> {
  const clock = new Stopwatch(limits);
  for (const each of clock.timed(work(clock))) {
    yield each;
    clock.reset();
  }
}

/** The grammar of all the sentences, if there are any; or, where that is too large, why, and the maker of its parts. */
export function wholeOf(
  source: GrammarSource,
  options: GenerateOptions,
): { grammar: Grammar | undefined } | { reason: string; upTo: (maxLength: number) => Grammar | undefined } {
  if (!('toContextFree' in Object(source))) {
    checkGrammar(source as Grammar);
    return { grammar: source as Grammar };
  }
  const parser = source as Exclude<GrammarSource, Grammar>;
  const { length, maxLength, onWarning: _, ...limits } = options;
  try {
    const maxItems = limits.maxItems ?? ((length ?? maxLength) === undefined ? undefined : ITEMS_TO_TRY);
    return { grammar: parser.toContextFree({ ...limits, ...(maxItems && { maxItems }) }) };
  } catch (error) {
    if (!isLimit(error)) throw error;
    return { reason: error.message, upTo: (most) => parser.toContextFree({ ...limits, maxLength: most }) };
  }
}
