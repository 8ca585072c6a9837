import {
  booleanSemiring,
  countSemiring,
  DivergenceError,
  evaluate,
  insideSemiring,
  insideWeights,
  outsideWeights,
  viterbiSemiring,
} from '@deduce/forest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enumerate, forestOf, forests, logWeightOf, range, stepsOf } from './forests.js';

const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { seed: 11, numRuns: 300 });
const acyclic = forests({ cyclic: false, weights: [0.5, 1, 0.1, 3, 0.7, 0] });
const fading = forests({ cyclic: true, weights: [0.2, 0.1, 0.15, 0] });
const reals = { zero: 0, one: 1, plus: (a, b) => a + b, times: (a, b) => a * b, fromLogWeight: Math.exp };
const sum = (values) => values.reduce((a, b) => a + b, 0);
const inside = (nodes) => insideWeights(forestOf(nodes))[0];
const expectNear = (actual, expected, tolerance = 1e-9) =>
  expect(actual === expected ? 0 : Math.abs(actual - expected)).toBeLessThan(tolerance);

describe('inside and outside weights', () => {
  test('give the total and the marginals of enumeration', () => {
    check(acyclic, (forest) => {
      const proofs = enumerate(forest);
      const weight = (steps) => Math.exp(logWeightOf(forest, steps));
      const insides = insideWeights(forest);
      const outsides = outsideWeights(forest, insides);
      for (const node of range(forest.size)) {
        expectNear(insides[node], Math.log(sum(enumerate(forest, node).map(weight))));
        const own = stepsOf(forest, node);
        const used = proofs.map((steps) => weight(steps) * steps.filter((step) => own.includes(step)).length);
        expectNear(insides[node] + outsides[node], Math.log(sum(used)));
      }
    });
  });

  test('agree with plain iteration on cyclic forests', () => {
    // Dual numbers carry the weighted number of uses of a node beside the weight.
    const duals = {
      zero: [0, 0],
      one: [1, 0],
      plus: (a, b) => [a[0] + b[0], a[1] + b[1]],
      times: (a, b) => [a[0] * b[0], a[0] * b[1] + a[1] * b[0]],
      equal: (a, b) => a[0] === b[0] && a[1] === b[1],
    };
    check(fading, (forest) => {
      const insides = insideWeights(forest);
      const outsides = outsideWeights(forest, insides);
      for (const node of range(forest.size)) {
        const [total, used] = evaluate(forest, duals, (step) => {
          const weight = Math.exp(forest.logWeight[step]);
          return [weight, stepsOf(forest, node).includes(step) ? weight : 0];
        });
        expectNear(insides[0], Math.log(total));
        expectNear(insides[node] + outsides[node], Math.log(used));
      }
    });
  });

  test('diverge exactly where plain iteration does', () => {
    check(forests({ cyclic: true, weights: [0.13, 0.37, 0.61, 1.7] }), (forest) => {
      const limit = evaluate(forest, { ...reals, times: (a, b) => (a === 0 || b === 0 ? 0 : a * b) });
      if (limit === Infinity) expect(() => insideWeights(forest)).toThrow(DivergenceError);
      else expectNear(insideWeights(forest)[0], Math.log(limit));
    });
  });

  test('do not underflow', () => {
    const n = 100_000;
    const forest = forestOf(range(n).map((v) => [[0.5, v], v < n - 1 ? [0.001, v + 1] : [0.001]]));
    const insides = insideWeights(forest);
    expectNear(insides[0], n * Math.log(0.002), 1e-5);
    expectNear(insides[n - 1] + outsideWeights(forest, insides)[n - 1] - insides[0], Math.log(2), 1e-5);
  });

  test('sum a cycle of weight 0.999999', () => {
    expectNear(inside([[[0.999999, 0], [1e-6]]]), 0);
  });

  test.each([
    ['S → S S', [[[0.5, 0, 0], [0.5]]]],
    ['S → S S S', [[[1 / 3, 0, 0, 0], [2 / 3]]]],
    ['S → S S | S', [[[0.1, 0, 0], [0.8, 0], [0.1]]]],
    ['two symbols', [[[0.25, 1, 1], [0.75]], [[1, 0, 0]]]],
    [
      'one on another',
      [
        [
          [0.5, 0, 0],
          [0.5, 1],
        ],
        [[0.5, 1, 1], [0.5]],
      ],
    ],
    ['a ring of 200', range(200).map((v) => [[0.5, (v + 1) % 200, (v + 2) % 200], [0.5]])],
  ])('solve the critical system %s', (_, nodes) => {
    const forest = forestOf(nodes);
    expectNear(insideWeights(forest)[0], 0);
    expect(() => outsideWeights(forest, insideWeights(forest))).toThrow(/outside weight diverges/);
  });

  test.each([0.4, 0.499, 0.49999, 0.50001, 0.6])('find the least root of S → S S [%d] | ε', (p) => {
    expectNear(inside([[[p, 0, 0], [1 - p]]]), Math.log(Math.min(1, (1 - p) / p)));
  });

  test.each([
    ['a loop of weight 1', [[[1, 0], [1]]]],
    ['loops that add up to 1', [[[0.1, 0], [0.2, 0], [0.7, 0], [1]]]],
    ['a gaining cycle', [[[2, 1], [1]], [[0.6, 0]]]],
    ['a system just past critical', [[[0.5, 0, 0], [0.500001]]]],
    [
      'a loop through a critical system',
      [
        [[1, 0, 1], [1]],
        [[0.5, 1, 1], [0.5]],
      ],
    ],
  ])('diverge on %s', (_, nodes) => {
    expect(() => inside(nodes)).toThrow(/inside weight diverges/);
  });

  const n = 3000;
  describe.each([
    ['a ring', (v) => [(v + 1) % n]],
    ['a two-way chain', (v) => [Math.max(v - 1, 0), Math.min(v + 1, n - 1)]],
    ['a well-mixed graph', (v) => [(v + 1) % n, (v * 7 + 3) % n, (v * v + 11) % n]],
  ])('on %s', (_, neighbours) => {
    const walk = (stay, stop) =>
      range(n).map((v) => [...neighbours(v).map((u, _, all) => [stay(v) / all.length, u]), [stop(v)]]);

    test('sum a walk that seldom stops', () => {
      const stop = (v) => (v % 3 === 0 ? 3e-6 : 0);
      const forest = forestOf(walk((v) => 1 - stop(v), stop));
      const insides = insideWeights(forest);
      expectNear(Math.max(...insides.map(Math.abs)), 0, 3e-9);
      const outsides = outsideWeights(forest, insides);
      expectNear(sum(range(n).map((v) => Math.exp(outsides[v]) * stop(v))), 1, 3e-9);
    });

    test('diverge on a walk that loses no weight', () => {
      expect(() =>
        inside(
          walk(
            () => 1,
            (v) => v % 2,
          ),
        ),
      ).toThrow(DivergenceError);
    });
  });

  test('hold a sum far above the best derivation within one component', () => {
    const nodes = range(n).map((v) =>
      v < n - 1
        ? [
            [0.5, v + 1],
            [0.5, v + 1],
          ]
        : [[0.5, 0], [0.5]],
    );
    expectNear(inside(nodes), 0);
  });
});

