import { checkNumbers } from '@deduce/core/internal';
import { type Grammar, GrammarError } from '@deduce/grammar';
import { checkGrammar } from '@deduce/grammar/internal';
import { type CountOptions, type Counts, createCounter, type Likelihood, type TrainingExample } from './counts.js';
import { jitter, normalize, totalsOf, weightsOf, withWeights } from './weights.js';

/** How weights are updated, and when that ends. */
interface UpdateOptions {
  /** Added to each production's count. Default: 0. */
  readonly pseudocount?: number | undefined;
  /** How many to run; with a `tolerance`, the most. Default: no limit. */
  readonly iterations?: number | undefined;
  /** Ends once the log likelihood, with the prior, changes by this share at most. Default: 1e-7, unless `iterations` is given. */
  readonly tolerance?: number | undefined;
}

/** What is done to the weights before the first iteration. */
interface StartOptions {
  /** Makes each nonterminal's weights sum to 1. */
  readonly normalize?: boolean | undefined;
  /** Breaks ties: multiplies each weight by a random factor from 1 to 1 + `jitter`, and keeps each nonterminal's total. */
  readonly jitter?: number | undefined;
  /** Of those factors. Default: 1. */
  readonly seed?: number | undefined;
}

/** Options of `train`. */
export interface TrainOptions extends StartOptions, CountOptions, UpdateOptions {}

/** One round of counting and updating. */
export interface Iteration extends Likelihood {
  /** From 1. */
  readonly iteration: number;
  /** The pseudocount times the sum of the log weights. Like `logLikelihood` it is from before the update. Their sum never falls. */
  readonly logPrior: number;
  /** After the update. It has the same productions in the same order, with those of weight 0. */
  readonly grammar: Grammar;
  readonly isLast: boolean;
}

const TOLERANCE = 1e-7;
/** A weight that falls below this becomes 0. The likelihood can't show the difference, and it would only go on falling. */
const LEAST_WEIGHT = 1e-20;

function checked(options: UpdateOptions): { pseudocount: number; iterations: number; tolerance: number | undefined } {
  const { pseudocount = 0, iterations = Infinity, tolerance = iterations < Infinity ? undefined : TOLERANCE } = options;
  checkNumbers('number', { pseudocount, tolerance });
  if (iterations !== Infinity) checkNumbers('whole number', { iterations });
  return { pseudocount, iterations, tolerance };
}

/**
 * The maximization step: each weight becomes the production's share of the counts of its left-hand side. One with no
 * counts keeps its proportions. `previous` is the iteration that made `grammar`. Throws if no example has a parse.
 */
export function update(grammar: Grammar, counts: Counts, options: UpdateOptions = {}, previous?: Iteration): Iteration {
  const { pseudocount, iterations, tolerance } = checked(options);
  const { productions, logLikelihood, parsed, skipped } = counts;
  if (productions.length !== grammar.productions.length) throw new RangeError('The counts are of another grammar');
  if (parsed === 0) throw new GrammarError('no example has a parse, so there is nothing to learn from');
  const weights = weightsOf(grammar);
  const smoothed = productions.map((count) => count + pseudocount);
  const totals = totalsOf(grammar, smoothed);
  const updated = (at: number): number => {
    if (totals[at] === 0) return weights[at];
    return pseudocount === 0 && smoothed[at] < LEAST_WEIGHT * totals[at] ? 0 : smoothed[at];
  };
  const logPrior = pseudocount && pseudocount * weights.reduce((sum, weight) => sum + Math.log(weight), 0);
  const iteration = (previous?.iteration ?? 0) + 1;
  const change = previous ? logLikelihood + logPrior - (previous.logLikelihood + previous.logPrior) : Infinity;
  // Near 0, a share of the log likelihood would be less than its rounding.
  const hasSettled = tolerance !== undefined && Math.abs(change) <= tolerance * Math.max(1, Math.abs(logLikelihood));
  return {
    iteration,
    logLikelihood,
    logPrior,
    parsed,
    skipped,
    grammar: normalize(withWeights(grammar, updated)),
    isLast: iteration >= iterations || hasSettled,
  };
}

/** The grammar that training starts from. */
export function startOf(written: Grammar, options: StartOptions): Grammar {
  const grammar = options.normalize ? normalize(written) : written;
  return (options.jitter ?? 0) === 0 ? grammar : jitter(grammar, options.jitter as number, options.seed ?? 1);
}

/** Inside-outside. It gives each iteration as it ends, and works only when asked for the next. */
export function* train(
  grammar: Grammar,
  examples: Iterable<TrainingExample>,
  options: TrainOptions = {},
): Generator<Iteration> {
  checkGrammar(grammar);
  if (typeof examples === 'string' || !examples?.[Symbol.iterator])
    throw new TypeError('Expected a list of examples, such as the lines of a text');
  if (checked(options).iterations === 0) return;
  // An iterator can be read only once.
  const corpus = [...examples];
  for (let last: Iteration | undefined; !last?.isLast; ) {
    const current = last?.grammar ?? startOf(grammar, options);
    last = update(current, createCounter(current, options)(corpus), options, last);
    yield last;
  }
}
