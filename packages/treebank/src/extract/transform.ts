import { quote } from '@deduce/grammar/internal';
import { dependencyTree, dissolveHeadless } from '../dependencies.js';
import { disguiseLabel, escapeLabel } from '../labels.js';
import { arrange, isWord, keepWords, type Node, phraseNode, phraseTree, topDown } from '../nodes.js';
import { lowerPunctuation, wordPositions } from '../punctuation.js';
import { ROOT_LABELS, type Sentence, sentenceError } from '../sentence.js';
import { splitNodes } from '../split.js';
import { factor } from './factor.js';
import type { Plan } from './options.js';

/** A tree whose nodes are the grammar's productions, but for their fan-out marks. */
export interface GrammarTree {
  readonly root: Node;
  /** The word or tag at each position. */
  readonly terminals: readonly string[];
}

function labelNodes(root: Node, plan: Plan): void {
  for (const node of topDown(root).slice(1)) {
    node.label = escapeLabel(node.label);
    if (node.label === root.label) node.label = disguiseLabel(node.label);
    if (plan.functions !== 'cut' && node.edge && !isWord(node)) node.label += `/${escapeLabel(node.edge)}`;
  }
}

/** Puts a node with its function over each word, so that the words of a tag are still counted together. */
function addWordFunctions(root: Node): void {
  for (const node of topDown(root)) {
    node.children = node.children.map((child) =>
      isWord(child) && child.edge && child.label
        ? phraseNode(`${child.label}/<${escapeLabel(child.edge)}>`, [child], child.edge)
        : child,
    );
  }
}

function markovize(root: Node, plan: Plan): void {
  const nodes = topDown(root);
  const plain = new Map(nodes.map((node) => [node, node.label]));
  const ancestors = new Map<Node, string[]>();
  for (const node of nodes) {
    if (isWord(node)) {
      // A tag and a relation may have one name, and must not be one nonterminal.
      if (plan.dependencies) node.label = `${node.label}^<head>`;
      continue;
    }
    const above = ancestors.get(node) ?? [];
    if (plan.vertical > 1) {
      const context = [node.label, ...above].slice(0, plan.vertical - 1);
      for (const child of node.children) ancestors.set(child, context);
    }
    const own = plan.dependencies && plan.markHeads ? node.children.find(isWord) : undefined;
    if (own) node.label += `^<=${own.label}>`;
    if (above.length > 0) node.label += `^<${above.join(',')}>`;
  }
  for (const node of nodes) if (!isWord(node)) factor(node, plan, (child) => plain.get(child) as string);
}

/** Applies the plan to a sentence's tree. Undefined if no word is left. */
export function grammarTree(sentence: Sentence, plan: Plan, start: string): GrammarTree | undefined {
  const { tokens } = sentence;
  const tags = tokens.map(({ tag, fineTag }) => (plan.tags === 'fine' ? fineTag : (tag ?? fineTag)));
  const untagged = tags.indexOf(undefined);
  if (untagged >= 0 && (plan.terminals === 'tags' || plan.dependencies)) {
    const kind = plan.tags === 'fine' ? 'fine tag (XPOS)' : 'tag';
    throw sentenceError(sentence, `has no ${kind} for ${quote(tokens[untagged].word)}`);
  }
  let root = plan.dependencies ? dependencyTree(sentence) : phraseTree(sentence);
  for (const node of topDown(root)) if (isWord(node)) node.label = tags[node.position] ?? '';
  if (!ROOT_LABELS.has(root.label)) root = arrange(phraseNode(start, [root]));
  root.label = start;

  const kept = plan.punctuation === 'remove' ? wordPositions(tokens) : [...tokens.keys()];
  if (kept.length === 0) return undefined;
  if (kept.length < tokens.length) {
    keepWords(root, kept);
    if (plan.dependencies) dissolveHeadless(root);
  } else if (plan.punctuation === 'attach') lowerPunctuation(root, tokens);

  labelNodes(root, plan.dependencies ? { ...plan, functions: 'cut' } : plan);
  if (plan.split) splitNodes(root);
  if (plan.functions === 'keep') addWordFunctions(root);
  markovize(root, plan);
  const terminals = kept.map((position) => (plan.terminals === 'tags' ? tags[position] : tokens[position].word) ?? '');
  return { root: arrange(root), terminals };
}
