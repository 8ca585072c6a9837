import {
  cyclicProductions,
  leftRecursiveProductions,
  linkTable,
  nullableSymbols,
  shortestYields,
  undefinedSymbols,
  unnormalizedSymbols,
  uselessSymbols,
} from '@deduce/grammar';
import { bruteForce, randomCase, randomGrammar } from '@deduce/verify';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Alphabet, clausesOf, generateFacts } from '../../verify/src/reference-tuples.js';
import { read, readCase, show } from './helpers.js';

const links = (grammar) =>
  Object.fromEntries([...linkTable(grammar)].map(([key, set]) => [key, [...set].sort().join(' ')]));

it('finds undefined, useless and unnormalized symbols', () => {
  const grammar = read(
    "S -> 'a' [0.5] | A Missing [0.25] | Loop [0.25]",
    "A -> 'a' [0.9]",
    'Loop -> Loop',
    "Far -> 'a'",
  );
  expect(undefinedSymbols(grammar)).toEqual(new Set(['Missing']));
  expect(uselessSymbols(grammar)).toEqual(new Set(['A', 'Loop', 'Far']));
  expect(unnormalizedSymbols(grammar)).toEqual(new Map([['A', 0.9]]));
});

it('finds cycles and left recursion behind nullable symbols', () => {
  const grammar = read("S -> E A E | E S 'x' | 'y' S", "A -> S | B | 'a'", "B -> 'b' A", 'E -> ε');
  expect(show(cyclicProductions(grammar))).toEqual(['S -> E A E', 'A -> S']);
  expect(show(leftRecursiveProductions(grammar))).toEqual(['S -> E A E', "S -> E S 'x'", 'A -> S']);
});

it('follows left recursion through components', () => {
  expect(leftRecursiveProductions(readCase('anbn.lcfrs'))).toEqual([]);
  const grammar = read('S(X Y) -> A(X, Y)', 'A(a X, Y b) -> A(X, Y)', 'A(a, b) -> ε');
  expect(leftRecursiveProductions(grammar)).toEqual([grammar.productions[1]]);
});

it('closes the link table', () => {
  const grammar = read('S -> NP VP', 'NP -> Det N', "Det -> 'the' | ε", "N -> 'cat'", "VP -> 'sees' NP");
  expect(links(grammar)).toEqual({ S: 'S', NP: 'NP S', VP: 'VP', Det: 'Det NP S', N: 'N NP S' });
  expect(links(read('S(Y X) -> A(X, Y)', 'A(X, Y) -> B(X) C(Y)'))).toEqual({ S: 'S', A: 'A', B: 'A B', C: 'C S' });
});

it('gives the shortest yield of each component', () => {
  expect(Object.fromEntries(shortestYields(readCase('interleaved.lcfrs')))).toEqual({
    S: [5],
    A: [1, 1, 1],
    B: [1, 1],
    C: [1, 1, 1],
  });
  const grammar = read('S(X Y) -> A(X, Y)', 'A(a a, b) -> ε', 'A(ε, X) -> Missing(X)');
  expect(Object.fromEntries(shortestYields(grammar))).toEqual({ S: [3], A: [2, 1], Missing: [Infinity] });
});

it.each(['cfg', 'lcfrs'])('agrees with the tuples that a random %s derives', (kind) => {
  const property = fc.property(randomGrammar({ class: kind }), (grammar) => {
    const facts = generateFacts(clausesOf(grammar, new Alphabet()), 4);
    expect(nullableSymbols(grammar)).toEqual(
      new Set(facts.filter(({ size }) => size === 0).map(({ symbol }) => symbol)),
    );
    for (const [symbol, lengths] of shortestYields(grammar)) {
      lengths.forEach((length, i) => {
        const shortest = Math.min(...facts.filter((it) => it.symbol === symbol).map(({ tuple }) => tuple[i].length));
        if (kind === 'cfg' && length <= 4) expect(length).toBe(shortest);
        else expect(length).toBeLessThanOrEqual(shortest);
      });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('finds a cycle wherever a count is infinite', () => {
  const property = fc.property(randomCase({ class: 'lcfrs', maxLength: 4 }), ({ grammar, tokens }) => {
    return bruteForce(grammar, tokens).count !== 'infinite' || cyclicProductions(grammar).length > 0;
  });
  fc.assert(property, { seed: 1 });
});
