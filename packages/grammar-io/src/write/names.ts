import type { Grammar } from '@deduce/grammar';
import { cleanText } from '../decode.js';
import { escapeCode, isEpsilon } from '../read/tokens.js';

/** What a writer makes. */
export interface WrittenGrammar {
  readonly text: string;
  /** The second file, for the formats that keep their words apart. */
  readonly lexicon?: string;
}

export type Warn = (message: string) => void;

/** Controls, halves of surrogate pairs, and what a reader would remove or take for a line end. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what must be escaped
const INVISIBLE = /[\x00-\x1f\x7f-\x9f\u200b\u2028\u2029\ufeff\ud800-\udfff]/gu;

/** Whether a text comes back unchanged from a file. */
export const survivesSaving = (text: string): boolean => text.search(INVISIBLE) < 0 && cleanText(text) === text;

/** JSON that survives saving. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (survivesSaving(json)) return json;
  return json.replace(/[^ -~]/g, escapeCode);
}

/** A number with no exponent, which NLTK and PMCFG can't read. */
export function decimal(value: number): string {
  const [mantissa, exponent] = String(value).split('e');
  if (exponent === undefined) return mantissa.includes('.') ? mantissa : `${mantissa}.0`;
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  return power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : `${digits.padEnd(power + 1, '0')}.0`;
}

export const hasWeights = ({ productions }: Grammar): boolean => productions.some(({ weight }) => weight !== 1);

/**
 * Spells names so that a format's own tools can read them: a character that the format lacks becomes its code, as in
 * `NP_x7C_<DT>`. A file that has such names says so in a comment, and our readers then restore them.
 */
export class Speller {
  private readonly escaped = new Set<string>();
  private readonly nonterminals = new Map<string, string>();

  /** The patterns are global, and match each character that can't stand where it does. */
  constructor(
    private readonly badInName: RegExp,
    private readonly badInWord?: RegExp,
  ) {}

  get hasEscapes(): boolean {
    return this.escaped.size > 0;
  }

  get escapedNames(): ReadonlySet<string> {
    return this.escaped;
  }

  readonly nonterminal = (name: string): string => {
    const spelled = this.nonterminals.get(name) ?? this.spell(name, isEpsilon(name) ? /^./gu : this.badInName);
    this.nonterminals.set(name, spelled);
    return spelled;
  };

  /** The name of a pattern, which must not pass for anything else wherever it stands. */
  token(name: string): string {
    return this.spell(name, isEpsilon(name) ? /^./gu : /^[^\p{L}_]|[^\p{L}\p{N}_-]/gu);
  }

  /** A word in quotes. Backslash escapes are avoided, since NLTK has none. */
  terminal(word: string, preferred: "'" | '"'): string {
    const other = preferred === "'" ? '"' : "'";
    const quote = !this.badInWord && word.includes(preferred) && !word.includes(other) ? other : preferred;
    const usual = quote === "'" ? /'|\\(?=[\\'"ntru]|$)/g : /"|\\(?=[\\'"ntru]|$)/g;
    const isPlainBackslash = word === '\\' && preferred === "'";
    return quote + (isPlainBackslash ? word : this.spell(word, this.badInWord ?? usual)) + quote;
  }

  private spell(name: string, bad: RegExp): string {
    if (name !== '' && name.search(bad) < 0 && survivesSaving(name) && !/_x[\dA-F]*_/.test(name)) return name;
    this.escaped.add(name);
    const patterns = [bad, /_(?=x)/g, survivesSaving(name) ? INVISIBLE : /[^ -~]/gu];
    const places = new Set(patterns.flatMap((pattern) => Array.from(name.matchAll(pattern), ({ index }) => index)));
    const code = (char: string): string => `_x${char.codePointAt(0)?.toString(16).toUpperCase()}_`;
    return name.replace(/./gsu, (char, at: number) => (places.has(at) ? code(char) : char)) || '_x_';
  }
}

export function hasUndefinedNames({ productions }: Grammar): boolean {
  const defined = new Set(productions.map(({ lhs }) => lhs));
  return productions.some(({ rhs }) => rhs.some((name) => !defined.has(name)));
}

export const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** The helper nonterminals that a transformation has not removed. */
export function helpersOf({ helpers = [], productions }: Grammar): string[] {
  const defined = new Set(helpers.length > 0 ? productions.map(({ lhs }) => lhs) : []);
  return helpers.filter((name) => defined.has(name));
}
