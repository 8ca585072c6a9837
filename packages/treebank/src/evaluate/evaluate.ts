import { type Sentence, TreebankError } from '../sentence.js';
import { Conventions, describe } from './conventions.js';
import { type EvalParameters, usualParameters } from './parameters.js';
import { bracketScorer, dependencyScorer, type Pairs, type Scorer } from './scorers.js';
import type { BracketScores, DependencyScores } from './scores.js';

/** What to score. */
export interface EvaluateOptions {
  /** From `readEvalParameters`. By default the root is ignored, and `ADVP` equals `PRT`. */
  readonly parameters?: EvalParameters;
  /** Without `parameters`: by default, brackets ignore punctuation and dependencies count it. */
  readonly punctuation?: 'ignore' | 'count';
  /** Score only sentences of at most this many tokens. The parsed file may lack the others. */
  readonly maxLength?: number;
}

/** The scores and, if the parameters have a cut-off length, those of the sentences within it. */
export type Evaluation = (BracketScores | DependencyScores) & {
  readonly cutoff?: (BracketScores | DependencyScores) & { readonly length: number };
};

type Sentences = Iterable<Sentence> | AsyncIterable<Sentence>;

async function* iterate(sentences: Sentences): AsyncGenerator<Sentence, undefined> {
  yield* sentences;
}

function begin(first: Sentence, options: EvaluateOptions): { conventions: Conventions; all: Scorer; short: Scorer } {
  const punctuation = options.punctuation ?? (first.phrases ? 'ignore' : 'count');
  const conventions = new Conventions(options.parameters ?? usualParameters(punctuation === 'ignore'));
  const scorer = (): Scorer => (first.phrases ? bracketScorer(conventions) : dependencyScorer());
  return { conventions, all: scorer(), short: scorer() };
}

function score(scorer: Scorer, conventions: Conventions, gold: Sentence, parsed: Sentence, pairs: Pairs): void {
  const { totals } = scorer;
  if (scorer.compare(gold, parsed, pairs)) totals.exact++;
  if (!parsed.noParse) totals.parsed++;
  totals.sentences++;
  totals.words += pairs.length;
  totals.tagged += pairs.filter(([g, p]) => conventions.sameTag(gold.tokens[g], parsed.tokens[p])).length;
}

/**
 * Scores parses against gold trees, pair by pair in order: labelled brackets for phrases, UAS and LAS for dependencies.
 * It throws a `TreebankError` that names the first sentence at which the two don't line up.
 */
export async function evaluate(gold: Sentences, parsed: Sentences, options: EvaluateOptions = {}): Promise<Evaluation> {
  const { maxLength = Number.POSITIVE_INFINITY } = options;
  const parses = iterate(parsed);
  const unpaired = (sentence: Sentence, role: string, other: string): TreebankError =>
    new TreebankError(`the files don't line up: the ${other} file ends before ${describe(sentence, role)}`);
  let state: ReturnType<typeof begin> | undefined;
  try {
    let parse = (await parses.next()).value;
    for await (const sentence of gold) {
      state ??= begin(sentence, options);
      const { conventions, all, short } = state;
      const length = conventions.lengthOf(sentence);
      const pairs = parse ? conventions.align(sentence, parse) : unpaired(sentence, 'gold', 'parsed');
      if (pairs instanceof TreebankError) {
        if (length > maxLength) continue;
        throw pairs;
      }
      if (parse && length <= maxLength) {
        score(all, conventions, sentence, parse, pairs);
        if (length <= (conventions.parameters.cutoffLength ?? -1)) score(short, conventions, sentence, parse, pairs);
      }
      parse = (await parses.next()).value;
    }
    if (parse) throw unpaired(parse, 'parsed', 'gold');
  } finally {
    await parses.return(undefined);
  }
  if (!state) throw new TreebankError('the gold file has no sentences');
  if (state.all.totals.sentences === 0) throw new TreebankError(`no gold sentence has at most ${maxLength} tokens`);
  const length = state.conventions.parameters.cutoffLength;
  return { ...state.all.scores(), ...(length === undefined ? {} : { cutoff: { length, ...state.short.scores() } }) };
}
