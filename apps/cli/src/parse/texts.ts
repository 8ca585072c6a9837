import { escapeText, excerpt, takesText, withVisibleTokens } from '@deduce/grammar/internal';
import type { Parser, Rejection } from '@deduce/parser';
import { reserveHeap } from '../batch/heap.js';
import type { InputText } from '../input/texts.js';
import type { Reading } from './reading.js';

/** The heap that the strings of a text's tokens take. */
const BYTES_PER_CHARACTER = 20;

/** The tokens of a text, up to the first that is unknown. A result is lazy, so nothing is parsed. */
export function tokensIn({ content }: InputText, parser: Parser): readonly string[] {
  reserveHeap(content.length * BYTES_PER_CHARACTER);
  return parser.parse(content).tokens;
}

/** A reading of a text's tokens that knows their places. With `showsTokens`, its trees are for a person or a line. */
export function textReading(text: InputText, reading: Reading, parser: Parser, showsTokens: boolean): Reading {
  const { content } = text;
  const { length } = reading.terminals;
  const input = takesText(parser.grammar) ? { content, length } : parser.scan(content);
  return {
    ...reading,
    input: reading.isAdapted || input.length !== length ? undefined : input,
    placed: (rejection) => inInput(reading.placed(rejection), text),
    tree: (parse) => (showsTokens ? withVisibleTokens(reading.tree(parse)) : reading.tree(parse)),
  };
}

/** What to call a text in the results. */
export const titleOf = ({ content, file }: InputText): string =>
  escapeText(file ?? (content === '' ? '(the empty text)' : excerpt(content)));

/** The same rejection, with its line counted in the input. */
function inInput(rejection: Rejection, text: InputText): Rejection {
  if (rejection.line === undefined || text.line === 1) return rejection;
  const line = rejection.line + text.line - 1;
  // The token that the message quotes first may say anything.
  const message = rejection.message.replace(/^((?:[^"]|"(?:[^"\\]|\\.)*")*? at line )\d+/, `$1${line}`);
  return { ...rejection, line, message };
}
