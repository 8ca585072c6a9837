import { leaves, type Tree } from '@deduce/grammar';
import {
  arrange,
  isWord,
  type Node,
  nodeToTree,
  phraseNode,
  phraseTree,
  topDown,
  treeToNode,
  withPhraseTree,
  wordNode,
} from './nodes.js';
import { checked, hasDependencies, ROOT, type Sentence, sentenceError, type Token } from './sentence.js';

/** Kuhlmann and Satta's view of dependencies: a phrase for each word, labelled by its relation, over its dependents. */
export function dependencyTree(sentence: Sentence): Node {
  if (!hasDependencies(sentence)) throw sentenceError(sentence, 'has a word with no head');
  const root = phraseNode(ROOT);
  const phrases = sentence.tokens.map(({ edge, tag, fineTag }, position) =>
    phraseNode(edge ?? '_', [wordNode(tag ?? fineTag ?? '', position)]),
  );
  sentence.tokens.forEach(({ head }, position) => {
    (head ? phrases[head - 1] : root).children.push(phrases[position]);
  });
  return arrange(root);
}

/** Dissolves the phrases whose own word has been removed, so that their dependents go to the next head up. */
export function dissolveHeadless(root: Node): Node {
  for (const node of topDown(root).reverse()) {
    node.children = node.children.flatMap((child) =>
      isWord(child) || child.children.some(isWord) ? child : child.children,
    );
  }
  return arrange(root);
}

/** The inverse of `dependencyTree`. A token that is not in the tree is left with no head. */
export function readDependencies(root: Node, tokens: readonly Token[]): Token[] {
  const result = [...tokens];
  const queue = root.children.map((node): [Node, number] => [node, 0]);
  for (const [node, head] of queue) {
    const own = node.children.find(isWord);
    if (own) result[own.position] = { ...tokens[own.position], head, edge: node.label };
    for (const child of node.children) queue.push([child, own ? own.position + 1 : head]);
  }
  return result;
}

/**
 * Gives a head to each token that lacks one. Between two words it goes to the top of the dependent that starts or ends
 * there, as Universal Dependencies attach a comma; at either end of the sentence, to the root word.
 */
export function attachLooseTokens(tokens: readonly Token[], edge: string): Token[] {
  const rootWord = tokens.findIndex((token) => token.head === 0) + 1;
  const pathUp = (word: number): number[] => {
    const path: number[] = [];
    for (let at = word; at > 0; at = tokens[at - 1].head ?? 0) path.push(at);
    return path;
  };
  const headBetween = (left: number, right: number): number => {
    if (left === 0 || right > tokens.length) return rootWord;
    const [leftPath, rightPath] = [pathUp(left), pathUp(right)];
    while (leftPath.length > 0 && leftPath.at(-1) === rightPath.at(-1)) {
      leftPath.pop();
      rightPath.pop();
    }
    return rightPath.at(-1) ?? leftPath.at(-1) ?? rootWord;
  };
  const result = [...tokens];
  for (let from = 0; from < tokens.length; from++) {
    let to = from;
    while (to < tokens.length && tokens[to].head === undefined) to++;
    if (to === from) continue;
    const head = headBetween(from, to + 1);
    for (; from < to; from++) result[from] = { ...tokens[from], head, edge };
  }
  return result;
}

/** The sentence's phrases or, failing those, its dependencies as phrases. */
export function anyTree(sentence: Sentence): Node {
  return !sentence.phrases && hasDependencies(sentence) ? dependencyTree(sentence) : phraseTree(sentence);
}

/** A sentence's tree as a `Tree`. Dependencies become a phrase for each word, labelled by its relation. */
export function sentenceTree(sentence: Sentence): Tree {
  return nodeToTree(anyTree(checked(sentence)), sentence.tokens);
}

/** The inverse of `sentenceTree` for phrases. A node below the root whose only child is a token becomes its tag. */
export function treeSentence(tree: Tree, id = '1'): Sentence {
  return withPhraseTree({ id, tokens: leaves(tree).map(({ token }) => ({ word: token })) }, arrange(treeToNode(tree)));
}
