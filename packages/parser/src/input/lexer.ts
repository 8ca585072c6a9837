import type { Limits } from '@deduce/core';
import { type Grammar, type NumberedGrammar, numberGrammar, terminalsOf } from '@deduce/grammar';
import { characterRanges, excerpt, quote, splitClasses, takesText } from '@deduce/grammar/internal';
import { Lines } from './lines.js';
import { Listed, textOf } from './listed.js';
import { PlacedToken, Scanned } from './scanned.js';
import { Scanner, UNKNOWN } from './scanner.js';
import type { Sentence, Terminals, Token } from './sentence.js';

/** A token that is one character with no shape, such as a no-break space, is shown by its code. */
export const quoted = (token: string): string =>
  /^(?! )[\p{Z}\p{Cf}\p{M}]$/u.test(token)
    ? `U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
    : quote(token);

/** Takes an input to the terminals that a parser works on, and takes those back to the user's terminals. */
export class Lexer implements Terminals {
  readonly scanner: Scanner | undefined;
  /** What a message says of a token that is no terminal. */
  readonly unknown: string;
  private parts: Map<string, number[]> | undefined;
  private readonly names: ReadonlySet<string | undefined>;

  /** `skipsWords` tells whether a sentence may have a parse although it has an unknown token. */
  constructor(
    private readonly grammar: Grammar,
    private readonly numbered: NumberedGrammar,
    private readonly skipsWords: () => boolean,
  ) {
    this.scanner = takesText(grammar) ? new Scanner(grammar, numbered.terminals) : undefined;
    this.unknown = grammar.patterns?.length ? 'no token matches' : 'unexpected';
    this.names = new Set(grammar.patterns?.flatMap(({ name }) => name ?? []));
  }

  /** Tokens are copied, since a result is worked out later. */
  read(input: string | Iterable<string | Token>, limits: Limits): Sentence {
    if (!input?.[Symbol.iterator] || ArrayBuffer.isView(input)) throw new TypeError('Expected a string or tokens');
    if (typeof input !== 'string') return new Listed(this, [...input]);
    return this.scanner
      ? new Scanned(this, input, limits, this.skipsWords)
      : new Listed(this, input.match(/\S+/g) ?? []);
  }

  scan(text: string, limits: Limits): Token[] {
    if (typeof text !== 'string') throw new TypeError('Expected a string');
    if (this.scanner === undefined) {
      const lines = new Lines(text);
      return Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => new PlacedToken(word, word, index, lines));
    }
    const sentence = new Scanned(this, text, limits, () => true);
    if (sentence.failure) throw sentence.failure;
    return Array.from(sentence.terminals, (_, index) => sentence.token(index));
  }

  /** The terminal of one token. */
  terminalOf(token: string | Token): number {
    const { scanner, names } = this;
    const numbers = this.numbered.terminalNumbers;
    if (typeof token === 'string' && scanner === undefined) return numbers.get(token) ?? UNKNOWN;
    const text = textOf(token);
    const type = typeof token === 'string' ? undefined : token.type;
    const byType = numbers.get(type as string);
    // Only patterns tell the names of types from quoted words. Without them, a name "number" must not pass for a number.
    if (scanner === undefined) return byType ?? numbers.get(text) ?? UNKNOWN;
    if (names.size > 0 && !names.has(text) && numbers.has(text)) return numbers.get(text) as number;
    if (byType !== undefined && !this.grammar.characters) return byType;
    if (text !== '' && scanner.match(text, 0) === text.length && scanner.terminal >= 0) return scanner.terminal;
    return type === undefined && names.has(text) ? (numbers.get(text) as number) : UNKNOWN;
  }

  typeOf(terminal: number, text: string): string | undefined {
    return this.grammar.characters && terminal >= 0 ? text : this.numbered.terminals[terminal];
  }

  /** Whether a token of this number is one of the user's terminal. */
  isA(number: number, terminal: string): boolean {
    if (this.grammar.characters) return this.partsOfClasses().get(terminal)?.includes(number) ?? false;
    return this.numbered.terminals[number] === terminal;
  }

  /** The user's terminals for some numbers, sorted. Of classes, a few that have just those characters between them. */
  expected(numbers: Iterable<number>): string[] {
    if (!this.grammar.characters) return Array.from(numbers, (number) => this.numbered.terminals[number]).sort();
    const wanted = new Set(numbers);
    const fitting = [...this.partsOfClasses()].filter(([, parts]) => parts.every((part) => wanted.has(part)));
    fitting.sort(([, a], [, b]) => b.length - a.length);
    return fitting
      .flatMap(([name, parts]) => (parts.filter((part) => wanted.delete(part)).length > 0 ? name : []))
      .sort();
  }

  /** A terminal in a message: text in quotes, and a class or the name of a pattern without. */
  show(terminal: string): string {
    return this.names.has(terminal) || (this.grammar.characters && terminal.length > 2)
      ? excerpt(terminal)
      : quoted(terminal);
  }

  /** By terminal of a grammar of characters, the numbers of the parts that it was split into. */
  private partsOfClasses(): Map<string, number[]> {
    if (this.parts !== undefined) return this.parts;
    const codes = this.numbered.terminals.map((part) => characterRanges(part)?.[0]?.[0] ?? -1);
    this.parts = new Map();
    for (const terminal of terminalsOf(this.grammar)) {
      const ranges = characterRanges(terminal) ?? [];
      const isInside = (part: number): boolean =>
        ranges.some(([first, last]) => first <= codes[part] && codes[part] <= last);
      this.parts.set(terminal, [...codes.keys()].filter(isInside));
    }
    return this.parts;
  }
}

/** A lexer with no parser, which goes on past an unknown token. */
export function lexerOf(grammar: Grammar): Lexer {
  const declared = grammar.patterns?.flatMap(({ name }) => name ?? []);
  return new Lexer(grammar, numberGrammar(splitClasses(grammar).grammar, declared), () => true);
}
