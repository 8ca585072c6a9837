import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { delimitedLines } from '../src/surprisal/delimited.js';
import { deduce, file, folder, records } from './deduce.js';

const near = (value) => expect.closeTo(value, 9);
const grammar = file('surprisal.pcfg', "S -> 'a' S [0.25] | 'b' [0.5] | 'c' [0.25]");

test('JSON lines mark what follows an impossible word, and go on', async () => {
  const args = [
    'surprisal',
    grammar,
    'b a b',
    'a '.repeat(400),
    'a b',
    '--max-items',
    '300',
    '--next',
    '1',
    '--entropy',
  ];
  const { out, status } = await deduce([...args, '--format', 'jsonl']);
  const [impossible, limited, good] = records({ out });
  expect(impossible.words.slice(1)).toEqual([
    { word: 'a', logPrefix: null, surprisal: null, status: 'impossible' },
    { word: 'b', logPrefix: null, surprisal: null, status: 'unreached' },
  ]);
  expect(impossible.error).toMatchObject({ kind: 'no-parse', position: 1 });
  expect(limited).toMatchObject({ error: { kind: 'limit' }, end: { status: 'failed' } });
  expect(good).toMatchObject({
    sentence: 'a b',
    accepted: true,
    start: { logPrefix: 0, entropy: near(2) },
    words: [
      { word: 'a', logPrefix: near(Math.log(0.25)), surprisal: near(2), entropy: near(2), next: [{ word: 'b' }] },
      {
        word: 'b',
        surprisal: near(1),
        entropy: 0,
        entropyReduction: near(2),
        next: [{ word: null, probability: near(1) }],
      },
    ],
    end: { surprisal: 0 },
  });
  expect(status).toBe(3);
});

test('shards of TSV join into one table, with punctuation skipped', async () => {
  const args = ['surprisal', grammar, 'a , b', 'c', '--remove-punctuation', '--format', 'tsv'];
  const shards = await Promise.all([
    deduce([...args, '--shard', '1/2']),
    deduce([...args, '--shard', '2/2', '-j', '2']),
  ]);
  const cells = shards
    .map(({ out }) => out)
    .join('')
    .replace(/-?\d\.\d+/g, (it) => String(+(+it).toFixed(2)));
  expect(cells.split('\n').map((line) => line.replaceAll('\t', '|'))).toEqual([
    'sentenceNumber|wordNumber|word|logPrefix|surprisal|endSurprisal|terminal|status',
    '1|1|a|-1.39|2|||ok',
    '1|2|","|||||skipped',
    '1|3|b|-2.08|1|0||ok',
    '2|1|c|-1.39|2|0||ok',
    '',
  ]);
});

test("a table shows a word's class, takes its format from its name, and is no input", async () => {
  const extracted = file('classes.pcfg', `# %set unknownWords "signatures"\nS -> 'a' S [0.75] | '_UNK' [0.25]`);
  const { err } = await deduce(['surprisal', extracted, '-i', file('items.txt', 'a\ta end.\n'), '-o', 'words.csv']);
  expect(readFileSync(join(folder, 'words.csv'), 'utf8')).toMatch(/^1,2,a,.*,,ok\n1,3,end\.,.*,_UNK,ok$/m);
  expect(err).toMatch(/^warning: items.txt looks like a table/);
});

test('a grammar whose total diverges needs --assume-proper', async () => {
  const args = ['surprisal', file('diverges.pcfg', "S -> 'a' S [1] | 'b' [0.5]"), 'a b'];
  const [refused, drawn] = await Promise.all([
    deduce(args),
    deduce([...args, '--assume-proper', '-f', 'svg', '-o', 'p{}.svg']),
  ]);
  expect(refused).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringMatching(/^error: diverges.pcfg: .*--assume-proper/),
  });
  expect(drawn.status).toBe(0);
  expect(readFileSync(join(folder, 'p1.svg'), 'utf8')).toContain('<title>b: 1.0000</title>');
});

test('a text is read as it stands', async () => {
  const spelled = file('spelled.pcfg', "S -> 'a b' [0.25] | 'ab' [0.75]");
  const { out } = await deduce(['surprisal', spelled, '--characters', '--format', 'jsonl'], 'a b\n');
  expect(JSON.parse(out).words).toMatchObject([{ word: 'a' }, { word: ' ', surprisal: near(2) }, { word: 'b' }]);
});

test.each([
  ['tsv', ['a', '"""a"', `"it's"`, '"#"', '=1', '-x', '@x', '"a,b"', '"\t+1"'], '-Inf'],
  ['csv', ['a', '"""a"', `"it's"`, '"#"', `"'=1"`, `"'-x"`, `"'@x"`, '"a,b"', `"'\t+1"`], ''],
])('in %s a word stays a word', (format, cells, logOfZero) => {
  const words = ['a', '"a', "it's", '#', '=1', '-x', '@x', 'a,b', '\t+1'].map((word) => ({
    word,
    logPrefix: -Infinity,
    next: [{ word, probability: 1 }],
  }));
  const lines = cells.map((cell, at) =>
    [7, at + 1, cell, logOfZero, '', '', cell, 1, '', 'ok\n'].join(format === 'csv' ? ',' : '\t'),
  );
  expect(delimitedLines({ number: 7, words, end: {} }, { format, next: 1 })).toBe(lines.join(''));
});

test('a warning counts words as the table does, and names a known spelling', async () => {
  const { err } = await deduce(['surprisal', grammar, 'a “B.”', 'a d', '--format', 'tsv']);
  expect(err).toMatch(/1: word 2, "“B.”", is unknown; the grammar has "b", .*\n.*2: word 2, "d", is unknown\n/);
});
