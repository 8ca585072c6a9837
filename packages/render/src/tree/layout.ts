import type { Tree } from '@deduce/grammar';
import { flatten, hasGap, type Node } from './nodes.js';
import { Skyline } from './skyline.js';

/**
 * The words stand in order on level 0. Under each constituent is a horizontal bar, from which a line drops to each
 * child. A label keeps to columns of its own words, so no line runs through it, and bars that overlap are on different
 * levels. The one thing that can cross is a line with the bar of a constituent that has a gap.
 */
export interface Layout {
  /** In pre-order. */
  readonly nodes: readonly Node[];
  readonly words: readonly Node[];
  readonly width: number;
  /** The level of the root. */
  readonly height: number;
}

/** Sizes in whole units of the output. */
export interface Metrics {
  measure(label: string): number;
  /** The least space between two labels. */
  readonly gap: number;
}

/** A run of a node's own columns, over which its label goes, and the outermost of its children there. */
interface Home {
  first: number;
  last: number;
  from: Node;
  to: Node;
}

export function layOut(tree: Tree, { measure, gap }: Metrics): Layout {
  const { nodes, columns } = flatten(tree);
  const measured = new Map<string, number>();
  // The room that a node needs is that of the widest label straight above it, so that a unary chain stays upright.
  const room = new Int32Array(nodes.length);
  for (const node of nodes) {
    node.width = measured.get(node.label) ?? measure(node.label);
    measured.set(node.label, node.width);
    room[node.id] = Math.max(node.width + gap, 1 + gap, node.parent?.children.length === 1 ? room[node.parent.id] : 0);
  }

  const upwards = nodes.toReversed();
  const homes = new Array<Home>(nodes.length);
  const widths = columns.map((node) => room[node.id]);
  for (const node of upwards) {
    homes[node.id] = findHome(node, homes);
    if (node.children.length > 1) widen(widths, homes[node.id], room[node.id]);
  }
  const edges = [0];
  for (const width of widths) edges.push(edges[edges.length - 1] + width);

  for (const node of upwards) {
    const { first, last, from, to } = homes[node.id];
    const label = room[node.id] - gap;
    const least = edges[first] + (label >> 1);
    const most = edges[last + 1] - gap - label + (label >> 1);
    const middle = node.children.length === 0 ? (least + most) >> 1 : (from.x + to.x) >> 1;
    // A stem that just misses a child's line looks like a mistake.
    const x = node.children.find((child) => Math.abs(child.x - middle) < gap)?.x ?? middle;
    node.x = Math.max(least, Math.min(most, x));
  }

  // Short bars go first, so that a bar passes above what fills its gap and crosses just the one line up from that.
  const skyline = new Skyline(columns.length);
  for (const node of upwards.sort((a, b) => a.last - a.first - (b.last - b.first))) {
    if (node.children.length === 0) continue;
    let { first, last } = homes[node.id];
    let least = 1;
    for (const child of node.children) {
      first = Math.min(first, homes[child.id].first);
      last = Math.max(last, homes[child.id].last);
      least = Math.max(least, child.level + 1);
    }
    node.level = skyline.stack(first, last, least);
  }
  return { nodes, words: columns, width: edges[columns.length] - gap, height: nodes[0].level };
}

/** All of a node's columns if it has no gap; otherwise the longest run that its children's homes make. */
function findHome(node: Node, homes: readonly Home[]): Home {
  if (node.children.length === 0) return { first: node.first, last: node.last, from: node, to: node };
  const children = node.children.sort((a, b) => homes[a.id].first - homes[b.id].first);
  if (!hasGap(node))
    return { first: node.first, last: node.last, from: children[0], to: children[children.length - 1] };
  const runs: Home[] = [];
  for (const child of children) {
    const { first, last } = homes[child.id];
    const run = runs.at(-1);
    if (run?.last === first - 1) {
      run.last = last;
      run.to = child;
    } else runs.push({ first, last, from: child, to: child });
  }
  return runs.reduce((best, run) => (run.last - run.first > best.last - best.first ? run : best));
}

/** Takes time in proportion to the label, not to the columns: many columns are wide enough already. */
function widen(widths: number[], { first, last }: Home, needed: number): void {
  let missing = needed;
  for (let column = first; column <= last && missing > 0; column++) missing -= widths[column];
  for (let column = first; missing > 0; column++) {
    const share = Math.ceil(missing / (last - column + 1));
    widths[column] += share;
    missing -= share;
  }
}

/** The ends of the bar under a constituent. Its children are in order from left to right. */
export function barOf({ x, children }: Node): [left: number, right: number] {
  return [Math.min(x, children[0].x), Math.max(x, children[children.length - 1].x)];
}

/** From the top down: the nodes on each level, and the lower nodes whose lines pass through it. */
export function* levels({ nodes, height }: Layout): Generator<{ here: readonly Node[]; passing: ReadonlySet<Node> }> {
  const byLevel = Array.from({ length: height + 1 }, (): Node[] => []);
  for (const node of nodes) byLevel[node.level].push(node);
  const passing = new Set<Node>();
  for (const here of byLevel.reverse()) {
    for (const node of here) passing.delete(node);
    yield { here, passing };
    for (const node of here) for (const child of node.children) passing.add(child);
  }
}
