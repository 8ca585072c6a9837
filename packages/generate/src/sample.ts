import { type Forest, LimitError } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import { insideWeights, sampleProofs, seededRandom } from '@deduce/core/internal';
import { type Grammar, type NumberedGrammar, settleOperators, shortestYields } from '@deduce/grammar';
import { byTotals, byWeights, mostSteps, yieldOf } from './draw.js';
import { type GenerateOptions, type GrammarSource, lengthRange, MAX_LENGTH, timed, wholeOf } from './options.js';
import { binarized, Sizes } from './sizes.js';
import { spellings } from './words.js';

/** Even a proper grammar's sentences can be infinitely long on average. */
const USUAL_MAX_LENGTH = 1000;
/** After so many draws in a row that are too long, it is quicker to sum over the lengths. */
const MAX_MISSES = 200;

/** The log weights, scaled so that those of each nonterminal sum to 1. */
function scaled({ productions, nonterminals }: NumberedGrammar): number[] {
  const largest = nonterminals.map(() => -Infinity);
  const sums = nonterminals.map(() => 0);
  for (const { lhs, logWeight } of productions) largest[lhs] = Math.max(largest[lhs], logWeight);
  for (const { lhs, logWeight } of productions) sums[lhs] += Math.exp(logWeight - largest[lhs]);
  return productions.map(({ lhs, logWeight }) => logWeight - largest[lhs] - Math.log(sums[lhs]));
}

function converges(forest: Forest): boolean {
  try {
    insideWeights(forest);
    return true;
  } catch (error) {
    if ((error as Error).name === 'DivergenceError') return false;
    throw error;
  }
}

/** Draws derivations of one grammar. All its ways to draw give the same distribution. */
class Sampler {
  private logWeights: readonly number[];

  constructor(
    private readonly grammar: NumberedGrammar,
    private readonly random: () => number,
    private readonly clock: Stopwatch,
    private readonly options: GenerateOptions,
  ) {
    this.logWeights = grammar.productions.map(({ logWeight }) => logWeight);
  }

  *derivations(least: number, wanted: number): Generator<Iterable<number>> {
    const { grammar } = this;
    const shortest = Math.max(least, shortestYields(grammar.source).get(grammar.source.start)?.[0] ?? 0);
    const most = Math.min(MAX_LENGTH, wanted < Infinity ? wanted : Math.max(USUAL_MAX_LENGTH, 2 * shortest));
    if (shortest > wanted) return;
    if (shortest > most) throw new LimitError(`a sentence would have over ${MAX_LENGTH} tokens`);
    if (least === 0) yield* this.fromTheTop(most, wanted < Infinity);
    yield* this.fromForest(least, most);
  }

  /** Ends if too many draws are too long. */
  private *fromTheTop(most: number, isBounded: boolean): Generator<number[]> {
    const { grammar, random } = this;
    let plain = byWeights(grammar, this.logWeights);
    let exact = plain ? undefined : byTotals(grammar, this.logWeights);
    if (!plain && !exact && !isBounded) plain = byWeights(grammar, this.scale());
    if (plain) {
      // The totals can take long to find, and are of no use until a draw runs away.
      for (let drawn = plain(random, most); typeof drawn !== 'string'; drawn = plain(random, most)) yield drawn;
      exact = byTotals(grammar, this.logWeights);
    }
    const draw = exact ?? plain;
    if (draw === undefined) return;
    const untold = new Map([['steps', `derivations of over ${mostSteps(most)} steps are left out`]]);
    if (!isBounded)
      untold.set('tokens', `sentences of over ${most} tokens are left out; give a greatest length to change that`);
    for (let misses = 0; misses < MAX_MISSES; misses++) {
      this.clock.check();
      const drawn = draw(random, most);
      if (typeof drawn !== 'string') {
        yield drawn;
        misses = -1;
      } else if (untold.has(drawn)) {
        this.options.onWarning?.(untold.get(drawn) as string);
        untold.delete(drawn);
      }
    }
  }

  private *fromForest(least: number, most: number): Generator<Iterable<number>> {
    let forest = new Sizes(this.grammar, false, this.clock.limits, this.logWeights).forest(least, most);
    if (forest.size > 0 && !converges(forest)) {
      const logWeights = this.scale();
      forest = { ...forest, logWeight: Float64Array.from(forest.label, (label) => logWeights[label] ?? 0) };
    }
    for (const { steps } of sampleProofs(forest, this.random())) {
      yield steps.subarray(0, -1).map((step) => forest.label[step]);
    }
  }

  private scale(): readonly number[] {
    if (this.logWeights.some((logWeight) => logWeight !== 0)) {
      this.options.onWarning?.("no finite total was found, so each nonterminal's weights are scaled to sum to 1");
    }
    this.logWeights = scaled(this.grammar);
    return this.logWeights;
  }
}

function grammarOf(source: GrammarSource, most: number, options: GenerateOptions): Grammar | undefined {
  const whole = wholeOf(source, options);
  if ('grammar' in whole) return whole.grammar;
  if (most < Infinity) return whole.upTo(most);
  throw new LimitError(`samples of this grammar need a length or a greatest length: ${whole.reason}`);
}

/**
 * Endless independent draws of a sentence, each as likely as its share of the total weight of those of the wanted
 * lengths; none if there is no such sentence. The same seed gives the same draws. Where that total is infinite, each
 * nonterminal's weights are first scaled to sum to 1. With no length given, sentences of over 1,000 tokens are left
 * out, or of over twice the shortest if that is more.
 */
export function* sampleSentences(
  source: GrammarSource,
  seed: number,
  options: GenerateOptions = {},
): Generator<string[]> {
  if (!Number.isFinite(seed)) throw new RangeError(`The seed must be a number, not ${seed}`);
  const [least, most] = lengthRange(options);
  const written = grammarOf(source, most, options);
  if (written === undefined) return;
  const settled = settleOperators(written).grammar;
  const grammar = binarized({ ...settled, productions: settled.productions.filter(({ weight }) => weight > 0) });
  if (grammar.productions.length === 0) return;
  const tokensOf = spellings(grammar.source, options.onWarning);
  const tokens = grammar.terminals.map((name) => tokensOf.get(name) as string[]);
  const random = seededRandom(seed);
  const anyOf = (list: readonly string[]): string => list[list.length === 1 ? 0 : Math.floor(random() * list.length)];
  const derivations = timed(options, (clock) => new Sampler(grammar, random, clock, options).derivations(least, most));
  for (const derivation of derivations) {
    yield yieldOf(grammar, derivation).map((terminal) => anyOf(tokens[terminal]));
  }
}
