import {
  anyPosition,
  choices,
  computed,
  domain,
  end,
  equal,
  goal,
  interned,
  item,
  less,
  plus,
  position,
  relation,
  rule,
  table,
} from '@deduce/core';
import { readGrammar } from '@deduce/grammar-io';
import { beforeTerminal, createParser, dotted, word } from '@deduce/parser';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { allSchemas } from '../../../tooling/testing/schemas.js';
import { explain, explanationToText, ruleToLatex, ruleToText } from '../src/index.js';

const CFG = "S -> A B | A\nA -> 'a'\nB -> 'b'";
const WORST = 'S(X1 X2) -> A(X1, X2)\nA(X1 Y1, X2 Y2) -> A(X1, X2) A(Y1, Y2)\nA(a, b) -> ε';
function rulesOf(name, text) {
  const schema = allSchemas.find((it) => it.name === name);
  return createParser(schema, readGrammar(text ?? (schema.grammars === 'lcfrs' ? WORST : CFG))).rules();
}
const ruleOf = (schema, name) => rulesOf(schema).rules.find((it) => it.name === name);
const typeset = (it) => katex.renderToString(ruleToLatex(it), { throwOnError: true, strict: 'error' });
const Pair = item('Pair', { from: position, to: position });

describe('an inference rule', () => {
  test('has its antecedents over the line and its conditions beside it', () => {
    expect(ruleToText(ruleOf('cyk', 'Complete')).split('\n')).toEqual([
      '          [B, i, k]   [C, k, j]',
      'Complete  ─────────────────────  A → B C',
      '                [A, i, j]',
    ]);
  });

  test('spells its dotted productions out, and marks what is given', () => {
    expect(ruleToText(ruleOf('earley', 'Predict')).split('\n')).toEqual([
      '         given [A → α • B β, i, j]',
      'Predict  ─────────────────────────  B → γ',
      '              [B → • γ, j, j]',
    ]);
    expect(ruleToText(ruleOf('earley', 'Complete'))).toMatch(
      /\[A → α • B β, i, j\] +\[B → γ •, j, k\]\n.*─\n +\[A → α B • β, i, k\]/,
    );
  });

  test('keeps its relations where a dot moves twice', () => {
    const Dot = item('Dot', { dotted });
    const twice = rule('Twice', ({ d, e, f, a }) => ({
      from: [Dot(d)],
      where: [beforeTerminal(d, a, e), beforeTerminal(e, a, f)],
      derive: Dot(f),
    }));
    expect(ruleToText(twice)).toContain('beforeTerminal(d, a, e),  beforeTerminal(e, a, f)');
  });

  test('shows functions, comparisons and a goal as they were written', () => {
    const back = rule('Back', ({ i, j }) => ({
      from: [Pair(i, j)],
      where: [less(i, j)],
      derive: Pair(i, plus(j, -1)),
    }));
    expect(ruleToText(back)).toMatch(/i < j\n +Pair\(i, j − 1\)/);
    expect(ruleToText(goal(({ j }) => ({ from: [Pair(0, j)] })))).toBe(
      '      Pair(0, j)\nGoal  ──────────\n        accept',
    );
  });

  test('has Greek letters and subscripts in LaTeX', () => {
    const it = rule('R', ({ i0, ρ, beta2, next }) => ({
      given: [Pair(i0, ρ), Pair(beta2, next)],
      derive: Pair(i0, next),
    }));
    const latex = ruleToLatex(it);
    for (const part of ['i_{0}', '\\rho', '\\beta _{2}', '\\mathit{next}', '\\mathrm{given}'])
      expect(latex).toContain(part);
  });

  test.each(allSchemas)('of $name is math that KaTeX takes', ({ name }) => {
    for (const it of explain(rulesOf(name)).rules) expect(typeset(it.rule)).toContain('mfrac');
  });

  test('keeps any name as text', () => {
    const text = interned('text', { print: String });
    const Odd = item('_$&<"#%{}', { text });
    for (const name of ['\\input{x}', "^~`''", 'é中😀ß\n', 'a₁₂ x²³ O′', 'ϑ1', '\u0301']) {
      const it = rule(name, () => ({ derive: Odd(text.constant(name)) }));
      expect(typeset(it)).toContain('mfrac');
      expect(ruleToLatex(it)).toMatch(/^[ -~]*$/);
      expect(ruleToText(it).split('\n')).toHaveLength(2);
    }
  });
});

