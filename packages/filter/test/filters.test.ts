import { item, position } from '@deduce/core';
import { formatDotted, numberGrammar } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { dotted, nonterminal } from '@deduce/parser';
import { expect, test } from 'vitest';
import { outsideEstimate, soundFilters } from '../src/index.js';

const Active = item('Active', { dot: dotted, at: position });
const Span = item('Span', { label: nonterminal, from: position, to: position });
const Pair = item('Pair', { label: nonterminal, i: position, j: position, k: position, l: position });

function prepare(text, sentence) {
  const grammar = numberGrammar(readGrammar(text));
  return { grammar, tokens: Int32Array.from(sentence.split(' '), (token) => grammar.terminalNumbers.get(token)) };
}

/** The positions at which the filters keep a dotted production. */
function keptAt(text, sentence, dotText, choice) {
  const { grammar, tokens } = prepare(text, sentence);
  const dot = [...Array(grammar.dotCount).keys()].find((number) => formatDotted(grammar, number).startsWith(dotText));
  const [filter] = soundFilters(grammar, { pending: [{ type: Active, state: 'dot', at: 'at' }] })(
    tokens,
    choice,
  ).filters;
  return [...Array(tokens.length + 1).keys()].filter((at) => filter.apply(dot, at));
}

test('the length filter counts a gap only if the grammar never leaves it empty', () => {
  expect(keptAt('S(X Y) -> A(X, Y)\nA(a, b) -> ε', 'a b', 'A(• a', { length: true })).toEqual([0]);
  expect(keptAt('S(X Y) -> A(X, Y)\nA(a, b) -> ε', 'a b b b', 'A(• a', { length: true })).toEqual([0, 1, 2]);
  expect(keptAt('S(X b b Y) -> A(X, Y)\nA(a, b) -> ε', 'a b b b', 'A(• a', { length: true })).toEqual([0]);
});

test('the terminal filter wants terminals and preterminals in their order', () => {
  const text = "S -> 'a' S | 'b' S | 'c' S | 'b' C\nC -> 'c'";
  expect(keptAt(text, 'a b c c b a', 'S → • b C', { terminal: true })).toEqual([0, 1]);
  expect(keptAt(text, 'a c c b b a', 'S → • b C', { terminal: true })).toEqual([]);
});

test('left-corner lookahead sees through empty symbols and past the end of a production', () => {
  const text = "S -> A 'c'\nA -> 'a' N\nN -> 'b' | ε";
  expect(keptAt(text, 'a b c a', 'A → a • N', { leftCorner: true })).toEqual([1, 2]);
});

test('the estimate is the outside weight for a CFG, and a floor drops what is too light', () => {
  const { grammar, tokens } = prepare("S -> A 'b' [0.5] | B 'b' [0.01]\nA -> 'a' [1]\nB -> 'a' [1]", 'a b');
  const estimate = outsideEstimate(grammar, [Span])(tokens);
  const [A, B] = ['A', 'B'].map((name) => grammar.nonterminals.indexOf(name));
  const values = (floor) => [A, B].map((label) => estimate.measures(floor)[0].apply(label, 0, 1));
  expect(estimate.best).toBeCloseTo(Math.log(0.5), 3);
  expect(values()).toEqual([expect.closeTo(Math.log(0.5), 3), expect.closeTo(Math.log(0.01), 3)]);
  expect(values(-1)).toEqual([expect.closeTo(Math.log(0.5), 3), -Infinity]);
});

test('the estimate rules out a sentence that not even the components derive', () => {
  const { grammar, tokens } = prepare('S(X Y) -> A(X, Y) [0.5]\nA(a, b) -> ε [0.5]', 'b a');
  expect(outsideEstimate(grammar, [Span, Pair])(tokens).best).toBe(-Infinity);
});
