import { anyPosition, differ, end, goal, plus, position, relation, rule, table } from '@deduce/core';
import { cykSchema } from '@deduce/cyk';
import { earleySchema } from '@deduce/earley';
import { insideSemiring, viterbiSemiring } from '@deduce/forest';
import { formatTree, numberGrammar } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { describe, expect, test } from 'vitest';
import { allSchemas } from '../../../tooling/testing/schemas.js';
import {
  beforeTerminal,
  binary,
  createParser,
  filterNames,
  lexical,
  nonterminal,
  start,
  terminal,
  word,
} from '../src/index.js';
import { Prepared } from '../src/prepare/prepared.js';

const grammar = readGrammar(`
  S -> NP V [1]
  NP -> D N [1]
  D -> 'the' [1]
  N -> 'dog' [0.5] | 'cat' [0.5]
  V -> 'barks' [1]`);
const [Span] = cykSchema.build(numberGrammar(grammar)).constituents;
const [{ type: Item }] = earleySchema.build(numberGrammar(grammar)).pending;
const logWeight = Math.log(0.5);

/** A shipped schema with more rules. */
function extended(base, rules, more = () => ({})) {
  return {
    ...base,
    build(numbered) {
      const built = base.build(numbered);
      return { ...built, rules: [...built.rules, ...rules], ...more(numbered) };
    },
  };
}

const correcting = {
  cyk: extended(cykSchema, [
    rule('Skip', ({ A, i, j, k, _ }) => ({
      from: [Span(A, i, j)],
      where: [word(j, _, k)],
      logWeight,
      derive: Span(A, i, k),
    })),
    rule('Insert', ({ A, i, _ }) => ({ where: [lexical(A, _), anyPosition(i)], logWeight, derive: Span(A, i, i) })),
  ]),
  earley: extended(earleySchema, [
    rule('Skip', ({ d, i, j }) => ({ from: [Item(d, i, j)], logWeight, derive: Item(d, i, plus(j, 1)) })),
    rule('Insert', ({ d, e, i, j, _ }) => ({
      from: [Item(d, i, j)],
      where: [beforeTerminal(d, _, e)],
      logWeight,
      derive: Item(e, i, j),
    })),
  ]),
};
const shown = (parse) => [formatTree(parse.tree, 'discbracket'), parse.edits(), Math.exp(parse.logProb)];

describe.each(['cyk', 'earley'])('%s that corrects errors', (name) => {
  const parser = createParser(correcting[name], grammar);

  test.each([
    ['the dog barks', '(S (NP (D 0=the) (N 1=dog)) (V 2=barks))', [], 0.5],
    ['the barks dog barks', '(S (NP (D 0=the) (N 2=dog)) (V 3=barks))', [{ from: 1, to: 2 }], 0.25],
    ['dog barks', '(S (NP (D) (N 0=dog)) (V 1=barks))', [{ from: 0, to: 0, terminal: 'the' }], 0.25],
    [
      'cat barks the',
      '(S (NP (D) (N 0=cat)) (V 1=barks))',
      [
        { from: 0, to: 0, terminal: 'the' },
        { from: 2, to: 3 },
      ],
      0.125,
    ],
  ])('%s', (sentence, tree, edits, weight) => {
    for (const [k, filters] of [[1], [3], [1, filterNames]]) {
      expect(shown(parser.parse(sentence, { filters }).best(k)[0])).toEqual([tree, edits, expect.closeTo(weight, 12)]);
    }
  });

  test('evaluates with the penalties', () => {
    const result = parser.parse('dog barks');
    expect(result.evaluate(viterbiSemiring)).toBeCloseTo(Math.log(0.25), 12);
    expect(result.evaluate(viterbiSemiring, () => 0)).toBeCloseTo(Math.log(0.5), 12);
    expect(result.evaluate(insideSemiring)).toBeCloseTo(result.inside(), 12);
    expect(result.evaluate({ zero: Infinity, one: 0, plus: Math.min, times: (a, b) => a + b }, () => 1)).toBe(5);
  });
});

