import { LimitError } from '@deduce/core';
import { featureParser, readFeatureGrammar } from '@deduce/features';
import { terminalsOf } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listSentences, sampleSentences } from '../src/index.js';

const fuzz = Number(process.env.DEDUCE_FUZZ);
const runs = (numRuns) => (fuzz ? { numRuns: fuzz } : { numRuns, seed: 7 });
const read = (text, options = {}) => readGrammar(text, { onWarning() {}, ...options });

function take(count, generator) {
  const found = [];
  for (const tokens of generator) if (found.push(tokens.join(' ')) === count) break;
  return found;
}

function stringsUpTo(grammar, most) {
  const strings = [[]];
  for (const string of strings) {
    if (string.length < most) for (const word of terminalsOf(grammar)) strings.push([...string, word]);
  }
  return strings;
}

/** Each count is within five standard deviations of its expectation. */
function expectShares(drawn, shares) {
  expect(drawn.filter((sentence) => !shares.has(sentence))).toEqual([]);
  for (const [sentence, share] of shares) {
    const expected = share * drawn.length;
    const seen = drawn.filter((each) => each === sentence).length;
    expect(Math.abs(seen - expected), sentence).toBeLessThan(5 * Math.sqrt(expected * Math.abs(1 - share)) + 2);
  }
}

describe.each(['cfg', 'lcfrs'])('on a random %s', (kind) => {
  test('the list is what brute force accepts, shortest first and each once', () => {
    fc.assert(
      fc.property(randomCase({ class: kind, maxLength: 0 }), ({ grammar }) => {
        const listed = [...listSentences(grammar, { maxLength: 4 })];
        const accepted = stringsUpTo(grammar, 4).filter((tokens) => bruteForce(grammar, tokens).count !== 0n);
        expect(listed.map(({ length }) => length)).toEqual(accepted.map(({ length }) => length));
        expect(listed.toSorted()).toEqual(accepted.toSorted());
      }),
      runs(20),
    );
  });

  test('samples have the shares that brute force gives', () => {
    const lengths = fc.constantFrom({ maxLength: 3 }, { length: 2 }, { length: 3 });
    fc.assert(
      fc.property(randomCase({ class: kind, maxLength: 0, cycles: false }), lengths, ({ grammar }, options) => {
        const weights = stringsUpTo(grammar, 3)
          .filter(({ length }) => length === (options.length ?? length))
          .map((tokens) => [tokens.join(' '), Math.exp(bruteForce(grammar, tokens).inside)])
          .filter(([, weight]) => weight !== 0);
        const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
        const drawn = take(500, sampleSentences(grammar, 1, options));
        expect(drawn).toHaveLength(total > 0 ? 500 : 0);
        expectShares(drawn, new Map(weights.map(([sentence, weight]) => [sentence, weight / total])));
      }),
      runs(15),
    );
  });
});

describe('the list', () => {
  test('ends for a finite language, also with cycles and gaps', () => {
    const grammar = read("S -> S | A A | B B B B B B B B B\nA -> 'a' | A E |\nE -> E E |\nB -> 'b' 'c' 'd'");
    expect([...listSentences(grammar)].map(({ length }) => length)).toEqual([0, 1, 2, 27]);
    expect([...listSentences(read("S -> 'a' S"))]).toEqual([]);
  });

  test('misses no length of a sparse language', () => {
    const listed = listSentences(read("S -> 'a' S 'b' |"), { maxLength: 300 });
    expect(Array.from(listed, ({ length }) => length / 2)).toEqual([...Array(151).keys()]);
  });

  test('begins at once where the shortest length has 2⁶⁰ sentences', () => {
    const grammar = read(`S -> ${'D '.repeat(60)} | S '0'\nD -> '0' | '1'`);
    expect(take(3, listSentences(grammar)).map((each) => each.slice(-5))).toEqual(['0 0 0', '0 0 1', '0 1 0']);
  });

  test('does not go through the derivations', () => {
    const brackets = read("S -> S S | '(' S ')' |");
    expect([...listSentences(brackets, { length: 12 })]).toHaveLength(132);
    expect([...listSentences(read("S -> S S | 'a'"), { maxLength: 100 })]).toHaveLength(100);
  });

  test('spells out classes of characters, once where they overlap', () => {
    const grammar = read('S ::= [a-c] | [b-d] | "x" [0-1]', { format: 'ebnf', characters: true });
    expect(take(9, listSentences(grammar)).sort()).toEqual(['a', 'b', 'c', 'd', 'x 0', 'x 1']);
  });

  test('leaves out what the precedence of operators forbids', () => {
    const grammar = read("%nonassoc '<'\nE -> E '<' E | 'n'");
    expect(take(9, listSentences(grammar))).toEqual(['n', 'n < n']);
    expect(new Set(take(30, sampleSentences(grammar, 1)))).toEqual(new Set(['n', 'n < n']));
  });

  test('refuses a sentence of 2³⁰ tokens', () => {
    const doubling = Array.from({ length: 30 }, (_, at) => `A${at} -> A${at + 1} A${at + 1}`);
    const grammar = read(`${doubling.join('\n')}\nA30 -> 'a'`);
    expect(() => listSentences(grammar).next()).toThrow(/over 1000000 tokens/);
    expect(() => sampleSentences(grammar, 1).next()).toThrow(/over 1000000 tokens/);
  });
});

