import { DivergenceError, LimitError } from '@deduce/core';
import { earley } from '@deduce/earley';
import { readGrammar } from '@deduce/grammar-io';
import { lcfrsEarley } from '@deduce/lcfrs-earley';
import { describe, expect, test } from 'vitest';
import { surprisalModel, withSurprisal } from '../src/index.js';

const measure = (text, sentence, options?) => surprisalModel(readGrammar(text), options).measure(sentence);
const near = (value) => (Number.isFinite(value) ? expect.closeTo(value, 9) : value);
const column = ({ words }, name) => words.map((word) => word[name]);
const times = (count, word) => Array(count).fill(word);

test('what is no sentence is not taken for the empty one', () => {
  expect(() => measure("S -> 'a' [0.5] | [0.5]", { states: [0], maxLength: 0 })).toThrow('Expected a string or tokens');
});

describe('a critical grammar', () => {
  test.each([
    ["S -> S S [0.5] | 'a' [0.5]", 1],
    ["S -> S S [3/4] | 'a' [1/3]", 2 / 3],
  ])('has exact prefix weights and no finite entropy: %j', (text, total) => {
    const found = measure(text, 'a a a a', { entropy: true });
    expect(column(found, 'logPrefix')).toEqual([1, 1 / 2, 3 / 8, 5 / 16].map((it) => near(Math.log(it * total))));
    expect([found.start.entropy, ...column(found, 'entropy')]).toEqual(times(5, Infinity));
    expect(found.end).toMatchObject({ entropy: near(Math.log2(5)), entropyReduction: Infinity });
  });

  test.each(["X -> X X [0.5] | 'c' [0.5]", 'X -> X X [0.5] | [0.5]'])('has a finite entropy off %j', (critical) => {
    const text = `S -> 'a' X 'b' [0.5] | X 'd' [0.25] | 'b' Y [0.25]\nY -> 'a' [0.5] | 'b' [0.5]\n${critical}`;
    expect(measure(text, 'a', { entropy: true }).words).toMatchObject([{ surprisal: near(1), entropy: Infinity }]);
    expect(measure(text, 'b', { entropy: true }).words).toMatchObject([{ surprisal: near(2), entropy: near(1) }]);
  });
});

describe('assumeProper', () => {
  const catalan = "S -> S S [0.9] | 'x' [0.1]";

  test('counts the derivations that never end, where the default does not', () => {
    const [exact, assumed] = [false, true].map((assumeProper) => measure(catalan, 'x x x', { assumeProper }));
    expect(column(exact, 'logPrefix')).toEqual([0, 0.1, 0.109].map((less) => near(Math.log(1 / 9 - less))));
    expect(column(assumed, 'logPrefix')).toEqual([0, 0.1, 0.109].map((less) => near(Math.log(1 - less))));
    expect(assumed.end.inside).toBeCloseTo(exact.end.inside, 9);
  });

  test('is named where the total diverges, and then gives values', () => {
    const text = "S -> 'a' S [2] | 'b' [1]";
    expect(() => measure(text, 'a')).toThrow(/diverges.*S add up to 3.*--assume-proper/);
    expect(column(measure(text, 'a a b', { assumeProper: true }), 'surprisal')).toEqual([-1, -1, 0].map(near));
    expect(() => measure(text, 'a', { assumeProper: true, entropy: true })).toThrow(/line 1: .*more than 1/);
  });

  test('cannot save a left recursion of weight 1', () => {
    expect(() => measure("S -> S 'a' | 'a'", 'a', { assumeProper: true })).toThrow(DivergenceError);
  });

  test('takes 1 for a nonterminal that derives nothing, also after a gap that closes', () => {
    const text = 'S(X Y Z W) -> A(X, Y) B(Z) C(W) [0.5]\nA(a, b) -> ε\nB(c) -> ε\nC(X) -> C(X)';
    expect(column(measure(text, 'a b c', { assumeProper: true }), 'surprisal')).toEqual([1, 0, 0].map(near));
    expect(() => measure(text, 'a')).toThrow('derives no sentence');
  });
});

test('what is useless or weighs 0 does not diverge', () => {
  const text = "S -> 'a' [3] | X [0] | X Y [1]\nX -> X X [1] | 'b' [1]\nY -> Y [1]";
  expect(measure(text, 'a').words).toEqual([{ word: 'a', logPrefix: near(Math.log(3)), surprisal: 0 }]);
  expect(measure(text, 'b').words[0].status).toBe('impossible');
});

test('after an impossible word the rest is marked', () => {
  const found = measure("S -> 'a' 'b' 'c'", 'a c b', { entropy: true, next: 1 });
  expect(found.words.slice(1)).toEqual([
    { word: 'c', logPrefix: -Infinity, surprisal: Infinity, status: 'impossible' },
    { word: 'b', logPrefix: -Infinity, surprisal: Number.NaN, status: 'unreached' },
  ]);
  expect(column(measure("S -> 'a' '⊢'", 'a ⊢ __proto__ a'), 'status')).toEqual([
    undefined,
    undefined,
    'unknown',
    'unreached',
  ]);
  expect(measure("S -> 'a' 'b'", 'a').end).toEqual({ inside: -Infinity, surprisal: Infinity, status: 'impossible' });
});

