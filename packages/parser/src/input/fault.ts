import { type Lexer, quoted } from './lexer.js';
import { UNKNOWN } from './scanner.js';
import type { Place, Sentence } from './sentence.js';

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

export const nameOfPlace = (place: Place | undefined, position: number): string =>
  place ? `line ${place.line}${place.column ? `, column ${place.column}` : ''}` : `position ${position}`;

/** The fault at `position`, where the longest viable prefix ends. Without `terminals`, the token there is unknown. */
export function faultAt(lexer: Lexer, sentence: Sentence, position: number, terminals?: Iterable<number>): Rejection {
  const expected = terminals && lexer.expected(terminals);
  const place = sentence.place(position);
  const isUnknown = sentence.terminals[position] === UNKNOWN;
  // A lexer's INDENT has no text.
  const token = position < sentence.length ? sentence.text(position) || sentence.token(position).type : false;
  const what = token === false ? `end of ${place ? 'text' : 'sentence'}` : quoted(token ?? '');
  let message = `${!isUnknown ? 'unexpected' : place ? lexer.unknown : 'unknown word'} ${what} at ${nameOfPlace(place, position)}`;
  if (expected && (place || !isUnknown)) {
    const listed = expected.slice(0, MAX_LISTED).map((terminal) => lexer.show(terminal));
    const more = expected.length > MAX_LISTED ? ` and ${expected.length - MAX_LISTED} more` : '';
    const nothing = place && position > 0 ? 'expected the end of the text' : 'no token can come there';
    message += expected.length === 0 ? `; ${nothing}` : `; expected ${listed.join(', ')}${more}`;
  }
  if (place) message += `\n${place.excerpt}`.replaceAll('\n', '\n  ');
  return { kind: isUnknown ? 'unknown-word' : 'no-parse', message, position, ...(expected && { expected }), ...place };
}
