import { cykTriangle } from '@deduce/render';
import { expect, test } from 'vitest';
import { inferences, parserFor } from '../../../tooling/testing/steps.js';
import { cykSchema } from '../src/index.js';

const parser = parserFor(cykSchema, 'dragon.cfg');
const tokens = 'the young boy saw the dragon'.split(' ');
const taken = (agenda) =>
  [...parser.trace(tokens, { agenda })].filter(({ kind }) => kind === 'take').map(({ item }) => item);

test('the chart for "the young boy saw the dragon"', () => {
  const { cells } = cykTriangle(parser.trace(tokens), tokens);
  expect(cells.map(({ from, to, labels }) => `${from}-${to} ${labels}`).join('; ')).toBe(
    '0-1 Det; 0-3 NP; 0-6 S; 1-2 Adj; 1-3 N; 2-3 N; 3-4 Vt; 3-6 VP; 4-5 Det; 4-6 NP; 5-6 N',
  );
  expect(inferences(parser.trace(tokens)).sort()).toEqual([
    'Complete: [Adj, 1, 2] [N, 2, 3] ⊢ [N, 1, 3]',
    'Complete: [Det, 0, 1] [N, 1, 3] ⊢ [NP, 0, 3]',
    'Complete: [Det, 4, 5] [N, 5, 6] ⊢ [NP, 4, 6]',
    'Complete: [NP, 0, 3] [VP, 3, 6] ⊢ [S, 0, 6]',
    'Complete: [Vt, 3, 4] [NP, 4, 6] ⊢ [VP, 3, 6]',
    'Scan: ⊢ [Adj, 1, 2]',
    'Scan: ⊢ [Det, 0, 1]',
    'Scan: ⊢ [Det, 4, 5]',
    'Scan: ⊢ [N, 2, 3]',
    'Scan: ⊢ [N, 5, 6]',
    'Scan: ⊢ [Vt, 3, 4]',
  ]);
});

test('the line order fills each column from the diagonal up', () => {
  expect(taken('line').join(' ')).toBe(
    '[Det, 0, 1] [Adj, 1, 2] [N, 2, 3] [N, 1, 3] [NP, 0, 3] [Vt, 3, 4] [Det, 4, 5] [N, 5, 6] [NP, 4, 6] [VP, 3, 6] [S, 0, 6]',
  );
});

test('the diagonal order fills narrow cells first', () => {
  expect(taken('diagonal').map(({ fields }) => fields.to - fields.from)).toEqual([1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 6]);
});

test('the words are numbered from left to right, whatever the order of the lexicon', () => {
  const sentence = 'the dragon saw a young young young young boy';
  const starts = [...parser.trace(sentence)].slice(0, 9).map(({ number, ranges }) => number - ranges[0][0]);
  expect(starts).toEqual(Array(9).fill(1));
});
