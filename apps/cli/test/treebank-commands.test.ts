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

  test("convert warns where the treebank's trees are lost", async () => {
    await run('extract', GOLD, '--binarize', 'none', '-o', at('g'));
    expect((await run('convert', at('g'), '-t', 'order,binarize')).err).toMatch(/^warning: after binarize, .*\n$/);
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
    await expect(run('extract', at('old'), '-o', at('old'))).rejects.toThrow('is also an input');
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

  test('rounds a tie as EVALB does', async () => {
    const trees = (right) => `(S (A a))\n`.repeat(right) + '(X (A a))\n'.repeat(32 - right);
    writeFileSync(at('gold'), trees(32));
    writeFileSync(at('parsed'), trees(1));
    expect((await run('eval', at('gold'), at('parsed'))).out).toMatch(/Exact match +3.12\n/);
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

test('--skip-bad warns of each bad tree and gives a total, and a guess is reported once for all files', async () => {
  writeFileSync(at('t'), '(S (N-HD a))\n(S (N b)))\n(S (N c)\n(S (N d))\n');
  const extracted = await run('extract', at('t'), at('t'), '--skip-bad', '--rare', '0', '-o', at('g'));
  expect(extracted.err.match(/--assume tag-functions=no/g)).toHaveLength(1);
  expect(extracted.err).toMatch(/t:2: .*skipped\n.*t:3: .*skipped\n(.*\n){2}Skipped 4 bad trees.\nRead 4 sentences/);
  const both = ['--assume', 'tag-functions=yes,names=words'];
  const parsed = await run('parse', at('g'), '-i', at('t'), '--skip-bad', ...both, '-f', 'bracket');
  expect(parsed).toEqual({ out: '(S (N a))\n(S (N d))\n', err: expect.stringMatching(/Skipped 2 bad trees.\n$/) });
});

test('--assume refuses an unknown name with those that the command knows', async () => {
  await expect(run('parse', 'g', '--assume', 'leafs=words')).rejects.toThrow(/one of names, .*, leaves, /);
  await expect(run('extract', GOLD, '--assume', 'names=words')).rejects.toThrow(/one of leaves, /);
});

test('a no-break space stays in a word of the grammar, and parts others', async () => {
  writeFileSync(at('g'), "S -> '10\u00a0000' 'a' 'b'");
  expect((await run('parse', at('g'), '10\u00a0000 a\u00a0b', '-f', 'jsonl')).out).toContain('"accepted":true');
});
