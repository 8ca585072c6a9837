import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Tarballs } from './tarballs.js';
import { run, tool } from './workspace.js';

/** A user has neither the repository's tools nor the settings that `npm run` adds. */
const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)_|NODE_PATH$)/.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** A user's project, which starts as an empty folder outside the checkout. */
export class Project {
  readonly folder: string;

  constructor(scratch: string) {
    this.folder = mkdtempSync(join(scratch, 'project-'));
  }

  /** Installs with npm. The tarballs stand in for a registry, so only those that are needed get installed. */
  async install(specifiers: readonly string[], tarballs: Tarballs = new Map()): Promise<void> {
    const overrides = Object.fromEntries([...tarballs].map(([name, path]) => [name, `file:${path}`]));
    const dependencies = Object.fromEntries(
      specifiers.filter((it) => tarballs.has(it)).map((it) => [it, overrides[it]]),
    );
    writeFileSync(join(this.folder, 'package.json'), JSON.stringify({ type: 'module', dependencies, overrides }));
    const others = specifiers.filter((it) => !tarballs.has(it));
    await this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...others);
  }

  /** The installed packages; ours without their scope. */
  installed(): string[] {
    const modules = join(this.folder, 'node_modules');
    const others = readdirSync(modules).filter((name) => name !== '@deduce' && !name.startsWith('.'));
    return [...readdirSync(join(modules, '@deduce')), ...others].sort();
  }

  /** Compiles a program to main.mjs. The packages' own types are checked too. */
  async compile(program: string): Promise<void> {
    writeFileSync(join(this.folder, 'main.mts'), program);
    await this.run(tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.mts');
  }

  run(command: string, ...args: string[]): Promise<string> {
    return run(command, args, this.folder, userEnv);
  }

  deduce(...args: string[]): Promise<string> {
    return this.run(join(this.folder, 'node_modules/.bin/deduce'), ...args);
  }
}
