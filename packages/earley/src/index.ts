import type { Limits } from '@deduce/core';
import type { Grammar } from '@deduce/grammar';
import {
  type Actions,
  createParser,
  createValueParser,
  type Parser,
  type ParserOptions,
  type Token,
} from '@deduce/parser';
import { earleyFoldedSchema } from './folded/schema.js';

export { type Actions, AmbiguityError, defineActions, ParseError, type Token } from '@deduce/parser';
export { earleyBottomUpSchema, earleySchema } from './textbook/schemas.js';
export { earleyFoldedSchema };

/** An Earley parser for a context-free grammar. It runs the fast rules, `earleyFoldedSchema`. */
export function earley(grammar: Grammar, options?: ParserOptions): Parser {
  return createParser(earleyFoldedSchema, grammar, options);
}

/**
 * Does what `earley(grammar).parse(input).value(actions)` does, in a far smaller bundle, but needs WebAssembly. The limits
 * hold for each input.
 */
export function valueParser<T>(
  grammar: Grammar,
  actions: Actions<T>,
  limits?: Limits,
): (input: string | Iterable<string | Token>) => T {
  return createValueParser(earleyFoldedSchema, grammar, actions, limits);
}
