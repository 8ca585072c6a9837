import { readFileSync } from 'node:fs';
import { formatTree } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { casePath } from '../../../tooling/testing/data.js';
import { randomCase, randomGrammar } from '../src/random.js';
import { bruteForce } from '../src/reference.js';
import { nextTokens, sentencesUpTo } from '../src/reference-language.js';

const words = (text) => text.split(' ').filter(Boolean);
const load = (file) => readGrammar(readFileSync(casePath(file), 'utf8'), { file });
const cases = readFileSync(casePath('cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('bruteForce', () => {
  it.each(cases.filter(({ sentence }) => words(sentence).length <= 40))('$grammar: $sentence', (expected) => {
    const { count, best } = bruteForce(load(expected.grammar), words(expected.sentence));
    expect(String(count)).toBe(expected.count);
    if (expected.count === '0') expect(best).toBe(-Infinity);
    else expect(best).toBeCloseTo(expected.logProb ?? 0, 9);
  });

  it('lists the trees best first, and sums their weights', () => {
    const grammar = readGrammar("S -> A [0.2] | B E [0.5]\nA -> 'a'\nB -> 'a' [0.8]\nE -> ε");
    const { trees, inside } = bruteForce(grammar, ['a']);
    expect(trees.map(({ tree }) => formatTree(tree, 'bracket'))).toEqual(['(S (B a) (E))', '(S (A a))']);
    expect(trees[0].logProb).toBeCloseTo(Math.log(0.4));
    expect(inside).toBeCloseTo(Math.log(0.6));
  });

  it('places the tokens of an unordered clause', () => {
    const [{ tree }] = bruteForce(load('swapped.lcfrs'), words('a d b c')).trees;
    expect(formatTree(tree, 'discbracket')).toBe('(S (A 0=a (A 1=d 3=c) 2=b))');
  });

  it('has no best derivation under a cycle that gains weight, unless that is multiplied by 0', () => {
    expect(bruteForce(readGrammar("S -> S [2] | 'a'"), ['a'])).toEqual({ count: 'infinite', best: Infinity });
    expect(bruteForce(readGrammar("S -> A [0] | 'a'\nA -> A [2] | 'a'"), ['a'])).toEqual({
      count: 'infinite',
      best: 0,
    });
  });
});

describe('sentencesUpTo', () => {
  it('lists them shortest first', () => {
    expect(sentencesUpTo(load('cross-serial.lcfrs'), 3)).toEqual([[], ['a', 'c'], ['b', 'd']]);
  });

  it('has just the sentences that bruteForce accepts', () => {
    const property = fc.property(randomCase({ class: 'lcfrs', maxLength: 4 }), ({ grammar, tokens }) => {
      const listed = sentencesUpTo(grammar, 4).some((sentence) => `${sentence}` === `${tokens}`);
      expect(listed).toBe(bruteForce(grammar, tokens).count !== 0n);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('nextTokens', () => {
  it.each([
    ['anbn.lcfrs', '', 'a'],
    ['anbn.lcfrs', 'a a', 'a b'],
    ['anbn.lcfrs', 'a a b', 'b'],
    ['anbn.lcfrs', 'a b', ''],
    ['anbn.lcfrs', 'b', ''],
    ['cross-serial.lcfrs', 'a b', 'b c'],
    ['cross-serial.lcfrs', 'a b c', 'd'],
    ['swapped.lcfrs', 'a', 'b d'],
  ])('%s after "%s"', (file, prefix, expected) => {
    expect([...nextTokens(load(file), words(prefix))]).toEqual(words(expected));
  });

  it('sees through a long ending, and not into one that never ends', () => {
    const grammar = readGrammar("S -> 'a' L L | 'b' N\nL -> M M M M\nM -> 'x' 'x' 'x' 'x'\nN -> 'y' N");
    expect([...nextTokens(grammar, [])]).toEqual(['a']);
  });

  it('agrees with the list of sentences, exactly where the language is finite', () => {
    const property = fc.property(randomGrammar({ class: 'lcfrs' }), fc.nat(), fc.nat(3), (drawn, choice, length) => {
      const productions = drawn.productions.filter(({ lhs, rhs }) =>
        rhs.every((it) => it !== 'S' && (lhs === 'S' || it > lhs)),
      );
      for (const [grammar, maxLength] of [
        [drawn, 5],
        [{ ...drawn, productions }, 10_000],
      ]) {
        const sentences = sentencesUpTo(grammar, maxLength);
        const prefix = (sentences[choice % sentences.length] ?? []).slice(0, length);
        const continuing = sentences.filter(
          (it) => it.length > prefix.length && prefix.every((token, i) => token === it[i]),
        );
        const seen = new Set(continuing.map((it) => it[prefix.length]));
        const next = nextTokens(grammar, prefix);
        expect(new Set([...next].filter((token) => grammar !== drawn || seen.has(token)))).toEqual(seen);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});
