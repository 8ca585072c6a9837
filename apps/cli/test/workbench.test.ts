import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { casePath } from '../../../tooling/testing/data.js';
import { deduce, file, records } from './deduce.js';

const fish = casePath('fish.cfg');
const source = readFileSync(new URL('../../../examples/cyk.ts', import.meta.url), 'utf8');
const mine = `./${file('mine.ts', source)}`;
const doubling = `./${file('doubling.ts', source.replace('[scan, complete]', '[scan, complete, complete]'))}`;
const catalan = file('catalan.cfg', "S -> S S | 'a'");

describe('trace', () => {
  test("runs the textbook's rules for the grammar's class", async () => {
    expect((await deduce(['trace', fish, 'they fish'])).out).toMatch(/^ 1 +\[S → • NP VP, 0, 0\] +Init$/m);
    const { out, status } = await deduce(['trace', casePath('anbn.lcfrs'), 'a b', '--successful']);
    expect([out.includes('Resume'), out.includes('a X1'), status]).toEqual([true, false, 0]);
  });

  test.each([
    ['cyk', 'triangle'],
    ['earley', 'sets'],
    ['shift-reduce', 'stack'],
  ])('the chart of %s is its %s', async (schema, view) => {
    const lines = records(await deduce(['trace', fish, 'they fish', '-s', schema, '--view', 'both', '-f', 'jsonl']));
    expect(lines[0]).toMatchObject({ sentence: 'they fish', kind: 'new', number: 1, from: [] });
    expect(lines.at(-1).view).toBe(view);
  });

  test('a stack machine shows its path, or its search; JSON has every step unless told', async () => {
    const call = ['trace', casePath('arithmetic.cfg'), 'a + a × a', '-s', 'shift-reduce'];
    const search = [...call, '--agenda', 'depth-first'];
    const path = (await deduce(call)).out;
    expect(path.trimEnd().split('\n')).toHaveLength(2 + 14);
    expect((await deduce([...search, '--successful'])).out).toBe(path);
    expect((await deduce([...search, '-f', 'latex'])).out.match(/Backtrack to 9/g)).toHaveLength(2);
    expect((await deduce([...call.with(2, `${'a + a × '.repeat(8)}a`), '--max-items', '500'])).status).toBe(0);
    expect(records(await deduce([...call, '-f', 'jsonl', '--positions-from', '1']))[0].item).toBe('[ε •, 1]');
  });

  test('writes one LaTeX document, and goes on after a bad sentence', async () => {
    const { out, err, status } = await deduce(['trace', catalan, '-s', mine, '-f', 'latex'], 'a\nb\na a\n');
    expect([out.match(/\\documentclass/g).length, out.match(/\\begin\{tabular\}/g).length, status]).toEqual([1, 2, 1]);
    expect(err).toMatch(/^sentence 2: .*"b"/);
  });

  test('stops where few items have very many steps', async () => {
    const { err, status } = await deduce(['trace', catalan, 'a '.repeat(130), '-s', 'cyk', '--successful']);
    expect([err, status]).toEqual([expect.stringContaining('stops at 300000 steps'), 3]);
  });

  test('shows the steps up to a limit, and refuses a view that does not suit', async () => {
    const limited = await deduce(['trace', fish, 'they fish', '--max-items', '4', '-f', 'jsonl']);
    expect([records(limited)[0].rule, limited.status]).toEqual(['Init', 3]);
    expect(await deduce(['trace', fish, 'they fish', '--view', 'stack'])).toMatchObject({
      err: expect.stringContaining('earley has no stack'),
      status: 2,
    });
  });
});

describe('explain', () => {
  test.each([
    [mine, 'Time O(n³), space O(n²)'],
    ['lcfrs-cyk', 'Time O(n⁶), space O(n⁴)'],
    ['top-down', 'Time unknown'],
  ])('%s needs no grammar', async (schema, bounds) => {
    expect(await deduce(['explain', schema])).toMatchObject({ out: expect.stringContaining(bounds), status: 0 });
  });

  test("gives a grammar's own bound", async () => {
    const [line] = records(await deduce(['explain', 'lcfrs-cyk', casePath('anbn.lcfrs'), '-f', 'jsonl']));
    expect(line).toMatchObject({ schema: 'lcfrs-cyk', time: { exponent: 5 }, warnings: [] });
  });
});

describe('compare', () => {
  test('runs each schema with each set of filters', async () => {
    const result = await deduce([
      'compare',
      fish,
      'they can fish',
      '-s',
      'cyk,earley',
      '--filter',
      'none',
      '--filter',
      'default',
      '-f',
      'jsonl',
    ]);
    const [{ agree, results }] = records(result);
    expect([agree, result.status]).toEqual([true, 0]);
    expect(results.map(({ schema, filter, count }) => `${schema} ${filter} ${count}`)).toEqual([
      'cyk none 2',
      'cyk default 2',
      'earley none 2',
      'earley default 2',
    ]);
    expect(results[0]).toMatchObject({ items: 9, steps: 10, firings: { Scan: 4, Unary: 2, Complete: 4 } });
    expect(results[3].items).toBeLessThan(results[2].items);
  });

  test('names the sentence on which they disagree', async () => {
    const { out, status } = await deduce(['compare', catalan, 'a', 'a a', '-s', 'cyk', '-s', doubling]);
    expect(out).toMatch(/^Sentence 2, "a a":\n.*1 parse,.*\n.*2 parses,[\s\S]*They disagree on 1 of 2 sentences/);
    expect(status).toBe(1);
  });

  test('does not take a limit for agreement', async () => {
    const { out, status } = await deduce(['compare', fish, 'they can fish', '--max-items', '2']);
    expect([out.includes('They agree'), status]).toEqual([false, 3]);
  });
});

describe('verify', () => {
  test('passes a right schema', async () => {
    expect(await deduce(['verify', mine, '--runs', '10'])).toMatchObject({
      out: 'my-cyk is right on 10 random grammars (seed 1)\n',
      status: 0,
    });
  });

  test('gives a case that the other commands can run', async () => {
    const result = await deduce(['verify', doubling, '-f', 'jsonl']);
    const [{ fault }] = records(result);
    expect([fault.kind, result.status]).toEqual(['doubled-derivation', 1]);
    const again = await deduce(['compare', file('fault.cfg', fault.grammar), fault.sentence, '-s', `cyk,${doubling}`]);
    expect(again.status).toBe(1);
  });

  test("reports an error in the schema's code with no stack trace", async () => {
    const broken = file('broken.ts', source.replace('build: () => (', 'build: (grammar) => grammar.oops() && ('));
    const { out, err, status } = await deduce(['verify', `./${broken}`]);
    expect([err, status]).toEqual(['', 1]);
    expect(out).toMatch(/error: the schema threw TypeError: grammar.oops is not a function\n {2}grammar:/);
  });
});
