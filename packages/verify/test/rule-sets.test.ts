import {
  anyPosition,
  domain,
  end,
  goal,
  interned,
  item,
  less,
  plus,
  position,
  positions,
  relation,
  rule,
  table,
} from '@deduce/core';
import { arc, eisner, eisnerLabelled, eisnerSingleRoot } from '@deduce/eisner';
import { spans, spansGapCubic } from '@deduce/spans';
import { describe, expect, test } from 'vitest';
import nussinov from '../../../examples/nussinov.js';
import { verifyRuleSet } from '../src/index.js';

const texts = (rows) => rows.map(({ relation, values }) => `${relation.name}(${values})`).sort();
const Span = nussinov.rules[0].derive.type;
const Tree = item('Tree', { head: position, from: position, to: position });

/** The parser that Eisner improves on: a head takes its left and right dependents in any order. */
const naive = {
  rules: [
    rule('Word', ({ i }) => ({ where: [anyPosition(i)], derive: Tree(i, i, i) })),
    rule('TakeRight', ({ h, d, i, k, j }) => ({
      from: [Tree(h, i, k), Tree(d, plus(k, 1), j)],
      where: [arc(h, d)],
      derive: Tree(h, i, j),
    })),
    rule('TakeLeft', ({ h, d, i, k, j }) => ({
      from: [Tree(d, i, k), Tree(h, plus(k, 1), j)],
      where: [arc(h, d)],
      derive: Tree(h, i, j),
    })),
  ],
  goal: goal(({ n }) => ({ from: [Tree(0, 0, n)], where: [end(n)] })),
};

const town = domain('town');
const road = relation('road', { from: town, to: town });
const Path = item('Path', { from: town, to: town });
const drive = rule('Drive', ({ a, b }) => ({ where: [road(a, b)], derive: Path(a, b) }));

describe('spurious ambiguity', () => {
  test('is found on the shortest input, with the rules where two whole derivations part', () => {
    const { input, rows, item, rules, derivations } = verifyRuleSet(naive).fault;
    expect([input.length, item, rules.toSorted()]).toEqual([3, 'Tree(2, 1, 3)', ['TakeLeft', 'TakeRight']]);
    expect(texts(rows)).toEqual(['arc(0,2)', 'arc(2,1)', 'arc(2,3)']);
    for (const [at, steps] of derivations.entries()) {
      expect(texts(steps.flatMap((step) => step.rows))).toEqual(texts(rows));
      expect(steps.find((step) => step.item === item).rule).toBe(rules[at]);
      expect(steps.at(-1)).toMatchObject({ rule: 'Goal', from: [steps.length - 2] });
    }
  });

  test('is absent from sound rules, all of whose structures are seen', () => {
    const structures = 1 + 1 + 3 + 12 + 55 + 273;
    expect(verifyRuleSet(eisner)).toEqual({ inputs: 6, maxLength: 5, partial: 0, structures, unusedRules: [] });
    expect(verifyRuleSet(eisnerLabelled, { maxLength: 3 }).structures).toBe(17 + (1 + 2 + 3 * 4 + 12 * 8));
  });

  test('in a cycle that uses no row', () => {
    const join = rule('Join', ({ i, k, j }) => ({ from: [Span(i, k), Span(k, j)], derive: Span(i, j) }));
    const { fault } = verifyRuleSet({ ...nussinov, rules: [...nussinov.rules, join] });
    expect([fault.input.length, fault.rules]).toEqual([0, ['Empty', 'Join']]);
  });

  test('within one rule', () => {
    const join = rule('Join', ({ i, k, j }) => ({ from: [Span(i, k), Span(k, j)], derive: Span(i, j) }));
    const base = rule('Base', ({ i }) => ({ where: [anyPosition(i)], derive: Span(i, plus(i, 1)) }));
    const { fault } = verifyRuleSet({ ...nussinov, rules: [base, join] });
    expect([fault.input.length, fault.rules]).toEqual([3, ['Join', 'Join']]);
  });

  test('over two strings', () => {
    const target = positions('target');
    const Cell = item('Cell', { i: position, j: target });
    const { fault } = verifyRuleSet({
      rules: [
        rule('Start', () => ({ derive: Cell(0, 0) })),
        rule('Delete', ({ i, j }) => ({ from: [Cell(i, j)], derive: Cell(plus(i, 1), j) })),
        rule('Insert', ({ i, j }) => ({ from: [Cell(i, j)], derive: Cell(i, plus(j, 1)) })),
      ],
      goal: goal(({ n, m }) => ({ from: [Cell(n, m)], where: [end(n), target.end(m)] })),
    });
    expect(fault.input).toMatchObject({ length: 1, lengths: { target: 1 } });
    expect(fault.rules.toSorted()).toEqual(['Delete', 'Insert']);
  });

  test('that takes the last of many labels', () => {
    const label = domain('label');
    const mark = relation('mark', { at: position, label });
    const step = (name, pick) =>
      rule(name, ({ i, _ }) => ({ from: [Span(0, i)], where: [mark(i, pick ?? _)], derive: Span(0, plus(i, 1)) }));
    const rules = [nussinov.rules[0], step('Any'), step('Special', 29)];
    for (const domains of [[], [label.of(30)]]) {
      expect(texts(verifyRuleSet({ ...nussinov, rules, domains }).fault.rows)).toEqual(['mark(0,29)']);
    }
  });

  test('with no goal and no positions', () => {
    const join = rule('Join', ({ a, b, c }) => ({
      from: [Path(a, b), Path(b, c)],
      where: [less(a, b), less(b, c)],
      derive: Path(a, c),
    }));
    const { fault } = verifyRuleSet({ rules: [drive, join] });
    expect(texts(fault.rows)).toEqual(['road(0,1)', 'road(1,2)', 'road(2,3)']);
  });

  test('in inputs of your own, whose plain rows count', () => {
    const inputs = (...lists) => lists.map((rows) => ({ length: 3, tables: [table(arc, rows)] }));
    const chain = [
      [0, 1],
      [1, 2],
      [2, 3],
      [1, 3],
    ];
    expect(verifyRuleSet(naive, { inputs: inputs(chain) })).toMatchObject({ structures: 2, unusedRules: ['TakeLeft'] });
    expect(
      verifyRuleSet(naive, {
        inputs: inputs(chain, [
          [0, 2],
          [2, 1],
          [2, 3],
        ]),
      }),
    ).toMatchObject({ inputs: 2, fault: { item: 'Tree(2, 1, 3)' } });
  });
});

