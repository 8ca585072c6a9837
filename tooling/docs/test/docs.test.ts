import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProgram } from '../../../apps/cli/src/program.js';
import { unknownWords } from '../src/commands.js';
import { brokenLinks } from '../src/links.js';
import { maskTimes } from '../src/mask.js';
import { readPage, repositoryFiles, root } from '../src/pages.js';
import { hasNumPy, Scratch } from '../src/scratch.js';

const pages = repositoryFiles()
  .filter((path) => path.endsWith('.md'))
  .map((path) => readPage(path));
const blocksIn = (...languages) =>
  pages.flatMap(({ blocks }) => blocks.filter((it) => languages.includes(it.language)));
const cases = (blocks) => blocks.map((block) => [block.place, block]);
const program = await createProgram([]);

describe('snippets', () => {
  let scratch: Scratch;
  let compiled = {};
  beforeAll(async () => {
    scratch = new Scratch(repositoryFiles().map((path) => [path, readFileSync(join(root, path))]));
    compiled = await scratch.compile(blocksIn('ts'));
  }, 120_000);
  afterAll(() => scratch.remove());

  test('the TypeScript passes a strict type check', () => {
    expect(compiled).toEqual({ status: 0, out: '', err: '' });
  });

  test.for(cases(blocksIn('ts', 'sh', 'python')))('%s runs as shown', async ([, block], { skip }) => {
    skip(block.language === 'python' && !hasNumPy(), 'it needs python3 with NumPy');
    const { status, out, err } = await scratch.run(block);
    expect(status, err).toBe(0);
    if (block.output !== undefined) expect(maskTimes(out.replace(/\n$/, ''))).toBe(maskTimes(block.output));
  });

  test('a script fails at its first bad call, and at a rejection that it does not show', async () => {
    const statusOf = async (code, output) => (await scratch.run({ place: '', language: 'sh', code, output })).status;
    const rejected = 'deduce parse apps/cli/examples/attachment.cfg saw';
    expect(await statusOf('deduce prase\ndeduce --version', '')).toBe(2);
    expect([await statusOf(rejected, undefined), await statusOf(rejected, '')]).toEqual([1, 0]);
  });
});

test.each(cases(blocksIn('console', 'bash')))('%s names commands and flags that exist', (_, { code }) => {
  expect(unknownWords(code, program)).toEqual([]);
});

test('no table has a cell too long to read in the source', () => {
  const long = pages.flatMap(({ path, cells }) => cells.filter((it) => it.length >= 150).map((it) => `${path}: ${it}`));
  expect(long).toEqual([]);
});

test.each(pages.map((page) => [page.path, page]))('the links in %s resolve', (_, page) => {
  expect(brokenLinks(page, pages)).toEqual([]);
});
