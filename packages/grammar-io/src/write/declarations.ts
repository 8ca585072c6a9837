import type { Grammar, Production } from '@deduce/grammar';
import { takesText } from '@deduce/grammar/internal';
import { type Speller, survivesSaving } from './names.js';

/** Whether a grammar has what only our own notations, and version 2 of the JSON format, can hold. */
export const hasDeclarations = (grammar: Grammar): boolean => takesText(grammar) || Boolean(grammar.precedence?.length);

/** Spells the terminals and declarations of a grammar in NLTK's notation or as clauses. */
export class DeclarationWriter {
  private readonly tokens: ReadonlySet<string | undefined>;

  constructor(
    private readonly grammar: Grammar,
    private readonly speller: Speller,
  ) {
    this.tokens = new Set(grammar.patterns?.map(({ name }) => name));
  }

  terminal(terminal: string): string {
    if (this.tokens.has(terminal)) return this.speller.token(terminal);
    if (!this.grammar.characters || [...terminal].length === 1) return this.speller.terminal(terminal, "'");
    // With a code first, a class can't pass for a weight or a name.
    const isClear = /^\[(?:\^|#x|(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)+\])/.test(terminal);
    const coded = isClear ? terminal : terminal.replace(/(?<=^\[).[\da-f]*/iu, (start) => start.replace(/./gu, codeOf));
    return coded.replace(/(?:[^!-~]|['"\\]|_(?=x))[\da-f]*/giu, (part) => part.replace(/./gsu, codeOf));
  }

  /** What follows the symbols of a production. */
  prec({ precedence }: Production): string[] {
    return precedence === undefined ? [] : [`%prec ${this.operator(precedence)}`];
  }

  lines(): string[] {
    const { characters, patterns = [], precedence = [] } = this.grammar;
    return [
      ...(characters ? ['%characters'] : []),
      ...patterns.map(({ name, pattern, flags = '' }) => {
        const directive = name === undefined ? '%ignore' : `%token ${this.speller.token(name)}`;
        return `${directive} /${savedPattern(pattern)}/${flags}`;
      }),
      ...precedence.map(
        ({ associativity, terminals }) => `%${associativity} ${terminals.map((it) => this.operator(it)).join(' ')}`,
      ),
    ];
  }

  private operator(terminal: string): string {
    return this.tokens.has(terminal) ? this.speller.token(terminal) : this.speller.terminal(terminal, "'");
  }
}

const hexOf = (character: string): string => (character.codePointAt(0) as number).toString(16).toUpperCase();
const codeOf = (character: string): string => `#x${hexOf(character)}`;

/** A pattern with its slashes and line breaks escaped, and whatever else would not come back from a file. */
function savedPattern(pattern: string): string {
  const { source } = new RegExp(pattern, 'u');
  return survivesSaving(source) ? source : source.replace(/[^ -~]/gu, (character) => `\\u{${hexOf(character)}}`);
}
