import type { Element, Production } from '@deduce/grammar';
import { withFanOut } from '../labels.js';
import { isWord, type Node } from '../nodes.js';

/** A production with no weight. */
export type Clause = Omit<Production, 'weight'>;

/** A word with no tag is a terminal of its parent's production. */
export const isBareWord = (node: Node): boolean => isWord(node) && node.label === '';

export const nonterminalOf = (node: Node, coarse = false): string =>
  withFanOut((coarse && node.coarseLabel) || node.label, node.spans.length / 2);

export const lexicalClause = (tag: string, terminal: string): Clause => ({ lhs: tag, rhs: [], args: [[terminal]] });

export const unaryClause = (lhs: string, child: string, fanOut: number): Clause => ({
  lhs,
  rhs: [child],
  args: Array.from({ length: fanOut }, (_, component) => [{ child: 0, component }]),
});

/** Maier and Søgaard's (2008) clause for a phrase: a variable for each block of a child, an argument for each of its own. */
export function phraseClause(node: Node, terminals: readonly string[], coarse = false): Clause {
  const rhs: string[] = [];
  const blocks: { from: number; to: number; element: Element }[] = [];
  for (const child of node.children) {
    const { spans } = child;
    for (let i = 0; i < spans.length; i += 2) {
      const element = isBareWord(child) ? terminals[child.position] : { child: rhs.length, component: i / 2 };
      blocks.push({ from: spans[i], to: spans[i + 1], element });
    }
    if (!isBareWord(child)) rhs.push(nonterminalOf(child, coarse));
  }
  blocks.sort((a, b) => a.from - b.from);
  const args: Element[][] = [];
  blocks.forEach(({ from, element }, i) => {
    if (blocks[i - 1]?.to !== from) args.push([]);
    args[args.length - 1].push(element);
  });
  return { lhs: nonterminalOf(node, coarse), rhs, args };
}

export const clauseKey = ({ lhs, rhs, args }: Clause): string => JSON.stringify({ lhs, rhs, args });

export function addCount<Key>(counts: Map<Key, number>, key: Key, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** Counts of clauses. It keeps only their keys, since a label cut from the input could keep all of that in memory. */
export class ClauseCounts {
  private readonly counts = new Map<string, number>();

  add(clause: Clause, count = 1): void {
    addCount(this.counts, clauseKey(clause), count);
  }

  /** The clauses with their counts as weights. */
  entries(): Production[] {
    return Array.from(this.counts, ([key, weight]) => ({ ...(JSON.parse(key) as Clause), weight }));
  }
}

/** Relative frequencies, grouped by left-hand side: the start symbol first, the lexicon last, the commonest first. */
export function normalize(counted: readonly Production[], start: string): Production[] {
  const totals = new Map<string, number>();
  for (const { lhs, weight } of counted) addCount(totals, lhs, weight);
  const section = ({ lhs, rhs }: Production): number => (lhs === start ? 0 : rhs.length > 0 ? 1 : 2);
  return counted
    .map((production) => ({ ...production, weight: production.weight / (totals.get(production.lhs) as number) }))
    .sort((a, b) => section(a) - section(b) || (a.lhs === b.lhs ? b.weight - a.weight : a.lhs < b.lhs ? -1 : 1));
}
