import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isTreebank } from '../src/input/detect.js';
import { readLines } from '../src/input/lines.js';
import { readSentences } from '../src/sentences.js';
import { file, folder } from './deduce.js';

async function read(content, flags = {}) {
  const found = [];
  const input = join(folder, file('input', content));
  for await (const { tokens } of readSentences([], { input, ...flags })) found.push(tokens.join('|'));
  return found;
}

// In UTF-16, Ċ and ਅ have a line feed's byte. The text is several chunks long.
const TEXT = 'Zoë sees Ċ\n\n \t\nĀਅĀ\u00a0 b\n'.repeat(9000);
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', TEXT],
  ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['no last line end', TEXT.trimEnd()],
  ['decomposed accents', TEXT.normalize('NFD')],
  ['colour codes', TEXT.replaceAll('sees', '\x1b[01;31m\x1b[Ksees\x1b[m\x1b[K')],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['gzip', gzipSync(TEXT)],
])('sentences in %s', async (_, content) => {
  expect((await read(content)).join()).toBe(Array(9000).fill('Zoë|sees|Ċ,ĀਅĀ|b').join());
});

test('a stated encoding is used, and a guessed one is warned of once, with its line', async () => {
  expect(await read(Buffer.from([0xc4, 0xc1]), { encoding: 'utf8', inputEncoding: 'koi8-r' })).toEqual(['да']);
  async function* chunks() {
    for (const text of ['a\nb\n', 'café\n', 'thé\n']) yield Buffer.from(text, 'latin1');
  }
  const [lines, warnings] = [[], []];
  for await (const run of readLines(chunks(), { name: 'x', onWarning: (it) => warnings.push(it) })) lines.push(...run);
  expect(lines.filter(Boolean)).toEqual(['a', 'b', 'café', 'thé']);
  expect(warnings).toEqual([expect.stringMatching(/^x: line 3: the text is not UTF-8/)]);
});

test('damaged input is refused with its cause', async () => {
  await expect(read('a b\nc\0d\n')).rejects.toThrow(/line 2 has a NUL/);
  await expect(read(gzipSync(TEXT).subarray(0, 100))).rejects.toThrow(/gzip data is cut short/);
});

test('a line may have a million tokens', async () => {
  const [line] = await read(`${'( '.repeat(500_000)}${') '.repeat(500_000)}\n`);
  expect(line).toHaveLength(1_999_999);
});

test.each([
  '( a + b ) * c',
  '( ( a ) )',
  '(see above) it rains',
  '(a + (b * c ) )',
  '<s> a b </s>',
  '<html> <p> </p> </html>',
  '1 2 3 4 5 6 7 8 9 10',
  '1\t+\t2',
  '# a b',
])('%j is a sentence', (line) => {
  expect(isTreebank(`${line}\n`)).toBe(false);
});

test.each([
  '(S (NP we) (VP sing))',
  '( (S\n  (NP (PRP we))\n  (VP (VBP sing))))',
  '(S (NP 0=we) (VP 1=sing))',
  '%% word tag\n#BOS 1\nwe\tN\t--\t--\t0\nsing\tV\t--\t--\t0\n#EOS 1',
  '# sent_id = 1\n1\twe\t_\tN\t_\t_\t2\tx\t_\t_\n2\tsing\t_\tV\t_\t_\t0\troot\t_\t_\n',
  `<?xml version="1.0"?>\n<corpus><body><s id="1"><graph root="n"><terminals><t id="a" word="we" pos="N"/>
   <t id="b" word="sing" pos="V"/></terminals><nonterminals><nt id="n" cat="S"><edge idref="a"/><edge idref="b"/></nt>
   </nonterminals></graph></s></body></corpus>`,
])('%j is a treebank', async (text) => {
  expect(await read(`${text}\n`)).toEqual(['we|sing']);
});
