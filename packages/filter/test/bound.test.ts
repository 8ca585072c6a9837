import { aStar } from '@deduce/core';
import { cykSchema } from '@deduce/cyk';
import { chain, numberGrammar, terminalsOf } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { lcfrsCykSchema } from '@deduce/lcfrs-cyk';
import { createParser } from '@deduce/parser';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundGrammar, COST_UNIT, UNREACHED } from '../src/bound/grammar.js';
import { InsideChart } from '../src/bound/inside.js';
import { Sharing } from '../src/bound/shares.js';
import { outsideEstimate } from '../src/index.js';
import { prepareBound } from '../src/internal.js';
import { SplitGrammar } from '../src/split-grammar.js';

const fuzz = Number(process.env.DEDUCE_FUZZ);
const runs = (numRuns) => (fuzz ? { numRuns: fuzz } : { numRuns, seed: 14 });

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

const encode = (grammar, tokens) => Int32Array.from(tokens, (token) => grammar.terminalNumbers.get(token));
const cases = (options) =>
  randomCase({ maxLength: 5, ...options }).filter(({ grammar, tokens }) =>
    tokens.every((token) => terminalsOf(grammar).has(token)),
  );

function leastCost(split, shares, tokens) {
  const grammar = new BoundGrammar(split, shares);
  const chart = new InsideChart(grammar);
  expect(finish(chart.fill(tokens, grammar.costs(shares), Infinity))).toBe(true);
  return chart.best === UNREACHED ? Infinity : chart.best * COST_UNIT;
}

test('whatever the shares, the bound is under the true cost', () => {
  fc.assert(
    fc.property(cases({ class: 'lcfrs' }), fc.infiniteStream(fc.nat(9)), ({ grammar, tokens }, claims) => {
      const numbered = numberGrammar(grammar);
      const shares = numbered.productions.flatMap(({ args, logWeight }) => {
        const parts = args.map(() => claims.next().value ** 3);
        const total = parts.reduce((a, b) => a + b, 1e-9);
        return parts.map((part) => (-logWeight * part) / total / COST_UNIT);
      });
      const cost = leastCost(new SplitGrammar(numbered), Int32Array.from(shares), encode(numbered, tokens));
      expect(cost).toBeLessThanOrEqual(-bruteForce(grammar, tokens).best + 1e-9);
    }),
    runs(150),
  );
});

test('for a context-free grammar the bound is the true cost', () => {
  fc.assert(
    fc.property(cases({ class: 'cfg' }), ({ grammar, tokens }) => {
      const numbered = numberGrammar(grammar);
      const { best } = outsideEstimate(numbered, [])(encode(numbered, tokens));
      expect(best).toBeCloseTo(bruteForce(grammar, tokens).best, 1);
    }),
    runs(100),
  );
});

test('guessed and shifted shares are never negative, and never add up to more than the cost', () => {
  fc.assert(
    fc.property(cases({ class: 'lcfrs' }), fc.infiniteStream(fc.nat(20_000)), ({ grammar }, slacks) => {
      const split = new SplitGrammar(numberGrammar(grammar));
      const sharing = new Sharing(split);
      let shares = sharing.guess(new BoundGrammar(split, sharing.equal));
      for (let step = 0; step < 4; step++) {
        const left = split.grammar.productions.map(({ logWeight }) => -logWeight / COST_UNIT);
        for (const [argument, dot] of split.rules.entries()) left[split.production[dot]] -= shares[argument];
        expect(Math.min(...shares, ...left)).toBeGreaterThan(-1e-9);
        shares = sharing.shifted(
          shares,
          shares.map(() => slacks.next().value),
          0.6,
        );
      }
    }),
    runs(100),
  );
});

test.each([lcfrsCykSchema, cykSchema])('a tightened bound keeps all that $name derives above a floor', (schema) => {
  fc.assert(
    fc.property(cases({ class: schema.grammars }), fc.nat(4), fc.integer({ min: 1, max: 4 }), (drawn, passes, k) => {
      const parser = createParser(schema, drawn.grammar, { filters: [], interpret: true });
      const weights = (options) =>
        parser
          .parse(drawn.tokens, options)
          .best(k)
          .map(({ logProb }) => logProb);
      const expected = weights();
      fc.pre(expected.length > 0);
      const numbered = numberGrammar(chain(drawn.grammar, ...schema.prepare).grammar, terminalsOf(drawn.grammar));
      const bound = finish(finish(prepareBound(numbered, parser.rules().constituents))(encode(numbered, drawn.tokens)));
      finish(bound.tighten(passes));
      expect(bound.best).toBeGreaterThanOrEqual(expected[0] - 1e-9);
      const agenda = aStar(...finish(bound.measures(expected.at(-1))));
      expect(weights({ agenda })).toEqual(expected.map((weight) => expect.closeTo(weight, 8)));
    }),
    runs(40),
  );
});

test('tightening closes the gap that arguments of different productions leave', () => {
  const grammar = numberGrammar(
    readGrammar(`
      S(X Y) -> A(X, Y) [1]
      A(a, b) -> ε [0.05]
      A(a, c) -> ε [0.3]
      A(d, b) -> ε [0.3]`),
  );
  const bound = finish(finish(prepareBound(grammar, []))(encode(grammar, ['a', 'b'])));
  expect(bound.best).toBeGreaterThan(Math.log(0.05) + 1.5);
  finish(bound.tighten(2));
  // No more than the whole cost of the two cheap productions can fall on the arguments that are used.
  expect(bound.best).toBeCloseTo(2 * Math.log(0.3), 2);
});

test('the estimates for one floor outlive those for the next, and the next sentence', () => {
  const grammar = numberGrammar(readGrammar("S -> A 'b' [0.5] | B 'b' [0.01]\nA -> 'a' [1]\nB -> 'a' [1]"));
  const estimateOf = outsideEstimate(grammar, createParser(lcfrsCykSchema, grammar.source).rules().constituents);
  const estimate = estimateOf(encode(grammar, ['a', 'b']));
  const [[wide], [narrow]] = [estimate.measures(), estimate.measures(-1)];
  estimateOf(encode(grammar, ['b', 'a'])).measures();
  const B = grammar.nonterminals.indexOf('B');
  expect([wide.apply(B, 0, 1), narrow.apply(B, 0, 1)]).toEqual([expect.closeTo(Math.log(0.01), 3), -Infinity]);
});
