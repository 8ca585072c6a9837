import type { Stopwatch } from '@deduce/core/internal';
import { isLeaf, leaves, type RangeVector, type Tree } from '@deduce/grammar';
import type { System } from '../prepare/system.js';
import type { Passes } from '../search/passes.js';
import type { Parse } from './reading.js';
import type { Shares } from './shares.js';

/** A label over some tokens, with its share of the sentence's weight. */
export interface Marginal {
  readonly label: string;
  /** The runs of tokens that it covers, from left to right. In an automaton they are from state to state. */
  readonly ranges: RangeVector;
  /** How often a tree drawn by weight has it: its probability, or more than that where it can dominate itself. */
  readonly probability: number;
}

/** Adds up the shares of constituents. Those that cover no token have no place in the sentence, and are left out. */
class Totals {
  private readonly sums = new Map<string, { label: string; ranges: [number, number][]; probability: number }>();

  add(label: string, parts: RangeVector, share: number): void {
    const ranges: [number, number][] = [];
    for (const [from, to] of parts.toSorted((a, b) => a[0] - b[0])) {
      if (ranges.at(-1)?.[1] === from) ranges[ranges.length - 1][1] = to;
      else if (from < to) ranges.push([from, to]);
    }
    if (ranges.length === 0) return;
    const key = `${ranges} ${label}`;
    const sum = this.sums.get(key) ?? { label, ranges, probability: 0 };
    sum.probability += share;
    this.sums.set(key, sum);
  }

  /** The most probable first. */
  marginals(clock: Stopwatch): Marginal[] {
    let comparisons = 0;
    return [...this.sums.values()].sort((a, b) => {
      if (++comparisons % 16_384 === 0) clock.check();
      return b.probability - a.probability;
    });
  }
}

export function marginalsOfItems({ prepared, clock, sentence }: Passes, system: System, shares: Shares): Marginal[] {
  const totals = new Totals();
  shares.items((item, share) => {
    const constituent = system.constituentOf(item);
    const label = constituent && prepared.labelOf(constituent.symbol);
    if (constituent && label !== undefined) totals.add(label, constituent.ranges, share);
  });
  const states = sentence.intersection?.automaton.states;
  const marginals = totals.marginals(clock);
  if (states === undefined) return marginals;
  return marginals.map((each) => ({ ...each, ranges: each.ranges.map(([from, to]) => [states[from], states[to]]) }));
}

/** The last resort, for rules whose items are not constituents and whose derivations are not just the grammar's. */
export function marginalsOfParses(parses: Iterable<Parse>, total: number, clock: Stopwatch): Marginal[] {
  const totals = new Totals();
  for (const { tree, logProb } of parses) {
    const share = total === -Infinity ? 0 : Math.exp(logProb - total);
    const nodes: Tree[] = [tree];
    for (const node of nodes) {
      totals.add(
        node.label,
        leaves(node).map(({ index }) => [index, index + 1]),
        share,
      );
      for (const child of node.children) if (!isLeaf(child)) nodes.push(child);
    }
  }
  return totals.marginals(clock);
}
