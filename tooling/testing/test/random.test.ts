import { countSemiring } from '@deduce/forest';
import { formatTree, isLeaf, leaves, terminalsOf } from '@deduce/grammar';
import { agendaNames, createParser } from '@deduce/parser';
import { bruteForce, nextTokens, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allSchemas } from '../schemas.js';

// DEDUCE_FUZZ=2000 runs that many cases on a fresh seed.
const fuzz = Number(process.env.DEDUCE_FUZZ);
const runs = (numRuns) => (fuzz ? { numRuns: fuzz } : { numRuns, seed: 5 });

const casesFor = ({ grammars, excludes = [] }, more = {}) =>
  randomCase({
    class: grammars,
    empty: !excludes.includes('empty'),
    leftRecursion: !excludes.includes('left-recursion'),
    maxLength: 5,
    ...more,
  });

const show = (tree) => formatTree(tree, 'discbracket');
const round = (value) => Math.round(value * 1e7) / 1e7 + 0;

function marginalsByEnumeration({ trees, inside }) {
  const sums = new Map();
  for (const { tree, logProb } of trees) {
    const nodes = [tree];
    for (const node of nodes) {
      const covered = leaves(node).map(({ index }) => index);
      const key = `${node.label} ${covered}`;
      if (covered.length > 0) sums.set(key, (sums.get(key) ?? 0) + Math.exp(logProb - inside));
      nodes.push(...node.children.filter((child) => !isLeaf(child)));
    }
  }
  return sums;
}

describe.each(allSchemas)('$name', (schema) => {
  test('agrees with brute force on counts, weights, trees and marginals', () => {
    fc.assert(
      fc.property(casesFor(schema), ({ grammar, tokens }) => {
        const reference = bruteForce(grammar, tokens);
        const parser = createParser(schema, grammar);
        const result = parser.parse(tokens);
        expect(result.count()).toBe(reference.count);
        expect(result.evaluate(countSemiring)).toBe(reference.count);
        expect(result.accepted).toBe(reference.count !== 0n);
        expect(parser.parse(tokens).best()[0]?.logProb ?? -Infinity).toBeCloseTo(reference.best, 8);
        if (reference.trees === undefined) return;
        expect(result.inside()).toBeCloseTo(reference.inside, 8);
        const listed = (parses) => parses.map(({ tree, logProb }) => `${show(tree)} ${round(logProb)}`).sort();
        expect(listed([...result.parses()])).toEqual(listed(reference.trees));
        const expected = marginalsByEnumeration(reference);
        expect(result.marginals().length).toBe(expected.size);
        for (const { label, ranges, probability } of result.marginals()) {
          const covered = ranges.flatMap(([from, to]) => Array.from({ length: to - from }, (_, at) => from + at));
          expect(probability).toBeCloseTo(expected.get(`${label} ${covered}`), 8);
        }
      }),
      runs(60),
    );
  });

  test('no filter or agenda changes the forest, and pruned search finds what exhaustive search does', () => {
    const filters = fc.subarray(['length', 'terminal', 'left-corner', 'bound']);
    fc.assert(
      fc.property(
        casesFor(schema),
        filters,
        fc.constantFrom(undefined, ...agendaNames),
        fc.boolean(),
        (drawn, filters, agenda, interpret) => {
          const parser = createParser(schema, drawn.grammar);
          const exhaustive = parser.parse(drawn.tokens, { filters: [], keep: 'forest' });
          const pruned = () => parser.parse(drawn.tokens, { filters, agenda, interpret });
          const shape = ({ size, label }) => [size, label.toSorted()];
          expect(shape(pruned().forest())).toEqual(shape(exhaustive.forest()));
          expect(parser.parse(drawn.tokens, { filters, agenda, keep: 'recognition' }).accepted).toBe(
            exhaustive.accepted,
          );
          for (const k of [1, 4]) {
            const weights = (result) => result.best(k).map(({ logProb }) => expect.closeTo(logProb, 8));
            expect(
              pruned()
                .best(k)
                .map(({ logProb }) => logProb),
            ).toEqual(weights(exhaustive));
          }
        },
      ),
      runs(40),
    );
  });

  test.runIf(schema.incremental)('knows exactly which tokens can come next', () => {
    fc.assert(
      fc.property(casesFor(schema, { maxLength: 4 }), ({ grammar, tokens }) => {
        fc.pre(tokens.every((token) => terminalsOf(grammar).has(token)));
        const parser = createParser(schema, grammar);
        const feeding = parser.begin();
        const results = [];
        let fault = null;
        for (let at = 0; at <= tokens.length; at++) {
          const expected = [...nextTokens(grammar, tokens.slice(0, at))].sort();
          expect(feeding.expected()).toEqual(expected);
          results.push(feeding.result());
          if (!expected.includes(tokens[at])) fault ??= { kind: 'no-parse', position: at, expected };
          if (at < tokens.length) expect(feeding.feed(tokens[at])).toBe(fault === null);
        }
        results.forEach((result, at) => {
          expect(result.count()).toBe(bruteForce(grammar, tokens.slice(0, at)).count);
        });
        for (const result of [parser.parse(tokens), results.at(-1)]) {
          if (!result.accepted) expect(result.error).toMatchObject(fault);
        }
      }),
      runs(60),
    );
  });
});
