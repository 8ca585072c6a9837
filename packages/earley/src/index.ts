import type { Limits } from '@deduce/core';
import type { Grammar } from '@deduce/grammar';
import {
  type Actions,
  createParser,
  createValueParser,
  type Parser,
  type ParserOptions,
  type ValueParser,
} from '@deduce/parser';
import { earleyFoldedSchema } from './folded/schema.js';

export { type Actions, AmbiguityError, defineActions, ParseError, type Token } from '@deduce/parser';
export { earleyBottomUpSchema, earleySchema } from './textbook/schemas.js';
export { earleyFoldedSchema };

/** An Earley parser for a context-free grammar. It runs the fast rules, `earleyFoldedSchema`. */
export function earley(grammar: Grammar, options?: ParserOptions): Parser {
  return createParser(earleyFoldedSchema, grammar, options);
}

/** A function from a text to its value by some actions. It is all that a page needs to bundle of the parser. */
export function valueParser<T>(grammar: Grammar, actions: Actions<T>, limits?: Limits): ValueParser<T> {
  return createValueParser(earleyFoldedSchema, grammar, actions, limits);
}