test('a feature grammar whose categories grow without end is taken length by length', () => {
  const grammar = readFeatureGrammar(`
    S -> A[N=?n] B[N=?n] C[N=?n]
    ${[...'ABC'].map((X) => `${X}[N=[S=?n]] -> '${X}' ${X}[N=?n]\n${X}[N=z] -> '${X}'`).join('\n')}`);
  const source = featureParser(grammar);
  expect(take(2, listSentences(source))).toEqual(['A B C', 'A A B B C C']);
  expect(take(1, sampleSentences(source, 1, { length: 6 }))).toEqual(['A A B B C C']);
  expect(() => sampleSentences(source, 1).next()).toThrow(/need a length/);
});

test('the search for a longer sentence of endless categories ends, and holds to the timeout', () => {
  const grammar = read("S -> 'a' 'a'");
  const toContextFree = ({ maxLength }) => {
    if (maxLength === undefined) throw new LimitError('a category keeps growing');
    return maxLength === 2 ? grammar : undefined;
  };
  const source = { toContextFree };
  const found = listSentences(source);
  expect(found.next().value).toEqual(['a', 'a']);
  expect(() => found.next()).toThrow(/no sentence of 3 to 36 tokens.*keeps growing/);
  expect([...listSentences(source, { maxLength: 100 })]).toHaveLength(1);
  expect(() => [...listSentences(source, { maxLength: 1e9, timeout: 0.01 })]).toThrow('the time limit');
});

test('refuses a feature grammar as it is, and options in place of the seed', () => {
  expect(() => listSentences(readFeatureGrammar("S[N=1] -> 'a'") as never).next()).toThrow('featureParser');
  expect(() => sampleSentences(read("S -> 'a'"), { length: 1 } as never).next()).toThrow('The seed');
});

describe('samples', () => {
  test('hold to the limits, and say if a derivation of few tokens is left out', () => {
    const grammar = read("S -> 'b' [0.5] | A [0.5]\nA -> A [0.999999999] | 'a' [1e-9]");
    const controller = new AbortController();
    const onWarning = (message) => controller.abort(message);
    expect(() => take(100, sampleSentences(grammar, 1, { onWarning, signal: controller.signal }))).toThrow('aborted');
    expect(controller.signal.reason).toBe('derivations of over 200000 steps are left out');
  });

  const lengthsOf = (text, count, options = {}) =>
    take(count, sampleSentences(read(text), 1, options)).map((sentence) => sentence.split(' ').length);

  test('follow the seed', () => {
    const grammar = read("S -> S S | 'a' | 'b'");
    const [one, same, other] = [1, 1, 2].map((seed) => take(20, sampleSentences(grammar, seed)));
    expect(same).toEqual(one);
    expect(other).not.toEqual(one);
  });

  test('of a grammar that seldom ends are those of the derivations that do', () => {
    // The total is 1/9, of which the sentence "a" has 0.1.
    const drawn = lengthsOf("S -> S S [0.9] | 'a' [0.1]", 2000).map((length) => length === 1);
    expectShares(
      drawn,
      new Map([
        [true, 0.9],
        [false, 0.1],
      ]),
    );
  });

  test.each([
    "S -> S S [0.5] | 'a' [0.5]",
    "S -> 'a' S [0.999999999999] | 'b' [1e-12]",
    "S -> 'a' S [1] | 'b' [1e-30]",
  ])('of %s keep to 1,000 tokens, and say so', (text) => {
    const warnings = [];
    const longest = Math.max(...lengthsOf(text, 200, { onWarning: (message) => warnings.push(message) }));
    expect(longest).toBeGreaterThan(100);
    expect(longest).toBeLessThanOrEqual(1000);
    expect(warnings.at(-1)).toMatch(/over 1000 tokens are left out/);
  });

  test('scale weights whose total is infinite', () => {
    const warnings = [];
    const drawn = lengthsOf("S -> 'a' S [3] | 'a' [1]", 2000, { onWarning: (message) => warnings.push(message) });
    expectShares(
      drawn.map((length) => length === 1),
      new Map([
        [true, 0.25],
        [false, 0.75],
      ]),
    );
    expect(warnings).toEqual([expect.stringMatching(/no finite total/)]);
    expect(lengthsOf("S -> S | S S | 'a'", 3, { length: 7 })).toEqual([7, 7, 7]);
  });
});
