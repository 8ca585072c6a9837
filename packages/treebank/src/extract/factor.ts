import { isWord, type Node, phraseNode } from '../nodes.js';
import type { Plan } from './options.js';

/** A node's label as it was before annotation, which is how its siblings' contexts name it. */
export type PlainLabel = (node: Node) => string;

// Function labels that mark a head, best first: the usual ones, then Alpino's and Negra's for phrases with no HD.
const HEAD_EDGES = [/(^|-)(hd|head|h)$/i, /^(cmp|crd|rhd|whd|dlink|nucl|ac|cd|ph)$/i];

export const isMarkedHead = (node: Node): boolean => HEAD_EDGES[0].test(node.edge ?? '');

function headIndex(children: readonly Node[]): number {
  for (const pattern of HEAD_EDGES) {
    const index = children.findIndex((child) => pattern.test(child.edge ?? ''));
    if (index >= 0) return index;
  }
  // Negra's noun phrases have only kernel elements, of which the noun is the last.
  return Math.max(
    0,
    children.findLastIndex((child) => child.edge === 'NK'),
  );
}

/** Moves `children` under a new node, which joins `siblings` under `parent`. */
function addBelow(parent: Node, siblings: Node[], label: string, coarseLabel: string): Node {
  const added = Object.assign(phraseNode(label), { coarseLabel });
  parent.children = [...siblings, added];
  return added;
}

/** `A → B C D` becomes `A → B A|<C>` and `A|<C> → C D`: an added node names the first children that it covers. */
function factorFromSide(node: Node, plan: Plan, plain: PlainLabel): void {
  if (node.children.length <= 2) return;
  const head = plan.markHeads ? `${plain(node.children[headIndex(node.children)])};` : '';
  const fromLeft = plan.binarize !== 'left';
  const children = fromLeft ? node.children : node.children.toReversed();
  const labels = children.map(plain);
  const stem = plan.vertical > 0 ? node.label : '';
  let current = node;
  for (let i = 1; i < children.length - 1; i++) {
    const context = labels.slice(i, i + plan.horizontal);
    if (!fromLeft) context.reverse();
    current = addBelow(current, [children[i - 1]], `${stem}|<${head}${context.join(',')}>`, `${plain(node)}|<>`);
  }
  current.children = children.slice(-2);
}

/**
 * Takes off the children left of the head, then those right of it, each side from the outside in. An added node names
 * its side and the children last taken, and may end in the head alone, so the children are a Markov chain.
 */
function factorAroundHead(node: Node, plan: Plan, plain: PlainLabel): void {
  const { children } = node;
  if (children.length < 2 && !plan.dependencies) return;
  const at = plan.dependencies ? children.findIndex(isWord) : headIndex(children);
  const head = plan.dependencies || plan.markHeads ? `${plain(children[at])};` : '';
  const stem = plan.vertical > 0 ? node.label : '';
  const coarseStem = plan.dependencies ? `|<${head}` : `${plain(node)}|<`;
  let current = node;
  let taken: string[] = [];
  const step = (side: string, child?: Node): void => {
    taken = child ? [plain(child), ...taken].slice(0, plan.horizontal) : [];
    const label = `${stem}|<${head}${side}:${taken.join(',')}>`;
    current = addBelow(current, child ? [child] : [], label, `${coarseStem}${side}>`);
  };
  // A word's dependents on each side are chains of their own, which is what lets a small treebank generalize.
  if (plan.dependencies) step('L');
  for (let i = 0; i < at; i++) step('L', children[i]);
  if (plan.dependencies) step('R');
  for (let i = children.length - 1; i > at; i--) step('R', children[i]);
  current.children = [children[at]];
}

/** Binarizes one phrase. The new nodes have no spans, and their children no order, until `arrange`. */
export function factor(node: Node, plan: Plan, plain: PlainLabel): void {
  const hasHead = !plan.dependencies || node.children.some(isWord);
  if (plan.binarize === 'head' && hasHead) factorAroundHead(node, plan, plain);
  else if (plan.binarize !== 'none') factorFromSide(node, plan, plain);
}
