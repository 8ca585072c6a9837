import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadGrammar } from '@deduce/grammar-io/node';
import { extractGrammar } from '@deduce/treebank';
import { loadTreebank } from '@deduce/treebank/node';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { deduce } from './deduce.js';

const example = (name) => fileURLToPath(new URL(`../../../packages/treebank/examples/${name}`, import.meta.url));
const [GOLD, PARSED] = [example('gold.discbracket'), example('parsed.discbracket')];

let folder = '';
const at = (name) => join(folder, name);
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'deduce-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  const { out, err, status } = await deduce(args);
  if (status !== 0) throw new Error(err);
  return { out, err };
}

const essence = ({ start, settings, productions }) => ({
  start,
  settings,
  productions: productions.map(({ lhs, rhs, args, weight }) => ({ lhs, rhs, args, weight })),
});

describe('deduce extract', () => {
  test.each([
    ['g.lcfrs', '', {}],
    ['g.json.gz', '--terminals tags --punctuation remove', { terminals: 'tags', punctuation: 'remove' }],
    ['g', '--split --vertical 2 --horizontal all', { split: true, vertical: 2, horizontal: Number.POSITIVE_INFINITY }],
    ['g', '--binarize head --mark-heads --back-off', { binarize: 'head', markHeads: true, backOff: true }],
  ])('%s %s reads back with its settings', async (name, flags, options) => {
    const { out } = await run('extract', GOLD, '-o', at(name), ...flags.split(' ').filter(Boolean));
    expect(out).toBe('');
    expect(essence(loadGrammar(at(name)))).toEqual(essence(await extractGrammar(loadTreebank(GOLD), options)));
  });

  test('prints the grammar when there is no output file', async () => {
    await run('extract', GOLD, PARSED, '-o', at('g'));
    expect(await run('extract', GOLD, PARSED)).toEqual({ out: readFileSync(at('g'), 'utf8'), err: '' });
  });

  test('a PCFG is in NLTK notation, with no warning', async () => {
    expect(await run('extract', GOLD, '--split')).toEqual({ out: expect.stringContaining('ROOT -> S'), err: '' });
  });

  test('writes the lexicon beside the rules, and warns that the settings are lost', async () => {
    expect((await run('extract', GOLD, '-o', at('g.rules'))).err).toContain('settings');
    expect(readdirSync(folder)).toEqual(['g.lex', 'g.rules']);
    await expect(run('extract', GOLD, '--format', 'disco-dop')).rejects.toThrow('give --output');
  });

  test('damages no file when it fails', async () => {
    writeFileSync(at('old'), '(S (A a)');
    await expect(run('extract', at('old'), '-o', at('old'))).rejects.toThrow('the treebank itself');
    await expect(run('extract', at('missing'), '-o', at('old'))).rejects.toThrow('no such file');
    await expect(run('extract', GOLD, '-o', at('no/g'))).rejects.toThrow('its folder does not exist');
    await expect(run('extract', GOLD, '-o', at('old/g'))).rejects.toThrow('cannot write');
    await expect(run('extract', GOLD, '--vertical', 'two')).rejects.toThrow('Expected a whole number');
    expect([readdirSync(folder), readFileSync(at('old'), 'utf8')]).toEqual([['old'], '(S (A a)']);
  });
});

describe('deduce eval', () => {
  test('prints one line of JSON', async () => {
    const { out } = await run('eval', GOLD, PARSED, '--format', 'jsonl');
    expect(out.split('\n')).toHaveLength(2);
    expect(JSON.parse(out)).toMatchObject({ precision: 100, recall: 80, f1: 88.89, exact: 50 });
  });

  test('prints tables', async () => {
    const { out } = await run('eval', GOLD, PARSED, '--per-label');
    expect(out).toMatch(/^all +5 +4 +4 +100.00 +80.00 +88.89$/m);
    expect(out).toMatch(/^NP +1 +0 +0 +0.00 +0.00 +0.00$/m);
    expect((await run('eval', GOLD, PARSED, '--max-length', '5')).out).toMatch(/^Exact match +100.00$/m);
  });

  test('takes a parameter file in any encoding', async () => {
    writeFileSync(at('p.prm'), '\uFEFFCUTOFF_LEN 5\r\n', 'utf16le');
    expect((await run('eval', GOLD, PARSED, '--params', at('p.prm'))).out).toMatch(/all +7 .*Up to 5.*all +3 /s);
    await expect(run('eval', GOLD, PARSED, '--params', at('q.prm'))).rejects.toThrow('no such file');
  });

  test('scores dependencies', async () => {
    const rows = (relation) => `1\ta\t_\tN\t_\t_\t2\t${relation}\t_\t_\n2\tb\t_\tV\t_\t_\t0\troot\t_\t_\n`;
    writeFileSync(at('gold'), rows('nsubj'));
    writeFileSync(at('parsed'), rows('obj'));
    expect((await run('eval', at('gold'), at('parsed'))).out).toMatch(/UAS +100.00\nLAS +50.00\n/);
  });
});

test('-f is short for --format, as in the other commands', async () => {
  expect(JSON.parse((await run('eval', GOLD, GOLD, '-f', 'jsonl')).out)).toMatchObject({ f1: 100 });
  expect(JSON.parse((await run('extract', GOLD, '-f', 'json')).out)).toHaveProperty('productions');
});
