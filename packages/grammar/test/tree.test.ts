import { binarize, foldDerivation, formatTree, instantiations, leaves, toTree } from '@deduce/grammar';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { derivationsOf, read } from './helpers.js';

const onlyTree = (grammar, tokens) => toTree(grammar, derivationsOf(grammar, tokens)[0]);

it('keeps empty constituents in place, and escapes parentheses', () => {
  const tree = onlyTree(read("S -> E '(' E A", 'E -> ε', "A -> ':)'"), ['(', ':)']);
  expect(formatTree(tree, 'bracket')).toBe('(S (E) -LRB- (E) (A :-RRB-))');
  expect(formatTree({ label: 'f(x)', children: [] }, 'bracket')).toBe('(f-LRB-x-RRB-)');
});

it('orders children by their first token', () => {
  const grammar = read('S(Y X) -> A(X, Y)', 'A(U X, Z V Y) -> B(U, V) B(X, Y) E(Z)', 'B(b, c) -> ε', 'E(ε) -> ε');
  expect(formatTree(onlyTree(grammar, [...'ccbb']), 'discbracket')).toBe('(S (A (E) (B 0=c 2=b) (B 1=c 3=b)))');
});

it.each(['cfg', 'lcfrs'])('builds the trees of a random %s that the reference does', (kind) => {
  const property = fc.property(randomCase({ class: kind, cycles: false, maxLength: 5 }), ({ grammar, tokens }) => {
    const expected = bruteForce(grammar, tokens).trees;
    fc.pre(expected !== undefined);
    const trees = derivationsOf(grammar, tokens).map((derivation) => toTree(grammar, derivation));
    const print = (tree) => formatTree(tree, 'discbracket');
    expect(trees.map(print).sort()).toEqual(expected.map(({ tree }) => print(tree)).sort());
    for (const tree of trees.slice(0, 3))
      expect(leaves(tree)).toEqual(tokens.map((token, index) => ({ token, index })));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('handles a derivation too deep for recursion', () => {
  const grammar = read("S -> 'a' S | ε | S S S");
  const binary = binarize(grammar);
  const depth = 50_000;
  let derivation = { production: 1, children: [] };
  for (let i = 0; i < depth; i++) derivation = { production: 0, children: [derivation] };
  const tree = toTree(grammar, binary.restore(derivation));
  expect(formatTree(tree, 'bracket') === `${'(S a '.repeat(depth)}(S)${')'.repeat(depth)}`).toBe(true);
  expect(leaves(tree).at(-1)).toEqual({ token: 'a', index: depth - 1 });
  expect(foldDerivation(grammar, derivation, (_, [below = 0]) => below + 1)).toBe(depth + 1);
});

it("finds the five instantiations of Kallmeyer and Bladier's example", () => {
  const clause = read('S(X Y) -> A(X, Y)', 'A(a X a, b Y b) -> B(X) C(Y)').productions[1];
  expect(instantiations(clause, [...'abababcb']).map(({ lhs, rhs }) => `${lhs.join(' ')} -> ${rhs.join(' ')}`)).toEqual(
    ['0,3 3,6 -> 1,2 4,5', '0,3 3,8 -> 1,2 4,7', '0,3 5,8 -> 1,2 6,7', '0,5 5,8 -> 1,4 6,7', '2,5 5,8 -> 3,4 6,7'],
  );
  const counts = [{}, { ordered: true }, { empty: false }].map(
    (options) => instantiations(clause, [...'bbaa'], options).length,
  );
  expect(counts).toEqual([1, 0, 0]);
});
