import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkApi } from './api.js';
import { checkImports } from './imports.js';
import { installCli, installFromGit, installLibraries, runOwnSchema } from './installs.js';
import { measureSizes } from './sizes.js';
import { checkTarballs, pack, type Tarballs } from './tarballs.js';
import { root, run, tool } from './workspace.js';

/** It fails by throwing, or by giving a list of problems. */
type Check = () => Promise<unknown>;

const args = process.argv.slice(2);
const update = args.includes('--update');
const chosen = args.filter((arg) => arg !== '--update');

let packing: Promise<Tarballs> | undefined;
function tarballs(): Promise<Tarballs> {
  packing ??= pack(scratch);
  return packing;
}

const CHECKS = new Map<string, Check>([
  ['imports', checkImports],
  ['api', () => checkApi(update)],
  ['unused', () => run(tool('knip', 'tooling/checks'), ['--config', join(root, 'tooling/checks/knip.jsonc')])],
  ['sizes', async () => console.log((await measureSizes()).join('\n'))],
  ['tarballs', async () => checkTarballs(await tarballs())],
  ['install-libraries', async () => installLibraries(scratch, await tarballs())],
  ['install-cli', async () => installCli(scratch, await tarballs())],
  ['own-schema', async () => runOwnSchema(scratch, await tarballs())],
  ['install-git', () => installFromGit(scratch)],
]);

async function report(name: string, check: Check): Promise<void> {
  const started = performance.now();
  const outcome = await check().catch((error: Error) => [error.message]);
  const problems: string[] = Array.isArray(outcome) ? outcome : [];
  console.log(
    `${problems.length > 0 ? 'FAIL' : 'ok'} ${name} (${((performance.now() - started) / 1000).toFixed(1)} s)`,
  );
  for (const problem of problems) console.log(problem.replace(/^/gm, '  '));
  if (problems.length > 0) process.exitCode = 1;
}

const unknown = chosen.find((name) => !CHECKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no check ${unknown}. Give --update, or some of: ${[...CHECKS.keys()].join(', ')}.`);
  process.exit(2);
}
if (update && chosen.length === 0) chosen.push('api');

const scratch = mkdtempSync(join(tmpdir(), 'deduce-check-'));
const checks = [...CHECKS].filter(([name]) => chosen.length === 0 || chosen.includes(name));
// The install from git is the slowest and shares nothing with the rest, so it runs beside them.
const beside = checks.filter(([name]) => name === 'install-git').map(([name, check]) => report(name, check));
for (const [name, check] of checks) if (name !== 'install-git') await report(name, check);
await Promise.all(beside);
rmSync(scratch, { recursive: true, force: true });
