import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly license?: string;
  readonly engines?: { readonly node?: string };
  readonly sideEffects?: boolean;
  readonly files?: readonly string[];
  readonly types?: string;
  readonly exports?: Record<string, { readonly types: string; readonly default: string }>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export interface Package {
  /** The name without its scope. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export const root: string = fileURLToPath(new URL('../../../', import.meta.url));

export const readText = (...path: string[]): string => readFileSync(join(...path), 'utf8');
export const readManifest = (folder: string): Manifest => JSON.parse(readText(folder, 'package.json'));

/** Every path below a folder, from that folder. */
export const pathsIn = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

function packagesIn(parent: string): Package[] {
  return readdirSync(join(root, parent))
    .sort()
    .map((id) => ({ id, folder: join(root, parent, id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((it) => ({ ...it, manifest: readManifest(it.folder) }));
}

export const libraries: readonly Package[] = packagesIn('packages');
export const apps: readonly Package[] = packagesIn('apps');
export const published: readonly Package[] = [...libraries, ...apps].filter(({ manifest }) => !manifest.private);

/** The path of a tool that the repository installs. */
export const tool = (name: string, owner = '.'): string => join(root, owner, 'node_modules/.bin', name);

/** Gives a command's standard output. If it fails, the error has all that it printed. */
export function run(command: string, args: readonly string[], cwd = root, env = process.env): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, out, err) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed:\n${`${out}${err}`.trim() || error.message}`));
      else resolve(out);
    });
  });
}
