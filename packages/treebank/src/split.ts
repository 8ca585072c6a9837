import { arrange, bottomUp, isWord, type Node, phraseNode } from './nodes.js';

/** Boyd's (2007) split: a discontinuous `VP` becomes `VP*0`, `VP*1`…, one for each of its blocks. */
export function splitNodes(root: Node): Node {
  const parts = (node: Node): Node | Node[] => {
    if (node.spans.length <= 2) return node;
    const result: Node[] = [];
    for (const child of node.children) {
      let part = result.at(-1);
      if (part?.spans[1] !== child.spans[0]) {
        part = phraseNode(`${node.label}*${result.length}`, [], node.edge);
        part.spans = [child.spans[0], 0];
        result.push(part);
      }
      part.children.push(child);
      part.spans[1] = child.spans[1];
    }
    return result;
  };
  for (const node of bottomUp(root)) {
    node.children = node.children.flatMap(parts).sort((a, b) => a.spans[0] - b.spans[0]);
  }
  return root;
}

/** Joins each part to the earliest sibling of its label that waits for it. A part numbered -1 fits any place. */
export function mergeNodes(root: Node, partOf: ReadonlyMap<Node, number>): Node {
  const queue = [arrange(root)];
  for (const node of queue) {
    const waiting = new Map<string, Node[]>();
    node.children = node.children.filter((child) => {
      const part = partOf.get(child);
      if (part === undefined) return true;
      const key = (number: number): string => JSON.stringify([child.label, child.edge, number]);
      const whole = waiting.get(key(part))?.shift() ?? child;
      if (whole !== child) for (const grandchild of child.children) whole.children.push(grandchild);
      const next = key(part < 0 ? part : part + 1);
      waiting.set(next, [...(waiting.get(next) ?? []), whole]);
      return whole === child;
    });
    for (const child of node.children) if (!isWord(child)) queue.push(child);
  }
  return root;
}
