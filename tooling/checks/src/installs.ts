import assert from 'node:assert/strict';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runBundled } from './bundle.js';
import { Project } from './project.js';
import { readmeOf } from './readme.js';
import type { Tarballs } from './tarballs.js';
import { libraries, type Package, readText, root, run } from './workspace.js';

/** What most users don't need must not come with a parser. */
const WITH_EARLEY = ['core', 'earley', 'filter', 'forest', 'grammar', 'grammar-io', 'parser'];

async function runExample(library: Package, project: Project, tarballs: Tarballs): Promise<void> {
  const { names, example } = readmeOf(library.id);
  await project.install(names, tarballs);
  if (library.id === 'earley') assert.deepEqual(project.installed(), WITH_EARLEY);
  await project.compile(example.code);
  const expected = `${example.output}\n`;
  assert.equal(await project.run(process.execPath, 'main.mjs'), expected);
  assert.equal(await runBundled(join(project.folder, 'main.mjs')), expected);
}

/** Each README's example, with only what the README installs, passes a type check and runs in Node and as a bundle. */
export async function installLibraries(scratch: string, tarballs: Tarballs): Promise<string[]> {
  const problems: string[] = [];
  for (const library of libraries)
    await runExample(library, new Project(scratch), tarballs).catch(({ message }: Error) =>
      problems.push(`${library.id}: ${message}`),
    );
  return problems;
}

async function assertParses(project: Project, ...flags: string[]): Promise<void> {
  writeFileSync(join(project.folder, 'pairs.cfg'), "S -> S S | 'a'\n");
  const output = await project.deduce(
    'parse',
    'pairs.cfg',
    'a a a a',
    'a a a',
    '--count',
    '--format',
    'jsonl',
    ...flags,
  );
  assert.deepEqual(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).count),
    ['5', '2'],
  );
}

/** Workers and schema modules are what need the dependencies that are not bundled. */
async function assertCommandWorks(project: Project): Promise<void> {
  assert.match(await project.deduce('demo'), /deduce parse/);
  await assertParses(project);
  await assertParses(project, '--jobs', '2', '--schema', join(root, 'examples/cyk.ts'));
}

export async function installCli(scratch: string, tarballs: Tarballs): Promise<void> {
  const project = new Project(scratch);
  await project.install(['@deduce/cli'], tarballs);
  await assertCommandWorks(project);
}

/** A schema that is built on the user's own copy of the libraries runs on the copy in the command line. */
export async function runOwnSchema(scratch: string, tarballs: Tarballs): Promise<void> {
  const project = new Project(scratch);
  await project.install(['@deduce/cli', '@deduce/core', '@deduce/parser'], tarballs);
  await project.compile(readText(root, 'examples/cyk.ts'));
  await assertParses(project, '--schema', './main.mts');
  // The command lends its own copy to TypeScript. The mark proves that JavaScript gets the installed one.
  appendFileSync(join(project.folder, 'node_modules/@deduce/core/dist/index.js'), '\nexport const mark = true;\n');
  appendFileSync(
    join(project.folder, 'main.mjs'),
    "if (!(await import('@deduce/core')).mark) throw new Error('this is not the installed copy of core');\n",
  );
  await assertParses(project, '--schema', './main.mjs');
}

/** Tests the last commit, not the working tree. */
export async function installFromGit(scratch: string): Promise<void> {
  const project = new Project(scratch);
  // A checkout may be shallow or on no branch, so the commit gets a repository of its own.
  const repository = join(scratch, 'repository');
  await run('git', ['init', '--quiet', '--bare', '--initial-branch=main', repository]);
  await run('git', ['fetch', '--quiet', '--depth=1', root, 'HEAD:refs/heads/main'], repository);
  await project.install([`git+${pathToFileURL(repository)}`]);
  await assertCommandWorks(project);
}
