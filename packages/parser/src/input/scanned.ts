import { LimitError, type Limits } from '@deduce/core';
import { isLimit, Stopwatch } from '@deduce/core/internal';
import { Lines } from './lines.js';
import { IGNORED, type Scanner, UNKNOWN } from './scanner.js';
import type { Place, Sentence, Terminals, Token } from './sentence.js';

const MATCHES_BETWEEN_LOOKS = 256;

/** A token whose line and column are worked out if they are asked for. */
export class PlacedToken implements Token {
  // Only declared: a field that is defined first and then set makes each token slower to build.
  declare readonly type: string | undefined;
  declare readonly text: string;
  declare readonly offset: number;
  declare readonly value: string;
  readonly #lines: Lines;

  constructor(type: string | undefined, text: string, offset: number, lines: Lines) {
    this.type = type;
    this.text = text;
    this.offset = offset;
    this.value = text;
    this.#lines = lines;
  }

  get line(): number {
    return this.#lines.line(this.offset);
  }

  get column(): number {
    return this.#lines.column(this.offset);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): Token {
    return { ...this, line: this.line, column: this.column };
  }
}

function grown(numbers: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(numbers);
  return larger;
}

/** A text with its tokens, which are three numbers each. */
export class Scanned implements Sentence {
  readonly isPlain = false;
  length = 0;
  terminals: Int32Array;
  failure: LimitError | undefined;
  /** Where each token starts and ends. */
  private bounds: Int32Array;
  private texts: string[] | undefined;
  private readonly lines: Lines;

  /** `goesOn` tells whether the tokens after an unknown one are of any use. */
  constructor(
    private readonly lexer: Terminals,
    private readonly input: string,
    limits: Limits,
    goesOn: () => boolean,
  ) {
    this.lines = new Lines(input);
    this.terminals = new Int32Array(Math.min(input.length, 1024));
    this.bounds = new Int32Array(2 * this.terminals.length);
    const clock = new Stopwatch(limits);
    try {
      clock.run(() => this.scan(lexer.scanner as Scanner, clock, goesOn));
    } catch (error) {
      // A pattern that repeats a group remembers each round, and the engine has only so much room for that.
      if (error instanceof RangeError) {
        const line = this.lines.line(this.bounds[2 * this.length - 1] ?? 0);
        this.failure = new LimitError(`a token on or after line ${line} is too long for its pattern`);
      } else if (isLimit(error)) this.failure = error;
      else throw error;
    }
    this.terminals = this.terminals.subarray(0, this.length);
  }

  get tokens(): readonly string[] {
    this.texts ??= Array.from(this.terminals, (_, index) => this.text(index));
    return this.texts;
  }

  text(index: number): string {
    return this.input.slice(this.bounds[2 * index], this.bounds[2 * index + 1]);
  }

  token(index: number): Token {
    const text = this.text(index);
    return new PlacedToken(this.lexer.typeOf(this.terminals[index], text), text, this.bounds[2 * index], this.lines);
  }

  place(index: number): Place {
    return this.lines.place(index < this.length ? this.bounds[2 * index] : this.input.length);
  }

  private scan(scanner: Scanner, clock: Stopwatch, goesOn: () => boolean): void {
    const { input } = this;
    const isTimed = clock.limits.signal !== undefined;
    for (let at = this.lines.first, end = 0, matches = 0; at < input.length; at = end) {
      if (isTimed && ++matches % MATCHES_BETWEEN_LOOKS === 0) clock.check();
      end = scanner.match(input, at);
      const { terminal } = scanner;
      if (terminal === IGNORED) continue;
      const index = this.length++;
      if (index === this.terminals.length) {
        // The text so far tells how many tokens there will be, which spares the memory of many doublings.
        const room = Math.min(input.length, Math.ceil(1.25 * index * (input.length / at)));
        this.terminals = grown(this.terminals, room);
        this.bounds = grown(this.bounds, 2 * room);
      }
      this.terminals[index] = terminal;
      this.bounds[2 * index] = at;
      this.bounds[2 * index + 1] = end;
      if (terminal === UNKNOWN && !goesOn()) return;
    }
  }
}