describe('bounds', () => {
  test.each([
    ['cyk', 'O(n³)', 'O(n²)'],
    ['earley', 'O(n³)', 'O(n²)'],
    ['earley-folded', 'O(n³)', 'O(n²)'],
    ['left-corner', 'O(n³)', 'O(n²)'],
    ['lcfrs-cyk', 'O(n⁶)', 'O(n⁴)'],
    ['lcfrs-earley', 'unknown', 'unknown'],
    ['shift-reduce', 'unknown', 'unknown'],
  ])('%s takes %s time and %s space, and has all its indexes', (name, time, space) => {
    expect(explain(rulesOf(name))).toMatchObject({ time: { text: time }, space: { text: space }, warnings: [] });
  });

  test('follow the grammar where the rules do', () => {
    expect(explain(rulesOf('passive-chart', "S -> S S 'a' S S | 'a'")).time.exponent).toBe(5);
    expect(explain(rulesOf('lcfrs-cyk', CFG)).time.exponent).toBe(3);
  });

  const explained = (define, more) =>
    explain({ rules: [rule('R', define)], goal: goal(({ n }) => ({ from: [Pair(0, n)], where: [end(n)] })), ...more });
  const half = computed('half', [position], position, (i) => i >> 1);
  const before = choices('before', [position], position, (i) => Array(i).keys());
  const edge = relation('edge', { from: position, to: position });
  const next = relation('next', { from: position, to: position }, { unique: 'from' });

  test.each([
    ['a word', 1, 1, ({ i, j, _ }) => ({ where: [word(i, _, j)], derive: Pair(i, j) })],
    ['a word before', 2, 2, ({ h, i, j, _ }) => ({ from: [Pair(i, j)], where: [word(h, _, i)], derive: Pair(h, j) })],
    ['a unique field', 1, 1, ({ i, j }) => ({ where: [next(i, j)], derive: Pair(i, j) })],
    ['no unique field', 2, 2, ({ i, j }) => ({ where: [edge(i, j)], derive: Pair(i, j) })],
    ['plus', 1, 1, ({ i }) => ({ where: [anyPosition(i)], derive: Pair(i, plus(i, 2)) })],
    [
      'a sum',
      2,
      2,
      ({ i, j, k }) => ({ from: [Pair(i, j), Pair(j, k)], where: [equal(k, plus(i, j))], derive: Pair(i, k) }),
    ],
    ['the end and a constant', 0, 0, ({ n }) => ({ where: [end(n)], derive: Pair(1, n) })],
    ['a function', 1, 1, ({ i, h }) => ({ where: [anyPosition(i), equal(h, half(i))], derive: Pair(h, i) })],
    ['choices', 2, 2, ({ i, h }) => ({ where: [anyPosition(i), equal(h, before(i))], derive: Pair(h, i) })],
    ['each _', 3, 1, ({ i, _ }) => ({ given: [Pair(_, i), Pair(i, _)], derive: Pair(i, i) })],
  ])('with %s, time has the exponent %i and space %i', (_, time, space, define) => {
    expect(explained(define)).toMatchObject({ time: { exponent: time }, space: { exponent: space } });
  });

  test('are unknown where a function can count without end', () => {
    const number = domain('number');
    const Count = item('Count', { number });
    const more = computed('more', [number], number, (n) => n + 1);
    const define = ({ n }) => ({ from: [Count(n)], derive: Count(more(n)) });
    expect(explanationToText(explained(define))).toContain(
      "Time unknown, space unknown: R's function more gives any number",
    );
    expect(explained(define, { domains: [number.of(9)] }).time.text).toBe('O(1)');
  });

  test('a join with no index gets a warning, unless its table has one row', () => {
    const { warnings } = explained(({ i, j, k, l }) => ({
      from: [Pair(i, j), Pair(k, l)],
      where: [less(j, k)],
      derive: Pair(i, l),
    }));
    expect(warnings).toEqual(['R has no index on Pair: each new Pair is tried with all of it']);
    const scanning = (rows) =>
      explained(({ i, j, _ }) => ({ from: [Pair(i, _)], where: [edge(_, j)], derive: Pair(i, j) }), {
        tables: [table(edge, rows)],
      });
    expect([Int32Array.of(0, 1), Int32Array.of(0, 1, 1, 2)].map((rows) => scanning(rows).warnings.length)).toEqual([
      0, 1,
    ]);
  });
});
