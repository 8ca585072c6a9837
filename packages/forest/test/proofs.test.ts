import { allProofs, bestProofs, countProofs, DivergenceError, insideWeights, sampleProofs } from '@deduce/forest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enumerate, forestOf, forests, isProof, logWeightOf, range, take } from './forests.js';

const check = (arbitrary, predicate, numRuns = 300) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 7, numRuns });
const acyclic = forests({ cyclic: false, weights: [0.5, 1, 0.1, 3, 0.7, 0] });
const cyclic = forests({ cyclic: true, weights: [0.5, 1, 0.1, 0.7, 0] });
const keys = (proofs) => proofs.map((proof) => proof.steps.join());
const rounded = (logWeight) => Number(logWeight.toFixed(9)) + 0;
const same = (a, b) => a === b || Math.abs(a - b) < 1e-9;

test('the empty forest has no proof', () => {
  const forest = forestOf([]);
  expect(countProofs(forest)).toBe(0n);
  expect([...bestProofs(forest), ...allProofs(forest), ...sampleProofs(forest, 1)]).toEqual([]);
});

describe('countProofs', () => {
  test('agrees with enumeration', () => {
    check(acyclic, (forest) => countProofs(forest) === BigInt(enumerate(forest).length));
  });

  test.each([33, 34, 700])('is exact for 3^%i', (n) => {
    const nodes = range(n + 1).map((v) => (v === n ? [[1]] : range(3).map(() => [1, v + 1])));
    expect(countProofs(forestOf(nodes))).toBe(3n ** BigInt(n));
  });

  test('is infinite on any cycle', () => {
    expect(countProofs(forestOf([[[0, 0], [1]]]))).toBe('infinite');
    expect(countProofs(forestOf([[[1, 1]], [[1, 2]], [[1, 1], [1]]]))).toBe('infinite');
  });
});

describe('bestProofs', () => {
  test('is enumeration, sorted', () => {
    check(acyclic, (forest) => {
      const expected = enumerate(forest);
      const proofs = [...bestProofs(forest)];
      expect(keys(proofs).sort()).toEqual(expected.map(String).sort());
      expect(proofs.every((proof) => same(proof.logWeight, logWeightOf(forest, proof.steps)))).toBe(true);
      expect(proofs.every((proof, i) => i === 0 || proof.logWeight <= proofs[i - 1].logWeight)).toBe(true);
    });
  });

  test.each([
    ['up to 1', cyclic],
    ['above 1', forests({ cyclic: true, weights: [0.1, 0.01, 0.5, 2, 10] })],
  ])('skips no better proof on cyclic forests with weights %s', (_, arbitrary) => {
    check(arbitrary, (forest) => {
      // Plain iteration still gains after a round per node exactly if a cycle gains.
      const rounds = [new Array(forest.size).fill(-Infinity)];
      for (const last of range(forest.size + 1)) {
        const next = [...rounds[last]];
        for (let node = 0, step = 0; node < forest.size; node++) {
          for (; step < forest.firstStep[node + 1]; step++) {
            const from = forest.antecedents.subarray(forest.firstAntecedent[step], forest.firstAntecedent[step + 1]);
            next[node] = Math.max(
              next[node],
              from.reduce((sum, n) => sum + rounds[last][n], forest.logWeight[step]),
            );
          }
        }
        rounds.push(next);
      }
      if (!rounds.at(-1).every((value, node) => same(value, rounds.at(-2)[node]))) {
        expect(() => take(bestProofs(forest), 1)).toThrow(DivergenceError);
        return;
      }
      const proofs = take(bestProofs(forest), 30);
      const found = new Set(keys(proofs));
      const count = countProofs(forest);
      expect(found.size).toBe(count === 'infinite' ? 30 : Math.min(30, Number(count)));
      expect(proofs.every((p) => isProof(forest, p.steps) && same(p.logWeight, logWeightOf(forest, p.steps)))).toBe(
        true,
      );
      expect(proofs.every((proof, i) => i === 0 || proof.logWeight <= proofs[i - 1].logWeight)).toBe(true);
      const better = enumerate(forest, 0, 6).filter((s) => logWeightOf(forest, s) > proofs.at(-1).logWeight + 1e-9);
      expect(better.filter((steps) => !found.has(steps.join()))).toEqual([]);
    });
  });

  test('keeps proofs small under S → S S | ε with no weights', () => {
    const proofs = take(bestProofs(forestOf([[[1, 0, 0], [1]]])), 2000);
    expect(new Set(keys(proofs)).size).toBe(2000);
    expect(Math.max(...proofs.map((proof) => proof.steps.length))).toBeLessThan(100);
  });

  test('takes a cycle of 10 × 0.1 for weight 1', () => {
    const proofs = take(bestProofs(forestOf([[[10, 1], [0.5]], [[0.1, 0]]])), 5);
    expect(proofs.map((proof) => rounded(proof.logWeight))).toEqual(range(5).map(() => rounded(Math.log(0.5))));
  });

  test('finds a small gaining cycle in a large component', () => {
    const n = 50_000;
    const nodes = range(n).map((v) => [[0.5, (v + 1) % n], [1]]);
    nodes[n / 2].push([1.001, n / 2]);
    expect(() => take(bestProofs(forestOf(nodes)), 1)).toThrow(/no best derivation/);
  });
});

