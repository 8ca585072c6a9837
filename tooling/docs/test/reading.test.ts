import { expect, test } from 'vitest';
import { createProgram } from '../../../apps/cli/src/program.js';
import { unknownWords } from '../src/commands.js';
import { brokenLinks } from '../src/links.js';
import { maskTimes } from '../src/mask.js';
import { readPage } from '../src/pages.js';

test('only a text block directly after a snippet is its output', () => {
  const text = '```ts\na\n```\n\n```text\nb\n```\n\n```sh\nc\n```\n\nProse.\n\n```text\nd\n```\n';
  expect(readPage('p.md', text).blocks).toMatchObject([
    { place: 'p.md:1', code: 'a', output: 'b' },
    { language: 'text' },
    { place: 'p.md:9', code: 'c', output: undefined },
    { language: 'text' },
  ]);
});

test('a missing file or heading is a broken link', () => {
  const text = '# The `a` & b\n\n[1](#the-a--b) [2](#c) [3](../LICENSE) ![4](none.png)\n\n| a |\n| - |\n| [5](no.md) |';
  const page = readPage('docs/cli.md', text);
  expect(brokenLinks(page, [page])).toEqual(['#c', 'none.png', 'no.md']);
});

test('unknown commands, flags and choices are found', async () => {
  const script = 'deduce prase\ncat x | deduce parse g "--a" --cuont \\\n --format jsn --best 2 | head -n 1';
  expect(unknownWords(script, await createProgram([]))).toEqual([
    'there is no command prase',
    'parse has no flag --cuont',
    '--format has no choice jsn',
  ]);
});

test('times are masked, and nothing else', () => {
  expect(maskTimes('{"items":3,"ms":0.2}')).toBe('{"items":3,"ms":<time>}');
  const table = maskTimes('Items    ms  Firings\n   12  0.25  Scan 3');
  expect(maskTimes('Items     ms  Firings\n   12  10.50  Scan 3')).toBe(table);
  expect(maskTimes('Items    ms  Firings\n   13  0.25  Scan 3')).not.toBe(table);
});
