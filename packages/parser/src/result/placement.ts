import { type Forest, RuleError } from '@deduce/core';
import { isLeaf, type Leaf, leaves, type Tree } from '@deduce/grammar';
import type { Sentence } from '../input/sentence.js';
import { positionsOf } from '../schema/extent.js';
import type { Subject } from './subject.js';

/** The tokens from position `from` to `to` were read as `terminal`. With no tokens it was inserted; without it they were skipped. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly terminal?: string;
}

/** A tree whose leaves are tokens of the input, and where its derivation differs from that. */
export interface Placed {
  readonly tree: Tree;
  readonly edits: readonly Edit[];
}

type Stretch = readonly [from: number, to: number];

/**
 * For rules that skip, insert or replace words: gives each leaf the token and the index at which its terminal was read.
 * A skipped token has no leaf, and nor has an inserted terminal.
 */
export function placeLeaves(
  { prepared, system, sentence, indexOf = (position) => position }: Subject,
  tree: Tree,
  forest: Forest,
  steps: Int32Array,
): Placed {
  const { tokens } = sentence;
  const isRead = (terminal: string, at: number): boolean => prepared.lexer.isA(sentence.terminals[at], terminal);
  const terminals = leaves(tree).map(({ token }) => token);
  const stretches = Array.from(steps)
    .flatMap((step) => stretchesOf(forest, step, system.terminalCounts[forest.rule[step]] ?? 0, indexOf))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (stretches.length !== terminals.length || stretches.some(([from], at) => from < (stretches[at - 1]?.[1] ?? 0))) {
    if (terminals.length === tokens.length && terminals.every(isRead)) return { tree, edits: [] };
    throw new RuleError(
      `The terminals of a derivation of ${prepared.schema.name} are not the tokens, and its items don't show where each was read: ` +
        'let each rule that matches, inserts or replaces a terminal do just that',
    );
  }
  const edits: Edit[] = [];
  let reached = 0;
  stretches.forEach(([from, to], at) => {
    if (from > reached) edits.push({ from: reached, to: from });
    if (to !== from + 1 || !isRead(terminals[at], from)) edits.push({ from, to, terminal: terminals[at] });
    reached = to;
  });
  if (reached < tokens.length) edits.push({ from: reached, to: tokens.length });
  const placed = ({ index }: Leaf): Leaf[] => {
    const [from, to] = stretches[index];
    return tokens.slice(from, to).map((token, at) => ({ token, index: from + at }));
  };
  return { tree: withLeaves(tree, placed), edits };
}

/** Gives each leaf of a new tree its token's text, in place of the terminal. */
export function spellLeaves(tree: Tree, sentence: Sentence): void {
  const pending = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    for (const child of node.children) {
      if (isLeaf(child)) (child as { token: string }).token = sentence.text(child.index);
      else pending.push(child);
    }
  }
}

/** Where a step read its terminals: in what its consequent covers and its antecedents don't. */
function stretchesOf(forest: Forest, step: number, count: number, indexOf: (position: number) => number): Stretch[] {
  if (count === 0) return [];
  const boundsOf = (node: number): number[] => positionsOf(forest.item(node)).map(indexOf);
  const own = boundsOf(nodeOf(forest, step));
  const antecedents = forest.antecedents.subarray(forest.firstAntecedent[step], forest.firstAntecedent[step + 1]);
  const open = new Set<number>();
  for (const bound of [...own, ...[...antecedents].flatMap(boundsOf)]) {
    if (!open.delete(bound)) open.add(bound);
  }
  const bounds = [...open].sort((a, b) => a - b);
  if (bounds.length === 0) return new Array(count).fill([Math.max(...own), Math.max(...own)]);
  if (bounds.length === 2 * count)
    return Array.from({ length: count }, (_, at) => [bounds[2 * at], bounds[2 * at + 1]]);
  const found: Stretch[] = [];
  for (let at = 0; at < bounds.length; at += 2) {
    for (let from = bounds[at]; from < bounds[at + 1]; from++) found.push([from, from + 1]);
  }
  return found;
}

function nodeOf({ firstStep, size }: Forest, step: number): number {
  let low = 0;
  for (let high = size - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (firstStep[middle] <= step) low = middle;
    else high = middle - 1;
  }
  return low;
}

function withLeaves(tree: Tree, replace: (leaf: Leaf) => Leaf[]): Tree {
  const root = { ...tree };
  const pending = [root];
  for (const node of pending) {
    node.children = node.children.flatMap((child): (Tree | Leaf)[] =>
      isLeaf(child) ? replace(child) : [pending[pending.push({ ...child }) - 1]],
    );
  }
  return root;
}
