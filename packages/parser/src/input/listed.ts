import { Lines, pointBetween } from './lines.js';
import { type Place, type Sentence, type Terminals, type Token, textBetween } from './sentence.js';

/** The tokens on each side of a place that an excerpt is made of. */
const NEIGHBOURS = 20;

/** Tokens that the caller has found: the first `length` of a list that may grow. */
export class Listed implements Sentence {
  private encoded: Int32Array | undefined;
  private texts: readonly string[] | undefined;

  constructor(
    private readonly lexer: Terminals,
    private readonly list: readonly (string | Token)[],
    readonly length = list.length,
  ) {}

  get terminals(): Int32Array {
    if (this.encoded === undefined) {
      const encoded = new Int32Array(this.length);
      for (let index = 0; index < this.length; index++) encoded[index] = this.lexer.terminalOf(this.list[index]);
      this.encoded = encoded;
    }
    return this.encoded;
  }

  get tokens(): readonly string[] {
    this.texts ??= this.list.slice(0, this.length).map(textOf);
    return this.texts;
  }

  get isPlain(): boolean {
    return this.lexer.scanner === undefined && this.list.every((token) => typeof token === 'string');
  }

  text(index: number): string {
    return textOf(this.list[index]);
  }

  token(index: number): Token {
    const text = this.list[index];
    return typeof text === 'string'
      ? { type: this.lexer.typeOf(this.terminals[index], text), text, value: text }
      : text;
  }

  place(index: number): Place | undefined {
    const token = this.list[Math.min(index, this.length - 1)];
    if (typeof token !== 'object' || token.line === undefined) return undefined;
    // The end is after the last token, which may have line breaks.
    const passed = index < this.length ? '' : textOf(token);
    const { line, column } = new Lines(passed).place(passed.length) as { line: number; column: number };
    const own = token.column ?? token.col;
    const before = textBetween(this, index - NEIGHBOURS, index, true);
    return {
      line: token.line + line - 1,
      column: line > 1 ? column : own && own + column - 1,
      offset: token.offset === undefined ? undefined : token.offset + passed.length,
      excerpt: pointBetween(before, textBetween(this, index, index + NEIGHBOURS)),
    };
  }
}

/** Some lexers give only a type and a value. */
export function textOf(token: string | Token): string {
  return typeof token === 'string' ? token : (token.text ?? String(token.value ?? token.type ?? token));
}
