import { readAutomata } from '@deduce/automaton';
import type { Tree } from '@deduce/grammar';
import type { Intersectable } from '@deduce/parser/internal';
import { plural } from '../output.js';
import type { InputSentence } from '../sentences.js';
import type { ShownParse } from './analysis.js';
import type { Outcome } from './outcome.js';
import type { Reader, Reading } from './reading.js';

/** An automaton whose labels are read as a sentence's tokens are: word/TAG as its tag, an unknown word as its class. */
export async function automatonOf(text: string, reader: Reader): Promise<Intersectable> {
  const [automaton] = readAutomata(text) as Intersectable[];
  const terminals = new Map<string, string>();
  for (const { token } of automaton.intersect(() => 0, 0).words) {
    if (!terminals.has(token)) terminals.set(token, await reader.terminalOf(token));
  }
  return {
    ...automaton,
    intersect: (terminalOf, firstLabel) =>
      automaton.intersect((token) => terminalOf(terminals.get(token) ?? token), firstLabel),
  };
}

/** Each parse of an automaton has a sentence of its own, and so its own way back to the user's labels. */
export async function chosenIn(
  { number, automaton }: InputSentence,
  parses: readonly ShownParse[],
  reader: Reader,
): Promise<Pick<Outcome, 'tokens' | 'reading' | 'title'>> {
  const none = await reader.read({ number, tokens: [] });
  const readings = new Map<Tree | undefined, Reading>();
  for (const { tree, tokens = [] } of parses) readings.set(tree, await reader.read({ number, tokens }));
  const of = (tree: Tree | undefined): Reading => readings.get(tree) ?? none;
  return {
    title: `automaton ${number}, of ${plural(automaton?.states ?? 0, 'state')}`,
    tokens: parses[0]?.tokens ?? [],
    reading: { ...none, tree: (tree) => of(tree).tree(tree), annotate: (tree) => of(tree).annotate(tree) },
  };
}
