import { readFileSync } from 'node:fs';
import { makeAutomaton } from '@deduce/automaton';
import { earleyFoldedSchema, earleySchema } from '@deduce/earley';
import { type Grammar, isLeaf, leaves, unnormalizedSymbols } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { train } from '@deduce/train';
import { createCounter, startOf, update } from '@deduce/train/internal';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataPath, hasData } from '../../../tooling/testing/data.js';

// DEDUCE_FUZZ=2000 runs that many cases on a fresh seed.
const fuzz = Number(process.env.DEDUCE_FUZZ);
const runs = (numRuns) => (fuzz ? { numRuns: fuzz } : { numRuns, seed: 5 });

const weightsOf = ({ productions }: Grammar) => productions.map(({ weight }) => weight);
const closeTo = (values, digits = 10) => values.map((value) => expect.closeTo(value, digits));
const cases = (more = {}) =>
  fc.constantFrom('cfg', 'lcfrs').chain((kind) => randomCase({ class: kind, weighted: true, maxLength: 4, ...more }));
const coin = readGrammar("S -> S S [0.2] | 'a' [0.4] | 'b' [0.4]");

test.skipIf(!hasData)("matches earleyx's published run: likelihoods, counts, rules left, and where it stops", () => {
  const lines = (name) =>
    readFileSync(dataPath(`em/${name}`), 'utf8')
      .trim()
      .split('\n');
  const rows = (name) =>
    lines(name)
      .slice(1)
      .map((line) => line.split('\t'));
  const rules = lines('testengger.grammar');
  const grammar = readGrammar(
    rules.map((line) => line.replace(/->\[(.*)\] : (.*)/, ' -> $1 [$2]').replace(/_(\w+)/, "'$1'")).join('\n'),
  );
  const sentences = lines('testeng.yld.a');
  const run = [...train(grammar, sentences)];
  const published = rows('likelihoods.tsv');
  expect(run.map(({ logLikelihood }) => -logLikelihood)).toEqual(closeTo(published.map((row) => Number(row[2]))));
  // The source counts a start rule of its own.
  expect(run.map((each) => weightsOf(each.grammar).filter(Boolean).length + 1)).toEqual(
    published.map((row) => Number(row[3])),
  );
  const counts = rows('counts.tsv');
  for (const [column, weighted] of [
    [1, grammar],
    [2, run[7].grammar],
  ]) {
    const expected = rules.map((line) => Number(counts.find(([rule]) => line.startsWith(`${rule} `))[column]));
    expect([...createCounter(weighted)(sentences).productions]).toEqual(closeTo(expected, 5));
  }
});

describe('the likelihood never falls', () => {
  /** The sentence in every way that can be learnt from, with two others. */
  const corpusOf = (tokens) => [
    tokens,
    tokens.slice(1),
    tokens.toReversed(),
    { tokens, brackets: [[[0, Math.min(2, tokens.length)]]] },
    makeAutomaton({
      arcs: tokens.flatMap((token, from) =>
        [token, 'a', undefined].map((each, rank) => ({ from, to: from + 1, token: each, logWeight: -rank })),
      ),
      finals: [tokens.length],
    }),
  ];
  test.each([{}, { viterbi: true }, { pseudocount: 0.3 }])('with the options %o', (options) => {
    fc.assert(
      fc.property(cases(), ({ grammar, tokens }) => {
        fc.pre(bruteForce(grammar, tokens).count !== 0n);
        const run = [...train(grammar, corpusOf(tokens), { ...options, normalize: true, iterations: 3 })];
        for (const [at, { logLikelihood, logPrior, parsed, grammar: updated }] of run.entries()) {
          const before = run[at - 1] ?? run[0];
          expect(logLikelihood + logPrior).toBeGreaterThanOrEqual(before.logLikelihood + before.logPrior - 1e-9);
          expect(parsed).toBe(before.parsed);
          expect(unnormalizedSymbols(updated, 1e-12).size).toBe(0);
        }
      }),
      runs(5),
    );
  });
});

test('a count is the slope of the log likelihood that brute force gives, in the log weight', () => {
  fc.assert(
    fc.property(cases({ cycles: false }), fc.nat(), ({ grammar, tokens }, drawn) => {
      const at = drawn % grammar.productions.length;
      const production = grammar.productions[at];
      const [low, high] = [-1e-4, 1e-4].map((step) => {
        const productions = grammar.productions.with(at, { ...production, weight: production.weight * Math.exp(step) });
        return bruteForce({ ...grammar, productions }, tokens).inside;
      });
      fc.pre(Number.isFinite(low));
      expect(createCounter(grammar)([tokens]).productions[at]).toBeCloseTo((high - low) / 2e-4, 5);
    }),
    runs(15),
  );
});

test('brackets keep just the trees that cross none of them', () => {
  const crosses = (tree, bracket) => {
    const own = leaves(tree).map(({ index }) => index);
    const shared = own.filter((index) => bracket.includes(index)).length;
    if (shared > 0 && shared < own.length && shared < bracket.length) return true;
    return tree.children.some((child) => !isLeaf(child) && crosses(child, bracket));
  };
  fc.assert(
    fc.property(
      cases({ cycles: false, maxLength: 5 }),
      fc.nat(3),
      fc.boolean(),
      ({ grammar, tokens }, from, hasGap) => {
        const { trees } = bruteForce(grammar, tokens);
        const second = hasGap && grammar.productions.some(({ args }) => args.length > 1) ? from + 2 : from + 1;
        fc.pre(trees?.length > 0 && second < tokens.length);
        const kept = trees.filter(({ tree }) => !crosses(tree, [from, second])).map(({ logProb }) => logProb);
        const example = {
          tokens,
          brackets: [
            second > from + 1
              ? [
                  [from, from + 1],
                  [second, second + 1],
                ]
              : [[from, second + 1]],
          ],
        };
        const [all, best] = [false, true].map((viterbi) => createCounter(grammar, { viterbi })([example]));
        expect([all.skipped, best.skipped]).toEqual(kept.length > 0 ? [0, 0] : [1, 1]);
        if (kept.length === 0) return;
        expect(all.logLikelihood).toBeCloseTo(Math.log(kept.reduce((sum, each) => sum + Math.exp(each), 0)), 8);
        expect(best.logLikelihood).toBeCloseTo(Math.max(...kept), 8);
      },
    ),
    runs(15),
  );
});

