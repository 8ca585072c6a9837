import type { LimitError } from '@deduce/core';
import type { Scanner } from './scanner.js';

/** A token of a text. Those of the lexer moo have this shape. */
export interface Token {
  /** The name of its pattern, or its terminal. */
  readonly type?: string | undefined;
  readonly text: string;
  /** What a lexer of your own made of the text; else the text. */
  readonly value?: unknown;
  /** Its index in the text. */
  readonly offset?: number | undefined;
  /** Lines and columns count from 1. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** moo's name for `column`. */
  readonly col?: number | undefined;
}

/** Where a token is, with the text around it over a line that points at it. */
export interface Place extends Pick<Token, 'offset' | 'line' | 'column'> {
  readonly excerpt: string;
}

/** How a grammar's terminals and the tokens of an input correspond. */
export interface Terminals {
  /** Only a grammar that takes text has one. */
  readonly scanner: Scanner | undefined;
  terminalOf(token: string | Token): number;
  typeOf(terminal: number, text: string): string | undefined;
}

/** The input of a parse. It makes no string or object for a token until one is asked for. */
export interface Sentence {
  readonly length: number;
  /** The tokens' terminal numbers, -1 for one that is no terminal. */
  readonly terminals: Int32Array;
  /** The tokens' texts. */
  readonly tokens: readonly string[];
  /** Whether it is words alone, each spelled as its terminal is. */
  readonly isPlain: boolean;
  /** The limit that was hit while its tokens were sought. */
  readonly failure?: LimitError | undefined;
  text(index: number): string;
  token(index: number): Token;
  /** The index `length` is the end. Words alone have no place. */
  place(index: number): Place | undefined;
}

/** The text of some tokens, with a space or a line break where something lay between them, and with `toNext` after them. */
export function textBetween(sentence: Sentence, from: number, to: number, toNext = false): string {
  let text = '';
  for (let index = Math.max(0, from); index < Math.min(to, sentence.length); index++) {
    text += sentence.text(index);
    if (index + 1 === sentence.length || (index + 1 === to && !toNext)) break;
    const [{ offset = Number.NaN, line }, next] = [sentence.token(index), sentence.token(index + 1)];
    if (next.offset !== offset + sentence.text(index).length) text += next.line === line ? ' ' : '\n';
  }
  return text;
}
