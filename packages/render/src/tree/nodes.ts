import type { Leaf, Tree } from '@deduce/grammar';

/** A node of a tree that is being laid out. Each word, and the ε under each empty constituent, has a column. */
export interface Node {
  readonly id: number;
  readonly label: string;
  readonly kind: 'constituent' | 'word' | 'empty';
  readonly parent: Node | undefined;
  readonly children: Node[];
  /** The first and last of the columns below it, and how many there are. */
  first: number;
  last: number;
  columns: number;
  /** The centre and the width of its label. */
  x: number;
  width: number;
  /** 0 for a word; a constituent is higher than its children. */
  level: number;
}

/** Whether there are columns between a node's first and last that are not its own. */
export const hasGap = (node: Node): boolean => node.last - node.first >= node.columns;

/** A tree's nodes in pre-order, and those that have a column from left to right. */
export function flatten(tree: Tree): { nodes: Node[]; columns: Node[] } {
  const nodes: Node[] = [];
  const add = (label: string, kind: Node['kind'], parent: Node | undefined, index?: number): Node => {
    const [first, last] = [index ?? Infinity, index ?? -Infinity];
    const node = {
      id: nodes.length,
      label,
      kind,
      parent,
      children: [],
      first,
      last,
      columns: 0,
      x: 0,
      width: 0,
      level: 0,
    };
    nodes.push(node);
    parent?.children.push(node);
    return node;
  };
  const pending: [Tree | Leaf, Node | undefined][] = [[tree, undefined]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [source, parent] = next;
    if ('token' in source) add(source.token, 'word', parent, source.index);
    else {
      const node = add(source.label, 'constituent', parent);
      if (source.children.length === 0) add('ε', 'empty', node);
      for (let i = source.children.length - 1; i >= 0; i--) pending.push([source.children[i], node]);
    }
  }

  // The spans are first those of token positions, which give the columns their order, and then those of columns.
  spreadSpans(nodes);
  const places = placeAmongTokens(nodes);
  const columns = nodes.filter((node) => node.kind !== 'constituent').sort((a, b) => places[a.id] - places[b.id]);
  for (const node of nodes) {
    node.first = Infinity;
    node.last = -Infinity;
  }
  columns.forEach((node, column) => {
    node.first = node.last = column;
    node.columns = 1;
  });
  spreadSpans(nodes);
  return { nodes, columns };
}

function spreadSpans(nodes: readonly Node[]): void {
  for (let id = nodes.length - 1; id > 0; id--) {
    const { parent, first, last, columns } = nodes[id];
    if (parent === undefined) continue;
    parent.first = Math.min(parent.first, first);
    parent.last = Math.max(parent.last, last);
    parent.columns += columns;
  }
}

/** A node with no token goes just before its next sibling that has one, or else just after its parent's last token. */
function placeAmongTokens(nodes: readonly Node[]): Float64Array {
  const places = new Float64Array(nodes.length);
  for (const node of nodes) {
    let place = node.first === Infinity ? places[node.id] : node.last + 0.25;
    for (let i = node.children.length - 1; i >= 0; i--) {
      const { id, first } = node.children[i];
      places[id] = first === Infinity ? place : first;
      if (first < Infinity) place = first - 0.25;
    }
  }
  return places;
}
