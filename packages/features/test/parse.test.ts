import { readFileSync } from 'node:fs';
import { earley } from '@deduce/earley';
import { formatTree } from '@deduce/grammar';
import { agendaNames } from '@deduce/parser';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { featureParser, readFeatureGrammar } from '../src/index.js';

const parserOf = (text, options) => featureParser(readFeatureGrammar(text), options);
const treesOf = (text, sentence) =>
  Array.from(parserOf(text).parse(sentence).trees(), (tree) => formatTree(tree, 'bracket')).sort();
const example = readFileSync(new URL('../../../apps/cli/examples/agreement.fcfg', import.meta.url), 'utf8');

const COUNTER = `S -> A[N=?n] B[N=?n] C[N=?n]
${['a', 'b', 'c'].map((x) => `${x.toUpperCase()}[N=0] -> '${x}'\n${x.toUpperCase()}[N=[S=?n]] -> '${x}' ${x.toUpperCase()}[N=?n]`).join('\n')}`;

describe('unification', () => {
  const unified = (a, b) =>
    treesOf(`S[R=?r] -> A[V=?r] B[V=?r]\nA[V=${a}] -> 'a'\nB[V=${b}] -> 'b'`, 'a b')[0]?.split(' ')[0];

  it.each([
    ['[X=a]', '[Y=[Z=1]]', '[X=a,Y=[Z=1]]'],
    ['[X=a]', '[X=b]', undefined],
    ['[X=1]', "[X='1']", undefined],
    ['[X=a]', '[X=[]]', undefined],
    ['[X=?v, Y=a]', '[X=b, Y=?v]', '[X=b,Y=a]'],
    ['[X=?v, Y=?v]', '[X=a, Y=b]', undefined],
    ['[X=(1)[], Y->(1)]', '[X=[P=a], Y=[Q=b]]', '[X=#1[P=a,Q=b],Y=#1]'],
    ['[X=(1)[], Y->(1)]', '[X=[P=a], Y=[P=b]]', undefined],
    ['[X=?v, Y=[Z=?v]]', '[X=?w, Y=?w]', '[X=#1[Z=#1],Y=#1]'],
    ['(1)[X=[X->(1)], P=a]', '(1)[X=[X=[X->(1)]], Q=b]', '#1[P=a,Q=b,X=#1]'],
    ['(1)[X->(1), P=a]', '[X=[X=[P=b]]]', undefined],
    ['[a, ?v]', '[?v, b]', '[a,b]'],
    ['[a, b]', '[a]', undefined],
    ['[a]', '[]', undefined],
    ['NP[]/PP', '?t[+X]/?u', 'NP[+X]/PP'],
    ['NP[]/PP', 'NP[]', undefined],
    ['NP[]', 'PP[]', undefined],
    ['[X=?t[], Y=?t]', '[Y=None]', '[X=[*type*=None],Y=None]'],
  ])('of %s and %s gives %s', (a, b, expected) => {
    for (const found of [unified(a, b), unified(b, a)]) expect(found).toBe(expected && `(S[R=${expected}]`);
  });
});

