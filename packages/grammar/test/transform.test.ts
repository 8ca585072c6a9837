import { readFileSync } from 'node:fs';
import {
  binarize,
  cfgProduction,
  chain,
  fanOuts,
  GrammarError,
  isContextFree,
  isOrdered,
  isolateTerminals,
  makeGrammar,
  order,
  rank,
  removeUseless,
  splitEmpty,
  uselessSymbols,
} from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataPath, hasData } from '../../../tooling/testing/data.js';
import { derivationsOf, lines, read } from './helpers.js';

const minimal = (grammar) => binarize(grammar, 'minimal-fan-out');
const isBinary = (grammar) => rank(grammar) <= 2;
const widest = (grammar) => Math.max(...fanOuts(grammar).values());
const isIsolated = ({ productions }) =>
  productions.every(
    ({ rhs, args }) =>
      args.flat().every((it) => typeof it !== 'string') ||
      (rhs.length === 0 && args.length === 1 && args[0].length === 1),
  );
const isFilled = ({ start, productions }) =>
  productions.every(
    ({ lhs, args }) =>
      args.every(({ length }) => length > 0) || (lhs === start && productions.every(({ rhs }) => !rhs.includes(start))),
  );

/** Each step, with what it brings about and what it keeps. */
const steps = {
  removeUseless: [removeUseless, (grammar) => uselessSymbols(grammar).size === 0, [isBinary, isOrdered, isContextFree]],
  isolateTerminals: [isolateTerminals, isIsolated, [isOrdered, isContextFree]],
  binarize: [binarize, isBinary, [isOrdered, isContextFree, isIsolated]],
  minimal: [minimal, isBinary, [isOrdered, isContextFree, isIsolated]],
  order: [order, isOrdered, [isBinary, isFilled, isIsolated]],
  splitEmpty: [splitEmpty, isFilled, [isBinary, isOrdered, isIsolated]],
};

function expectOneToOne(grammar, tokens, result) {
  const expected = bruteForce(grammar, tokens);
  const actual = bruteForce(result.grammar, tokens);
  expect(actual.count).toBe(expected.count);
  expect(actual.best).toBeCloseTo(expected.best, 9);
  result.grammar.productions.forEach(({ lhs, weight }, index) => {
    const source = grammar.productions[result.sourceProduction(index)];
    expect([result.sourceSymbol(lhs), weight]).toEqual([source?.lhs, source?.weight ?? 1]);
  });
  if (expected.trees === undefined) return;
  const print = (derivations) => derivations.map((it) => JSON.stringify(it)).sort();
  expect(print(derivationsOf(result.grammar, tokens).map(result.restore))).toEqual(
    print(derivationsOf(grammar, tokens)),
  );
}

it.each(['cfg', 'lcfrs'])('any chain of steps maps a random %s back one to one', (kind) => {
  const names = fc.array(fc.constantFrom(...Object.keys(steps)), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    randomCase({ class: kind, maxRank: 4, maxLength: 4 }),
    names,
    ({ grammar, tokens }, chosen) => {
      const checked = chosen.map((name) => (input) => {
        const [step, holds, kept] = steps[name];
        const result = step(input);
        expect(holds(result.grammar)).toBe(true);
        expect(kept.filter((it) => it(input) && !it(result.grammar))).toEqual([]);
        expect(step(result.grammar).grammar).toBe(result.grammar);
        if (result.grammar.productions.some(({ lhs }) => lhs === result.grammar.start)) makeGrammar(result.grammar);
        return result;
      });
      expectOneToOne(grammar, tokens, chain(grammar, ...checked));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it('takes an empty language through every step', () => {
  const all = Object.values(steps).map(([step]) => step);
  expect(chain(read('S -> S S S'), ...all).grammar.productions).toEqual([]);
});

it('shares helpers, and gives them names that the grammar does not use', () => {
  const productions = [cfgProduction('S', ['A', 'B', 'C']), cfgProduction('S', ['A', 'B', 'A^B'])];
  expect(lines(binarize(makeGrammar({ productions })).grammar)).toEqual([
    'A^B-2 -> A B',
    'S -> A^B-2 C',
    'S -> A^B-2 A^B',
  ]);
});

it('keeps a grammar context-free whatever the order of its right-hand sides', () => {
  const grammar = read('S(Z x X Y) -> B(Y) C(Z) A(X)', 'A(a) -> ε', 'B(b) -> ε', 'C(c) -> ε');
  expect(isContextFree(binarize(grammar).grammar)).toBe(true);
  expectOneToOne(grammar, [...'cxab'], binarize(grammar));
});

it.each([6, 30])('finds the low fan-out of interleaved children at rank %i', (count) => {
  // The second components alternate between the two halves of the children.
  const children = Array.from({ length: count }, (_, child) => child);
  const half = count / 2;
  const variables = (list, component) => list.map((child) => ({ child, component }));
  const pairs = children.slice(0, half).flatMap((child) => [child, child + half]);
  const argument = [...variables(children, 0), ...variables(pairs, 1)];
  const grammar = makeGrammar({
    productions: [
      { lhs: 'S', rhs: children.map(() => 'A'), args: [argument] },
      { lhs: 'A', rhs: [], args: [['a'], ['a']] },
    ],
  });
  expect(widest(binarize(grammar).grammar)).toBeGreaterThanOrEqual(half);
  expect(widest(minimal(grammar).grammar)).toBeLessThanOrEqual(3);
  expect(bruteForce(minimal(grammar).grammar, new Array(2 * count).fill('a')).count).toBe(1n);
});

it('gives the empty sentence a start symbol of its own', () => {
  expect(lines(splitEmpty(read("S -> 'a' S | ε")).grammar).sort()).toEqual([
    "S -> 'a' S",
    'S(a) -> S<0>()',
    'S<0>() -> ε',
    'S<start> -> S',
    'S<start>(ε) -> S<0>()',
  ]);
});

it('refuses to split a production into too many, unless it is binarized', () => {
  const grammar = read(`S -> ${'A '.repeat(40)}`, "A -> 'a' | ε");
  expect(() => splitEmpty(grammar)).toThrow(GrammarError);
  expect(bruteForce(chain(grammar, binarize, splitEmpty).grammar, ['a', 'a']).count).toBe(780n);
});

describe.skipIf(!hasData)('public grammars', () => {
  it('brings an MCFG of fan-out 6 into normal form', () => {
    const grammar = readGrammar(readFileSync(dataPath('mcfg/larsonian1.wmcfg'), 'utf8'), { file: 'larsonian1.wmcfg' });
    const normal = chain(grammar, removeUseless, isolateTerminals, binarize, splitEmpty, order).grammar;
    expect([isBinary, isIsolated, isFilled, isOrdered].filter((holds) => !holds(normal))).toEqual([]);
    const rows = readFileSync(dataPath('mcfg/larsonian1.tsv'), 'utf8').trim().split('\n');
    for (const [sentence, count, logProb] of rows.slice(0, 4).map((row) => row.split('\t'))) {
      const result = bruteForce(normal, sentence.split(' '));
      expect(String(result.count)).toBe(count);
      expect(result.best).toBeCloseTo(Number(logProb), 5);
    }
  });
});