test('a word that the grammar lacks can be skipped or replaced', () => {
  const parser = createParser(correcting.cyk, grammar);
  expect(shown(parser.parse('the big dog barks').best()[0])[0]).toBe('(S (NP (D 0=the) (N 2=dog)) (V 3=barks))');
  expect([...parser.trace('the big')].some(({ rule }) => rule?.name === 'Skip')).toBe(true);
  const replace = rule('Replace', ({ A, a, b, i, j }) => ({
    where: [word(i, b, j), lexical(A, a), differ(a, b)],
    logWeight,
    derive: Span(A, i, j),
  }));
  expect(
    shown(
      createParser(extended(cykSchema, [replace]), grammar)
        .parse('teh dog barks')
        .best()[0],
    ),
  ).toEqual([
    '(S (NP (D 0=teh) (N 1=dog)) (V 2=barks))',
    [{ from: 0, to: 1, terminal: 'the' }],
    expect.closeTo(0.25, 12),
  ]);
});

test('a goal that takes any substring', () => {
  const anywhere = goal(({ S, _ }) => ({ from: [Span(S, _, _)], where: [start(S)] }));
  const parser = createParser(
    extended(cykSchema, [], () => ({ goal: anywhere })),
    grammar,
  );
  expect(parser.parse('dog the dog barks the').best()[0].edits()).toEqual([
    { from: 0, to: 1 },
    { from: 4, to: 5 },
  ]);
});

describe.each([cykSchema, earleySchema])('$name with tables for each sentence', (base) => {
  const withRows = (rowsOf) =>
    createParser(
      extended(base, [], ({ terminalNumbers }) => ({
        inputTables: () => [
          table(
            word,
            rowsOf((token) => terminalNumbers.get(token)),
          ),
        ],
      })),
      grammar,
    );

  test('more words at a position give more parses', () => {
    const parser = withRows((number) => [[0, number('the'), 1], { values: [1, number('cat'), 2], logWeight: -1 }]);
    expect(parser.parse('the dog barks').count()).toBe(2n);
    for (const agenda of [undefined, 'a-star']) {
      expect(shown(parser.parse('dog barks barks', { agenda }).best()[0])).toEqual([
        '(S (NP (D 0=dog) (N 1=barks)) (V 2=barks))',
        [
          { from: 0, to: 1, terminal: 'the' },
          { from: 1, to: 2, terminal: 'cat' },
        ],
        expect.closeTo(0.5 / Math.E, 12),
      ]);
    }
  });

  test('a word may span several tokens', () => {
    const [parse] = withRows((number) => Int32Array.of(1, number('cat'), 3))
      .parse('the dog dog barks')
      .best();
    expect(shown(parse).slice(0, 2)).toEqual([
      '(S (NP (D 0=the) (N 1=dog 2=dog)) (V 3=barks))',
      [{ from: 1, to: 3, terminal: 'cat' }],
    ]);
  });
});

test('a schema with tables for each sentence can be fed, and its results have their rows', () => {
  const schema = extended(earleySchema, [], ({ terminalNumbers }) => ({
    inputTables: () => [table(word, [{ values: [0, terminalNumbers.get('the'), 1], logWeight: -2 }])],
  }));
  const feeding = createParser(schema, grammar).begin();
  expect(['the', 'dog', 'barks'].map((token) => feeding.feed(token))).toEqual([true, true, true]);
  const plain = createParser(earleySchema, grammar).parse('the dog barks');
  expect(feeding.result().inside()).toBeCloseTo(plain.inside() - 2, 12);
});

test('the filters are off for a relation that stands in for word', () => {
  const heard = relation('heard', { from: position, token: terminal, to: position });
  const hear = rule('Hear', ({ A, a, i, j }) => ({ where: [heard(i, a, j), lexical(A, a)], derive: Span(A, i, j) }));
  const schema = extended(cykSchema, [hear], ({ terminalNumbers }) => ({
    inputTables: () => [table(heard, [[0, terminalNumbers.get('the'), 1]])],
  }));
  expect(createParser(schema, grammar).parse('barks dog barks').count()).toBe(1n);
});

test('the bound is off for weights that the grammar does not know', () => {
  const bonus = relation('bonus', { label: nonterminal });
  const two = readGrammar("S -> A [0.999] | B [0.001]\nA -> 'a' [1]\nB -> 'a' [1]");
  const scan = rule('Scan', ({ A, a, i, j }) => ({
    where: [word(i, a, j), lexical(A, a), bonus(A)],
    derive: Span(A, i, j),
  }));
  const schema = extended(cykSchema, [scan], ({ nonterminals }) => ({
    inputTables: () => [table(bonus, [{ values: [nonterminals.indexOf('B')], logWeight: 10 }])],
  }));
  expect(createParser(schema, two).parse('a').best(2)[0].logProb).toBeCloseTo(10 + Math.log(0.001), 12);
});

