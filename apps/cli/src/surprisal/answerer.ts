import { type Grammar, type GrammarError, terminalsOf } from '@deduce/grammar';
import { grammarError, quote } from '@deduce/grammar/internal';
import { type SentenceMeasures, type SurprisalModel, surprisalModel } from '@deduce/surprisal';
import { isReport } from '../batch/flags.js';
import { heapSignal, reserveHeap } from '../batch/heap.js';
import type { Answerer, Job } from '../batch/task.js';
import { delayOptimisation } from '../batch/warm-up.js';
import { hasName, isLimit, statusOf } from '../errors.js';
import { openGrammar } from '../grammar-input.js';
import { limitsOf } from '../options.js';
import { Reader, type Reading } from '../parse/reading.js';
import { type InputSentence, scannerOf } from '../sentences.js';
import { createFormatter } from './formats.js';
import type { Outcome, SurprisalFlags } from './job.js';

/** The heap that a word's results take until they are written, and each of its next words, with some to spare. */
const BYTES_PER_WORD = 2000;
const BYTES_PER_NEXT = 200;

type Found = Omit<Outcome, 'number'>;

function modelOf(grammar: Grammar, { subject, flags }: Job<SurprisalFlags>): SurprisalModel {
  const { entropy, next, assumeProper } = flags;
  try {
    return surprisalModel(grammar, { entropy, next, assumeProper, ...limitsOf(flags, flags.jobs) });
  } catch (error) {
    if (!hasName(error, 'GrammarError', 'DivergenceError')) throw error;
    const { line, reason = error.message } = (error as GrammarError).faults?.[0] ?? {};
    throw grammarError({ file: subject, line, reason });
  }
}

function failed(tokens: readonly string[], error: Outcome['error']): Found {
  return { words: tokens.map((word) => ({ word, status: 'failed' })), end: { status: 'failed' }, error };
}

/** The measures of the terminals, put with the tokens that they stand for. */
function byToken(words: SentenceMeasures['words'], tokens: readonly string[], reading: Reading): Found['words'] {
  const positions = reading.positions?.();
  if (positions === undefined) return words;
  const rows = tokens.map((word): Found['words'][0] => ({ word, status: 'skipped' }));
  words.forEach(({ word: terminal, ...measures }, at) => {
    const word = tokens[positions[at]];
    rows[positions[at]] = { word, ...(terminal !== word && { terminal }), ...measures };
  });
  return rows;
}

/** A word but for its case and its punctuation. */
const plain = (word: string): string => word.toLowerCase().replace(/\p{P}/gu, '') || word;

/** The message counts words from 1, as `wordNumber` does. */
function errorOf({ words, end }: Found, lookalike: (word: string) => string | undefined): Outcome['error'] {
  const position = [...words, end].findIndex(({ status }) => status === 'unknown' || status === 'impossible');
  if (position < 0) return undefined;
  if (position === words.length) return { kind: 'no-parse', message: 'unexpected end of sentence', position };
  const { word, terminal = word, status } = words[position];
  const what = `word ${position + 1}, ${quote(terminal)},`;
  if (status === 'impossible') return { kind: 'no-parse', message: `${what} can't come there`, position };
  const known = lookalike(terminal);
  const hint = known === undefined ? '' : `; the grammar has ${quote(known)}, but case and punctuation count`;
  return { kind: 'unknown-word', message: `${what} is unknown${hint}`, position };
}

export async function createAnswerer(
  job: Job<SurprisalFlags>,
  onWarning: (message: string) => void,
): Promise<Answerer<InputSentence>> {
  const { flags } = job;
  delayOptimisation();
  const grammar = await openGrammar(job.subject, flags, onWarning, job.grammar);
  const model = modelOf(grammar, job);
  const reader = new Reader(grammar, flags);
  const format = await createFormatter(flags);
  const scan = await scannerOf(grammar);
  let spellings: Map<string, string> | undefined;
  const lookalike = (word: string): string | undefined => {
    spellings ??= new Map(Array.from(terminalsOf(grammar), (terminal) => [plain(terminal), terminal]));
    return scan ? undefined : spellings.get(plain(word));
  };

  const measure = (tokens: readonly string[], reading: Reading, text: string | undefined): Found => {
    try {
      reserveHeap(tokens.length * (BYTES_PER_WORD + BYTES_PER_NEXT * (flags.next ?? 0)));
      const { start, words, end } = model.measure(text ?? reading.terminals, { signal: heapSignal() });
      const found = { start, words: text === undefined ? byToken(words, tokens, reading) : words, end };
      return { ...found, error: errorOf(found, lookalike) };
    } catch (error) {
      if (isLimit(error)) return failed(tokens, { kind: 'limit', message: error.message });
      if (!hasName(error, 'DivergenceError')) throw error;
      const message = 'the weight of a prefix diverges even under --assume-proper, since a cycle weighs 1 or more';
      return failed(tokens, { kind: 'divergence', message });
    }
  };

  const answerer: Answerer<InputSentence> = async (sentence) => {
    const { number, limit } = sentence;
    const text = scan && sentence.text?.content;
    const tokens = scan && text !== undefined ? scan(text) : reader.tokensOf(sentence);
    const reading = await reader.read({ ...sentence, tokens });
    const fault = limit === undefined ? reading.fault : ({ kind: 'limit', message: limit } as const);
    const found = fault ? failed(tokens, fault) : measure(tokens, reading, text);
    const { error } = found;
    return {
      number,
      status: statusOf(error),
      parts: [format({ number, text: sentence.text, ...found })],
      warnings: error && !isReport(flags) ? [`sentence ${sentence.annotated?.id ?? number}: ${error.message}`] : [],
      guesses: [...reader.guesses],
    };
  };
  return Object.assign(answerer, { takesText: scan !== undefined });
}
