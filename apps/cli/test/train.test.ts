import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGrammar } from '@deduce/grammar-io';
import { train } from '@deduce/train';
import { createCounter } from '@deduce/train/internal';
import { expect, test } from 'vitest';
import { grammarPaths } from '../src/grammar-input.js';
import { mergeShards, shardText } from '../src/train/shards.js';
import { deduce, file, folder, parse, records, start } from './deduce.js';

const hasParallel = /^GNU parallel/.test(spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '');
if (!hasParallel) console.warn('There is no GNU parallel: skipping the test of train --shard.');

const TEXT = "S -> S S [0.1] | A S [0.2] | 'a' [0.3] | 'b' [0.4]\nA -> 'a' [0.9] | 'b' [0.1]";
const SENTENCES = ['a b a', 'b', 'zork', 'a a b b', 'b a'];
const grammar = readGrammar(TEXT);
const [grammarFile, corpusFile] = [file('start.pcfg', TEXT), file('corpus.txt', SENTENCES.join('\n'))];

const read = (name) => readFileSync(join(folder, name), 'utf8');
const logOf = (name) => records({ out: read(name) });
const weightsOf = ({ productions }) => productions.map(({ weight }) => weight);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 10));
const logged = ({ iteration, logLikelihood, parsed, skipped }) => ({
  iteration,
  logLikelihood: expect.closeTo(logLikelihood, 10),
  parsed,
  skipped,
});

test('trains in several jobs as the library does, and skips a sentence with no parse', async () => {
  const flags = ['--iterations', '3', '--pseudocount', '0.5', '--jobs', '2', '--log', 'log.jsonl', '-o', 'out.json'];
  const { status, err } = await deduce(['train', grammarFile, '--input', corpusFile, ...flags]);
  const expected = [...train(grammar, SENTENCES, { iterations: 3, pseudocount: 0.5 })];
  expect(status).toBe(0);
  expect(err).toContain('skipping 1 sentence with no parse: 3');
  expect(logOf('log.jsonl')).toMatchObject(expected.map(logged));
  expect(weightsOf(readGrammar(read('out.json')))).toEqual(closeTo(weightsOf(expected[2].grammar)));
});

test.skipIf(!hasParallel)('shards that GNU parallel counts merge into the same iteration', async () => {
  const bin = fileURLToPath(new URL('../bin/deduce.js', import.meta.url));
  const shard = [
    process.execPath,
    bin,
    'train',
    grammarFile,
    '--input',
    corpusFile,
    '--shard',
    '{}/2',
    '-o',
    'counts-{}.json',
  ];
  const env = { ...process.env, PARALLEL_HOME: folder };
  execFileSync('parallel', ['--quote', '--halt', 'now,fail=1', ...shard, ':::', '1', '2'], {
    cwd: folder,
    env,
    stdio: 'pipe',
  });
  const log = file('merged.jsonl', '{"iteration":1}\n');
  const { out } = await deduce(['train', grammarFile, '--merge', 'counts-2.json', 'counts-1.json', '--log', log]);
  const [expected] = train(grammar, SENTENCES);
  expect(logOf(log)).toMatchObject([{ iteration: 1 }, { ...logged(expected), iteration: 2 }]);
  expect(weightsOf(readGrammar(out))).toEqual(closeTo(weightsOf(expected.grammar)));
});

test('a merge refuses shards that are missing, repeated, cut short, or of another iteration', () => {
  const tally = { ...createCounter(grammar)(SENTENCES), limited: 0 };
  const text = (index, flags = {}, of = grammar) => shardText(of, tally, { shard: { index, count: 2 }, ...flags });
  const merging =
    (...texts) =>
    () =>
      mergeShards(
        grammar,
        texts.map((each, at) => join(folder, file(`${at}.json`, each))),
      );
  expect(merging(text(1), text(2))().parsed).toBe(8);
  expect(merging(text(2))).toThrow('shard 1/2 is missing');
  expect(merging(text(1), text(1))).toThrow('both shard 1/2');
  expect(merging(text(1), text(2).slice(0, -9))).toThrow('1.json is not a whole file of counts');
  expect(merging(text(1), text(2).replace('"counts":[', '"counts":[-'))).toThrow('1.json is damaged');
  expect(merging(text(1), text(2, { viterbi: true }))).toThrow('with --viterbi');
  const both = [1, 2].map((index) => join(folder, file(`soft-${index}.json`, text(index))));
  expect(() => mergeShards(grammar, both, { viterbi: true })).toThrow('counted without --viterbi');
  expect(merging(text(1), text(2, {}, train(grammar, SENTENCES).next().value.grammar))).toThrow('another iteration');
});

