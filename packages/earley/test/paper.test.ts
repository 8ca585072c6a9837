import { earleySets, successfulSteps } from '@deduce/render';
import { expect, test } from 'vitest';
import { newItems, parserFor } from '../../../tooling/testing/steps.js';
import { earleyBottomUpSchema, earleySchema } from '../src/index.js';

const tokens = 'Sabine saw a truck'.split(' ');

// Bernard and Amsili's chart, with positions from 0: each entry is a dotted production and where it began.
const ADVANCED = [
  [],
  ['Scan PN → Sabine •, 0', 'Complete NP → PN •, 0', 'Complete S → NP • VP, 0'],
  ['Scan V → saw •, 1', 'Complete VP → V •, 1', 'Complete VP → V • NP, 1', 'Complete S → NP VP •, 0'],
  ['Scan DET → a •, 2', 'Complete NP → DET • N, 2'],
  ['Scan N → truck •, 3', 'Complete NP → DET N •, 2', 'Complete VP → V NP •, 1', 'Complete S → NP VP •, 0'],
];
const OF_NP = ['NP → • DET N', 'NP → • PN', 'DET → • the', 'DET → • a', 'PN → • Sabine', 'PN → • Fred', 'PN → • Jamy'];
const OF_VP = ['VP → • V', 'VP → • V NP', 'V → • saw', 'V → • prepared'];
const OF_N = ['N → • truck', 'N → • experiment'];

const traceOf = (schema) => parserFor(schema, 'truck.cfg').trace(tokens);
const setsOf = (schema) =>
  earleySets(traceOf(schema), tokens).sets.map((rows, end) =>
    rows
      .filter(({ kind }) => kind !== 'goal')
      .map(({ rule, item }) => `${rule} ${item.slice(1).replace(`, ${end}]`, '')}`)
      .sort(),
  );

test('the sets for "Sabine saw a truck", with Predict', () => {
  const sets = [OF_NP, OF_VP, OF_NP, OF_N, []].map((dots, at) => [
    ...ADVANCED[at],
    ...dots.map((dot) => `Predict ${dot}, ${at}`),
  ]);
  sets[0].push('Init S → • NP VP, 0');
  expect(setsOf(earleySchema)).toEqual(sets.map((set) => set.sort()));
});

test('the same from every initial item, where "a truck" may also begin a sentence', () => {
  const initial = ['S → • NP VP', ...OF_NP, ...OF_VP, ...OF_N];
  const sets = ADVANCED.map((items, at) => [...items, ...initial.map((dot) => `Init ${dot}, ${at}`)]);
  sets[4].push('Complete S → NP • VP, 2');
  expect(setsOf(earleyBottomUpSchema)).toEqual(sets.map((set) => set.sort()));
});

test('both use the same items in the parse, and "Sabine saw" is not among them', () => {
  const [predicted, bottomUp] = [earleySchema, earleyBottomUpSchema].map((it) =>
    newItems(successfulSteps(traceOf(it))).sort(),
  );
  expect(predicted).toEqual(bottomUp);
  // Eight productions with eleven symbols between them.
  expect(predicted).toHaveLength(8 + 11);
  expect(predicted).not.toContain('[S → NP VP •, 0, 2]');
});
