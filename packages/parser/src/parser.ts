import type { RuleWarning } from '@deduce/core';
import { type Grammar, GrammarError } from '@deduce/grammar';
import { Feeder, type IncrementalParse } from './incremental.js';
import { faultAt } from './input/fault.js';
import type { Token } from './input/sentence.js';
import type { ParserOptions, TraceOptions } from './options.js';
import { Intersection } from './prepare/intersection.js';
import { Prepared } from './prepare/prepared.js';
import { LazyResult } from './result/lazy-result.js';
import type { ParseResult } from './result/result.js';
import type { Automaton, Intersectable } from './schema/automaton.js';
import type { ParserRules, ParsingSchema } from './schema/schema.js';
import { Passes } from './search/passes.js';
import type { TraceEvent } from './trace/events.js';
import { trace } from './trace/trace.js';

/** A schema prepared for one grammar, to be used for any number of sentences. */
export interface Parser {
  readonly schema: ParsingSchema;
  readonly grammar: Grammar;
  /**
   * A string is split at white space, unless the grammar has patterns or is one of characters. With an automaton, a
   * parse is a derivation together with a path.
   */
  parse(sentence: string | Iterable<string | Token> | Automaton, options?: ParserOptions): ParseResult;
  /** Like `parse`, but makes the pass that `keep` asks for now, and lets other work run meanwhile, such as an abort. */
  parseAsync(sentence: string | Iterable<string | Token> | Automaton, options?: ParserOptions): Promise<ParseResult>;
  /** The tokens of a text, with their places. A character that no token matches is a token with no type. */
  scan(text: string): Token[];
  /** Starts a parse that is fed token by token. Named filters, the agenda and the beam don't apply. */
  begin(options?: ParserOptions): IncrementalParse;
  /** The deduction in the textbook's rules, lazily, with no filter that isn't asked for. An unknown word throws. */
  trace(sentence: string | Iterable<string | Token>, options?: TraceOptions): Generator<TraceEvent>;
  /** The textbook's rules for this grammar, with all their tables. */
  rules(): ParserRules;
  /** The likely slips in those rules, as `engine.warnings` finds them. */
  warnings(): RuleWarning[];
}

/** The longest that `parseAsync` works before it lets other tasks run, in milliseconds. */
const MAX_BUSY_MS = 10;

/** Prepares a schema for a grammar. Throws a `GrammarError` if the schema doesn't take it. */
export function createParser(schema: ParsingSchema, grammar: Grammar, defaults: ParserOptions = {}): Parser {
  const prepared = new Prepared(schema, grammar);
  const withDefaults = (options?: ParserOptions): ParserOptions => (options ? { ...defaults, ...options } : defaults);
  const parse = (input: string | Iterable<string | Token> | Automaton, given?: ParserOptions): LazyResult => {
    const options = withDefaults(given);
    if (!isAutomaton(input)) return new LazyResult(new Passes(prepared, prepared.lexer.read(input, options), options));
    const intersection = new Intersection(prepared, input as Intersectable);
    const sentence = Object.assign(prepared.lexer.read([], options), { intersection });
    return new LazyResult(new Passes(prepared, sentence, intersection.options(options)));
  };
  return {
    schema,
    grammar,
    parse,
    async parseAsync(sentence, options) {
      const result = parse(sentence, options);
      let rested = performance.now();
      for (const _ of result.prepare()) {
        if (performance.now() - rested < MAX_BUSY_MS) continue;
        await new Promise((resolve) => setTimeout(resolve));
        rested = performance.now();
      }
      return result;
    },
    scan: (text) => prepared.lexer.scan(text, defaults),
    begin: (options) => new Feeder(prepared, withDefaults(options)),
    trace(input, options) {
      const sentence = prepared.lexer.read(input, withDefaults(options));
      if (sentence.failure) throw sentence.failure;
      const encoded = sentence.terminals;
      if (encoded.includes(-1) && !prepared.system('textbook').takesAnyWord)
        throw new GrammarError(faultAt(prepared.lexer, sentence, encoded.indexOf(-1)).message);
      return trace(prepared, encoded, withDefaults(options));
    },
    rules: () => prepared.system('textbook').rules,
    warnings() {
      const system = prepared.system('textbook');
      return system.engine.warnings(system.input(new Int32Array(0)));
    },
  };
}

const isAutomaton = (input: unknown): input is Automaton => Array.isArray((input as Automaton)?.states);
