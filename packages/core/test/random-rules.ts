import fc from 'fast-check';
import * as core from '../src/index.js';

const { position, domain, interned, item, relation, rule, goal, table } = core;

const color = domain('color');
const loose = domain('loose');
const box = interned('box', { print: (value) => `<${value.size}>` });
const domains = { p: position, c: color, l: loose, b: box };
const fieldsOf = (shape) => Object.fromEntries([...shape].map((letter, at) => [`f${at}`, domains[letter]]));

const itemShapes = ['cpp', 'cp', 'pb', 'l', ''];
const relationShapes = ['ccc', 'cc', 'cl', 'cb', 'pcp'];
export const itemTypes = itemShapes.map((shape, at) => item(`I${at}`, fieldsOf(shape)));
const relations = relationShapes.map((shape, at) => relation(`r${at}`, fieldsOf(shape)));

const next = core.computed('next', [color], color, (c) => (c === 2 ? undefined : c + 1));
const grow = core.computed('grow', [box], box, ({ size }) => ({ size: (size + 1) % 3 }));
const around = core.choices('around', [position], position, (i) => [i - 1, i + 1, i - 1]);
const odd = core.predicate('odd', [color, position], (c, i) => (c + i) % 2 === 1);

const small = fc.nat(2);
const atom = (count) =>
  fc.record({ source: fc.nat(count - 1), picks: fc.array(fc.nat(7), { minLength: 3, maxLength: 3 }) });
const ruleSpec = fc.record({
  from: fc.array(atom(itemShapes.length), { maxLength: 3 }),
  given: fc.array(atom(itemShapes.length), { maxLength: 1 }),
  rows: fc.array(atom(relationShapes.length), { maxLength: 2 }),
  test: fc.nat(9),
  head: atom(itemShapes.length),
});
const rowsSpec = fc.array(fc.record({ cells: fc.tuple(small, small, small), cost: fc.nat(3) }), {
  minLength: 1,
  maxLength: 7,
});

function makeRule(spec, index) {
  return rule(`R${index}`, (variables) => {
    const bound = { p: [], c: [], l: [], b: [] };
    const fixed = (letter, pick) => (letter === 'b' ? box.constant({ size: pick % 3 }) : pick % 3);
    const pattern =
      (sources, shapes) =>
      ({ source, picks }) =>
        sources[source](
          ...[...shapes[source]].map((letter, at) => {
            if (picks[at] === 7) return fixed(letter, at);
            bound[letter].push(variables[letter + (picks[at] % 3)]);
            return bound[letter].at(-1);
          }),
        );
    const from = spec.from.map(pattern(itemTypes, itemShapes));
    const given = spec.given.map(pattern(itemTypes, itemShapes));
    const where = spec.rows.map(pattern(relations, relationShapes));
    const use = (letter, pick) => bound[letter][pick % bound[letter].length] ?? fixed(letter, pick);
    if (spec.test === 0) where.push(core.less(use('p', 0), use('p', 1)));
    if (spec.test === 1) where.push(odd(use('c', 0), use('p', 0)));
    if (spec.test === 2) where.push(core.equal(variables.c0, next(use('c', 1))));
    if (spec.test === 3) where.push(core.anyPosition(variables.p1));
    const args = [...itemShapes[spec.head.source]].map((letter, at) => {
      const pick = spec.head.picks[at];
      const value = use(letter, pick);
      if (pick === 6 && letter === 'p') return around(value);
      if (pick !== 7 || letter === 'l') return value;
      return letter === 'p' ? core.plus(value, 1) : letter === 'c' ? next(value) : grow(value);
    });
    return { from, given, where, derive: itemTypes[spec.head.source](...args) };
  });
}

function makeTable(specs, index, length, weighted) {
  const rows = specs.map(({ cells, cost }, row) => {
    const values = [...relationShapes[index]].map((letter, at) =>
      letter === 'b' ? { size: cells[at] } : letter === 'p' ? Math.min(cells[at], length) : cells[at],
    );
    return weighted ? { values, logWeight: -cost, label: index === 4 ? row : undefined } : values;
  });
  return table(relations[index], rows);
}

const seeds = [
  rule('Seed', ({ i, c, j }) => ({ where: [relations[4](i, c, j)], derive: itemTypes[0](c, i, j) })),
  rule('Cut', ({ i, c, _ }) => ({ from: [itemTypes[0](c, i, _)], derive: itemTypes[1](c, i) })),
];

/** A rule set over every feature of the language, with an input. */
export const randomProblem = fc
  .record({
    rules: fc.array(ruleSpec, { minLength: 1, maxLength: 9 }),
    goals: fc.uniqueArray(fc.nat(itemShapes.length - 1), { minLength: 1, maxLength: 3 }),
    tables: fc.array(fc.tuple(rowsSpec, fc.boolean()), { minLength: 5, maxLength: 5 }),
    // The longer inputs get the layouts for long inputs.
    length: fc.constantFrom(1, 2, 3, 3, 300),
  })
  .map(({ rules, goals, tables, length }) => {
    const all = tables.map(([rows, weighted], index) => makeTable(rows, index, length, weighted));
    const bounded = rules.map((spec) => (length > 3 && spec.test === 3 ? { ...spec, test: 9 } : spec));
    return {
      ruleSet: {
        rules: [...seeds, ...bounded.map(makeRule)],
        goal: goals.map((at) => goal(({ _ }) => ({ from: [itemTypes[at](...[...itemShapes[at]].map(() => _))] }))),
        tables: all.slice(0, 4),
        domains: [color.of(['red', 'green', 'blue'])],
      },
      input: { length, tables: all.slice(4) },
      filters: [
        core.filter(itemTypes[0], ['f1', 'f2'], (i, j) => i < 4 && j < 4),
        core.filter(itemTypes[1], ['f1'], (i) => i < 4),
        core.filter(itemTypes[2], ['f0', 'f1'], (i, { size }) => i + size < 5),
      ],
    };
  });
