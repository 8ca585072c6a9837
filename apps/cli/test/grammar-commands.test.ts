import { expect, test } from 'vitest';
import { deduce, example, file, start } from './deduce.js';

test('tables gives the verdicts that fit the size limit, and says which do not', async () => {
  const grammar = file('else.cfg', "S -> 'if' S | 'if' S 'else' S | 'x'");
  const { out, err, status } = await deduce(['tables', grammar, '--format', 'jsonl', '--max-size', '70']);
  expect(JSON.parse(out)).toMatchObject({
    ll1: { member: false, conflicts: 1 },
    lalr1: { member: false, conflicts: 1, states: 7, explained: [{ input: ['if', 'x', 'else'], position: 2 }] },
    lr1: { error: { kind: 'limit' } },
  });
  expect(err).toMatch(/^error: else.cfg: the LR\(1\) table would pass the size limit of 70 .*\n$/);
  expect(status).toBe(3);
});

test('generate lists an infinite language until its reader goes', async () => {
  const { child, line, ended } = start(['generate', file('pairs.cfg', "S -> S S | 'a' 'b' |")]);
  await line();
  child.stdout.destroy();
  expect(await ended).toMatchObject({ out: expect.stringMatching(/^\n/), err: '', status: 0 });
});

test('words that are run together or have a space get advice', async () => {
  const grammar = file('spaces.cfg', "S -> 'a' 'b' | 'New York'");
  for (const command of ['parse', 'trace']) {
    expect((await deduce([command, grammar, 'ab', 'ba'])).err.match(/give --characters/g)).toHaveLength(1);
  }
  expect((await deduce(['parse', grammar, 'a', 'ax'])).err).toBe('');
  expect((await deduce(['check', grammar])).err).toContain('none has the word "New York"');
});

test('generate says that a language is empty', async () => {
  expect(await deduce(['generate', file('empty.cfg', "S -> 'a' S"), '--sample', '2'])).toMatchObject({
    out: '',
    err: expect.stringMatching(/empty.cfg: the language is empty: S derives no sentence\n$/),
    status: 1,
  });
});

test('generate takes a feature grammar', async () => {
  const { out, status } = await deduce(['generate', example('agreement.fcfg'), '--max-length', '2']);
  expect([out, status]).toEqual(['they swim\nhe swims\nshe swims\n', 0]);
});
