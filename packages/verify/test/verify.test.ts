import { computed, domain, filter, item, predicate, rule, table } from '@deduce/core';
import { cykSchema } from '@deduce/cyk';
import { earleySchema } from '@deduce/earley';
import { formatProduction } from '@deduce/grammar';
import { lcfrsEarleySchema } from '@deduce/lcfrs-earley';
import { lexical, nonterminal, productionRow } from '@deduce/parser';
import { describe, expect, test } from 'vitest';
import { allSchemas } from '../../../tooling/testing/schemas.js';
import { verifySchema } from '../src/index.js';

// Generating code for each small grammar would take most of the time. tooling/testing holds every schema's to brute force.
const verify = (schema, options) => verifySchema(schema, { interpret: true, ...options });

const changed = (schema, change) => ({
  ...schema,
  build(grammar) {
    const built = schema.build(grammar, 'short');
    return { ...built, ...change(built, grammar) };
  },
});
const withRules = (schema, names, change) =>
  changed(schema, ({ rules }) => ({ rules: rules.map((it) => (names.includes(it.name) ? change(it) : it)) }));
const productionsOf = ({ grammar }) => grammar.productions.map((it) => formatProduction(it, grammar.notation));
const cnf = { ...cykSchema, grammars: 'cnf', prepare: [] };

/** The last antecedent of a rule, with the child's earlier ranges left free. */
function withoutRangeCheck(it) {
  const part = it.given.length > 0 ? 'given' : 'from';
  const { type, args } = it[part].at(-1);
  return { ...it, [part]: it[part].with(-1, type(...args.with(1, { kind: 'variable', name: '_' }))) };
}

test.each(allSchemas)('$name passes', (schema) => {
  expect(verify(schema, { runs: 8 })).toEqual({ runs: 8, seed: 1 });
});

test('a schema passes as generated code too', () => {
  expect(verifySchema(cykSchema, { runs: 8 })).toEqual({ runs: 8, seed: 1 });
});

describe('the traps in the papers', () => {
  test("Predict's antecedent as from", () => {
    const wrong = withRules(earleySchema, ['Predict'], (it) => ({ ...it, from: it.given, given: [] }));
    const { fault } = verify(wrong);
    expect(fault.kind).toBe('doubled-derivation');
    expect(fault.grammar.productions.length).toBeLessThanOrEqual(3);
    expect(fault.tokens.length).toBeLessThanOrEqual(1);
  });

  test('Resume with no range check expects tokens that cannot come', () => {
    const { fault } = verify(withRules(lcfrsEarleySchema, ['Resume'], withoutRangeCheck));
    expect(fault.kind).toBe('wrong-prefix');
    expect(fault.grammar.productions.length).toBeLessThanOrEqual(4);
  });

  test('with none in Complete either, two uses of a nonterminal get mixed up', () => {
    const wrong = withRules(lcfrsEarleySchema, ['Resume', 'Complete'], withoutRangeCheck);
    const { fault } = verify({ ...wrong, incremental: false });
    expect(['wrong-acceptance', 'doubled-derivation']).toContain(fault.kind);
  });

  test('the length filter that counts a token for each gap', () => {
    const wrong = changed({ ...lcfrsEarleySchema, excludes: ['empty'] }, ({ pending }, grammar) => {
      const needed = (dot) => {
        const { production, arg, offset } = grammar.dot(dot);
        return production.args.slice(arg).reduce((sum, { length }) => sum + length + 1, -offset - 1);
      };
      const printed = (tokens) => [
        filter(pending[0].type, ['dot', 'pos'], (dot, pos) => tokens.length - pos >= needed(dot)),
      ];
      return { filters: { printed } };
    });
    const { fault } = verify(wrong);
    expect(fault).toMatchObject({ kind: 'missed-sentence', filters: ['printed'] });
    expect([fault.grammar.productions.length, fault.tokens.length]).toEqual([2, 2]);
  });
});

