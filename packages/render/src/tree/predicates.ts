import { isLeaf, leaves, type Production, type Tree } from '@deduce/grammar';
import type { Parse } from '@deduce/parser';

type Range = [from: number, to: number];

/** A nonterminal with the range of each argument, and the right-hand side of the clause that rewrites it. */
export interface Predicate {
  readonly label: string;
  ranges: Range[];
  readonly children: readonly Predicate[];
}

interface Instance extends Predicate {
  readonly args: Production['args'];
  readonly lengths: readonly number[];
  readonly children: readonly Instance[];
}

/** The instantiated clauses of a parse; `undefined` if they are all context-free. */
export function predicatesOfParse(parse: Parse): Predicate | undefined {
  let isContextFree = true;
  const root = parse.fold<Instance>(({ lhs, args }, children) => {
    isContextFree &&= args.length === 1;
    const lengths = args.map((elements) => elements.reduce<number>((sum, it) => sum + lengthOf(it, children), 0));
    return { label: lhs, ranges: [], args, lengths, children };
  });
  if (isContextFree) return undefined;
  root.ranges = [[0, root.lengths[0]]];
  const instances = [root];
  for (const { args, ranges, children } of instances) {
    args.forEach((elements, arg) => {
      let [from] = ranges[arg];
      for (const element of elements) {
        const to = from + lengthOf(element, children);
        if (typeof element !== 'string') children[element.child].ranges[element.component] = [from, to];
        from = to;
      }
    });
    for (const child of children) instances.push(child);
  }
  return root;
}

function lengthOf(element: Production['args'][number][number], children: readonly Instance[]): number {
  return typeof element === 'string' ? 1 : children[element.child].lengths[element.component];
}

/** Each node before its children. */
export function nodesOf(tree: Tree): Tree[] {
  const nodes = [tree];
  for (const { children } of nodes) for (const child of children) if (!isLeaf(child)) nodes.push(child);
  return nodes;
}

/** The nodes of a tree with the stretches of tokens under them; `undefined` if none has a gap. */
export function predicatesOfTree(tree: Tree): Predicate | undefined {
  // A tree may lack some tokens of its sentence, and those make no gap.
  const places = new Map(leaves(tree).map(({ index }, place) => [index, place]));
  const found = new Map<Tree, Predicate>();
  let hasGap = false;
  for (const node of nodesOf(tree).reverse()) {
    const children = node.children.flatMap((child) => (isLeaf(child) ? [] : (found.get(child) as Predicate)));
    const words = node.children.filter(isLeaf).map(({ index }): Range => [index, index + 1]);
    const ranges: Range[] = [];
    for (const [from, to] of words.concat(children.flatMap((it) => it.ranges)).sort((a, b) => a[0] - b[0])) {
      const last = ranges.at(-1);
      if (last && places.get(from) === (places.get(last[1] - 1) as number) + 1) last[1] = to;
      else ranges.push([from, to]);
    }
    hasGap ||= ranges.length > 1;
    found.set(node, { label: node.label, ranges, children });
  }
  return hasGap ? found.get(tree) : undefined;
}
