import { isContextFree } from './measures.js';
import type { Derivation, Grammar, Leaf, Production, Tree, Variable } from './model.js';
import { isLeaf } from './tree.js';

const NO_CHILDREN: Tree['children'] = [];
/** The position of a child's slot once another of its components turns out to come first. */
const SUPERSEDED = -1;

/** A derivation in breadth-first order, so that siblings are neighbours and come after their parent. */
interface Layout {
  readonly productions: Production[];
  readonly firstChild: Int32Array;
  /** Where each node's components begin in `lengths`. */
  readonly offsets: Int32Array;
  /** The number of tokens in each component. */
  readonly lengths: Int32Array;
}

function layOut(grammar: Grammar, root: Derivation): Layout {
  const nodes = [root];
  for (let node = 0; node < nodes.length; node++) {
    const { children } = nodes[node];
    for (let i = 0; i < children.length; i++) nodes.push(children[i]);
  }
  const productions = nodes.map(({ production }) => grammar.productions[production]);
  const firstChild = new Int32Array(nodes.length + 1).fill(1);
  const offsets = new Int32Array(nodes.length + 1);
  for (let node = 0; node < nodes.length; node++) {
    firstChild[node + 1] = firstChild[node] + productions[node].rhs.length;
    offsets[node + 1] = offsets[node] + productions[node].args.length;
  }
  const lengths = new Int32Array(offsets[nodes.length]);
  for (let node = nodes.length - 1; node >= 0; node--) {
    const { args } = productions[node];
    for (let i = 0; i < args.length; i++) {
      for (let j = 0; j < args[i].length; j++) {
        const it = args[i][j];
        lengths[offsets[node] + i] +=
          typeof it === 'string' ? 1 : lengths[offsets[firstChild[node] + it.child] + it.component];
      }
    }
  }
  return { productions, firstChild, offsets, lengths };
}

function sumOf(values: Int32Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  return sum;
}

/** One walk from left to right, which is enough when every fan-out is 1. */
function contextFreeTree({ productions }: Grammar, root: Derivation, onNode?: () => void): Tree {
  const open = ({ production }: Derivation): { label: string; children: (Tree | Leaf)[] } => ({
    label: productions[production].lhs,
    children: new Array(productions[production].args[0].length),
  });
  const tree = open(root);
  // The nodes that have elements left: each one's derivation, its tree's children, and how many are filled in.
  const nodes = [root];
  const filling = [tree.children];
  const filled = [0];
  let position = 0;
  for (let top = 0; top >= 0; ) {
    onNode?.();
    const node = nodes[top];
    const children = filling[top];
    const argument = productions[node.production].args[0];
    let i = filled[top];
    for (; i < argument.length && typeof argument[i] === 'string'; i++) {
      children[i] = { token: argument[i] as string, index: position++ };
    }
    if (i + 1 >= argument.length) top--;
    else filled[top] = i + 1;
    if (i === argument.length) continue;
    const child = node.children[(argument[i] as Variable).child];
    const subtree = open(child);
    children[i] = subtree;
    top++;
    nodes[top] = child;
    filling[top] = subtree.children;
    filled[top] = 0;
  }
  return tree;
}

function anyTree(grammar: Grammar, derivation: Derivation, onNode?: () => void): Tree {
  const { productions, firstChild, offsets, lengths } = layOut(grammar, derivation);
  const starts = new Int32Array(lengths.length);
  const trees = productions.map(({ lhs }) => ({ label: lhs, children: NO_CHILDREN }));
  // A node's children so far and their positions, in the order of the arguments; and by child, its slot among them.
  const found: (Tree | Leaf)[] = [];
  const positions: number[] = [];
  const slots: number[] = [];

  for (let node = 0; node < trees.length; node++) {
    onNode?.();
    const { rhs, args } = productions[node];
    let count = 0;
    let sorted = true;
    for (let child = 0; child < rhs.length; child++) slots[child] = -1;
    for (let i = 0; i < args.length; i++) {
      let position = starts[offsets[node] + i];
      for (let j = 0; j < args[i].length; j++) {
        const it = args[i][j];
        const from = position;
        if (typeof it === 'string') {
          found[count] = { token: it, index: position++ };
        } else {
          const child = firstChild[node] + it.child;
          const component = offsets[child] + it.component;
          starts[component] = from;
          position += lengths[component];
          if (position === from && sumOf(lengths, offsets[child], offsets[child + 1]) > 0) continue;
          const slot = slots[it.child];
          if (slot >= 0) {
            if (position === from || from > positions[slot]) continue;
            positions[slot] = SUPERSEDED;
            sorted = false;
          }
          slots[it.child] = count;
          found[count] = trees[child];
        }
        if (count > 0 && from < positions[count - 1]) sorted = false;
        positions[count++] = from;
      }
    }
    let children = found.slice(0, count);
    if (!sorted) {
      const kept = [...children.keys()].filter((slot) => positions[slot] !== SUPERSEDED);
      children = kept.sort((a, b) => positions[a] - positions[b]).map((slot) => found[slot]);
    }
    // A child of fan-out 0 has no place in the arguments.
    for (let child = 0; child < rhs.length; child++)
      if (slots[child] < 0) children.push(trees[firstChild[node] + child]);
    trees[node].children = children;
  }
  return trees[0];
}

/** Puts each helper's children in its place. The tree is new, so it may be changed. */
function withoutHelpers(root: Tree, helpers: ReadonlySet<string>, onNode?: () => void): Tree {
  const kept: { children: Tree['children'] }[] = [root];
  for (let parent = kept.pop(); parent !== undefined; parent = kept.pop()) {
    const children: (Tree | Leaf)[] = [];
    const pending = parent.children.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      onNode?.();
      if (isLeaf(node) || !helpers.has(node.label)) children.push(node);
      else for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
    }
    parent.children = children;
    for (const child of children) if (!isLeaf(child)) kept.push(child);
  }
  return root;
}

const shapes = new WeakMap<Grammar, { readonly isContextFree: boolean; readonly helpers: ReadonlySet<string> }>();

/**
 * The tree of a derivation from the start symbol, with token positions worked out from the yield functions.
 * Children are ordered by their first token; an empty one stands where its first variable does. The grammar's `helpers`
 * are left out.
 */
export function toTree(grammar: Grammar, derivation: Derivation): Tree {
  return buildTree(grammar, derivation);
}

/** `toTree` under a time limit: `onProgress` is called every few nodes, and may throw to stop the work. */
export function buildTree(grammar: Grammar, derivation: Derivation, onProgress?: () => void): Tree {
  const shape = shapes.get(grammar) ?? { isContextFree: isContextFree(grammar), helpers: new Set(grammar.helpers) };
  shapes.set(grammar, shape);
  const tree = (shape.isContextFree ? contextFreeTree : anyTree)(grammar, derivation, onProgress);
  return shape.helpers.size > 0 ? withoutHelpers(tree, shape.helpers, onProgress) : tree;
}
