import { isLimit } from '@deduce/core/internal';
import type { FilterChoice, SentenceFilters } from '@deduce/filter';
import { type Lexer, quoted } from '../input/lexer.js';
import { UNKNOWN } from '../input/scanner.js';
import type { Sentence } from '../input/sentence.js';
import type { Passes } from '../search/passes.js';

/** Why a sentence has no parse. */
export interface Rejection {
  readonly kind: 'unknown-word' | 'no-parse' | 'limit';
  readonly message: string;
  /** The index, from 0, of the token at fault; the sentence's length if it ends too early. */
  readonly position?: number;
  /** The tokens that could stand there, sorted. */
  readonly expected?: readonly string[];
  /** The place in a text, or that of a token object. Lines and columns count from 1, and a column is one character. */
  readonly line?: number;
  readonly column?: number;
  /** The index in the text. */
  readonly offset?: number;
  /** The text around the place, over a line with a caret. The message ends with it. */
  readonly excerpt?: string;
}

const MAX_LISTED = 8;

/** The fault at `position`, where the longest viable prefix ends. Without `terminals`, the token there is unknown. */
export function faultAt(lexer: Lexer, sentence: Sentence, position: number, terminals?: Iterable<number>): Rejection {
  const expected = terminals && lexer.expected(terminals);
  const place = sentence.place(position);
  const isUnknown = sentence.terminals[position] === UNKNOWN;
  const what = position < sentence.length ? quoted(sentence.text(position)) : `end of ${place ? 'text' : 'sentence'}`;
  const where = place ? `line ${place.line}${place.column ? `, column ${place.column}` : ''}` : `position ${position}`;
  let message = `${!isUnknown ? 'unexpected' : place ? lexer.unknown : 'unknown word'} ${what} at ${where}`;
  if (expected && (place || !isUnknown)) {
    const listed = expected.slice(0, MAX_LISTED).map((terminal) => lexer.show(terminal));
    const more = expected.length > MAX_LISTED ? ` and ${expected.length - MAX_LISTED} more` : '';
    const nothing = place && position > 0 ? 'expected the end of the text' : 'no token can come there';
    message += expected.length === 0 ? `; ${nothing}` : `; expected ${listed.join(', ')}${more}`;
  }
  if (place) message += `\n${place.excerpt}`.replaceAll('\n', '\n  ');
  return { kind: isUnknown ? 'unknown-word' : 'no-parse', message, position, ...(expected && { expected }), ...place };
}

/** Why the first pass found no parse. */
export function* explainRejection(passes: Passes): Generator<void, Rejection> {
  const { prepared, sentence, options, search, system, clock } = passes;
  const unknownAt = search.tokens.indexOf(-1);
  const plain = (message: string): Rejection =>
    unknownAt < 0 ? { kind: 'no-parse', message } : faultAt(prepared.lexer, sentence, unknownAt);
  if (options.beam !== undefined) return plain('no parse was found within the beam');
  if (options.filters?.some((entry) => typeof entry !== 'string')) return plain('no parse passes the filters');
  if (sentence.intersection !== undefined) return sentence.intersection.rejection();
  try {
    const prefix = search.tokens.subarray(0, search.furthest);
    const ahead = passes.isStreamed && clock.run(() => system.streamer?.expected(prefix, clock.limits));
    if (ahead) return faultAt(prepared.lexer, sentence, prefix.length, ahead);
    if (prepared.schema.incremental && system.isLiteral) return yield* clock.timed(firstFault(passes));
  } catch (error) {
    // The rejection stands, even if finding its place is too much work.
    if (!isLimit(error)) throw error;
  }
  return plain('the grammar derives no such sentence');
}

/** For a schema that reads from left to right. */
function* firstFault({
  prepared,
  search,
  system,
  sentence,
  options: { interpret },
}: Passes): Generator<void, Rejection> {
  const encoded = search.tokens;
  // Lookahead drops only items that the next token would end anyway, so the parser still gets as far as the prefix is
  // viable. The other filters may stop it earlier.
  function* probe(length: number, choice: FilterChoice): Generator<void, SentenceFilters> {
    const prefix = encoded.subarray(0, length);
    const sentence = system.soundFilters(prefix, choice);
    const chart = system.engine.start(system.input(prefix), {
      filters: sentence.filters,
      interpret,
      ...search.clock.limits,
    });
    try {
      yield* search.fill(chart);
    } finally {
      chart.release();
    }
    return sentence;
  }
  const asPrefix = { leftCorner: true, prefix: true };
  const unknownAt = encoded.indexOf(-1);
  let position = unknownAt < 0 ? search.furthest : unknownAt;
  let atFault = yield* probe(position, asPrefix);
  const isEarlier = unknownAt >= 0 && atFault.furthest < position;
  if (isEarlier || atFault.expected.has(encoded[position])) {
    position = (isEarlier ? atFault : yield* probe(encoded.length, { leftCorner: true })).furthest;
    atFault = yield* probe(position, asPrefix);
  }
  return faultAt(prepared.lexer, sentence, position, atFault.expected);
}
