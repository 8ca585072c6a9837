import { expect, test } from 'vitest';
import { compile, DivergenceError, domain, end, goal, item, position, relation, rule, table } from '../src/index.js';

const state = domain('state');
const step = relation('step', { from: position, to: position });
const move = relation('move', { from: state, to: state });
const At = item('At', { state, at: position });
const rules = [
  rule('First', () => ({ derive: At(0, 0) })),
  rule('Step', ({ i, j }) => ({ from: [At(0, i)], where: [step(i, j)], derive: At(0, j) })),
  rule('Move', ({ s, t, i }) => ({ from: [At(s, i)], where: [move(s, t)], derive: At(t, i) })),
];
const engine = compile({ rules, goal: goal(({ n }) => ({ from: [At(0, n)], where: [end(n)] })) });
const row = (from, to, logWeight) => ({ values: [from, to], logWeight });
const inputWith = (loop) => ({
  length: 3,
  tables: [
    table(step, [row(0, 1, -900), row(0, 2, -1800), row(1, 2, -900)]),
    table(move, [row(0, 1, 0), row(1, 1, Math.log(loop))]),
  ],
});

const ways = ['sum', 'forest'].flatMap((keep) => ['sweep', 'agenda'].map((backEnd) => ({ keep, backEnd })));

test.each([...ways, { interpret: true }])('an item has weights though no goal uses it: %j', (options) => {
  const chart = engine.run(inputWith(0.75), { keep: 'sum', ...options });
  const found = Object.fromEntries(Array.from(chart.items(), (it) => [Object.values(it.fields), chart.inside(it)]));
  const expected = [0, -900, Math.LN2 - 1800].flatMap((log, at) => [
    [`0,${at}`, expect.closeTo(log, 9)],
    [`1,${at}`, expect.closeTo(log + Math.log(4), 9)],
  ]);
  expect(found).toEqual(Object.fromEntries(expected));
  expect(chart.inside()).toBe(-Infinity);
  const least = Math.min(...Array.from(engine.run(inputWith(0.5)).items(), (it) => chart.logWeight(it)));
  expect(least).toBe(options.keep === 'forest' ? 0 : -1800);
});

test('only the items whose own sums diverge throw', () => {
  const chart = engine.run(inputWith(1), { keep: 'sum' });
  const [finite, infinite] = [0, 1].map((at) => [...chart.items()].find(({ fields }) => fields.state === at));
  expect(() => chart.inside(infinite)).toThrow(DivergenceError);
  expect(chart.inside(finite)).toBe(0);
});
