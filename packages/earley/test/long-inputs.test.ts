import { formatTree, leaves } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { createParser } from '@deduce/parser';
import { describe, expect, test } from 'vitest';
import { earley, earleySchema } from '../src/index.js';

const repeat = (text, times) => Array.from({ length: times }, () => text.split(' ')).flat();

const LR_GRAMMARS = [
  ['left recursion', "S -> S 'a' | 'a'", (n) => repeat('a', n)],
  ['right recursion', "S -> 'a' S | 'a'", (n) => repeat('a', n)],
  ['right recursion that ends in ε', "S -> 'a' S | ε", (n) => repeat('a', n)],
  [
    'right recursion that one token of lookahead cannot end',
    "S -> A 'a' 'b'\nA -> 'a' A | ε",
    (n) => [...repeat('a', n), 'b'],
  ],
  ['right recursion behind an empty symbol', "S -> 'a' S N N | 'a'\nN -> M\nM -> ε", (n) => repeat('a', n)],
  [
    'right recursion through unit productions',
    "S -> 'a' A | 'a'\nA -> B\nB -> 'b' S",
    (n) => [...repeat('a b', n), 'a'],
  ],
  ['nested lists', "S -> I ',' S | I\nI -> 'a' | '(' S ')'", (n) => [...repeat('( a , a ) ,', n), 'a']],
  ['centre embedding', "S -> '(' S ')' | 'a'", (n) => [...repeat('(', n), 'a', ...repeat(')', n)]],
];

describe.each(LR_GRAMMARS)('%s', (_, text, sentenceOf) => {
  const grammar = readGrammar(text);
  const parser = earley(grammar);

  test('takes a linear number of steps, with filters, without, and token by token', () => {
    const fed = (tokens) => {
      const feeding = parser.begin();
      for (const token of tokens) feeding.feed(token);
      return feeding.result();
    };
    for (const parse of [(tokens) => parser.parse(tokens), (tokens) => parser.parse(tokens, { filters: [] }), fed]) {
      const [short, long] = [300, 3000].map((n) => parse(sentenceOf(n)));
      expect([short.count(), long.count()]).toEqual([1n, 1n]);
      expect(long.stats.steps / short.stats.steps).toBeLessThan(10.2);
    }
  });

  test("gives the textbook parser's tree and marginals", () => {
    const [folded, textbook] = [parser, createParser(earleySchema, grammar)].map((each) => each.parse(sentenceOf(260)));
    expect(formatTree(folded.best()[0].tree, 'bracket')).toBe(formatTree(textbook.best()[0].tree, 'bracket'));
    const listed = (result) =>
      result
        .marginals()
        .map((marginal) => JSON.stringify(marginal))
        .sort();
    expect(listed(folded)).toEqual(listed(textbook));
  });
});

test.each(["S -> S 'a' [0.5] | 'a' [0.5]", "S -> 'a' S [0.5] | 'a' [0.5]"])(
  'nothing recurses on the depth of %s',
  (text) => {
    const result = earley(readGrammar(text)).parse(repeat('a', 50_000));
    const [best] = result.best();
    expect(leaves(best.tree)).toHaveLength(50_000);
    expect(best.fold((_, [depth = 0]) => depth + 1)).toBe(50_000);
    expect(result.inside()).toBeCloseTo(50_000 * Math.log(0.5), 4);
    expect(result.best(2)).toHaveLength(1);
    expect(result.samples(1).next().value.logProb).toBeCloseTo(best.logProb, 4);
  },
);

test('an ambiguous right recursion keeps its count', () => {
  const parser = earley(readGrammar("S -> 'a' S | 'a' 'a' S | ε"));
  let [count, next] = [1n, 1n];
  for (let n = 0; n < 300; n++) [count, next] = [next, count + next];
  expect(parser.parse(repeat('a', 300)).count()).toBe(count);
});
