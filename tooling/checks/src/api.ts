import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliSurface } from './cli-surface.js';
import { publicTypes } from './public-types.js';
import { libraries, readText, root } from './workspace.js';

const FOLDER = 'tooling/checks/api';

function firstDifference(before: string, after: string): string {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const at = now.findIndex((line, index) => line !== old[index]);
  return `line ${at + 1}\n  - ${old[at] ?? ''}\n  + ${now[at] ?? ''}`;
}

/** Compares the public types and the command line with their snapshots, or rewrites those. */
export async function checkApi(update: boolean): Promise<string[]> {
  const problems: string[] = [];
  const snapshots = new Map([['cli.txt', await cliSurface()]]);
  for (const { id, folder, manifest } of libraries) {
    for (const [entry, { types }] of Object.entries(manifest.exports ?? {})) {
      if (entry === './internal') continue;
      const name = id + entry.slice(1);
      const found = publicTypes(join(folder, types));
      snapshots.set(`${name.replaceAll('/', '.')}.txt`, found.snapshot);
      problems.push(...found.problems.map((problem) => `@deduce/${name}: ${problem}`));
    }
  }
  for (const name of new Set([...snapshots.keys(), ...readdirSync(join(root, FOLDER))])) {
    const path = join(root, FOLDER, name);
    const [before, after] = [existsSync(path) ? readText(path) : '', snapshots.get(name) ?? ''];
    if (before === after) continue;
    if (!update) {
      const advice = 'If that is meant, run `npm run check -- --update` and add a changeset.';
      problems.push(`${FOLDER}/${name} differs at ${firstDifference(before, after)}\n  ${advice}`);
    } else if (after) writeFileSync(path, after);
    else rmSync(path);
  }
  return problems;
}
