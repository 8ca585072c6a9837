import type { Limits } from '@deduce/core';
import { cykSchema } from '@deduce/cyk';
import { type Grammar, isContextFree } from '@deduce/grammar';
import { lcfrsCykSchema } from '@deduce/lcfrs-cyk';
import { type Automaton, createParser, type ParseResult, type Parser, type ParsingSchema } from '@deduce/parser';
import { type Bracketed, bracketedParser } from './brackets.js';

/** What is learnt from: a sentence, a lattice of @deduce/automaton, or a sentence with brackets. */
export type TrainingExample = string | readonly string[] | Automaton | Bracketed;

/** How well a grammar fits some examples. */
export interface Likelihood {
  /** The sum of the examples' log weights: of all their parses, or under `viterbi` of the best. */
  readonly logLikelihood: number;
  /** How many examples have a parse of some weight. */
  readonly parsed: number;
  /** How many have none. They add nothing to the rest. */
  readonly skipped: number;
}

/** The counts of a corpus are the sum of those of its parts. */
export interface Counts extends Likelihood {
  /** How often each production is used, in the order of the grammar's `productions`. */
  readonly productions: Float64Array;
}

/** How examples are counted. The limits hold for each example, and one that is hit throws a `LimitError`. */
export interface CountOptions extends Limits {
  /** Counts the best parse alone, in place of each parse by its share of the weight. */
  readonly viterbi?: boolean | undefined;
  /** Default: `cykSchema` or `lcfrsCykSchema`. */
  readonly schema?: ParsingSchema | undefined;
}

const isBracketed = (example: TrainingExample): example is Bracketed => 'brackets' in Object(example);

/** Prepares the expectation step for a grammar. The function that it gives counts any number of examples. */
export function createCounter(
  grammar: Grammar,
  options: CountOptions = {},
): (examples: Iterable<TrainingExample>) => Counts {
  const { viterbi, schema = isContextFree(grammar) ? cykSchema : lcfrsCykSchema } = options;
  const { maxItems, maxMemory, timeout, signal } = options;
  const limits = { maxItems, maxMemory, timeout, signal };
  // A production of weight 0 is never counted, and would keep the sums off the sweep.
  const places = [...grammar.productions.keys()].filter((at) => grammar.productions[at].weight > 0);
  const living = { ...grammar, productions: places.map((at) => ({ ...grammar.productions[at] })) };
  const placeOf = new Map(living.productions.map((production, at) => [production, places[at]]));
  let plain: Parser | undefined;
  let bracketed: ((example: Bracketed) => ParseResult) | undefined;

  const parse = (example: TrainingExample): ParseResult => {
    if (isBracketed(example)) {
      bracketed ??= bracketedParser(schema, living, limits);
      return bracketed(example);
    }
    plain ??= createParser(schema, living, limits);
    return plain.parse(example);
  };
  const addBest = (result: ParseResult, counts: Float64Array): number => {
    const [best] = result.best();
    best?.fold((production) => counts[placeOf.get(production) as number]++);
    return best?.logProb ?? -Infinity;
  };
  const addAll = (result: ParseResult, counts: Float64Array): number => {
    const expected = result.expectedCounts();
    for (let at = 0; at < expected.length; at++) counts[places[at]] += expected[at];
    return result.inside();
  };

  return (examples) => {
    const productions = new Float64Array(grammar.productions.length);
    let [logLikelihood, parsed, skipped] = [0, 0, 0];
    for (const example of examples) {
      const logWeight = (viterbi ? addBest : addAll)(parse(example), productions);
      if (logWeight === -Infinity) skipped++;
      else [logLikelihood, parsed] = [logLikelihood + logWeight, parsed + 1];
    }
    return { productions, logLikelihood, parsed, skipped };
  };
}
