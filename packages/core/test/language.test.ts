import { afterEach, describe, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';

const { compile, computed, domain, end, goal, interned, item, less, position, predicate, relation, rule, table } = core;

const symbol = domain('symbol');
const Span = item('Span', { label: symbol, from: position, to: position });
const leaf = relation('leaf', { label: symbol, from: position, to: position });
const seed = rule('Seed', ({ A, i, j }) => ({ where: [leaf(A, i, j)], derive: Span(A, i, j) }));
const whole = goal(({ n, _ }) => ({ from: [Span(_, 0, n)], where: [end(n)] }));
const input = (...rows) => ({ length: 2, tables: [table(leaf, rows)] });

afterEach(() => vi.unstubAllGlobals());

test.each([
  [({ A, i }) => ({ derive: Span(A, i) }), 'Span takes 3 arguments (label, from, to), but got 2'],
  [
    ({ A, i, j }) => ({ from: [Span(A, i, j)], derive: Span(i, i, j) }),
    "variable i is a position as Span's from, but a symbol as Span's label",
  ],
  [({ A, i, j, k }) => ({ from: [Span(A, i, j)], derive: Span(A, i, k) }), 'nothing binds variable k'],
  [
    ({ A, i, j, k }) => ({ from: [Span(A, i, j)], where: [less(j, k)], derive: Span(A, i, j) }),
    'nothing binds variable k',
  ],
  [({ A, i, j }) => ({ from: [leaf(A, i, j)], derive: Span(A, i, j) }), 'from takes items'],
  [({ A, i, j }) => ({ where: [Span(A, i, j)], derive: Span(A, i, j) }), 'where takes relations'],
  [({ A, i, j }) => ({ form: [Span(A, i, j)], derive: Span(A, i, j) }), '"form" is not one of'],
  [({ A, i, j }) => ({ from: [Span(A, i, j)], derive: Span(A, i, j + 1) }), "Span's to must be a variable"],
  [({ A, i, j }) => ({ from: [Span(A, i, j)] }), 'derive is missing'],
])('a mistake is reported when the rule is defined: %#', (define, message) => {
  expect(() => rule('Faulty', define)).toThrow(`Rule Faulty: ${message}`);
});

test('mistakes in tables are reported', () => {
  const engine = compile({ rules: [seed], goal: whole, domains: [symbol.of(['S'])] });
  expect(() => engine.run({ length: 2 })).toThrow('The relation leaf has no table');
  expect(() => engine.run(input([1, 0, 1]))).toThrow('A row of leaf: 1 is not a symbol (an integer from 0 to 0)');
  expect(() => engine.run(input([0, 0, 3]))).toThrow('outside an input of length 2');
  expect(() => engine.run(input([0, 0]))).toThrow('must have 3 values');
  const twin = item('Span', { label: symbol });
  expect(() => compile({ rules: [seed, rule('Twin', () => ({ derive: twin(0) }))], goal: whole })).toThrow(
    'The name Span is both',
  );
});

describe.each([false, true])('interpreted: %s', (interpret) => {
  const stepsOfGoalItem = (rules, ...rows) => {
    const { firstStep } = compile({ rules: [seed, ...rules], goal: whole })
      .run(input(...rows), { interpret })
      .forest();
    return firstStep[2] - firstStep[1];
  };

  test('firings that differ only in what was given are one step', () => {
    const stretch = (role) =>
      rule('Stretch', ({ B, k }) => ({
        from: [Span(0, 0, 1), ...(role === 'from' ? [Span(B, 1, k)] : [])],
        given: role === 'given' ? [Span(B, 1, k)] : [],
        derive: Span(9, 0, k),
      }));
    const rows = [
      [0, 0, 1],
      [1, 1, 2],
      [2, 1, 2],
    ];
    expect(stepsOfGoalItem([stretch('given')], ...rows)).toBe(1);
    expect(stepsOfGoalItem([stretch('from')], ...rows)).toBe(2);
  });

  test('an item that two rules put there from nothing has one derivation', () => {
    expect(stepsOfGoalItem([rule('Again', () => ({ derive: Span(0, 0, 2) }))], [0, 0, 2])).toBe(1);
  });

  test('a function whose result is outside its domain is named', () => {
    const next = computed('next', [symbol], symbol, (label) => label + 1);
    const rules = [seed, rule('Raise', ({ A, i, j }) => ({ from: [Span(A, i, j)], derive: Span(next(A), i, j) }))];
    expect(() => compile({ rules, goal: whole, domains: [symbol.of(3)] }).run(input([0, 0, 2]), { interpret })).toThrow(
      'Rule Raise, next: 3 is not a symbol',
    );
  });

  test('equal structured values are one value', () => {
    const bag = interned('bag', { print: (labels) => `{${labels}}` });
    const Bag = item('Bag', { bag });
    const added = computed('added', [bag, symbol], bag, (labels, label) => [...new Set([...labels, label])].sort());
    const rules = [
      seed,
      rule('None', () => ({ derive: Bag(bag.constant([])) })),
      rule('Add', ({ b, A, _ }) => ({ from: [Bag(b)], given: [Span(A, _, _)], derive: Bag(added(b, A)) })),
    ];
    const chart = compile({ rules, goal: whole }).run(input([1, 0, 1], [2, 0, 1]), { interpret });
    expect([...chart.items({ type: Bag })].map(String).sort()).toEqual([
      'Bag({1,2})',
      'Bag({1})',
      'Bag({2})',
      'Bag({})',
    ]);
  });
});

test("generated code runs, and holds none of the user's text", () => {
  const sources = [];
  vi.stubGlobal(
    'Function',
    new Proxy(Function, { construct: (target, args) => sources.push(args.at(-1)) && new target(...args) }),
  );
  const text = 'UNTRUSTED*/`"\n';
  const Odd = item(text, { [text]: domain(text) });
  const holds = predicate(text, [position], () => true);
  const rules = [
    seed,
    rule(text, ({ [text]: i, _ }) => ({ from: [Span(_, i, _)], where: [holds(i)], derive: Odd(7) })),
  ];
  expect(compile({ rules, goal: whole }).run(input([0, 0, 2])).stats.firings[text]).toBe(1);
  expect(sources.filter((it) => it.includes('fireAxioms'))).toHaveLength(1);
  expect(sources.join()).not.toContain('UNTRUSTED');
});

test('the planner indexes a join on what its antecedents share', () => {
  const join = rule('Join', ({ A, i, k, j }) => ({ from: [Span(A, i, k), Span(A, k, j)], derive: Span(A, i, j) }));
  const joins = compile({ rules: [join], goal: whole, domains: [symbol.of(4)] }).joins();
  expect(joins.filter(({ rule }) => rule === join).map(({ lookups }) => lookups)).toEqual([
    [{ source: 'Span', keys: ['label', 'from'], index: 'array' }],
    [{ source: 'Span', keys: ['label', 'to'], index: 'array' }],
  ]);
});
