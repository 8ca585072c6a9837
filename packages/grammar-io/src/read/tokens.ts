import { fail, type Source, show } from '../source.js';

/** The arrows that people type, and those that word processors make of them. */
export const ARROW = '(?:[-–—−]{1,3}>|[→⟶➔➝]|::=)';
const ARROW_HERE = new RegExp(`${ARROW}|=>|⇒|:=`, 'y');
const EPSILON = new Set(['ε', 'ϵ', '𝜀', '𝜖', 'eps', 'epsilon']);
const CLOSERS = new Map([
  ['‘', '’‘'],
  ['’', '’'],
  ['‚', '‘’'],
  ['“', '”“'],
  ['”', '”'],
  ['„', '“”'],
]);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);
/** How the commands of LaTeX start that would pass for escapes, such as \neg, \rho and \top. */
const LATEX = /^\\(?:n[aeiou]|r[acfhi]|t[aehior])[^\s\\]*$/;
const DECIMAL = /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

export const escapeCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
export const isEpsilon = (name: string): boolean => EPSILON.has(name);
export const isQuote = (char: string): boolean => char === "'" || char === '"' || CLOSERS.has(char);

/** A place in a line, which knows its offset in the file. */
export class Cursor {
  at = 0;
  /** Up to here no quote is escaped, since a string was closed only by a quote after a backslash, as NLTK allows. */
  private plainUntil = 0;

  constructor(
    readonly source: Source,
    readonly line: string,
    private readonly lineOffset: number,
  ) {}

  get offset(): number {
    return this.lineOffset + this.at;
  }

  /** Skips white space and returns the next character, or '' at the end. */
  peek(): string {
    for (; this.at < this.line.length; this.at++) {
      const code = this.line.charCodeAt(this.at);
      if (code > 32 && code < 127) break;
      if (code !== 32 && !/\s/.test(this.line[this.at])) break;
    }
    return this.line.charAt(this.at);
  }

  /** Takes what a sticky pattern matches here, if anything. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.line)) return undefined;
    const from = this.at;
    this.at = pattern.lastIndex;
    return this.line.slice(from, this.at);
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.line);
  }

  /** Takes the given character if it is next after white space. */
  skip(char: string): boolean {
    if (this.peek() !== char) return false;
    this.at++;
    return true;
  }

  seesArrow(): boolean {
    this.peek();
    return this.sees(ARROW_HERE);
  }

  skipArrow(): boolean {
    this.peek();
    return this.take(ARROW_HERE) !== undefined;
  }

  fail(cause: string): never {
    return fail(this.offset, cause);
  }

  /** Takes the quoted text that starts here. */
  quoted(): string {
    const { line, at } = this;
    const closers = CLOSERS.get(line[at]);
    const end = closers === undefined ? this.straightEnd() : this.curlyEnd(closers);
    if (end < 0) this.fail(`the quote ${line[at]} is never closed`);
    this.at = end + 1;
    const text = line.slice(at + 1, end);
    if (!text.includes('\\') || this.backslashesIn(text) === 'plain') return text;
    // Any other backslash stays, as in NLTK and in the Penn Treebank's 1\/2.
    return text.replace(/\\(u[\da-fA-F]{4}|[\\'"ntr])/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? code),
    );
  }

  private backslashesIn(text: string): string | undefined {
    const { source } = this;
    const guess = (likely: 'escapes' | 'plain', what: string): string =>
      source.guess('backslashes', likely, source.lineAt(this.offset), `in ${show(text)} a backslash ${what}`);
    if (LATEX.test(text)) return guess('plain', 'is read as itself, and starts no escape');
    const [, letter, quote] = /\\([ntr])[a-z]|\\(['"])[\s|]/i.exec(text.replaceAll('\\\\', '')) ?? [];
    if (quote) return guess('escapes', `is read as an escape, so the ${quote} after it does not end the word`);
    return ESCAPES.has(letter) ? guess('escapes', `starts the escape \\${letter}`) : source.assumed('backslashes');
  }

  private straightEnd(): number {
    const { line, at } = this;
    const quote = line[at];
    // NLTK and the standards for EBNF have no escapes, so there '\' is a backslash.
    if (line[at + 1] === '\\' && line[at + 2] === quote && /^[\s|,;)\]}]?$/.test(line.charAt(at + 3))) return at + 2;
    if (at >= this.plainUntil && this.source.assumed('backslashes') !== 'plain') {
      let i = at + 1;
      for (; i < line.length && line[i] !== '\n'; i++) {
        if (line[i] === quote) return i;
        if (line[i] === '\\' && line[i + 1] !== '\n') i++;
      }
      this.plainUntil = i;
    }
    const end = line.indexOf(quote, at + 1);
    return line.slice(at, end).includes('\n') ? -1 : end;
  }

  /** A curly quote before a letter is an apostrophe, as in ‘don’t’. */
  private curlyEnd(closers: string): number {
    const { line } = this;
    for (let i = this.at + 1; i < line.length && line[i] !== '\n'; i++) {
      if (closers.includes(line[i]) && !/[\w\xc0-\u024f’]/.test(line.charAt(i + 1))) return i;
    }
    return -1;
  }

  /** Takes the `[weight]` that starts here, if it is one. */
  weight(): number | undefined {
    const offset = this.offset;
    const text = this.take(/\[\s*[-−+.,]?\d[\d\s.,/eE%+−-]{0,1000}\]/y);
    return text === undefined ? undefined : readWeight(text.slice(1, -1).trim(), offset + 1);
  }
}

/** The value of a decimal, a fraction or a hexadecimal float; NaN for anything else. */
export function numberOf(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const hex = /^0x([\da-f]+)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i.exec(text);
  if (hex) {
    const [, whole, fraction = '', exponent = '0'] = hex;
    return (Number.parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  }
  const parts = text.split('/').map((part) => part.trim());
  if (parts.length !== 2 || !parts.every((part) => DECIMAL.test(part))) return Number.NaN;
  // Shifting the point is exact, where a division of two long numbers would round twice.
  if (/^10*$/.test(parts[1]) && /^\d+$/.test(parts[0])) return Number(`${parts[0]}e-${parts[1].length - 1}`);
  return Number(parts[0]) / Number(parts[1]);
}

export function readWeight(text: string, offset: number): number {
  const weight = text.endsWith('%') ? numberOf(`${text.slice(0, -1).trim()}/100`) : numberOf(text);
  if (weight === 0 && /^[0.]*[1-9]/.test(text)) fail(offset, `the weight ${show(text)} is too small to hold`);
  if (Number.isFinite(weight)) return weight;
  if (/^[-−]/.test(text)) fail(offset, `the weight ${show(text)} is negative: weights are factors, not logarithms`);
  if (/^\d*,\d+$/.test(text)) fail(offset, `the weight ${show(text)} has a comma: write decimals with a point`);
  return fail(offset, `expected a finite number as the weight, but found ${show(text)}`);
}