describe('evaluate', () => {
  test('agrees with enumeration in each semiring', () => {
    const words = {
      zero: [],
      one: [[]],
      plus: (a, b) => [...a, ...b],
      times: (a, b) => a.flatMap((x) => b.map((y) => [...x, ...y])),
    };
    const sorted = (proofs) => proofs.map((steps) => steps.toSorted().join()).sort();
    check(acyclic, (forest) => {
      const proofs = enumerate(forest);
      const weights = proofs.map((steps) => logWeightOf(forest, steps));
      for (const copy of [(semiring) => semiring, (semiring) => ({ ...semiring })]) {
        expect(evaluate(forest, copy(booleanSemiring))).toBe(true);
        expect(evaluate(forest, copy(countSemiring))).toBe(BigInt(proofs.length));
        expectNear(evaluate(forest, copy(viterbiSemiring)), Math.max(...weights));
        expectNear(evaluate(forest, copy(insideSemiring)), Math.log(sum(weights.map(Math.exp))));
      }
      const even = proofs.filter((steps) => steps.every((step) => step % 2 === 0));
      expect(evaluate(forest, countSemiring, (step) => BigInt(1 - (step % 2)))).toBe(BigInt(even.length));
      expect(evaluate(forest, booleanSemiring, (step) => step % 2 === 0)).toBe(even.length > 0);
      expect(sorted(evaluate(forest, words, (step) => [[step]]))).toEqual(sorted(proofs));
    });
  });

  test('multiplies a step, then its antecedents in order', () => {
    const text = { zero: '', one: '', plus: (a, b) => a + b, times: (a, b) => a + b };
    expect(evaluate(forestOf([[[1, 2, 1]], [[1]], [[1]]]), text, String)).toBe('021');
  });

  const loop = forestOf([[[0.5, 1], [0.25]], [[1, 0]]]);

  test('gets the ready semirings right on a cycle', () => {
    expect(evaluate(loop, booleanSemiring)).toBe(true);
    expect(evaluate(loop, countSemiring)).toBe('infinite');
    expectNear(evaluate(loop, viterbiSemiring), Math.log(0.25));
    expectNear(evaluate(loop, insideSemiring), Math.log(0.5));
  });

  test('gets them right on a cycle under other weights', () => {
    expect(evaluate(loop, booleanSemiring, (step) => step !== 1)).toBe(false);
    expect(evaluate(loop, countSemiring, (step) => [1n, 0n, 1n][step])).toBe(0n);
    expect(evaluate(loop, countSemiring, (step) => [1n, 5n, 0n][step])).toBe(5n);
    expect(evaluate(loop, countSemiring, () => 2n)).toBe('infinite');
    expect(() => evaluate(loop, viterbiSemiring, () => 1)).toThrow(DivergenceError);
    expectNear(
      evaluate(loop, insideSemiring, () => Math.log(0.5)),
      Math.log(2 / 3),
    );
  });

  test('says when values do not settle', () => {
    expect(() => evaluate(loop, reals, () => 1)).toThrow(DivergenceError);
    expect(() => evaluate(loop, { ...reals, zero: 0n, one: 1n }, () => 1n)).toThrow(/did not settle/);
  });

  test('gives zero for the empty forest, and needs values for the steps', () => {
    expect(evaluate(forestOf([]), insideSemiring)).toBe(-Infinity);
    expect(() => evaluate(loop, { ...reals, fromLogWeight: undefined })).toThrow(/valueFor/);
  });
});
