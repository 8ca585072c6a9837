import { filter, LimitError } from '@deduce/core';
import { cyk, cykSchema } from '@deduce/cyk';
import { earley } from '@deduce/earley';
import { DivergenceError, insideSemiring } from '@deduce/forest';
import { formatTree } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { lcfrsCyk } from '@deduce/lcfrs-cyk';
import { lcfrsEarley } from '@deduce/lcfrs-earley';
import { describe, expect, test } from 'vitest';
import { createParser } from '../src/index.js';

const sums = readGrammar("E -> E '+' E [0.3] | E '*' E [0.2] | '2' [0.25] | '3' [0.25]");
const catalan = readGrammar("S -> S S [0.5] | 'a' [0.5]");
const as = (length) => new Array(length).fill('a');

describe.each([cyk, earley, lcfrsCyk, lcfrsEarley])('%o', (parserFor) => {
  test("folds the user's productions", () => {
    const value = ({ args: [[first, operator]] }, [left, right]) =>
      operator === '+' ? left + right : operator === '*' ? left * right : Number(first);
    expect([...parserFor(sums).parse('2 + 3 * 3').parses()].map((parse) => parse.fold(value)).sort()).toEqual([11, 15]);
  });

  test("evaluates in the user's semiring, one value per production", () => {
    const fewest = { zero: Infinity, one: 0, plus: Math.min, times: (a, b) => a + b };
    const result = parserFor(sums).parse('2 + 3 * 3');
    expect(result.evaluate(fewest, () => 1)).toBe(5);
    expect(result.evaluate(insideSemiring)).toBeCloseTo(Math.log(2 * 0.3 * 0.2 * 0.25 ** 3), 10);
    expect(() => result.evaluate(fewest)).toThrow(/needs a function/);
  });

  test('samples by weight, the same for one seed', () => {
    const result = parserFor(readGrammar("S -> A [0.9] | B [0.1]\nA -> 'a'\nB -> 'a'")).parse('a');
    const draw = () => {
      const samples = result.samples(4);
      return Array.from({ length: 1000 }, () => samples.next().value.tree.children[0].label);
    };
    expect(draw()).toEqual(draw());
    expect(Math.abs(draw().filter((label) => label === 'A').length - 900)).toBeLessThan(40);
  });

  test('sums a cycle, and lists its best trees', () => {
    const result = parserFor(readGrammar("S -> S [0.25] | 'a' [0.75]")).parse('a');
    expect(result.best(3).map(({ tree }) => formatTree(tree, 'bracket'))).toEqual([
      '(S a)',
      '(S (S a))',
      '(S (S (S a)))',
    ]);
    expect(result.inside()).toBeCloseTo(0, 9);
    expect(result.marginals()).toEqual([{ label: 'S', ranges: [[0, 1]], probability: expect.closeTo(4 / 3, 9) }]);
  });

  test('weights above 1 give the right tree or a clear message', () => {
    const parser = parserFor(readGrammar("S -> A [0.9] | B [0.1]\nA -> 'a' [1]\nB -> C [1]\nC -> 'a' [50]"));
    expect(parser.parse('a').best()[0].logProb).toBeCloseTo(Math.log(5), 10);
    expect(() => parser.parse('a', { agenda: 'best-first' }).best()).toThrow(
      /not valid for a grammar with weights above 1/,
    );
    const gaining = parserFor(readGrammar("S -> S [2] | 'a' [1]")).parse('a');
    expect(gaining.accepted).toBe(true);
    expect(() => gaining.best()).toThrow(DivergenceError);
    expect(() => gaining.inside()).toThrow(DivergenceError);
  });

  test('a derivation of weight 0, or nearly 0, is still found', () => {
    const parser = parserFor(readGrammar("S -> A A [1]\nA -> 'a' [0] | 'b' [1e-300] | 'c' [1]"));
    expect(
      parser
        .parse('a c')
        .best()
        .map(({ logProb }) => logProb),
    ).toEqual([-Infinity]);
    expect(
      parser
        .parse('b b')
        .best(2)
        .map(({ logProb }) => logProb),
    ).toEqual([expect.closeTo(2 * Math.log(1e-300), 6)]);
  });

  test('names an unknown word', () => {
    const result = parserFor(sums).parse('2 + 4');
    expect(result.error).toMatchObject({
      kind: 'unknown-word',
      position: 2,
      message: 'unknown word "4" at position 2',
    });
    expect([result.accepted, result.count(), result.best(), result.inside(), [...result.trees()]]).toEqual([
      false,
      0n,
      [],
      -Infinity,
      [],
    ]);
  });

  test('a limit fails one sentence and not the next', () => {
    const parser = parserFor(catalan, { maxItems: 100, keep: 'forest' });
    const result = parser.parse(as(30));
    expect([result.accepted, result.error.kind]).toEqual([false, 'limit']);
    expect(() => result.count()).toThrow(LimitError);
    expect(parser.parse(as(3)).count()).toBe(2n);
    expect(parserFor(catalan).parse(as(30), { timeout: 0 }).error.kind).toBe('limit');
  });
});

test('an abort stops a parse that is under way', async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  const result = await earley(catalan).parseAsync(as(600), { signal: controller.signal, keep: 'forest' });
  expect(result.error).toEqual({ kind: 'limit', message: 'the run was aborted' });
  expect(result.stats.items).toBeGreaterThan(0);
});

test('only what is asked for is paid for, and only once', () => {
  const parser = cyk(catalan);
  const result = parser.parse(as(12));
  expect(result.stats.steps).toBe(0);
  result.count();
  const { steps } = result.stats;
  expect([result.accepted, result.best(5).length, result.stats.steps]).toEqual([true, 5, steps]);
});

test('a beam says that it is inexact', () => {
  const parser = cyk(readGrammar("S -> B 'b' [1]\nA -> 'a' [1]\nB -> 'a' [0.5]"), { filters: [] });
  expect(parser.parse('a b', { beam: 1 })).toMatchObject({
    exact: false,
    accepted: false,
    error: { message: expect.stringContaining('beam') },
  });
  expect(parser.parse('a b', { beam: 2 })).toMatchObject({ exact: false, accepted: true });
  expect(parser.parse('a b')).toMatchObject({ exact: true, accepted: true });
});

test("a user's filter applies with no change to the schema", () => {
  const parser = createParser(cykSchema, catalan);
  const [Span] = parser.rules().constituents;
  const leftBranching = filter(Span, ['from', 'to'], (i, j) => i === 0 || j === i + 1);
  expect(parser.parse(as(6), { filters: [leftBranching] }).count()).toBe(1n);
  expect(() => parser.parse('a', { filters: ['lenght'] }).accepted).toThrow('There is no filter "lenght"');
});

test('says where a sentence went wrong', () => {
  expect(earley(sums).parse('2 + * 3').error).toEqual({
    kind: 'no-parse',
    message: 'unexpected "*" at position 2; expected "2", "3"',
    position: 2,
    expected: ['2', '3'],
  });
  expect(earley(sums).parse('2 +').error).toMatchObject({
    position: 2,
    message: expect.stringContaining('end of sentence'),
  });
  expect(() => cyk(sums).begin()).toThrow('cyk is not incremental');
});

test('a schema that declares no purpose has the same rules whichever question comes first', () => {
  const purposes = [];
  const build = (...args) => {
    purposes.push(args[1]);
    return cykSchema.build(...args);
  };
  const parser = createParser({ ...cykSchema, build }, catalan);
  parser.rules();
  expect(parser.parse('a a a').count()).toBe(2n);
  expect(purposes).toEqual(['short']);
});