describe('other faults', () => {
  test('a goal that ignores the end accepts too much', () => {
    const wrong = changed(cnf, ({ goal }) => {
      const [{ type, args }] = goal.from;
      return { goal: { ...goal, from: [type(args[0], 0, { kind: 'variable', name: '_' })] } };
    });
    const { fault } = verify(wrong);
    expect(fault).toMatchObject({ kind: 'wrong-acceptance', filters: [] });
    expect([fault.grammar.productions.length, fault.tokens.length]).toEqual([1, 2]);
  });

  test('a left child of one token only loses derivations', () => {
    const wrong = withRules(cnf, ['Complete'], (it) => {
      const [, i, k] = it.from[0].args;
      const { from: at } = it.derive.type.fields;
      return { ...it, where: [...it.where, predicate('short', [at, at], (i, k) => k === i + 1)(i, k)] };
    });
    expect(['lost-derivation', 'missed-sentence']).toContain(verify(wrong).fault.kind);
  });

  const withLexicalRows = (rowOf) =>
    changed(cnf, (_, { productions }) => {
      const rows = productions.filter(({ rhs }) => rhs.length === 0);
      return {
        tables: [
          table(
            lexical,
            rows.map((it) => rowOf(productionRow(it, [it.lhs, it.args[0][0].symbol]), rows)),
          ),
        ],
      };
    });

  test('a row with no weight', () => {
    const { fault } = verify(withLexicalRows((row) => ({ ...row, logWeight: 0 })));
    expect(fault.kind).toBe('wrong-weight');
    expect(fault.grammar.productions).toHaveLength(1);
  });

  test('a row that stands for another production', () => {
    const mislabel = (row, rows) => ({ ...row, label: rows.find(({ lhs }) => lhs === row.values[0]).index });
    expect(verify(withLexicalRows(mislabel)).fault.kind).toBe('wrong-tree');
  });

  test('rules that count for ever', () => {
    const number = domain('number');
    const Count = item('Count', { number });
    const next = computed('next', [number], number, (n) => n + 1);
    const counting = [
      rule('Zero', () => ({ derive: Count(0) })),
      rule('Next', ({ n }) => ({ from: [Count(n)], derive: Count(next(n)) })),
    ];
    const { fault } = verifySchema(
      changed(cnf, ({ rules }) => ({ rules: [...rules, ...counting] })),
      { maxItems: 1000 },
    );
    expect(fault.kind).toBe('no-end');
    expect(fault.grammar.productions).toHaveLength(1);
  });

  test("an error in the schema's code is a fault, with the case that raises it", () => {
    const fails = predicate('fails', [nonterminal], () => undefined.label);
    const { fault } = verifySchema(
      withRules(cnf, ['Complete'], (it) => ({ ...it, where: [...it.where, fails(it.derive.args[0])] })),
    );
    expect(fault.kind).toBe('error');
    expect(fault.message).toMatch(/^the schema threw TypeError: Cannot read/);
    expect(productionsOf(fault)).toHaveLength(2);
  });

  test('a fault in the rules for one purpose alone', () => {
    const build = (grammar, purpose) => ({ ...cnf.build(grammar), ...(purpose === 'long' && { rules: [] }) });
    expect(verify({ ...cnf, build }).fault).toMatchObject({ kind: 'missed-sentence', purpose: 'long' });
  });
});

test('draws only the grammars that a schema declares', () => {
  const withoutEmpty = changed(cykSchema, ({ rules }) => ({ rules: rules.filter(({ name }) => name !== 'Empty') }));
  expect(verify(withoutEmpty).fault.kind).toBe('missed-sentence');
  expect(verify({ ...withoutEmpty, excludes: ['empty'] }, { runs: 25 }).fault).toBeUndefined();
  expect(verify({ ...lcfrsEarleySchema, excludes: ['unordered', 'cycles'] }, { runs: 8 }).fault).toBeUndefined();
});

test('refuses what is no schema, and a number of runs that would test nothing', () => {
  expect(() => verifySchema({ name: 'x' })).toThrow('A schema needs');
  expect(() => verifySchema(cykSchema, { runs: 0 })).toThrow('runs must be');
});
