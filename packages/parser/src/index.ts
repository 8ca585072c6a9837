export type { IncrementalParse } from './incremental.js';
export type { Rejection } from './input/fault.js';
export type { Token } from './input/sentence.js';
export { agendaNames, filterNames, type ParserOptions, type TraceOptions } from './options.js';
export { createParser, type Parser } from './parser.js';
export type { Marginal } from './result/marginals.js';
export type { Edit } from './result/placement.js';
export type { Parse } from './result/reading.js';
export type { ParseResult, ParseStats } from './result/result.js';
export type { Automaton } from './schema/automaton.js';
export {
  type AgendaName,
  type Constituent,
  type GrammarClass,
  type GrammarFeature,
  type ParserRules,
  type ParsingSchema,
  type ProofStep,
  type Purpose,
  schema,
} from './schema/schema.js';
export {
  beforeNonterminal,
  beforeTerminal,
  binary,
  dotted,
  empty,
  finished,
  initial,
  lexical,
  nonterminal,
  productionRow,
  start,
  terminal,
  unary,
  word,
} from './schema/vocabulary.js';
export { type TraceEvent, type TraceStep, traceRules } from './trace/events.js';
export { createValueParser } from './value-parser.js';
export { type Actions, defineActions } from './values/actions.js';
export { AmbiguityError, ParseError } from './values/errors.js';
