import { unescapeWord } from './formats/bracket/spelling.js';
import { arrange, isWord, type Node, topDown } from './nodes.js';
import type { Token } from './sentence.js';

/** Punctuation tags of Penn, Negra and TIGER, Alpino and Lassy, and Universal Dependencies. */
export const PUNCTUATION_TAGS: ReadonlySet<string> = new Set(
  ", : . `` '' $, $. $( $[ punct PUNCT let LET let() LET() let[] LET[]".split(' '),
);

export function isPunctuation({ word, tag }: Token): boolean {
  // A token with no tag may be a tag itself, as when a grammar over tags is given a row of them.
  if (tag === undefined ? word !== 'let' && PUNCTUATION_TAGS.has(word) : PUNCTUATION_TAGS.has(tag)) return true;
  // Unicode counts as punctuation some signs that stand for words, and Penn's possessive is a bare apostrophe.
  return /^[\p{P}`´]+$/u.test(unescapeWord(word)) && !/[%‰&#@§]/.test(word) && tag !== 'POS';
}

/** The positions of the tokens that are not punctuation. */
export function wordPositions(tokens: readonly Token[]): number[] {
  return [...tokens.keys()].filter((position) => !isPunctuation(tokens[position]));
}

/** Whether a node is a punctuation mark. */
const isMark = (node: Node, tokens: readonly Token[]): boolean => isWord(node) && isPunctuation(tokens[node.position]);

/** Moves each mark that hangs from the root to the lowest phrase over both its neighbours, so that it makes no gap. */
export function lowerPunctuation(root: Node, tokens: readonly Token[]): Node {
  const marks = new Map(root.children.filter((child) => isMark(child, tokens)).map((mark) => [mark.position, mark]));
  if (marks.size === 0) return root;
  root.children = root.children.filter((child) => !marks.has(child.position));
  const places = new Map([[root, { parent: root, depth: 0 }]]);
  const place = (node: Node): { parent: Node; depth: number } => places.get(node) ?? { parent: root, depth: 0 };
  const words: Node[] = new Array(tokens.length);
  for (const node of topDown(root)) {
    if (isWord(node)) words[node.position] = node;
    for (const child of node.children) places.set(child, { parent: node, depth: place(node).depth + 1 });
  }
  for (let from = 0; from < tokens.length; from++) {
    if (!marks.has(from)) continue;
    let to = from;
    while (marks.has(to)) to++;
    let [left, right] = [words[from - 1] ?? root, words[to] ?? root];
    while (left !== right) {
      if (place(left).depth > place(right).depth) left = place(left).parent;
      else right = place(right).parent;
    }
    for (; from < to; from++) left.children.push(marks.get(from) as Node);
  }
  return arrange(root);
}

/** Hangs every mark from the root, as Negra does. */
export function raisePunctuation(root: Node, tokens: readonly Token[]): Node {
  const nodes = topDown(root);
  for (const node of nodes) node.children = node.children.filter((child) => !isMark(child, tokens));
  for (const node of nodes) if (isMark(node, tokens)) root.children.push(node);
  return arrange(root);
}
