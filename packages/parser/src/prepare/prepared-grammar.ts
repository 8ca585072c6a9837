import {
  chain,
  type Grammar,
  type NumberedGrammar,
  numberGrammar,
  settleOperators,
  type Transformed,
  terminalsOf,
} from '@deduce/grammar';
import { splitClasses } from '@deduce/grammar/internal';
import { Lexer } from '../input/lexer.js';
import type { ParsingSchema, Purpose } from '../schema/schema.js';

/** Up to this length a quadratic number of items is nothing, so rules for long inputs would only be in the way. */
const MAX_SHORT_LENGTH = 255;

export const purposeFor = (length: number): Purpose => (length > MAX_SHORT_LENGTH ? 'long' : 'short');

/** A grammar as a schema's rules see it, with the way back to the user's. */
export class PreparedGrammar {
  readonly transformed: Transformed;
  readonly numbered: NumberedGrammar;
  readonly lexer: Lexer;
  /** With its operators settled and its classes split, before the schema's own transformations. */
  readonly plain: Grammar;

  constructor(
    readonly schema: ParsingSchema,
    readonly grammar: Grammar,
  ) {
    const plain = chain(grammar, settleOperators, splitClasses);
    this.plain = plain.grammar;
    this.transformed = chain(grammar, () => plain, ...(schema.prepare ?? []));
    const changed = this.transformed.grammar !== grammar;
    const declared = grammar.patterns?.flatMap(({ name }) => name ?? []) ?? [];
    this.numbered = numberGrammar(this.transformed.grammar, [
      ...(changed ? terminalsOf(plain.grammar) : []),
      ...declared,
    ]);
    this.lexer = new Lexer(grammar, this.numbered, () => this.takesAnyWord);
  }

  /** Whether a sentence may have a parse although the grammar lacks one of its words. */
  protected get takesAnyWord(): boolean {
    return false;
  }

  /** The index of the user's production that a label stands for; -1 for none, or one that a transformation added. */
  sourceOf(label: number): number {
    return (
      (label >= 0 && label < this.numbered.productions.length ? this.transformed.sourceProduction(label) : -1) ?? -1
    );
  }
}
