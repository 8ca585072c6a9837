import { takesText } from '@deduce/grammar/internal';
import { isReport } from '../batch/flags.js';
import { reserveHeap } from '../batch/heap.js';
import type { Answer, Answerer, Job } from '../batch/task.js';
import { delayOptimisation } from '../batch/warm-up.js';
import { isLimit, isTooLarge, statusOf } from '../errors.js';
import { isFeatures, openAnyGrammar } from '../grammar-input.js';
import { runTogetherAdvice } from '../input/run-together.js';
import type { InputSentence } from '../sentences.js';
import { type Analysis, analyse, type Search, unanswered } from './analysis.js';
import { createFormatter } from './formats.js';
import type { ParseFlags } from './job.js';
import { Parsers } from './parsers.js';
import { lengthOf, Reader } from './reading.js';
import { scanned, textReading, titleOf } from './texts.js';

/** The heap that a sentence takes, and its trees until they are written, with some to spare. */
const BYTES_PER_TOKEN = 200;
const BYTES_PER_PLAIN_NODE = 250;
/** For a node that is drawn, or taken back to a treebank's form. */
const BYTES_PER_NODE = 3000;

/** About how many nodes are to be built and printed. A sentence with no parse gets a flat tree. */
function sizeOf({ parses, forest }: Analysis, length: number): number {
  const drawn = forest ? forest.firstStep[forest.size] : 0;
  return parses.reduce((total, { steps = 0 }) => total + steps + length, parses.length > 0 ? 0 : drawn + length);
}

export async function createAnswerer(
  job: Job<ParseFlags>,
  onWarning: (message: string) => void,
): Promise<Answerer<InputSentence>> {
  const { flags } = job;
  delayOptimisation();
  const opened = job.grammar ?? (await openAnyGrammar(job.subject, flags, onWarning));
  const withFeatures = isFeatures(opened) && (await import('../features/search.js')).featureSearch(opened, flags);
  const grammar = isFeatures(opened) ? opened.backbone : opened;
  const parsers = new Parsers(grammar, withFeatures ? { ...flags, schema: 'auto' } : flags);
  await parsers.check(onWarning);
  const reader = new Reader(grammar, flags);
  const advise = withFeatures ? undefined : runTogetherAdvice(grammar);
  const format = await createFormatter(job, grammar, reader.isDiscontinuous ? 'discbracket' : 'bracket');
  const isPlain = ['text', 'jsonl', 'bracket', 'discbracket'].includes(flags.format);
  const paths = flags.inputFormat === 'fsa' ? await import('./paths.js') : undefined;

  const answerer: Answerer<InputSentence> = async (sentence) => {
    const { number, limit, automaton, text } = sentence;
    const parser = await parsers.forLength(0);
    const lexed = text && takesText(grammar) && !limit ? scanned(text, parser) : undefined;
    const tokens = lexed?.result.tokens ?? reader.tokensOf(sentence);
    const name = text?.file ?? `${paths ? 'automaton' : 'sentence'} ${sentence.annotated?.id ?? number}`;
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(`${name}: ${message}`);
    reserveHeap(tokens.length * BYTES_PER_TOKEN);
    const ofWords = await reader.read({ ...sentence, tokens });
    const input = text && (lexed ?? (limit ? [] : parser.scan(text.content)));
    const reading = input ? textReading(text, ofWords, input, flags.format !== 'jsonl') : ofWords;
    const lattice = automaton && (await paths?.automatonOf(automaton.text, reader));
    const guesses = [...reader.guesses];
    // No grammar has the empty string as a word, so a faulty sentence gets the answers of any with an unknown one.
    const terminals = lattice ?? (reading.fault ? [''] : (reading.input ?? reading.terminals));
    const length = lengthOf(terminals);
    const search = async (): Promise<Search> =>
      withFeatures ? withFeatures(reading.fault ? [''] : reading.terminals) : parsers.search(terminals);
    const found = limit
      ? unanswered(withFeatures ? 'features' : (await parsers.forLength(length)).schema.name, flags, limit)
      : await analyse(await search(), length, flags, warn);
    reserveHeap(sizeOf(found, tokens.length) * (isPlain && !reading.isAdapted ? BYTES_PER_PLAIN_NODE : BYTES_PER_NODE));
    const answerWith = async (analysis: Analysis): Promise<Answer> => {
      const { error } = analysis;
      if (error && !isReport(flags)) warn(error.message.split('\n')[0]);
      if (error?.kind === 'unknown-word' && advise) guesses.push(...advise(tokens));
      const status = statusOf(error);
      const subject = (await paths?.chosenIn(sentence, analysis.parses, reader)) ?? {
        tokens,
        reading,
        text,
        title: text && titleOf(text),
      };
      return { number, status, parts: await format({ analysis, warn, ...subject }), warnings, guesses };
    };
    try {
      return await answerWith({ ...found, error: reading.fault ?? (found.error && reading.placed(found.error)) });
    } catch (error) {
      // A tree is built when it is printed, and a large one looks at the limits.
      if (!isLimit(error)) throw error;
      const message = isTooLarge(error) ? 'the result is too large to print' : (error as Error).message;
      return answerWith({ parses: [], exact: found.exact, stats: found.stats, error: { kind: 'limit', message } });
    }
  };
  return Object.assign(answerer, { takesText: takesText(grammar) });
}
