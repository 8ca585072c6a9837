import {
  cyclicProductions,
  fanOuts,
  formatProduction,
  isContextFree,
  isOrdered,
  leftRecursiveProductions,
  makeGrammar,
  rank,
} from '@deduce/grammar';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomCase, randomGrammar } from '../src/random.js';
import { bruteForce } from '../src/reference.js';

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 200 });
const anyGrammars = { cfg: sample(randomGrammar({ class: 'cfg' })), lcfrs: sample(randomGrammar({ class: 'lcfrs' })) };
const hasEmpty = (grammar) => grammar.productions.some(({ args }) => args.some(({ length }) => length === 0));
const widest = (grammar) => Math.max(...fanOuts(grammar).values());
const features = {
  empty: hasEmpty,
  cycles: (grammar) => cyclicProductions(grammar).length > 0,
  leftRecursion: (grammar) => leftRecursiveProductions(grammar).length > 0,
  weighted: (grammar) => grammar.productions.some(({ weight }) => weight !== 1),
};

it.each(['cnf', 'cfg', 'lcfrs'])('draws valid %s grammars, with ambiguous and rejected sentences', (kind) => {
  const cases = sample(randomCase({ class: kind }));
  for (const { grammar } of cases) expect(makeGrammar(grammar)).toEqual(grammar);
  expect(cases.every(({ grammar }) => isContextFree(grammar))).toBe(kind !== 'lcfrs');
  const counts = cases.map(({ grammar, tokens }) => bruteForce(grammar, tokens).count);
  expect(counts.filter((count) => count !== 'infinite' && count > 1n).length).toBeGreaterThan(cases.length / 3);
  expect(counts.filter((count) => count === 0n).length).toBeGreaterThan(cases.length / 20);
});

it.each(Object.keys(features))('has %s unless told not to', (feature) => {
  for (const kind of ['cfg', 'lcfrs']) {
    expect(anyGrammars[kind].some(features[feature])).toBe(true);
    expect(sample(randomGrammar({ class: kind, [feature]: false })).some(features[feature])).toBe(false);
  }
});

it('keeps to the limits on order, fan-out and rank', () => {
  const measure = (grammars) => [
    grammars.every(isOrdered),
    Math.max(...grammars.map(widest)),
    Math.max(...grammars.map(rank)),
  ];
  expect(measure(anyGrammars.lcfrs)).toEqual([false, 3, 3]);
  expect(measure(sample(randomGrammar({ class: 'lcfrs', ordered: true, maxFanOut: 2, maxRank: 2 })))).toEqual([
    true,
    2,
    2,
  ]);
});

it('shrinks within the class', () => {
  const property = fc.property(
    randomGrammar({ class: 'lcfrs', ordered: true, empty: false, maxRank: 2 }),
    (grammar) => {
      tried.push(grammar);
      return widest(grammar) < 3 || rank(grammar) < 2;
    },
  );
  const tried = [];
  for (let seed = 0; seed < 10; seed++) expect(fc.check(property, { seed }).failed).toBe(true);
  for (const grammar of tried) {
    expect(makeGrammar(grammar)).toEqual(grammar);
    expect([isOrdered(grammar), hasEmpty(grammar), rank(grammar) > 2]).toEqual([true, false, false]);
  }
});

it('shrinks a grammar and its sentence together, and prints them', () => {
  const property = fc.property(
    randomCase({ class: 'lcfrs' }),
    ({ grammar, tokens }) => bruteForce(grammar, tokens).count !== 'infinite',
  );
  const [{ grammar, tokens }] = fc.check(property, { seed: 1 }).counterexample;
  expect(grammar.productions.map((it) => formatProduction(it, 'cfg')).sort()).toEqual(['S -> S', 'S -> ε']);
  expect(tokens).toEqual([]);
  expect(() => fc.assert(property, { seed: 1 })).toThrow('S(X1) -> S(X1)');
});

it('names a bad option', () => {
  expect(() => randomCase({ class: 'tag' })).toThrow('class must be cnf, cfg or lcfrs');
  expect(() => randomGrammar({ class: 'lcfrs', maxFanOut: 0 })).toThrow('maxFanOut');
});
