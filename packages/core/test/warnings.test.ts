import { expect, test } from 'vitest';
import { anyPosition, compile, end, goal, item, plus, position, relation, rule, table, weight } from '../src/index.js';

const [At, Lost] = ['At', 'Lost'].map((name) => item(name, { at: position }));
const edge = relation('edge', { from: position, to: position });
const start = rule('Start', () => ({ derive: At(0) }));
const arrive = goal(({ n }) => ({ from: [At(n)], where: [end(n)] }));
const move = rule('Move', ({ i, j }) => ({ from: [At(i)], where: [edge(i, j)], derive: At(j) }));
const found = (rules, more, input) =>
  compile({ rules: [start, ...rules], goal: arrive, ...more })
    .warnings(input)
    .map(({ kind, rule }) => `${kind} ${rule}`);

test('sound rules get none', () => {
  const cost = weight('cost', [position], (j) => -j);
  const rules = [
    move,
    rule('Nested', ({ i }) => ({ from: [At(i)], derive: At(plus(plus(i, 1), 1)) })),
    rule('Weighed', ({ j }) => ({ where: [anyPosition(j)], logWeight: cost(j), derive: At(0) })),
    rule('Marked', ({ _, _i }) => ({ given: [At(_i)], where: [edge(_, _)], derive: At(0) })),
  ];
  expect(found(rules, { goal: [arrive, goal(() => ({ from: [At(0)] }))] })).toEqual([]);
});

test('a variable that occurs once', () => {
  const slip = rule('Move', ({ i, j, k }) => ({ from: [At(i)], where: [edge(k, j)], derive: At(j) }));
  expect(
    compile({ rules: [start, slip] })
      .warnings()
      .map(({ message }) => message),
  ).toEqual([
    'Rule Move: variable i occurs only once. If any value will do, write _ or _i',
    'Rule Move: variable k occurs only once. If any value will do, write _ or _k',
  ]);
});

test('a goal that forgets the end, or has it and does not use it', () => {
  expect(found([], { goal: goal(({ n }) => ({ from: [At(n)] })) })).toEqual(['single-variable Goal']);
  expect(found([], { goal: goal(({ n }) => ({ from: [At(0)], where: [end(n)] })) })).toEqual(['single-variable Goal']);
});

test('an item type that nothing derives, or uses', () => {
  const [needs, makes] = [
    rule('Needs', ({ i }) => ({ given: [Lost(i)], derive: At(i) })),
    rule('Makes', ({ i }) => ({ from: [At(i)], derive: Lost(i) })),
  ];
  expect([found([needs]), found([makes]), found([needs, makes])]).toEqual([
    ['underived-item Needs'],
    ['unused-item Makes'],
    [],
  ]);
  expect(found([makes], { goal: undefined })).toEqual([]);
});

test('a relation with no table, once the input is known', () => {
  const tables = [table(edge, [])];
  expect([found([move], {}, { tables }), found([move], { tables }, {})]).toEqual([[], []]);
  expect(found([move], {}, {})).toEqual(['no-table Move']);
  expect(() => compile({ rules: [start, move], goal: arrive }).run()).toThrow(/edge has no table.*rule Move reads it/);
});
