import { quote } from '@deduce/grammar/internal';
import { errorAt, type MarkedSentence, TreebankError } from '../../sentence.js';
import { discoDopMethod, type Listeners, type Method } from '../method.js';
import type { EvalParameters } from '../parameters.js';
import { Evalb } from './compare.js';
import { EvalbTotals } from './totals.js';

const REMEDY = '--method evalb or disco-dop decides';

/** EVALB's method, for sentences that come from `asLines`. It says what it leaves out, as EVALB does. */
export function evalbMethod(parameters: EvalParameters, isStated: boolean, listeners: Listeners): Method {
  const { onBadTree, onWarning } = listeners;
  const { maxErrors = 10 } = parameters;
  const evalb = new Evalb(parameters);
  const lenient = discoDopMethod(parameters, true, {});
  const [all, short] = [new EvalbTotals(), new EvalbTotals()];
  let firstError: TreebankError | undefined;

  /** EVALB can't read our flat tree of words with no tags. It is given the gold tree's deletions, and costs recall. */
  const readable = (gold: MarkedSentence, parsed: MarkedSentence): MarkedSentence => {
    if (!parsed.noParse || parsed.tokens.every(({ tag }) => tag)) return parsed;
    const tokens = gold.tokens.filter((token) => !evalb.deletes(token)).map(({ word }) => ({ word }));
    return { ...parsed, tokens, phrases: [{ label: '' }] };
  };

  const noteError = (error: TreebankError, parsed: MarkedSentence): void => {
    firstError ??= error;
    if (!onBadTree && all.errors > maxErrors) {
      throw errorAt(parsed, `${error.message}; that is more such sentences than MAX_ERROR ${maxErrors} allows`);
    }
    onWarning?.(error.message);
  };

  return {
    lengthOf: (gold) => evalb.lengthOf(gold),
    haveSameWords: (gold, parsed) => Array.isArray(evalb.align(gold, parsed)) || lenient.haveSameWords(gold, parsed),
    add(gold, written, isShort) {
      const parsed = readable(gold, written);
      const kept = evalb.align(gold, parsed);
      if (kept instanceof TreebankError) noteError(kept, parsed);
      for (const sums of isShort ? [all, short] : [all]) {
        sums.totals.sentences++;
        if (parsed.tokens.length > 0 && !parsed.noParse) sums.totals.parsed++;
        if (Array.isArray(kept)) evalb.add(sums, gold, parsed, kept);
        else sums[kept || parsed.gap === 'bad' ? 'errors' : 'skipped']++;
      }
    },
    finish() {
      const { errors, skipped, totals } = all;
      if (firstError && errors === totals.sentences) throw firstError;
      if (errors + skipped > 0) {
        const share = `${errors + skipped} of ${totals.sentences} sentences (${skipped} with no parse, ${errors} with errors)`;
        onWarning?.(`as in EVALB, the scores leave out ${share}; ${REMEDY}`);
      }
      if (evalb.scoredRoot !== undefined && !isStated) {
        const root = evalb.scoredRoot ? `root ${quote(evalb.scoredRoot)}` : 'unlabelled root';
        onWarning?.(`as in EVALB, the ${root} is scored as a bracket, since no DELETE_LABEL names it; ${REMEDY}`);
      }
      return [all.scores(), short.scores()];
    },
  };
}