describe('allProofs', () => {
  test('agrees with enumeration', () => {
    check(acyclic, (forest) => {
      const expected = enumerate(forest);
      const proofs = [...allProofs(forest)];
      expect(keys(proofs).sort()).toEqual(expected.map(String).sort());
      expect(proofs.every((proof) => same(proof.logWeight, logWeightOf(forest, proof.steps)))).toBe(true);
    });
  });

  test('reaches every small proof of a cyclic forest, once', () => {
    check(forests({ cyclic: true, weights: [0, 1, 5] }), (forest) => {
      const missing = new Set(enumerate(forest, 0, 6).map(String));
      const seen = new Set();
      for (const { steps } of allProofs(forest)) {
        expect(isProof(forest, steps) && !seen.has(steps.join()) && seen.size < 20_000).toBe(true);
        seen.add(steps.join());
        missing.delete(steps.join());
        if (missing.size === 0 && seen.size >= 20) break;
      }
      expect(missing.size).toBe(0);
    });
  });
});

describe('sampleProofs', () => {
  test.each([
    ['acyclic', acyclic],
    ['cyclic', forests({ cyclic: true, weights: [0.2, 0.1, 0.15, 0] })],
  ])('draws by weight from %s forests', (_, arbitrary) => {
    const draws = 3000;
    check(
      arbitrary,
      (forest) => {
        const total = insideWeights(forest)[0];
        fc.pre(total > -Infinity);
        const expected = enumerate(forest, 0, 6);
        const counts = new Map();
        for (const key of keys(take(sampleProofs(forest, 1), draws))) counts.set(key, (counts.get(key) ?? 0) + 1);
        for (const steps of expected) {
          const mean = draws * Math.exp(logWeightOf(forest, steps) - total);
          const slack = mean === 0 ? 0 : 5 * Math.sqrt(mean) + 3;
          expect(Math.abs((counts.get(steps.join()) ?? 0) - mean)).toBeLessThanOrEqual(slack);
        }
      },
      60,
    );
  });

  test('depends on the seed alone', () => {
    const forest = forestOf([[[0.3, 0, 0], [0.7]]]);
    const draw = (seed) => keys(take(sampleProofs(forest, seed), 40)).join(' ');
    expect(draw(1)).toBe(draw(1));
    expect(new Set([0, 1, 2, 0.5, -1, 2 ** 32].map(draw)).size).toBe(6);
  });

  test('refuses a total weight of 0', () => {
    expect(() => take(sampleProofs(forestOf([[[0]]]), 1), 1)).toThrow(/weight 0/);
  });
});

test('a deep chain needs no call stack', () => {
  const n = 300_000;
  const forest = forestOf(range(n).map((v) => (v < n - 1 ? [[0.5, v + 1]] : [[0.25], [0.5]])));
  expect(countProofs(forest)).toBe(2n);
  expect([...bestProofs(forest)].map((proof) => proof.steps[0])).toEqual([n, n - 1]);
  expect([...allProofs(forest)].map((proof) => proof.steps.length)).toEqual([n, n]);
  expect(take(sampleProofs(forest, 1), 1)[0].steps.length).toBe(n);
});
