import {
  attempt,
  hasDependencies,
  type MarkedSentence,
  NO_PARSE_LABEL,
  NO_PARSE_RELATION,
  sentenceError,
  TreebankError,
} from '../sentence.js';
import { isTrace, withoutTokens } from '../traces.js';
import { Conventions } from './conventions.js';
import type { EvalParameters } from './parameters.js';
import { bracketScorer, dependencyScorer, type Pairs, type Scorer } from './scorers.js';
import type { BracketScores, DependencyScores } from './scores.js';

/** A way to score pairs. It keeps two sets of sums: for all sentences, and for the short ones. */
export interface Method {
  lengthOf(gold: MarkedSentence): number;
  haveSameWords(gold: MarkedSentence, parsed: MarkedSentence): boolean;
  add(gold: MarkedSentence, parsed: MarkedSentence, isShort: boolean): void;
  finish(): [all: BracketScores | DependencyScores, short: BracketScores | DependencyScores];
}

export interface Listeners {
  /** If given, a parse that can't be compared with its gold tree counts as failed, and its fault comes here. */
  readonly onBadTree?: (error: TreebankError) => void;
  readonly onWarning?: (message: string) => void;
}

/** A parse of the gold words that has nothing right. */
function failureOf({ id, tokens }: MarkedSentence): MarkedSentence {
  return {
    id,
    tokens: tokens.map(({ word }) => ({ word, head: -1, edge: NO_PARSE_RELATION })),
    phrases: [{ label: NO_PARSE_LABEL }],
    noParse: true,
  };
}

/** disco-dop's method, which also serves dependencies: the gold tree says which words count, and every sentence does. */
export function discoDopMethod(parameters: EvalParameters, hasPhrases: boolean, { onBadTree }: Listeners): Method {
  const conventions = new Conventions(parameters);
  const [all, short] = [0, 1].map(() => (hasPhrases ? bracketScorer(conventions) : dependencyScorer()));
  const plain = (sentence: MarkedSentence): MarkedSentence => withoutTokens(sentence, isTrace);

  const sameTag = (a = '', b = ''): boolean => conventions.sameLabel(a) === conventions.sameLabel(b);
  const score = (scorer: Scorer, gold: MarkedSentence, parsed: MarkedSentence, pairs: Pairs): void => {
    const { totals } = scorer;
    if (scorer.compare(gold, parsed, pairs)) totals.exact++;
    if (!parsed.noParse) totals.parsed++;
    totals.sentences++;
    totals.words += pairs.length;
    for (const [g, p] of pairs) {
      const [wanted, { tag, fineTag }] = [gold.tokens[g], parsed.tokens[p]];
      if (sameTag(wanted.tag, tag)) totals.tagged++;
      if (wanted.fineTag && sameTag(wanted.fineTag, tag ?? fineTag)) totals.finelyTagged++;
    }
  };
  const checkHeads = (sentence: MarkedSentence): void => {
    if (hasPhrases || hasDependencies(sentence)) return;
    throw sentenceError(sentence, sentence.phrases ? 'has phrases, not dependencies' : 'has a word with no head');
  };
  const compare = (gold: MarkedSentence, parsed: MarkedSentence, isShort: boolean): void => {
    const pairs = conventions.align(gold, parsed);
    if (pairs instanceof TreebankError) throw pairs;
    checkHeads(parsed);
    for (const scorer of isShort ? [all, short] : [all]) score(scorer, gold, parsed, pairs);
  };

  return {
    lengthOf: (gold) => conventions.lengthOf(plain(gold)),
    haveSameWords: (gold, parsed) => Array.isArray(conventions.align(plain(gold), plain(parsed))),
    add(written, parsed, isShort) {
      const gold = plain(written);
      checkHeads(gold);
      const hasFailed = parsed.tokens.length === 0 && (gold.tokens.length > 0 || parsed.gap);
      if (hasFailed || !attempt(() => compare(gold, plain(parsed), isShort), onBadTree)) {
        compare(gold, failureOf(gold), isShort);
      }
    },
    finish: () => [all.scores(), short.scores()],
  };
}
