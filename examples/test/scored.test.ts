import { compile, randomInput } from '@deduce/core';
import { expect, test } from 'vitest';
import { expectStructures, product } from '../../tooling/testing/structures.js';
import chain from '../chain.js';
import itg from '../itg.js';
import nussinov from '../nussinov.js';

const below = (count) => [...Array(count).keys()];

/** Every set of pairs (i, j) with i below `left` and j below `right`, and no i or j twice. */
const matchings = (left, right) =>
  product(below(left).map((i) => [[], ...below(right).map((j) => [[i, j]])]))
    .map((pairs) => pairs.flat())
    .filter((pairs) => new Set(pairs.map(([, j]) => j)).size === pairs.length);

test.each([1, 2, 5])('a chain of %i tokens has every sequence of tags', (length) => {
  const rowsOf = (tags) =>
    tags.flatMap((tag, at) => [['emit', at, tag], ...(at > 0 ? [['move', tags[at - 1], tag]] : [])]);
  expectStructures(chain, randomInput(chain, { length, size: 3 }), product(Array(length).fill(below(3))).map(rowsOf));
});

test.each([
  [0, 1],
  [1, 1],
  [3, 4],
  [5, 21],
])('%i bases have %i folds, in which no pairs cross or share a base', (length, count) => {
  const folds = matchings(length, length).filter((pairs) =>
    pairs.every(([i, j]) => i < j && pairs.every(([k, l]) => !(i < k && k <= j && j < l))),
  );
  expect(folds).toHaveLength(count);
  expectStructures(
    nussinov,
    randomInput(nussinov, { length }),
    folds.map((pairs) => pairs.map((pair) => ['pair', ...pair])),
  );
});

test.each([
  [0, 2],
  [1, 1],
  [3, 2],
  [4, 4],
  [4, 5],
])('inversion transduction aligns %i words with %i in every way but inside out', (length, target) => {
  const isInsideOut = (links) =>
    product(Array(4).fill(links)).some(
      ([[h, a], [i, b], [j, c], [k, d]]) =>
        h < i && i < j && j < k && ((c < a && a < d && d < b) || (b < d && d < a && a < c)),
    );
  const alignments = matchings(length, target).filter((links) => !isInsideOut(links));
  const input = randomInput(itg, { length, lengths: { target } });
  expectStructures(
    itg,
    input,
    alignments.map((links) => links.map((link) => ['link', ...link])),
  );
});

test('none gets a warning', () => {
  expect([chain, nussinov, itg].flatMap((it) => compile(it).warnings())).toEqual([]);
});