describe('trees', () => {
  it('have the features of their subtrees, gaps included', () => {
    expect(treesOf(example, 'whom do the fish see')).toEqual([
      '(S (Wh[CASE=acc] whom) (Aux[NUM=pl] do) (NP[NUM=?n] (Det the) (N fish)) (VP[FORM=base]/NP (V[FORM=base,+OBJ] see) (NP/NP)))',
    ]);
    const [tree] = parserOf("S[A=(1)[B->(1)]] -> 'x' E 'y'\nE ->").parse('x y').trees();
    const value = tree.category.features.get('A');
    expect(value.features.get('B')).toBe(value);
    expect(JSON.parse(JSON.stringify(tree)).children).toEqual([
      { token: 'x', index: 0 },
      { label: 'E', children: [] },
      { token: 'y', index: 1 },
    ]);
  });

  it('count once, however many productions build them', () => {
    const text = "S[N=?n] -> A[N=?n] 'b'\nS[N=pl] -> A[N=pl] 'b' | A 'b'\nA[N=pl] -> 'a' | 'a'";
    expect(treesOf(text, 'a b')).toEqual(['(S[N=pl] (A[N=pl] a) b)']);
    expect(treesOf("S[N=?n] -> 'a' |\nS[N=?m] -> 'a' |", '')).toEqual(['(S[N=?n])']);
  });

  it('show what their productions ask of a child where only that tells them apart', () => {
    expect(treesOf("S -> A[N=sg] | A[N=pl]\nA -> 'a'", 'a')).toEqual(['(S (A[N=pl] a))', '(S (A[N=sg] a))']);
    const twice = "S -> A[N=sg] 'b' A | A[N=pl] 'b' A[N=?n] | A[N=sg] 'b' A[+X] | A[N=sg] 'c'\nA[+X] -> 'a'";
    expect(treesOf(twice, 'a b a')).toEqual(['(S (A[N=pl,+X] a) b (A[N=?n,+X] a))', '(S (A[N=sg,+X] a) b (A[+X] a))']);
    expect(treesOf("S -> A[N=sg]\nA -> 'a'", 'a')).toEqual(['(S (A a))']);
  });

  it('are counted without being listed, on every agenda, and are endless on a cycle', () => {
    const parser = parserOf("S[N=?n] -> S[N=?n] S[N=?n]\nS[N=a] -> 'x'\nS[N=b] -> 'x'");
    for (const agenda of agendaNames) expect(parser.parse('x '.repeat(21), { agenda }).count()).toBe(2n * 6564120420n);
    expect(parserOf("S[N=?n] -> S[N=?n] | 'x'").parse('x').count()).toBe('infinite');
    expect(parserOf("%start S\nS[+X] -> S[-X]\nS[-X] -> 'x'").parse('x').count()).toBe(2n);
  });

  it('can have features that grow with the sentence, to any depth', () => {
    const parser = parserOf(COUNTER);
    expect(['a a b b c c', 'a a b b c', 'a b b c c'].map((each) => parser.parse(each).accepted)).toEqual([
      true,
      false,
      false,
    ]);
    const deep = `S[N=${'[S='.repeat(190)}?n${']'.repeat(190)}] -> S[N=?n] 'a'\nS[N=0] -> 'b'`;
    const [tree] = parserOf(deep)
      .parse(`b${' a'.repeat(50)}`)
      .trees();
    expect(tree.label.length).toBe(6 + 4 * 190 * 50);
  });

  it('are those of the grammar with its variables multiplied out', () => {
    const category = fc.tuple(fc.constantFrom('S', 'A'), ...[1, 2].map(() => fc.constantFrom('a', 'b', '?x', '?y')));
    const symbol = fc.oneof(category, fc.constantFrom("'p'", "'q'"));
    const written = (it) => (typeof it === 'string' ? it : `${it[0]}[F=${it[1]}, G=[H=${it[2]}]]`);
    const productions = fc.array(fc.tuple(category, fc.array(symbol, { maxLength: 3 })), {
      minLength: 4,
      maxLength: 9,
    });
    const sentences = ['', 'p', 'q', 'p q', 'q q', 'p p q', 'q p q'];
    let accepted = 0;
    const property = fc.property(productions, (drawn) => {
      const lines = drawn.map(([lhs, rhs]) => `${written(lhs)} -> ${rhs.map(written).join(' ')}`);
      const open = readFeatureGrammar(lines.join('\n'), { start: drawn[0][0][0] });
      const closed = lines.flatMap((line) =>
        ['aa', 'ab', 'ba', 'bb'].map(([x, y]) => line.replaceAll('?x', x).replaceAll('?y', y)),
      );
      const roots = ['aa', 'ab', 'ba', 'bb'].map((values) => open.start.name + values).join(' | ');
      const plain = [`Root -> ${roots}`, ...closed].join('\n').replace(/\[F=(.), G=\[H=(.)\]\]/g, '$1$2');
      const reference = earley(readFeatureGrammar(plain).backbone);
      const grounded = featureParser(open).toContextFree();
      const parsers = [featureParser(open), grounded && earley(grounded)];
      for (const sentence of sentences) {
        const expected = reference.parse(sentence).accepted;
        if (expected) accepted++;
        for (const parser of parsers) expect(parser?.parse(sentence).accepted ?? false).toBe(expected);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
    expect(accepted).toBeGreaterThan(10);
  });
});

describe('a rejection', () => {
  const parser = parserOf(example);

  it.each([
    ['she see them', 1, 'NUM', 'pl', 'sg'],
    ['they see she', 2, 'CASE', 'nom', 'acc'],
    ['them swim', 0, 'CASE', 'acc', 'nom'],
    ['they see this dogs', 3, 'NUM', 'pl', 'sg'],
    ['whom do she see', 2, 'NUM', 'sg', 'pl'],
  ])('of "%s" names the feature and the two values', (sentence, position, feature, found, wanted) => {
    const { error } = parser.parse(sentence);
    expect(error).toMatchObject({ kind: 'no-parse', position, clash: { feature, found, wanted } });
    expect(error.message).toMatch(
      new RegExp(`position ${position} has ${feature}=${found}, .*line \\d+.* ${feature}=${wanted}$`),
    );
  });

  it('names a nested feature, a slash, and what the start category needs', () => {
    const clashOf = (text) => parserOf(text).parse('a').error.clash;
    expect(clashOf("S -> A[X=[Y=1, Z=1, W=1]]\nA[X=[Y=2, Z=2, W=2]] -> 'a'")).toMatchObject({
      feature: 'X.Y',
      line: 1,
    });
    expect(clashOf("S -> A\nA/NP -> 'a'")).toMatchObject({ feature: 'slash', found: 'NP', wanted: 'none' });
    expect(clashOf("%start S[+Q]\nS[-Q] -> 'a'")).toEqual({ feature: 'Q', found: 'False', wanted: 'True' });
  });

  it('prefers a clash between two words to the choice of another production', () => {
    const lines = ['S -> A[K=1, N=?n] B[N=?n]', 'S -> A[K=2] B', "A[K=1, N=sg] -> 'a'", "B[N=pl] -> 'b'"];
    for (const text of [lines, lines.toReversed()]) {
      expect(parserOf(`%start S\n${text.join('\n')}`).parse('a b').error.clash.feature).toBe('N');
    }
  });

  it('blames no feature for an unknown word or a wrong order', () => {
    expect(parser.parse('they run').error).toMatchObject({ kind: 'unknown-word', position: 1 });
    expect(parser.parse('the see').error).toEqual({
      kind: 'no-parse',
      message: expect.stringContaining('unexpected "see" at position 1'),
      position: 1,
      expected: ['dog', 'dogs', 'fish'],
    });
  });
});

describe('limits', () => {
  it.each([
    ['deeper', 'A[N=[S=?n]] -> A[N=?n]'],
    ['in two ways', 'A[N=[L=?n]] -> A[N=?n]\nA[N=[R=?n]] -> A[N=?n]'],
    ['from nothing', 'A[N=[L=?l, R=?r]] -> A[N=?l] A[N=?r]\nA[N=1] ->'],
  ])('name the category that grows %s', (_, growing) => {
    const result = parserOf(`S[X=?n, Y=?n] -> A[N=?n]\n${growing}\nA[N=0] -> 'a'`).parse('a');
    expect(result.error).toEqual({ kind: 'limit', message: expect.stringMatching(/^the category A keeps growing/) });
    expect(() => result.count()).toThrow('keeps growing');
  });

  it('hold for a trace, and leave the parser fit for the next sentence', () => {
    const parser = parserOf(
      "S -> A | 'b'\nA[N=[S=?n]] -> A[N=?n]\nA[N=0] -> 'a'\nUnused[N=[S=?n]] -> Unused[N=?n] | 'b'",
    );
    expect(() => [...parser.trace('a')]).toThrow('the category A keeps growing');
    for (const options of [{ maxItems: 50 }, { maxMemory: 1e5 }, { timeout: 1e-6 }, { signal: { aborted: true } }]) {
      expect(parser.parse('a', options).error.message).toMatch(/50 items|memory limit|time limit|aborted/);
    }
    expect(parser.parse('b').count()).toBe(1n);
  });
});

it('traces each production by itself, with its bindings', () => {
  const text = "S -> N[NUM=?n] V[NUM=?n]\nN[NUM=pl] -> 'they'\nV -> 'swam'";
  const steps = [...parserOf(text).trace('they swam')].filter(({ kind }) => kind !== 'take');
  expect(steps.map(({ item }) => `${item}`)).toContain('[S → N[NUM=pl] • V[NUM=pl], 0, 1]');
  expect(steps.at(-2)).toMatchObject({ label: 'S', production: 'S → N[NUM=?n] V[NUM=?n]', ranges: [[0, 2]] });
  expect(steps.at(-1).kind).toBe('goal');
  expect(() => parserOf(text).trace('we swam')).toThrow('unknown word "we"');
});

it('gives a context-free grammar, up to a length where features grow with it', () => {
  const whole = earley(featureParser(readFeatureGrammar(example)).toContextFree());
  expect(formatTree(whole.parse('she swims').best()[0].tree, 'bracket')).toBe(`(S* ${treesOf(example, 'she swims')})`);
  expect(whole.parse('she swim').accepted).toBe(false);
  const counter = readFeatureGrammar(COUNTER);
  expect(() => featureParser(readFeatureGrammar(COUNTER, { start: 'B' })).toContextFree()).toThrow(
    'the category B keeps growing',
  );
  const bounded = earley(featureParser(counter).toContextFree({ maxLength: 6 }));
  expect(['a b c', 'a a b b c c', 'a a b c c'].map((each) => bounded.parse(each).accepted)).toEqual([
    true,
    true,
    false,
  ]);
  expect(featureParser(counter).toContextFree({ maxLength: 2 })).toBeUndefined();
});
