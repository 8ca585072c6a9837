import { LimitError } from '@deduce/core';
import { isLeaf, type Leaf, type Tree } from '@deduce/grammar';
import { escapeText } from '@deduce/grammar/internal';
import type { Parse } from '@deduce/parser';
import { nodesOf, type Predicate, predicatesOfParse, predicatesOfTree } from './predicates.js';

/** Each step repeats the whole form, so the text grows with the square of the tree. */
const MAX_LENGTH = 10_000_000;

/**
 * Writes a derivation on one line, leftmost unless `rightmost` is set: `S ⇒ NP VP ⇒ they VP ⇒ …`. Where a nonterminal has
 * several ranges, the forms are instantiated predicates, `S(⟨0, 4⟩) ⇒ A(⟨0, 2⟩, ⟨2, 4⟩) ⇒ … ⇒ ε`. A parse knows those of
 * its clauses; in a tree, ranges that touch are one. Throws a `LimitError` past 10,000,000 characters.
 */
export function derivationToText(
  parse: Tree | (Pick<Parse, 'tree'> & Partial<Pick<Parse, 'fold'>>),
  { rightmost = false }: { readonly rightmost?: boolean | undefined } = {},
): string {
  const tree = 'label' in parse ? parse : parse.tree;
  const root = 'fold' in parse && parse.fold ? predicatesOfParse(parse as Parse) : predicatesOfTree(tree);
  if (root) return derive<Predicate>(root, showPredicate, ({ children }) => children, rightmost);
  const labels = new Set(nodesOf(tree).map(({ label }) => label));
  const show = (node: Tree | Leaf): string => (isLeaf(node) ? showWord(node.token, labels) : escapeText(node.label));
  return derive<Tree | Leaf>(tree, show, (node) => (isLeaf(node) ? undefined : node.children), rightmost);
}

function showPredicate({ label, ranges }: Predicate): string {
  return `${escapeText(label)}(${ranges.map(([from, to]) => `⟨${from}, ${to}⟩`).join(', ')})`;
}

/** A word is quoted where it could be taken for something else. */
function showWord(word: string, labels: ReadonlySet<string>): string {
  return labels.has(word) || /^[ε⇒]?$|\s/.test(word) ? `'${escapeText(word)}'` : escapeText(word);
}

/** `childrenOf` gives `undefined` for a terminal. */
function derive<Node>(
  root: Node,
  show: (node: Node) => string,
  childrenOf: (node: Node) => readonly Node[] | undefined,
  rightmost: boolean,
): string {
  const join = (near: string, far: string): string =>
    near === '' || far === '' ? near + far : rightmost ? `${far} ${near}` : `${near} ${far}`;
  // What is left of the form, the next to be rewritten last. Each has its own text with that of all before it.
  const pending = [{ node: root, rest: show(root) }];
  const forms = [pending[0].rest];
  let [done, length] = ['', 0];
  for (let top = pending.pop(); top !== undefined; top = pending.pop()) {
    const children = childrenOf(top.node);
    if (children === undefined) {
      done = join(done, show(top.node));
      continue;
    }
    for (const node of rightmost ? children : children.toReversed()) {
      pending.push({ node, rest: join(show(node), pending.at(-1)?.rest ?? '') });
    }
    const form = join(done, pending.at(-1)?.rest ?? '') || 'ε';
    length += form.length + 3;
    if (length > MAX_LENGTH)
      throw new LimitError(`the derivation has over ${MAX_LENGTH} characters, too many to write out`);
    forms.push(form);
  }
  return forms.join(' ⇒ ');
}
