import { Guesses, place, quote, readAssumption } from '@deduce/grammar/internal';
import { QUESTIONS } from '../assumptions.js';
import { attempt, NO_PARSE_LABEL, NO_PARSE_RELATION, type Sentence, type Token, TreebankError } from '../sentence.js';
import { isTrace, looksLikeTrace, withoutTokens } from '../traces.js';
import type { ReaderContext, ReadOptions, ReadSentence } from './reader.js';

const isFlatStandIn = ({ phrases, tokens }: ReadSentence): boolean =>
  phrases?.some(({ label }) => label === NO_PARSE_LABEL) || tokens.some(({ edge }) => edge === NO_PARSE_RELATION);

/** What all formats share: how sentences are finished, and how faults and guesses are reported. */
export function readerContext(options: ReadOptions, onSentence: (sentence: Sentence) => void): ReaderContext {
  const { file = 'input', keepTraces, role, assume = [], onBadTree, onWarning } = options;
  const answers = new Map(assume.map((it) => readAssumption(QUESTIONS, it, (reason) => new TreebankError(reason))));
  const guesses = new Guesses(QUESTIONS, answers, (line, message) => onWarning?.(place(file, line) + message));
  const remedies = new Set<string>();
  let count = 0;

  const withoutTraces = (sentence: ReadSentence, line: number): ReadSentence =>
    withoutTokens(sentence, (token: Token) => {
      if (isTrace(token)) return !role;
      if (!looksLikeTrace(token)) return false;
      return guesses.guess('trace-like', 'traces', line, `${quote(token.word)} is left out as a trace`) === 'traces';
    });

  const skip = (error: TreebankError): void => {
    onBadTree?.(error);
    if (role) context.emit({ tokens: [], gap: 'bad' }, error.line ?? 1);
    else count++;
  };

  const context: ReaderContext = {
    options,
    guesses,
    emit(read, line) {
      if (read.gap !== 'blank') count++;
      const sentence = keepTraces ? read : withoutTraces(read, line);
      const noParse = sentence.noParse || isFlatStandIn(sentence) || undefined;
      onSentence({ ...sentence, id: sentence.id ?? String(count), noParse, location: `${file}:${line}` });
    },
    fail(at, cause) {
      const { line, column = 1 } = typeof at === 'number' ? { line: at } : at;
      const message = `${file}:${line}: ${cause}${column > 1 ? ` (column ${column})` : ''}`;
      throw new TreebankError(message, { file, line, column });
    },
    warn(line, guess, remedy) {
      if (!remedies.has(remedy)) guesses.warn(line, `${guess}. If that is wrong, ${remedy}`);
      remedies.add(remedy);
    },
    attempt: (work) => attempt(work, onBadTree && skip),
  };
  return context;
}
