import { choice } from '../extract/options.js';
import { type MarkedSentence, TreebankError } from '../sentence.js';
import { asLines } from './evalb/lines.js';
import { evalbMethod } from './evalb/method.js';
import { discoDopMethod, type Listeners } from './method.js';
import { paired, Queue, type Sentences } from './pairing.js';
import { type EvalParameters, usualParameters } from './parameters.js';
import type { BracketScores, DependencyScores } from './scores.js';

/** What to score. */
export interface EvaluateOptions extends Listeners {
  /** From `readEvalParameters`. By default the root is ignored, and `ADVP` equals `PRT`. */
  readonly parameters?: EvalParameters;
  /** Without `parameters`: by default, brackets ignore punctuation and dependencies count it. */
  readonly punctuation?: 'ignore' | 'count';
  /** Score only sentences of at most this many tokens. The parsed file may lack the others. */
  readonly maxLength?: number;
  /**
   * Whose scores to give. By default EVALB's if it could give them: `parameters` are from a file of its own, and
   * both files are plain brackets. EVALB leaves out failed parses and those whose words differ.
   */
  readonly method?: 'evalb' | 'disco-dop';
}

/** The scores and, if the parameters have a cut-off length, those of the sentences within it. */
export type Evaluation = (BracketScores | DependencyScores) & {
  readonly cutoff?: (BracketScores | DependencyScores) & { readonly length: number };
};

function usesEvalb(
  { method, parameters }: EvaluateOptions,
  gold: MarkedSentence,
  parsed: MarkedSentence | undefined,
): boolean {
  const hasAdditions = parameters?.deleteWords.length || parameters?.deleteRootWords || parameters?.discontinuousOnly;
  const isPossible = parameters && !hasAdditions && [gold, parsed ?? gold].every(({ plainRoot }) => plainRoot);
  if (method === 'evalb' && !isPossible) {
    throw new TreebankError(
      "EVALB's method needs two files of plain brackets, and parameters with none of disco-dop's keys",
    );
  }
  return method
    ? choice('method', method, ['evalb', 'disco-dop']) === 'evalb'
    : Boolean(isPossible && parameters.isEvalb);
}

async function evaluateQueues(golds: Queue, parses: Queue, options: EvaluateOptions): Promise<Evaluation> {
  const { maxLength = Number.POSITIVE_INFINITY, onWarning } = options;
  const first = await golds.firstTree();
  if (!first) throw new TreebankError('the gold file has no sentences');
  const punctuation = choice(
    'punctuation',
    options.punctuation,
    first.phrases ? ['ignore', 'count'] : ['count', 'ignore'],
  );
  const parameters = options.parameters ?? usualParameters(punctuation === 'ignore');
  const isEvalb = usesEvalb(options, first, await parses.firstTree());
  const method = isEvalb
    ? evalbMethod(parameters, options.method !== undefined, options)
    : discoDopMethod(parameters, first.phrases !== undefined, options);
  const [goldLines, parsedLines] = [golds, parses].map((trees) => (isEvalb ? new Queue(asLines(trees)) : trees));
  const isOptional = (gold: MarkedSentence): boolean => method.lengthOf(gold) > maxLength;
  const rules = { onWarning, isOptional, haveSameWords: method.haveSameWords };
  const length = parameters.cutoffLength;
  for await (const [gold, parsed] of paired(goldLines, parsedLines, rules)) {
    if (!gold.gap && !isOptional(gold)) method.add(gold, parsed, method.lengthOf(gold) <= (length ?? -1));
  }
  const [all, short] = method.finish();
  if (all.sentences > 0) return { ...all, ...(length === undefined ? {} : { cutoff: { length, ...short } }) };
  throw new TreebankError(
    options.maxLength === undefined
      ? 'no sentence is left to score'
      : `no gold sentence has at most ${maxLength} tokens`,
  );
}

/**
 * Scores parses against gold trees, pair by pair in order: labelled brackets for phrases, UAS and LAS for dependencies.
 * It throws a `TreebankError` that names the first sentence at which the two don't line up. Read each file with its
 * `role`.
 */
export async function evaluate(gold: Sentences, parsed: Sentences, options: EvaluateOptions = {}): Promise<Evaluation> {
  const [golds, parses] = [new Queue(gold), new Queue(parsed)];
  try {
    return await evaluateQueues(golds, parses, options);
  } finally {
    await Promise.all([golds.close(), parses.close()]);
  }
}
