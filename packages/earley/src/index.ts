import type { Grammar } from '@deduce/grammar';
import { createParser, type Parser, type ParserOptions } from '@deduce/parser';
import { earleyFoldedSchema } from './folded/schema.js';

export { earleyBottomUpSchema, earleySchema } from './textbook/schemas.js';
export { earleyFoldedSchema };

/** An Earley parser for a context-free grammar. It runs the fast rules, `earleyFoldedSchema`. */
export function earley(grammar: Grammar, options?: ParserOptions): Parser {
  return createParser(earleyFoldedSchema, grammar, options);
}