describe('against another rule set', () => {
  test('the same structures pass, however often each is derived', () => {
    const verdict = verifyRuleSet(naive, { against: eisner });
    expect([verdict.fault, verdict.structures]).toEqual([undefined, 344]);
  });

  test('the smallest structure that only one has is shown, either way round', () => {
    const extra = verifyRuleSet(eisner, { against: eisnerSingleRoot }).fault;
    expect([extra.kind, extra.input.length, texts(extra.rows)]).toEqual([
      'extra-structure',
      2,
      ['arc(0,1)', 'arc(0,2)'],
    ]);
    const missing = verifyRuleSet(spans, { against: spansGapCubic }).fault;
    expect([missing.kind, missing.input.length]).toEqual(['missing-structure', 3]);
    expect(missing.derivations[0].map(({ rule }) => rule)).toContain('OpenGap');
  });

  test('a relation must have the same fields in both', () => {
    expect(() => verifyRuleSet(eisner, { against: eisnerLabelled })).toThrow(/^arc has the fields/);
  });
});

describe('limits', () => {
  const Walk = item('Walk', { at: position });
  const stay = relation('stay', { at: position });
  const walking = {
    rules: [
      rule('Start', () => ({ derive: Walk(0) })),
      rule('Stay', ({ i }) => ({ from: [Walk(i)], where: [stay(i)], derive: Walk(i) })),
      rule('Go', ({ i }) => ({ from: [Walk(i)], derive: Walk(plus(i, 1)) })),
    ],
    goal: goal(({ n }) => ({ from: [Walk(n)], where: [end(n)] })),
  };

  test('a cycle that uses rows is checked in part, and no structure past that part is held against it', () => {
    const options = { maxLength: 2, maxDerivations: 500 };
    expect(verifyRuleSet(walking, options)).toMatchObject({ inputs: 3, partial: 3 });
    const wasteful = { ...walking, rules: [...walking.rules, walking.rules[1]] };
    expect(verifyRuleSet(walking, { ...options, against: wasteful }).fault).toBeUndefined();
    expect(verifyRuleSet(wasteful, options).fault.rules).toEqual(['Stay', 'Stay']);
  });

  test('with no time, nothing is checked', () => {
    expect(() => verifyRuleSet(eisner, { timeout: 0 })).toThrow('the time limit of 0 s was reached');
  });

  test('a limit ends the check, and says so', () => {
    expect(verifyRuleSet(eisner, { maxItems: 20 })).toMatchObject({
      maxLength: 2,
      limit: expect.stringContaining('20'),
    });
  });

  test('a check of nothing does not pass', () => {
    expect(() => verifyRuleSet(eisner, { maxItems: 1 })).toThrow(/^nothing was checked: .*items/);
    expect(() => verifyRuleSet({ ...eisner, rules: eisner.rules.slice(1) })).toThrow('accept none of 6 inputs');
    const entry = relation('entry', { category: interned('category') });
    const rules = [rule('Look', ({ _ }) => ({ where: [entry(_)], derive: Walk(0) }))];
    expect(() => verifyRuleSet({ ...walking, rules })).toThrow('No rows can be made up for entry');
  });
});
