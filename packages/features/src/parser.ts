import type { Limits, RuleSet } from '@deduce/core';
import { type Grammar, GrammarError } from '@deduce/grammar';
import type { TraceEvent } from '@deduce/parser';
import { toContextFree } from './ground.js';
import type { FeatureGrammar } from './model.js';
import { Explainer } from './rejection.js';
import { type FeatureParserOptions, type FeatureResult, Result } from './result.js';
import { featureRules } from './rules.js';
import { Symbols } from './symbols.js';
import { System } from './system.js';
import { type FeatureTraceOptions, tracerOf } from './trace.js';

/** The rules prepared for one feature grammar, to be used for any number of sentences. */
export interface FeatureParser {
  readonly grammar: FeatureGrammar;
  /** A string is split at white space. */
  parse(sentence: string | readonly string[], options?: FeatureParserOptions): FeatureResult;
  /** The deduction, lazily, with an item for each production. An unknown word throws. */
  trace(sentence: string | readonly string[], options?: FeatureTraceOptions): Generator<TraceEvent>;
  /** The inference rules. Their tables come with each sentence. */
  rules(): RuleSet;
  /**
   * A context-free grammar of the same sentences, or `undefined` if there are none. Its nonterminals are the categories
   * that trees can have, under a root named as the start category with a `*`. With `maxLength` it may lack longer
   * sentences, and so takes finitely many categories where features grow with the sentence.
   * @throws LimitError if a category keeps growing, or at `maxItems`, which is a million by default.
   */
  toContextFree(options?: Limits & { readonly maxLength?: number }): Grammar | undefined;
}

/** A chart parser for a feature grammar. */
export function featureParser(grammar: FeatureGrammar, options: FeatureParserOptions = {}): FeatureParser {
  return featureParserOn(featureRules, grammar, options);
}

/** The same on edited rules, which must have the items and tables of those that ship. */
export function featureParserOn(
  rules: RuleSet,
  grammar: FeatureGrammar,
  defaults: FeatureParserOptions,
): FeatureParser {
  if (!grammar?.backbone) throw new GrammarError('Expected a feature grammar: make one with readFeatureGrammar');
  const symbols = new Symbols(grammar);
  const merged = new System(symbols, rules, { isMerged: true, keeps: 'rivals' });
  const textbook = new System(symbols, rules, { isMerged: false, keeps: 'all' });
  const explainer = new Explainer(symbols);
  let tracer: ReturnType<typeof tracerOf> | undefined;
  return {
    grammar,
    parse: (sentence, options) => new Result(tokensOf(sentence), merged, explainer, { ...defaults, ...options }),
    trace(sentence, options) {
      tracer ??= tracerOf(textbook);
      return tracer(tokensOf(sentence), { ...defaults, ...options });
    },
    rules: () => textbook.ruleSet,
    toContextFree: (options) => toContextFree(symbols, { ...defaults, ...options }),
  };
}

function tokensOf(sentence: string | readonly string[]): string[] {
  if (typeof sentence === 'string') return sentence.match(/\S+/g) ?? [];
  if (Array.isArray(sentence) && sentence.every((word) => typeof word === 'string')) return sentence.slice();
  throw new TypeError('Expected a string, or an array of strings');
}
