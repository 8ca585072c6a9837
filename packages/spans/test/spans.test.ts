import { compile, randomInput } from '@deduce/core';
import { formatTree, isLeaf, leaves } from '@deduce/grammar';
import { treeToText } from '@deduce/render';
import { sentenceTree, treeSentence, writeSentence } from '@deduce/treebank';
import { describe, expect, test } from 'vitest';
import { expectStructures, product } from '../../../tooling/testing/structures.js';
import { bestTree, spans, spansGap, spansGapCubic, spansGapWellNested, spanTree } from '../src/index.js';

/** The bounds of the stretches in a sorted list of words. */
const boundsOf = (words) =>
  words.flatMap((word) => [
    ...(words.includes(word - 1) ? [] : [word]),
    ...(words.includes(word + 1) ? [] : [word + 1]),
  ]);
const gapsOf = (words) => boundsOf(words).length / 2 - 1;
const interleave = (left, right) =>
  [...left, ...right]
    .sort()
    .map((word) => +left.includes(word))
    .join('')
    .match(/(.)\1*/g).length > 3;

/** Every binary tree over a set of words whose splits are all allowed, as the words of each node. */
function binaryTrees(words, allows) {
  const splits = product(words.slice(1).map(() => [0, 1])).filter((sides) => sides.includes(1));
  if (words.length === 1) return [[words]];
  return splits.flatMap((sides) => {
    const [left, right] = [0, 1].map((side) => words.filter((_, at) => (sides[at - 1] ?? 0) === side));
    if (gapsOf(left) > 1 || gapsOf(right) > 1 || !allows(words, left, right)) return [];
    return product([binaryTrees(left, allows), binaryTrees(right, allows)]).map((below) => [words, ...below.flat()]);
  });
}

function rowsOf(words, label) {
  const [i, k, l, j] = boundsOf(words);
  return l === undefined
    ? [['score', i, k, label]]
    : [
        ['outer', i, j, label],
        ['gap', k, l, label],
      ];
}

const nodesOf = (node) =>
  isLeaf(node) ? [] : [leaves(node).map(({ index }) => index), ...node.children.flatMap(nodesOf)];
const keyOf = (nodes) => nodes.map(String).sort().join(' ');

describe.each([
  ['spans', spans, (...nodes) => nodes.every((it) => gapsOf(it) === 0)],
  ['spansGap', spansGap, () => true],
  ['spansGapWellNested', spansGapWellNested, (_, left, right) => !interleave(left, right)],
  ['spansGapCubic', spansGapCubic, (...nodes) => nodes.filter(gapsOf).length <= 1],
])('%s', (_, ruleSet, allows) => {
  const treesOver = (length) => binaryTrees([...Array(length).keys()], allows);

  test.each([
    [1, 2],
    [3, 3],
    [4, 2],
    [6, 1],
  ])('over %i words with %i labels has the trees of brute force', (length, size) => {
    const labelled = (nodes) =>
      product(nodes.map((words) => [...Array(size).keys()].map((label) => rowsOf(words, label))));
    expectStructures(
      ruleSet,
      randomInput(ruleSet, { length, size }),
      treesOver(length)
        .flatMap(labelled)
        .map((it) => it.flat()),
    );
  });

  test('each derivation reads as its own tree', () => {
    const derivations = compile(ruleSet)
      .run(randomInput(ruleSet, { length: 6, size: 1 }))
      .best(1000);
    const trees = derivations.map((it) => spanTree(it, { tokens: [...'abcdef'], labels: ['X'] }));
    expect(trees.map((tree) => keyOf(nodesOf(tree))).sort()).toEqual(treesOver(6).map(keyOf).sort());
  });

  test('gets no warning', () => {
    expect(compile(ruleSet).warnings()).toEqual([]);
  });
});

describe('bestTree', () => {
  const tokens = ['what', 'did', 'you', 'see'];
  const labels = ['∅', 'S', 'VP'];
  const scoring = (...liked) => {
    const of = (i, j) => labels.map((label) => (liked.includes(`${label} ${i} ${j}`) ? 1 : label === '∅' ? 0 : -2));
    return [0, 1, 2, 3, 4].map((i, _, all) => all.map((j) => of(i, j)));
  };
  const options = { tokens, labels, empty: '∅' };

  test('leaves out the empty label', () => {
    const textOf = (score) => formatTree(bestTree({ score }, options).tree, 'bracket');
    expect(textOf(scoring('S 0 4', 'VP 3 4'))).toBe('(S what did you (VP see))');
    expect(textOf(scoring('VP 2 4'))).toBe('(ROOT what did (VP you see))');
  });

  test.each([undefined, spansGapCubic])('gives a tree with a gap, which render and treebank take', (ruleSet) => {
    const scores = { score: scoring('S 0 4'), outer: scoring('VP 0 4'), gap: scoring('VP 1 3') };
    const { tree, logWeight } = bestTree(scores, { ...options, ruleSet, tags: ['WP', 'VBD', 'PRP', 'VB'] });
    const text = '(S (VP (WP 0=what) (VB 3=see)) (VBD 1=did) (PRP 2=you))';
    expect([formatTree(tree, 'discbracket'), logWeight]).toEqual([text, 3]);
    expect(treeToText(tree)).toContain('VP');
    const sentence = treeSentence(tree);
    expect([writeSentence(sentence, 'discbracket').trim(), sentenceTree(sentence)]).toEqual([text, tree]);
  });

  test('refuses scores of another size, too few names, and a gap with no outer span', () => {
    const score = scoring('VP 0 4');
    expect(() => bestTree({ score }, { ...options, tokens: ['a'] })).toThrow(
      'score must be 2 by 2 by labels, not 5 by 5 by 3',
    );
    expect(() => bestTree({ score }, { tokens, labels: ['∅'] })).toThrow('the label 2, but there are only 1 names');
    expect(() => bestTree({ score }, { tokens, labels, empty: 0 })).toThrow('empty is 0, which is not one of');
    expect(() => bestTree({ score, gap: score }, options)).toThrow('outer has no table');
  });
});
