import { escapeText, excerpt, withVisibleTokens } from '@deduce/grammar/internal';
import type { Parser, Rejection, Token } from '@deduce/parser';
import { reserveHeap } from '../batch/heap.js';
import type { InputText } from '../input/texts.js';
import type { Reading, Text } from './reading.js';

/** The heap that the strings of a text's tokens take. */
const BYTES_PER_CHARACTER = 20;

/** Finds the tokens of a text, up to the first that is unknown. A result is lazy, so nothing is parsed yet. */
export function scanned({ content }: InputText, parser: Parser): Text {
  reserveHeap(content.length * BYTES_PER_CHARACTER);
  const result = parser.parse(content);
  return { content, length: result.tokens.length, parser, result };
}

/** A reading of a text's tokens that knows their places. With `showsTokens`, its trees are for a person or a line. */
export function textReading(text: InputText, reading: Reading, input: Text | Token[], showsTokens: boolean): Reading {
  return {
    ...reading,
    input: reading.isAdapted || input.length !== reading.terminals.length ? undefined : input,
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
