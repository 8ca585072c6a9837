import { binarize, type Grammar, isolateTerminals } from '@deduce/grammar';
import { createParser, type Parser, type ParserOptions, type ParsingSchema } from '@deduce/parser';
import { rules, Span, sentence } from './rules.js';

/** CYK for any context-free grammar. The agendas `diagonal` and `line` give the textbooks' two orders. */
export const cykSchema: ParsingSchema = {
  name: 'cyk',
  grammars: 'cfg',
  prepare: [isolateTerminals, binarize],
  agenda: 'diagonal',
  build: () => ({ rules, goal: sentence, constituents: [Span] }),
};

/** A CYK parser for a context-free grammar. */
export function cyk(grammar: Grammar, options?: ParserOptions): Parser {
  return createParser(cykSchema, grammar, options);
}