test("brackets don't constrain the nodes of binarization or of EBNF, and need constituents", () => {
  const example = { tokens: ['a', 'b', 'c', 'd'], brackets: [[[1, 3]]] };
  const parsed = (text, options) => createCounter(readGrammar(text), options)([example]).parsed;
  expect(parsed("S -> 'a' 'b' 'c' 'd'")).toBe(1);
  expect(parsed("S ::= ('a' 'b')+ ('c' 'd')+")).toBe(1);
  expect(parsed("S -> A 'c' 'd'\nA -> 'a' 'b'")).toBe(0);
  expect(parsed("S -> A 'c' 'd'\nA -> 'a' 'b'", { schema: earleyFoldedSchema })).toBe(0);
  expect(() => parsed("S -> 'a'", { schema: earleySchema })).toThrow(/lists no constituents/);
  expect(() => createCounter(coin)([{ tokens: ['a'], brackets: [[0, 1]] }])).toThrow(/is no bracket of 1 tokens/);
});

test('a grammar of text learns from strings, by the parses that its precedence allows', () => {
  const grammar = readGrammar("%token N /\\d+/\n%left '+'\nE -> E '+' E [0.5] | N [0.5]");
  const tokens = ['1', '+', '2', '+', '3'];
  const counts = createCounter(grammar)(['1+2+3', { tokens, brackets: [[[0, 3]]] }, { tokens, brackets: [[[2, 5]]] }]);
  expect([counts.skipped, counts.logLikelihood, ...counts.productions]).toEqual(closeTo([1, 10 * Math.log(0.5), 4, 6]));
});

test('an update divides the counts, with the pseudocount, and an unused nonterminal keeps its proportions', () => {
  const grammar = readGrammar("S -> 'a' [1] | 'b' [1] | A [1] | 'e' [0]\nA -> 'c' [1] | 'd' [3]");
  const counts = createCounter(grammar)(['a', 'a', 'b', 'e', 'zork']);
  expect(counts).toMatchObject({ parsed: 3, skipped: 2, logLikelihood: 0 });
  expect(weightsOf(update(grammar, counts).grammar)).toEqual(closeTo([2 / 3, 1 / 3, 0, 0, 0.25, 0.75]));
  expect(weightsOf(update(grammar, counts, { pseudocount: 1 }).grammar)).toEqual(
    closeTo([3 / 7, 2 / 7, 1 / 7, 1 / 7, 0.5, 0.5]),
  );
});

test('Viterbi training counts the best parse alone', () => {
  const grammar = readGrammar("S -> A [0.6] | B [0.4]\nA -> 'a' [1]\nB -> 'a' [1]");
  expect([...createCounter(grammar, { viterbi: true })(['a', 'a']).productions]).toEqual([2, 0, 2, 0]);
  expect([...createCounter(grammar)(['a', 'a']).productions]).toEqual(closeTo([1.2, 0.8, 1.2, 0.8]));
});

test("the examples of a corpus add up, and a lattice's paths share one count", () => {
  const count = createCounter(coin);
  const whole = count(['a b', '?', 'b']);
  expect({ ...whole, productions: [...whole.productions] }).toEqual({
    productions: closeTo([1, 1, 2]),
    logLikelihood: expect.closeTo(Math.log(0.2 * 0.4 ** 3)),
    parsed: 2,
    skipped: 1,
  });
  const arcs = [
    { from: 0, to: 1, token: 'a', logWeight: Math.log(3) },
    { from: 0, to: 1, token: 'b' },
  ];
  expect([...count([makeAutomaton({ arcs, finals: [1] })]).productions]).toEqual(closeTo([0, 0.75, 0.25]));
});

test("jitter depends on its seed alone, breaks ties, and keeps each nonterminal's total", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => weightsOf(startOf(coin, { jitter: 0.1, seed })));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(first[1]).not.toBe(first[2]);
  expect(first).toEqual(closeTo([0.2, 0.4, 0.4], 1));
  expect(first[0] + first[1] + first[2]).toBeCloseTo(1, 12);
  expect(train(coin, ['a'], { jitter: 0.1, seed: 2 }).next().value.logLikelihood).toBeCloseTo(Math.log(other[1]), 12);
});

test('runs just the iterations asked for, from an iterator too, and refuses what makes no sense', () => {
  expect([...train(coin, ['a'].values(), { iterations: 5 })].map(({ parsed }) => parsed)).toEqual([1, 1, 1, 1, 1]);
  expect([...train(coin, ['a'], { iterations: 0 })]).toEqual([]);
  expect(() => train(coin, ['zork']).next()).toThrow(/no example has a parse/);
  expect(() => train(readGrammar("S -> 'a' [0]"), ['a']).next()).toThrow(/no example has a parse/);
  expect(() => train(coin, 'a b').next()).toThrow(/list of examples/);
  expect(() => train(coin, ['a'], { pseudocount: -1 }).next()).toThrow(/pseudocount must be/);
  expect(() => train(coin, ['a a a a'], { maxItems: 2 }).next()).toThrow(
    expect.objectContaining({ name: 'LimitError' }),
  );
});