test('any lexicon that a grammar may be read with counts as an input, which no output replaces', () => {
  for (const name of ['p.lex', 'q.lex.gz', 'r.rules', 'r.lex']) file(name, '');
  const lexicons = (name) => grammarPaths(join(folder, name), undefined).slice(1);
  expect(['p.gram', 'q.rules.gz', 'r.rules', 'r.pcfg', 's.pcfg'].map(lexicons)).toEqual([
    [join(folder, 'p.lex')],
    [join(folder, 'q.lex.gz')],
    [join(folder, 'r.lex')],
    [],
    [],
  ]);
});

test("Ctrl-C leaves the last finished iteration's grammar", async () => {
  const { child, ended } = start([
    'train',
    grammarFile,
    '-i',
    corpusFile,
    '--iterations',
    '100000',
    '--log',
    'cut.jsonl',
  ]);
  await new Promise((resolve) => child.stderr.on('data', (text) => text.includes('iteration 2:') && resolve()));
  child.kill('SIGINT');
  const { signal, out } = await ended;
  const expected = [...train(grammar, SENTENCES, { iterations: logOf('cut.jsonl').length })].at(-1);
  expect(signal).toBe('SIGINT');
  expect(weightsOf(readGrammar(out))).toEqual(closeTo(weightsOf(expected.grammar)));
});

test("a treebank's brackets are counted without the punctuation that is removed", async () => {
  const text = "S -> L 'c' [0.5] | 'a' R [0.5]\nL -> 'a' 'b' [1]\nR -> 'b' 'c' [1]";
  const flags = ['--brackets', '--remove-punctuation', '--terminals', 'words', '--iterations', '1'];
  const { out } = await deduce(['train', file('sides.pcfg', text), ...flags], '(S (T a) (, ,) (X (T b) (T c)))\n');
  expect(weightsOf(readGrammar(out))).toEqual([0, 1, 1, 1]);
});

test('a mark at the root is attached in the brackets as it was in the grammar', async () => {
  const tree = '(ROOT (S (NP (N 0=a) (N 2=b)) (V 3=c)) ($, 1=,))\n';
  const extracted = file('attached.lcfrs', (await deduce(['extract'], tree)).out);
  const { err } = await deduce(['train', extracted, '--brackets', '--iterations', '1'], `${tree}((N 0=a) (ID x7))`);
  expect(err).toMatch(/no parse: x7.*1 parsed, 1 skipped/s);
});

test('warns of an input that is not read, and of an output whose name is that of another format', async () => {
  const flags = ['-i', grammarFile, '-i', corpusFile, '-o', join(folder, 'a.svg')];
  const { err } = await deduce(['parse', grammarFile, ...flags]);
  expect(err).toMatch(/only the last --input is read.*\n.*give --format svg\n$/);
  expect((await deduce(['parse', grammarFile, corpusFile])).err).toContain('to read that file, give --input');
});

test('parse and train read automata, and a faulty one is told by its line after the results before it', async () => {
  const lattice = '0 1 a 1\n0 1 b 2\n1 2 <eps>\n2\n';
  const { lines, err, status } = await parse(
    [grammarFile, '--input-format', 'fsa', '-c', '-k', '2'],
    `${lattice}\n0 1 zork\n1\n\n\n0 1 a\nx\n`,
  );
  expect(lines).toMatchObject([
    {
      sentence: 'a',
      count: '2',
      parses: [
        { sentence: 'a', tree: '(S a)' },
        { sentence: 'b', logProb: expect.closeTo(Math.log(0.4) - 2) },
      ],
    },
    { accepted: false, error: { kind: 'unknown-word' } },
  ]);
  expect([status, err]).toEqual([2, expect.stringContaining('standard input:11: "x" is no state')]);
  const { out } = await deduce(['train', grammarFile, '--input-format', 'fsa', '--iterations', '1'], lattice);
  expect(readGrammar(out).productions[2].weight).toBeCloseTo(0.3 / (0.3 + 0.4 / Math.E), 10);
});
