import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { featureOptions } from '../src/features/flags.js';
import { isFeatures, openAnyGrammar, openGrammar } from '../src/grammar-input.js';
import { deduce, example, file, folder, parse } from './deduce.js';

const grammar = example('agreement.fcfg');

it('parses with a feature grammar in several jobs, and says what clashes', async () => {
  const { lines, status } = await parse([grammar, 'she swims', 'she swim', '-c', '-k', '2', '--inside', '--jobs', '2']);
  expect(status).toBe(1);
  expect(lines[0]).toMatchObject({
    count: '1',
    inside: 0,
    parses: [{ tree: expect.stringContaining('(Pro[CASE=nom,NUM=sg] she)') }],
  });
  expect(lines[1].error).toMatchObject({ position: 1, clash: { feature: 'NUM', found: 'pl', wanted: 'sg', line: 5 } });
});

it('traces one, and checks one', async () => {
  const slip = file('slip.txt', "S -> N[NUM=pl]\nN[NUM=plural] -> 'dogs'");
  const [traced, checked] = await Promise.all([
    deduce(['trace', grammar, 'she swim', '--positions-from', '1']),
    deduce(['check', slip, '--strict']),
  ]);
  expect(traced.out).toContain('[S → NP[CASE=nom,NUM=sg] • VP[FORM=fin,NUM=sg], 1, 2]');
  expect(traced).toMatchObject({ status: 1, err: expect.stringMatching(/NUM=pl.*NUM=sg/) });
  expect(checked).toMatchObject({
    status: 1,
    out: expect.stringMatching(/NUM: pl, plural\nNever unify +line 1: N\[NUM=pl\]/),
  });
});

it('tells a feature grammar by its name, its content or the flag, and refuses what does not go with one', async () => {
  const opens = async (name, content, flags = {}) =>
    isFeatures(await openAnyGrammar(`${folder}/${file(name, content)}`, flags));
  expect(await opens('packed.gz', gzipSync(readFileSync(grammar)))).toBe(true);
  expect(await opens('slash.fcfg', "S -> A/B\nA/?x -> 'a'")).toBe(true);
  expect(await opens('plain.fcfg', "S -> 'a'")).toBe(false);
  expect(await opens('plain.cfg', "S -> 'a'", { grammarFormat: 'fcfg' })).toBe(true);
  await expect(openGrammar(grammar, {})).rejects.toThrow('is a feature grammar, which only parse');
  await expect(openAnyGrammar(grammar, { lexicon: 'x' })).rejects.toThrow('--lexicon does not go');
  for (const flags of [{ schema: 'cyk' }, { beam: 2 }, { filter: ['length'] }]) {
    expect(() => featureOptions(flags)).toThrow(`--${Object.keys(flags)[0]}`);
  }
});