test('a schema that wrongly says it is literal gets an error, not a wrong tree', () => {
  const schema = { ...correcting.cyk, build: (numbered) => ({ ...correcting.cyk.build(numbered), literal: true }) };
  const [parse] = createParser(schema, grammar, { filters: [] }).parse('dog barks').best();
  expect(() => parse.tree).toThrow('has 3 terminals for 2 tokens');
});

test.each(allSchemas)('$name keeps its filters', (schema) => {
  const text =
    schema.grammars === 'lcfrs'
      ? 'S(X c Y) -> A(X, Y)\nA(a X, b Y) -> A(X, Y)\nA(ε, ε) -> ε'
      : "S -> 'a' S | A 'b' A\nA -> 'a' | 'b' S";
  const prepared = new Prepared(schema, readGrammar(text));
  for (const purpose of ['short', 'long', 'textbook'])
    expect(prepared.system(purpose).canEstimate(new Int32Array(0))).toBe(true);
});

test.each([
  [true, 1, ['textbook', 'short']],
  [false, 2, ['short']],
  [undefined, 2, ['textbook', 'short']],
])('usesPurpose: %s', (usesPurpose, parameters, expected) => {
  const purposes = [];
  const build = (...args) => {
    purposes.push(args[1]);
    return cykSchema.build(...args);
  };
  Object.defineProperty(build, 'length', { value: parameters });
  const parser = createParser({ ...cykSchema, usesPurpose, build }, grammar);
  parser.rules();
  expect([parser.parse('the dog barks').accepted, purposes]).toEqual([true, expected]);
});

describe('a step that uses two productions', () => {
  const scan = rule('Scan', ({ A, a, i, j }) => ({ where: [word(i, a, j), lexical(A, a)], derive: Span(A, i, j) }));
  const attach = rule('Attach', ({ A, B, C, a, i, j, k }) => ({
    from: [Span(B, i, j)],
    where: [word(j, a, k), lexical(C, a), binary(A, B, C)],
    derive: Span(A, i, k),
  }));
  const sentence = goal(({ S, n }) => ({ from: [Span(S, 0, n)], where: [start(S), end(n)] }));
  const parserWith = (read) =>
    createParser(
      { name: 'attaching', grammars: 'cnf', build: () => ({ rules: [scan, attach], goal: sentence, read }) },
      grammar,
    );
  const inOrder = (steps) =>
    [...steps].flatMap(({ production, laterProductions = [] }) =>
      production < 0 ? [] : [production, ...laterProductions],
    );

  test.each([undefined, inOrder])('has both in its tree, read by %o', (read) => {
    for (const k of [1, 2]) {
      const [{ tree }] = parserWith(read).parse('the cat barks').best(k);
      expect(formatTree(tree, 'bracket')).toBe('(S (NP (D the) (N cat)) (V barks))');
    }
  });

  test('has both in values, counts and traces', () => {
    const result = parserWith().parse('the cat barks');
    expect(result.evaluate({ zero: 0, one: 0, plus: Math.max, times: (a, b) => a + b }, () => 1)).toBe(5);
    expect([...result.expectedCounts()]).toEqual([1, 1, 1, 0, 1, 1]);
    const step = [...parserWith().trace('the cat barks')].find(({ rule }) => rule === attach);
    expect(step.production).toBe("N → 'cat'; NP → D N");
  });
});

test('evaluate has the weight of a row that stands beside a production', () => {
  const score = relation('score', { at: position });
  const scan = rule('Scan', ({ A, a, i, j }) => ({
    where: [word(i, a, j), lexical(A, a), score(i)],
    derive: Span(A, i, j),
  }));
  const scored = extended(cykSchema, [], (numbered) => ({
    rules: [scan, ...cykSchema.build(numbered).rules.slice(1)],
    inputTables: () => [table(score, { shape: [3], logWeights: Float64Array.of(1, 2, -0.5) })],
  }));
  const parser = createParser(scored, grammar);
  expect(parser.parse('the cat barks').evaluate(insideSemiring)).toBeCloseTo(2.5 + Math.log(0.5), 12);
  expect(parser.parse('the cat barks').best()[0].logProb).toBeCloseTo(2.5 + Math.log(0.5), 12);
});
