import { type Grammar, isLeaf, type Range, type RangeVector, type Tree } from '@deduce/grammar';
import { Selection } from '../batch/selection.js';
import { UsageError } from '../errors.js';
import { warnOnce } from '../output.js';
import { Reader } from '../parse/reading.js';
import { type InputSentence, nounOf, openSentences, scannerOf } from '../sentences.js';
import type { Entry, TrainFlags } from './job.js';

/** The ranges of each phrase, counted in terminals. `positions` has each terminal's place among the tree's words. */
function bracketsOf(tree: Tree, positions: readonly number[]): RangeVector[] {
  const terminalAt = new Map(positions.map((position, at) => [position, at]));
  const nodes = [tree];
  for (const node of nodes) for (const child of node.children) if (!isLeaf(child)) nodes.push(child);
  const found = new Map<Tree, RangeVector>();
  for (const node of nodes.reverse()) {
    const parts = node.children.flatMap((child): RangeVector => {
      if (!isLeaf(child)) return found.get(child) as RangeVector;
      const at = terminalAt.get(child.index);
      return at === undefined ? [] : [[at, at + 1]];
    });
    const ranges: Range[] = [];
    for (const [from, to] of parts.sort((a, b) => a[0] - b[0])) {
      ranges.push([ranges.at(-1)?.[1] === from ? (ranges.pop() as Range)[0] : from, to]);
    }
    found.set(node, ranges);
  }
  return [...found.values()].filter(([first, second]) => second !== undefined || first?.[1] - first?.[0] > 1);
}

async function exampleOf(
  sentence: InputSentence,
  reader: Reader,
  flags: TrainFlags,
  isText: boolean,
): Promise<Entry['example']> {
  const { number, annotated, automaton, text } = sentence;
  if (automaton !== undefined) return { automaton: automaton.text };
  if (text !== undefined && isText && !flags.brackets) return text.content;
  const { terminals, positions, fault } = await reader.read({ ...sentence, tokens: reader.tokensOf(sentence) });
  if (fault !== undefined) throw new UsageError(`sentence ${number}: ${fault.message}`);
  if (!flags.brackets) return terminals;
  if (annotated === undefined || positions === undefined)
    throw new UsageError('--brackets needs a treebank as its input, and this is plain text');
  const { sentenceTree } = await import('@deduce/treebank');
  return { tokens: terminals, brackets: bracketsOf(sentenceTree(annotated), positions()) };
}

/** The examples that the flags select. They are held in memory, since each iteration goes through them. */
export async function readCorpus(grammar: Grammar, flags: TrainFlags): Promise<Entry[]> {
  const scan = await scannerOf(grammar);
  const selection = new Selection(await openSentences([], flags, scan), flags);
  const reader = new Reader(grammar, flags);
  const entries: Entry[] = [];
  for await (const run of selection.runs()) {
    for (const sentence of run)
      entries.push({ number: sentence.number, example: await exampleOf(sentence, reader, flags, scan !== undefined) });
  }
  reader.guesses.forEach(warnOnce);
  selection.noteLeftOut();
  if (entries.length === 0 && flags.shard === undefined)
    throw new UsageError(`the input has no ${nounOf(flags)} to learn from`);
  return entries;
}
