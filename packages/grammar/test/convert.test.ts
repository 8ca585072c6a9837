import { readFileSync } from 'node:fs';
import {
  clean,
  leftRecursiveProductions,
  makeGrammar,
  removeEmpty,
  removeLeftRecursion,
  toChomskyNormalForm,
} from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { bruteForce, randomGrammar, sentencesUpTo } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataPath, hasData } from '../../../tooling/testing/data.js';
import { lines, read, readCase, totalWeight } from './helpers.js';

/** Whether every production has a shape, but for the one that gives the empty sentence. */
const allAre =
  (shape) =>
  ({ start, productions }) =>
    productions.every(
      (it) =>
        shape(it) ||
        (it.lhs === start &&
          it.rhs.length + it.args[0].length === 0 &&
          productions.every(({ rhs }) => !rhs.includes(start))),
    );
const isFilled = allAre(({ args }) => args.length > 0 && args.every(({ length }) => length > 0));
const isClean = allAre(({ rhs, args: [argument] }) => argument.length > 1 || argument.length > rhs.length);
const isChomsky = allAre(({ rhs, args: [argument] }) =>
  rhs.length === 2 ? argument.length === 2 : rhs.length === 0 && argument.length === 1,
);
const conversions = [
  ['removeEmpty', 'lcfrs', removeEmpty, isFilled],
  ['removeEmpty', 'cfg', removeEmpty, isFilled],
  ['clean', 'cfg', clean, isClean],
  ['toChomskyNormalForm', 'cfg', toChomskyNormalForm, isChomsky],
  ['removeLeftRecursion', 'cfg', removeLeftRecursion, (grammar) => leftRecursiveProductions(grammar).length === 0],
];

function warningsOf(convert, grammar) {
  const warnings = [];
  return { result: convert(grammar, { onWarning: (message) => warnings.push(message) }), warnings };
}

it.each(conversions)('%s keeps the language and the weights of a random %s', (_, kind, convert, holds) => {
  const property = fc.property(randomGrammar({ class: kind }), (grammar) => {
    const { result, warnings } = warningsOf(convert, grammar);
    expect(holds(result)).toBe(true);
    if (result.productions.length > 0) expect(makeGrammar(result)).toEqual(result);
    const sentences = sentencesUpTo(grammar, 4);
    expect(sentencesUpTo(result, 4)).toEqual(sentences);
    for (const sentence of warnings.length > 0 ? [] : sentences.slice(0, 6)) {
      const expected = totalWeight(grammar, sentence);
      if (expected !== undefined) expect(totalWeight(result, sentence) / expected).toBeCloseTo(1, 8);
    }
    // With weights this small, every sum is finite.
    const light = { ...grammar, productions: grammar.productions.map((it) => ({ ...it, weight: it.weight / 20 })) };
    expect(warningsOf(convert, light).warnings.filter((it) => it.includes('no finite sum'))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('sums cycles that converge, even barely', () => {
  expect(bruteForce(clean(readCase('unit-cycle.pcfg')), ['a']).inside).toBeCloseTo(0, 12);
  const { result, warnings } = warningsOf(removeEmpty, read("S -> E 'a'", 'E -> E E [0.5] | ε [0.5]'));
  expect(warnings).toEqual([]);
  expect(bruteForce(result, ['a']).inside).toBeCloseTo(0, 6);
});

it.each([
  [["S -> A | 'a'", 'A -> S'], 'the unit cycles through S, A have no finite sum'],
  [["S -> E 'a'", 'E -> E E | ε'], 'the empty derivations of E have no finite sum'],
  [['S -> S S'], 'S derives no sentence'],
])('says when it cannot keep the weights: %j', (text, message) => {
  expect(warningsOf(clean, read(...text)).warnings).toEqual([expect.stringContaining(message)]);
});

it('removes left recursion as a textbook does', () => {
  expect(lines(removeLeftRecursion(read("E -> E '+' T | T", "T -> 'a'")))).toEqual([
    'E -> T E/E',
    "T -> 'a'",
    "E/E -> '+' T E/E",
    'E/E -> ε',
  ]);
});

it('merges productions that differ only in their empty components', () => {
  const grammar = read('S(X U Y V) -> A(X, Y) A(U, V)', 'S(X Y U V) -> A(X, Y) A(U, V)', 'A(a, ε) -> ε');
  expect(removeEmpty(grammar).productions.map(({ weight }) => weight)).toEqual([2, 1]);
});

it('stays small on a long production of optional symbols', () => {
  const result = removeEmpty(read(`S -> ${'A '.repeat(40)}`, "A -> 'a' | ε"));
  expect(result.productions.length).toBeLessThan(200);
  expect(bruteForce(result, ['a', 'a']).inside).toBeCloseTo(Math.log(780));
});

it.each([clean, toChomskyNormalForm, removeLeftRecursion])('%o names a clause that is not context-free', (convert) => {
  expect(() => convert(readCase('anbn.lcfrs'))).toThrow('S(X1 X2) -> A(X1, X2) (line 1) is not context-free');
});

describe.skipIf(!hasData)('ATIS', () => {
  it.each(conversions.slice(2))(
    '%s keeps a published number of trees as the total weight',
    (_, _kind, convert, holds) => {
      const result = convert(readGrammar(readFileSync(dataPath('cfg/atis.cfg'), 'latin1'), { file: 'atis.cfg' }));
      expect(holds(result)).toBe(true);
      const rows = readFileSync(dataPath('cfg/atis_sentences.txt'), 'latin1').split('\n');
      const [count, , ...tokens] = rows
        .map((row) => row.trim().split(/\s+/))
        .find((row) => Number(row[0]) > 1 && row.length < 9);
      expect(bruteForce(result, tokens).inside).toBeCloseTo(Math.log(Number(count)), 9);
    },
  );
});
