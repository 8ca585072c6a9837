import { compile, randomInput } from '@deduce/core';
import { describe, expect, test } from 'vitest';
import { expectStructures, product } from '../../../tooling/testing/structures.js';
import {
  arcMarginals,
  bestHeads,
  eisner,
  eisnerLabelled,
  eisnerLabelledSingleRoot,
  eisnerSingleRoot,
  inside,
} from '../src/index.js';

const upTo = (last) => [...Array(last + 1).keys()];

/** Every choice of heads in which each word reaches the root, and each head dominates all the words under its arc. */
function projectiveTrees(n, singleRoot) {
  return product(Array(n).fill(upTo(n))).filter((heads) => {
    const isUnder = (word, top) => {
      for (let at = word, left = n; left >= 0; at = heads[at - 1], left--) if (at === top) return true;
      return false;
    };
    const isProjective = (head, at) =>
      upTo(n).every((word) => (word - head) * (word - at - 1) >= 0 || isUnder(word, head));
    return (
      heads.every((head, at) => isUnder(at + 1, 0) && isProjective(head, at)) &&
      (!singleRoot || heads.filter((head) => head === 0).length === 1)
    );
  });
}

describe.each([
  ['several roots', eisner, eisnerLabelled, false, [1, 3, 12, 55, 273]],
  ['one root', eisnerSingleRoot, eisnerLabelledSingleRoot, true, [1, 2, 7, 30, 143]],
])('with %s', (_, plain, labelled, singleRoot, counts) => {
  test.each([1, 2, 3, 4, 5])('the trees over %i words are those of brute force', (length) => {
    const trees = projectiveTrees(length, singleRoot).map((heads) => heads.map((head, at) => ['arc', head, at + 1]));
    expect(trees).toHaveLength(counts[length - 1]);
    expectStructures(plain, randomInput(plain, { length }), trees);
    const withLabels = trees.flatMap((arcs) => product(arcs.map((arc) => [0, 1].map((label) => [...arc, label]))));
    expectStructures(labelled, randomInput(labelled, { length }), withLabels);
  });

  test('the rules get no warning', () => {
    expect([plain, labelled].flatMap((it) => compile(it).warnings())).toEqual([]);
  });
});

describe('one call', () => {
  // The three trees score 0.1 + 2, 0.1 − 1 and 2 + 1.5; the first has two roots.
  const scores = [
    [null, 0.1, 2],
    [null, null, -1],
    [null, 1.5, null],
  ];
  const [both, first, second] = [2.1, -0.9, 3.5].map(Math.exp);
  const total = both + first + second;

  test('gives the heads, the total and the marginals', () => {
    expect(bestHeads(scores)).toEqual({ heads: [2, 0], logWeight: 3.5 });
    expect(inside(scores)).toBeCloseTo(Math.log(total), 12);
    expect(inside(scores, { singleRoot: true })).toBeCloseTo(Math.log(first + second), 12);
    const marginals = [
      [0, both + first, both + second],
      [0, 0, first],
      [0, second, 0],
    ];
    expect(arcMarginals(scores)).toEqual(marginals.map((row) => row.map((it) => expect.closeTo(it / total, 12))));
  });

  test('takes labels, and flat arrays', () => {
    const labelled = scores.map((row, head) => row.map((it) => (head === 0 ? [null, it] : [it, null])));
    expect(bestHeads(labelled, { singleRoot: true })).toEqual({ heads: [2, 0], labels: [0, 1], logWeight: 3.5 });
    expect(arcMarginals(labelled)[2][1]).toEqual([expect.closeTo(second / total, 12), 0]);
    const flat = { shape: [3, 3], logWeights: Float32Array.from(scores.flat(), (it) => it ?? -Infinity) };
    expect(arcMarginals(flat)[7]).toBeCloseTo(second / total, 6);
  });

  test('has no tree where the arcs allow none, and refuses a matrix with no root', () => {
    const none = [
      [0, null],
      [0, 0],
    ];
    expect([bestHeads(none), inside(none), arcMarginals(none).flat()]).toEqual([undefined, -Infinity, [0, 0, 0, 0]]);
    expect(() => bestHeads(scores.slice(1))).toThrow('n + 1 by n + 1, with the root at 0, not 2 by 3');
  });
});
