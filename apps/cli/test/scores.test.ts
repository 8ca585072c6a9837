import { domain, goal, item, plus, position, relation, rule } from '@deduce/core';
import { eisner } from '@deduce/eisner';
import { rowsToText } from '@deduce/render';
import { marginalsToText } from '@deduce/render/internal';
import { spans } from '@deduce/spans';
import { expect, test } from 'vitest';
import chain from '../../../examples/chain.js';
import { checkInput } from '../src/scores/check.js';
import { Signature } from '../src/scores/signature.js';

const zeros = ([size, ...rest]) => Array.from({ length: size }, () => (rest.length > 0 ? zeros(rest) : 0));
const dense = (...shape) => ({ logWeights: zeros(shape) });

function read(ruleSet, line, warn = () => {}) {
  const json = typeof line === 'string' ? line : JSON.stringify(line);
  return checkInput({ number: 1, place: '', content: { json, lengths: new Map() } }, new Signature(ruleSet), warn)
    .input;
}

test.each([
  ['{"length":', /not JSON .*expected a whole object/],
  ['{"tables":{"arc":{"logWeights":[[NaN]]}}}', /has no NaN/],
  [[1], /line is a list of 1; expected an object/],
  [{ length: -1 }, /length is -1; expected a whole number/],
  [{ length: 1 }, /no table of arc/],
  [{ tables: { arcs: dense(2, 2) } }, /unknown relation 'arcs'. Did you mean arc/],
  [{ lengths: { target: 1 }, tables: { arc: dense(2, 2) } }, /unknown position domain 'target'/],
  [{ length: 2, tables: { arc: dense(2, 2) } }, /shape \(2, 2\); expected \(3, 3\)/],
  [{ length: 2, tables: { arc: dense(4, 4) } }, /shape \(4, 4\); expected \(3, 3\)/],
  [{ tables: { arc: dense(3, 4) } }, /shape \(3, 4\); expected \(4, 4\)/],
  [{ tables: { arc: dense(2) } }, /expected shape: logWeights\[0\] must be an array/],
  [{ tables: { arc: dense(2, 2, 2) } }, /expected shape: logWeights\[0\]\[0\] must be a number/],
  [{ tables: { arc: { logWeights: [[0, 0], [0]] } } }, /expected shape: logWeights\[1\] must be an array of 2/],
  [{ tables: { arc: { logWeights: [[0, '1']] } } }, /expected values: logWeights\[0\]\[1\] must be a number/],
  [{ tables: { arc: { shape: [1e6, 1e6], logWeights: [] } } }, /expected a flat list of 1000000000000/],
  [{ tables: { arc: { rows: [[0, 1]] } } }, /no length/],
  [{ length: 1e9, tables: { arc: { rows: [] } } }, /expected 10000000 at most/],
  [{ length: 1, tables: { arc: { rows: [[0]] } } }, /rows\[0\] is a list of 1; expected a list of 2 values/],
  [{ length: 1, tokens: ['ROOT', 'a'], tables: { arc: dense(2, 2) } }, /2 tokens; expected 1/],
])('bad input %# says what was expected', (line, message) => {
  expect(() => read(eisner, line)).toThrow(message);
});

test("Python's -Infinity is no row, except in a string", () => {
  const { length, tables } = read(
    eisner,
    '{"tokens":["\\"-Infinity"],"tables":{"arc":{"logWeights":[[-Infinity,1],[null,2]]}}}',
  );
  expect([length, ...tables[0].dense.logWeights]).toEqual([1, -Infinity, 1, -Infinity, 2]);
});

test('an axis may leave out a last position that no derivation uses', () => {
  expect(read(spans, { tables: { score: dense(3, 4, 2) } }).length).toBe(3);
  expect(() => read(spans, { tables: { score: dense(4, 3, 2) } })).toThrow('expected (4, 4, 2)');
  const tables = { emit: dense(4, 3), move: dense(3, 3) };
  const warnings = [];
  expect(
    [{ length: 4, tables }, { tables }].map((line) => read(chain, line, (it) => warnings.push(it)).length),
  ).toEqual([4, 3]);
  expect(warnings).toEqual([expect.stringMatching(/never read position 3 of emit/)]);
});

test('the axis of a width may be short, unlike that of a place, and is not drawn as one', () => {
  const [segment, At] = [relation('segment', { from: position, width: position }), item('At', { at: position })];
  const step = rule('Step', ({ i, w }) => ({ from: [At(i)], where: [segment(i, w)], derive: At(plus(i, w)) }));
  const line = (...shape) => read({ rules: [step] }, { length: 5, tables: { segment: dense(...shape) } });
  expect(line(6, 3).tables[0].dense.shape).toEqual([6, 3]);
  const options = { ruleSet: { rules: [step] }, relation: segment, tokens: [...'abcde'] };
  expect(rowsToText([[0, 2]], options)).not.toContain('▼');
  expect(marginalsToText(line(6, 3).tables[0], [0, 1], options)).toMatch(/width +0 +1 +2\n/);
  expect(() => line(3, 6)).toThrow('expected (6, 6)');
});

test('a domain has one size in all tables', () => {
  expect(() => read(chain, { length: 2, tables: { emit: dense(2, 3), move: dense(2, 2) } })).toThrow('expected (3, 3)');
});

test('sparse rows may name their values, and a repeat or a null is no row', () => {
  const tag = domain('tag');
  const has = relation('has', { at: position, tag });
  const At = item('At', { at: position });
  const ruleSet = {
    rules: [rule('Read', ({ i, _ }) => ({ where: [has(i, _)], derive: At(i) }))],
    goal: goal(() => ({ from: [At(0)] })),
    domains: [tag.of(['N', 'V'])],
  };
  const rows = [[0, 'V'], [0, 1], { values: [0, 0], logWeight: null }, { values: [1, 'N'], logWeight: -1 }];
  expect(read(ruleSet, { length: 1, tables: { has: { rows } } }).tables[0].rows).toEqual([
    { values: [0, 1], logWeight: 0 },
    { values: [1, 0], logWeight: -1 },
  ]);
});
