import type { Limits } from '@deduce/core';
import { checkNumbers, Stopwatch } from '@deduce/core/internal';
import { formatProduction, type Grammar, GrammarError, terminalsOf } from '@deduce/grammar';
import { checkGrammar, excerpt, grammarError } from '@deduce/grammar/internal';
import type { Token } from '@deduce/parser';
import { lexerOf } from '@deduce/parser/internal';
import type { Change, NextWord, PrefixMeasures, SentenceMeasures, WordMeasures } from './measures.js';
import { type Column, PrefixWeights, type Sum } from './prefix-weights.js';
import { probabilistic } from './probabilistic.js';

/** What to measure besides surprisal, and the limits for each sentence. */
export interface SurprisalOptions extends Limits {
  /** Also the entropy over derivations, and its reduction. */
  readonly entropy?: boolean;
  /** Also so many of the likeliest next words; `Infinity` for all. */
  readonly next?: number;
  /** Takes the total of every nonterminal that comes after the prefix as 1, as Stolcke's algorithm does. */
  readonly assumeProper?: boolean;
}

/** A weighted grammar as a language model, to be used for any number of sentences. */
export interface SurprisalModel {
  /**
   * The sentence is read as a parser reads it. Throws a `LimitError` if a limit is hit, and under `assumeProper` a
   * `DivergenceError` if the weight of a prefix is infinite.
   */
  measure(sentence: string | Iterable<string | Token>, limits?: Limits): SentenceMeasures;
}

const NOTHING: Sum = { logWeight: -Infinity, cost: Number.NaN };

/** A difference of two logarithms. Where they agree but for rounding, it is 0. */
const minus = (a: number, b: number): number => (Math.abs(a - b) < 1e-13 * (1 + Math.abs(a)) ? 0 : a - b);

/** With Z the total of the weights p, the entropy of p/Z is the mean of −log p, plus log Z. */
const entropyOf = ({ logWeight, cost }: Sum): number => minus(cost, -logWeight) / Math.LN2;

function likeliest(column: Column, terminals: readonly string[], count: number): NextWord[] {
  const shares = column.next();
  const least = Math.max(Number.MIN_VALUE, count < shares.length ? shares.toSorted()[shares.length - count] : 0);
  const words: NextWord[] = [];
  shares.forEach((probability, at) => {
    if (probability >= least) words.push({ word: terminals[at], probability });
  });
  const end = Math.exp(column.sentence.logWeight - column.prefix.logWeight);
  if (end > 0) words.push({ word: null, probability: end });
  return words
    .sort((a, b) => b.probability - a.probability || ((a.word ?? '') < (b.word ?? '') ? -1 : 1))
    .slice(0, count);
}

function checkOptions(grammar: Grammar, { next = 0, entropy, assumeProper }: SurprisalOptions): void {
  if (next !== Infinity) checkNumbers('whole number', { next });
  const wide = grammar.characters && [...terminalsOf(grammar)].find((terminal) => [...terminal].length > 1);
  if (wide)
    throw new GrammarError(
      `the class ${excerpt(wide)} gives its characters no probabilities: write a production for each`,
    );
  const heavy = entropy && assumeProper ? grammar.productions.find(({ weight }) => weight > 1) : undefined;
  if (heavy === undefined) return;
  const reason = `${formatProduction(heavy, grammar.notation)} weighs more than 1, so as a probability it has no entropy`;
  throw grammarError({ line: heavy.line, reason });
}

/**
 * Prepares a weighted CFG or LCFRS. Throws a `DivergenceError` if its sentences have no finite total weight, and a
 * `GrammarError` if it has none.
 */
export function surprisalModel(grammar: Grammar, options: SurprisalOptions = {}): SurprisalModel {
  checkGrammar(grammar);
  checkOptions(grammar, options);
  const { entropy = false, next = 0, assumeProper = false } = options;
  const lexer = lexerOf(grammar);
  const { grammar: normalized, logTotal } = probabilistic(grammar, assumeProper);
  const weights = new PrefixWeights(normalized, entropy);

  const after = (column: Column): PrefixMeasures => ({
    logPrefix: minus(column.prefix.logWeight, -logTotal),
    ...(entropy && { entropy: entropyOf(column.prefix) }),
    ...(next > 0 && { next: likeliest(column, weights.grammar.terminals, next) }),
  });
  const change = (from: Sum, to: Sum, isKnown = true): Change => {
    if (from.logWeight === -Infinity) return { surprisal: Number.NaN, status: 'unreached' };
    if (to.logWeight === -Infinity) return { surprisal: Infinity, status: isKnown ? 'impossible' : 'unknown' };
    const surprisal = minus(from.logWeight, to.logWeight) / Math.LN2;
    if (!entropy) return { surprisal };
    return { surprisal, entropyReduction: Math.max(0, minus(entropyOf(from), entropyOf(to))) };
  };

  return {
    measure(sentence, limits) {
      const clock = new Stopwatch({ ...options, ...limits });
      const { failure, tokens, terminals: numbers } = clock.run(() => lexer.read(sentence, clock.limits));
      if (failure) throw failure;
      const terminals = tokens.map((word, at) => lexer.typeOf(numbers[at], word));
      const columns = clock.run(() => weights.columns(terminals, next > 0, clock.limits));
      const prefixAt = (length: number): Sum => columns[length]?.prefix ?? NOTHING;
      const words = tokens.map((word, at): WordMeasures => {
        const changed = change(prefixAt(at), prefixAt(at + 1), terminals[at] !== undefined);
        const { logPrefix, ...more } = changed.status ? { logPrefix: -Infinity } : after(columns[at + 1]);
        return { word, logPrefix, ...changed, ...more };
      });
      const whole = columns[tokens.length]?.sentence ?? NOTHING;
      const ended = change(prefixAt(tokens.length), whole);
      const inside = minus(whole.logWeight, -logTotal);
      const end = { inside, ...ended, ...(entropy && !ended.status && { entropy: entropyOf(whole) }) };
      return { start: after(columns[0]), words, end };
    },
  };
}