test('the empty sentence may be the only one', () => {
  expect(measure('S -> [0.5]', [], { next: 5, entropy: true })).toEqual({
    start: { logPrefix: near(Math.log(0.5)), entropy: 0, next: [{ word: null, probability: 1 }] },
    words: [],
    end: { inside: near(Math.log(0.5)), surprisal: 0, entropy: 0, entropyReduction: 0 },
  });
});

test.each([
  "S -> 'a' S [1e-5] | 'a' [0.99999]",
  "S -> S 'a' [1e-5] | 'a' [0.99999]",
  "S -> A S [1e195] | A [1e-100]\nA -> 'a' [1e-200]",
])('weights stay in range: %j', (text) => {
  expect(measure(text, times(80, 'a')).words[79].surprisal).toBeCloseTo(Math.log2(1e5), 8);
});

test('a chart that fills up goes to a sweep, with the same sums', () => {
  const { words, end } = measure("S -> S S [0.5] | 'a' [0.5]", times(120, 'a'));
  // The share of the longer sentences that have n words is 1/2n.
  expect(words[119].surprisal).toBeCloseTo(-Math.log2(1 - 1 / 238), 9);
  expect(end.surprisal).toBeCloseTo(Math.log2(240), 9);
});

test('the next words come likeliest first, and ties by spelling', () => {
  const { start } = measure("S -> 'c' [2] | 'b' [2] | 'a' [1] | [3]", '', { next: 2 });
  expect(start.next).toEqual([
    { word: null, probability: near(3 / 8) },
    { word: 'b', probability: near(2 / 8) },
  ]);
  expect(() => measure("S -> 'a'", '', { next: -1 })).toThrow(RangeError);
});

test('a grammar with too many parts is refused', () => {
  const names = Array.from({ length: 1500 }, (_, at) => `X${at}`);
  const text = `S(${names.join(' ')}) -> A(${names})\nA(${times(1500, 'ε')}) -> ε`;
  expect(() => measure(text, 'a')).toThrow('too large');
});

test('limits hold, and the model goes on', () => {
  const model = surprisalModel(readGrammar("S -> S S [0.4] | 'a' [0.6]"));
  for (const limits of [{ maxItems: 50 }, { timeout: 1e-4 }, { signal: { aborted: true } }, { maxMemory: 1000 }])
    expect(() => model.measure(times(300, 'a'), limits)).toThrow(LimitError);
  expect(model.measure('a').end.surprisal).toBeCloseTo(-Math.log2(0.6), 9);
});

test('the parses that precedence rules out weigh nothing', () => {
  const text = "%left '+'\nE -> E '+' E [0.5] | 'a' [0.5]";
  const { start, end } = measure(text, 'a + a + a', { entropy: true });
  expect(start.logPrefix).toBeCloseTo(Math.log(2 / 3), 9);
  expect(end).toMatchObject({ inside: near(Math.log(1 / 32)), entropy: 0 });
});

test('a text is measured by the types of its tokens', () => {
  const found = measure("%token N /\\d+/\n%ignore / /\nS -> N [0.75] | N '+' S [0.25]", '12+ 3');
  expect(column(found, 'word')).toEqual(['12', '+', '3']);
  expect(column(found, 'surprisal')).toEqual([0, 2, 0].map(near));
  const classes = readGrammar('s ::= [a-z]', { characters: true });
  expect(() => surprisalModel(classes)).toThrow('the class [a-z]');
});

test("a lexer's token is the keyword that it spells, as in a parser", () => {
  const text = "%token NAME /[a-z]+/\nS -> NAME [0.75] | 'if' [0.25]";
  const surprisalOf = (word) => measure(text, [{ type: 'NAME', text: word }]).words[0].surprisal;
  expect(['if', 'of'].map(surprisalOf)).toEqual([2, Math.log2(4 / 3)].map(near));
  expect(column(measure(text, 'if?of'), 'status')).toEqual([undefined, 'unknown', 'unreached']);
});

test.each([
  [earley, "S -> S 'a' [0.3] | 'b' S [0.2] | [0.5]", 'b a a b a'],
  [lcfrsEarley, 'S(Y X) -> A(X, Y)\nA(a X, a Y) -> A(X, Y) [0.3]\nA(b, b) -> ε [0.7]', 'a b a b c'],
])('a parse that is fed word by word has the same measures', (parserOf, text, sentence) => {
  const options = { entropy: true, next: 2 };
  const parse = withSurprisal(parserOf(readGrammar(text)), options).begin();
  const rounded = (value) => JSON.stringify(value, (_, it) => (typeof it === 'number' ? it.toFixed(9) : it));
  const { start, words } = measure(text, sentence, options);
  expect(parse.latest()).toEqual(start);
  for (const expected of words) {
    expect(parse.feed(expected.word)).toBe(expected.status === undefined);
    expect(rounded(parse.latest())).toBe(rounded(expected));
    expect(parse.end().inside).toEqual(near(parse.result().inside()));
  }
});
