import type { Grammar } from '@deduce/grammar';
import { takesText } from '@deduce/grammar/internal';
import { bracketsOf } from '@deduce/treebank/internal';
import { Selection } from '../batch/selection.js';
import { UsageError } from '../errors.js';
import { warnOnce } from '../output.js';
import { Reader } from '../parse/reading.js';
import { type InputSentence, nounOf, openSentences, scannerOf } from '../sentences.js';
import type { Entry, TrainFlags } from './job.js';

async function exampleOf(
  sentence: InputSentence,
  reader: Reader,
  flags: TrainFlags,
  grammar: Grammar,
): Promise<Entry['example']> {
  const { number, annotated, automaton, text } = sentence;
  if (automaton !== undefined) return { automaton: automaton.text };
  if (text !== undefined && takesText(grammar) && !flags.brackets) return text.content;
  const { terminals, positions, fault } = await reader.read({ ...sentence, tokens: reader.tokensOf(sentence) });
  if (fault !== undefined) throw new UsageError(`sentence ${number}: ${fault.message}`);
  if (!flags.brackets) return terminals;
  if (annotated === undefined || positions === undefined)
    throw new UsageError('--brackets needs a treebank as its input, and this is plain text');
  return { tokens: terminals, brackets: bracketsOf(annotated, positions(), grammar.settings?.punctuation !== 'keep') };
}

/** The examples that the flags select. They are held in memory, since each iteration goes through them. */
export async function readCorpus(grammar: Grammar, flags: TrainFlags): Promise<Entry[]> {
  const selection = new Selection(await openSentences([], flags, await scannerOf(grammar)), flags);
  const reader = new Reader(grammar, flags);
  const entries: Entry[] = [];
  for await (const run of selection.runs()) {
    for (const sentence of run) {
      const { number, annotated } = sentence;
      const example = await exampleOf(sentence, reader, flags, grammar);
      entries.push({ number, id: annotated?.id ?? `${number}`, example });
    }
  }
  reader.guesses.forEach(warnOnce);
  selection.noteLeftOut();
  if (entries.length === 0 && flags.shard === undefined)
    throw new UsageError(`the input has no ${nounOf(flags)} to learn from`);
  return entries;
}
