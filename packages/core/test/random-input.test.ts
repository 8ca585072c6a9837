import { eisner } from '@deduce/eisner';
import { expect, test } from 'vitest';
import chain from '../../../examples/chain.js';
import { compile, interned, item, position, randomInput, relation, rule, table } from '../src/index.js';
import { inputsOf } from '../src/internal.js';

const weights = ({ tables }) => new Map(tables[0].rows.map(({ values, logWeight }) => [values.join(), logWeight]));
const reading = (source) => ({
  rules: [rule('Read', ({ i, _ }) => ({ where: [source(i, _)], derive: item('At', { at: position })(i) }))],
});

test('an input brings the relations that have no table yet', () => {
  const [emit, move] = inputsOf(chain).relations;
  expect([emit.name, move.name]).toEqual(['emit', 'move']);
  expect(inputsOf({ ...chain, tables: [table(move, [])] })).toEqual({ relations: [emit], positions: [] });
});

test('made-up scores fill every cell, and depend on the seed but not on the length', () => {
  const [short, long, other] = [{ length: 3 }, { length: 30 }, { length: 3, seed: 2 }].map((options) =>
    weights(randomInput(eisner, options)),
  );
  expect(new Set(long.values()).size).toBe(31 * 31);
  expect([Math.min(...long.values()), Math.max(...long.values())].map(Math.round)).toEqual([-3, 3]);
  for (const [row, weight] of short)
    expect([long.get(row) === weight, other.get(row) === weight]).toEqual([true, false]);
});

test("a domain has the rule set's size, else the one asked for", () => {
  const { tag } = inputsOf(chain).relations[0].fields;
  expect(weights(randomInput(chain, { length: 1, size: 3 })).size).toBe(2 * 3);
  expect(weights(randomInput({ ...chain, domains: [tag.of(5)] }, { length: 1, size: 3 })).size).toBe(2 * 5);
  expect(compile(chain).run(randomInput(chain, { length: 4 })).accepted).toBe(true);
});

test('a unique field stays unique, and what cannot be made up is refused', () => {
  const next = relation('next', { from: position, to: position }, { unique: 'from' });
  expect(randomInput(reading(next), { length: 2 }).tables[0].rows.map(({ values }) => values[0])).toEqual([0, 1, 2]);
  const word = relation('word', { at: position, text: interned('text') });
  expect(() => randomInput(reading(word), { length: 2 })).toThrow('word, which holds an interned text');
  expect(() => randomInput(eisner, { length: 1e6 })).toThrow('more than');
});
