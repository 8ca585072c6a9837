export type { IncrementalParse } from './incremental.js';
export type { Marginal } from './marginals.js';
export { agendaNames, filterNames, type ParserOptions } from './options.js';
export { createParser, type Parser } from './parser.js';
export type { Parse } from './reading.js';
export type { Rejection } from './rejection.js';
export type { ParseResult, ParseStats } from './result.js';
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
} from './schema.js';
export type { TraceEvent, TraceStep } from './trace.js';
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
} from './vocabulary.js';
