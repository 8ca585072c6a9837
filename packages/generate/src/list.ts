import { LimitError } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import { chain, type Grammar, removeUseless, settleOperators } from '@deduce/grammar';
import { splitClasses } from '@deduce/grammar/internal';
import { stringsOf } from './narrow.js';
import { type GenerateOptions, type GrammarSource, lengthRange, timed, wholeOf } from './options.js';
import { place } from './place.js';
import { binarized, lengthsOf, Sizes } from './sizes.js';
import { mergeWords, spellings } from './words.js';

/** Nothing tells where a language of endless categories ends. It is searched to twice the last length, and this. */
const SPARE_LENGTHS = 30;

/** Each way to take one token from each list, with the last varying fastest. */
function* combinations(lists: readonly (readonly string[])[]): Generator<string[]> {
  const places = lists.map(() => 0);
  for (let turned = 0; turned >= 0; ) {
    yield lists.map((list, at) => list[places[at]]);
    for (turned = lists.length - 1; turned >= 0 && ++places[turned] === lists[turned].length; turned--)
      places[turned] = 0;
  }
}

function* list(
  source: Grammar,
  least: number,
  most: number,
  clock: Stopwatch,
  options: GenerateOptions,
): Generator<string[]> {
  const { limits } = clock;
  // Classes of characters must not overlap, or one text would be two strings of terminals.
  const useful = chain(source, settleOperators, splitClasses, removeUseless).grammar;
  const tokensOf = spellings(useful, options.onWarning);
  const { grammar: merged, groups } = mergeWords(useful);
  const grammar = binarized(merged);
  const tokens = grammar.terminals.map(
    (name) => groups.get(name)?.flatMap((member) => tokensOf.get(member) ?? []) ?? [],
  );
  const sizes = new Sizes(grammar, true, limits);
  for (const length of lengthsOf(grammar, least, most, limits)) {
    const strings =
      tokens.length === 1
        ? [new Array<number>(length).fill(0)]
        : stringsOf(place(grammar, sizes, sizes.forest(length, length), clock), length, limits);
    for (const string of strings) yield* combinations(string.map((terminal) => tokens[terminal]));
  }
}

/**
 * The sentences of a grammar, each as its tokens: shortest first, and each once. They are made as they are asked for,
 * and end if the language is finite. Weights play no part.
 */
export function* listSentences(source: GrammarSource, options: GenerateOptions = {}): Generator<string[]> {
  const [least, most] = lengthRange(options);
  const whole = wholeOf(source, options);
  yield* timed(options, function* (clock) {
    if ('grammar' in whole) return whole.grammar && (yield* list(whole.grammar, least, most, clock, options));
    for (let length = least, firstEmpty = least; length <= most; length++) {
      clock.check();
      const part = whole.upTo(length);
      for (const tokens of part ? list(part, length, length, clock, options) : []) {
        firstEmpty = length + 1;
        yield tokens;
      }
      if (most < Infinity || length < 2 * firstEmpty + SPARE_LENGTHS) continue;
      throw new LimitError(
        `there is no sentence of ${firstEmpty} to ${length} tokens. Give a greatest length to look further, since ` +
          `the language could not be found whole: ${whole.reason}`,
      );
    }
  });
}
