import { expect, test } from 'vitest';
import { makeKernels } from '../src/sweep/simd/kernels.js';

// A module that is not valid would go unnoticed elsewhere, since the loops then run in JavaScript.
test('the kernels assemble, and take maxima and sums', () => {
  const kernels = makeKernels(128);
  new Float64Array(kernels.buffer).set([-3, -1, -4, -1.5, -5, -9, -0.5, -6, 5, 3, 5, 8, 9, 7, 9, 3]);
  expect([kernels.max1(3, 0, 16), kernels.max2(2, 0, 8, 64, 8), kernels.max3(1, 0, 8, 8, 8, 64, 8)]).toEqual([
    -3, 2, 1,
  ]);
  expect([kernels.maxOfNeighbours(6, 0, 16), kernels.maxOfNeighbours(7, 0, 24)]).toEqual([-1, -0.5]);
  expect(kernels.sum(2, 0)).toBe(19);
});
