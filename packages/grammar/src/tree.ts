import type { Leaf, Tree } from './model.js';

/** Whether a node of a tree is a token. */
export function isLeaf(node: Tree | Leaf): node is Leaf {
  return 'token' in node;
}

/** The tokens under a node, in sentence order. */
export function leaves(tree: Tree): Leaf[] {
  const found: Leaf[] = [];
  const pending: (Tree | Leaf)[] = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isLeaf(node)) found.push(node);
    else for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
  }
  return found.sort((a, b) => a.index - b.index);
}

/** Escapes each distinct text once. */
function escaper(prefix: string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    let escaped = known.get(text);
    if (escaped === undefined) {
      escaped = prefix + text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');
      known.set(text, escaped);
    }
    return escaped;
  };
}

/** Joining a few thousand pieces at a time lets them die young. */
const PIECES_PER_CHUNK = 4096;

/**
 * A tree on one line: `(S (NP they) …)` as `bracket`, `(S (NP 0=they) …)` as `discbracket`. Only the second keeps the
 * word order where branches cross. Parentheses in tokens and labels become -LRB- and -RRB-.
 */
export function formatTree(tree: Tree, style: 'bracket' | 'discbracket'): string {
  const open = escaper(' (');
  const word = escaper(style === 'bracket' ? ' ' : '=');
  let text = '';
  let pieces: string[] = [];
  // null closes a bracket.
  const pending: (Tree | Leaf | null)[] = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) pieces.push(')');
    else if (isLeaf(node)) pieces.push(style === 'bracket' ? word(node.token) : ` ${node.index}${word(node.token)}`);
    else {
      pieces.push(open(node.label));
      pending.push(null);
      for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
    }
    if (pieces.length === PIECES_PER_CHUNK) {
      text += pieces.join('');
      pieces = [];
    }
  }
  return (text + pieces.join('')).slice(1);
}
