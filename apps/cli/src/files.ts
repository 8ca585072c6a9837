import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileError, UsageError } from './errors.js';

/** Writes every file beside its place before moving any there, so that a failed write damages none. */
export function save(files: readonly (readonly [string, string | Uint8Array])[]): void {
  const moves: [string, string][] = [];
  let current = '';
  try {
    for (const [path, content] of files) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      // A pipe or a device must be written to, not replaced.
      if (existing && !existing.isFile()) {
        writeFileSync(path, content);
        continue;
      }
      // Renaming would get round a file's write protection.
      if (existing) accessSync(path, constants.W_OK);
      const target = existing ? realpathSync(path) : path;
      const temporary = `${target}.${process.pid}.tmp`;
      moves.push([temporary, target]);
      writeFileSync(temporary, content);
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const [temporary, target] of moves) renameSync(temporary, target);
  } catch (error) {
    for (const [temporary] of moves) rmSync(temporary, { force: true });
    throw writeError(current, error);
  }
}

function writeError(path: string, error: unknown): UsageError {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return fileError('write', path, error);
  return new UsageError(`cannot write ${path}: its folder does not exist`);
}

/** Comes before long work, whose result would otherwise be lost. */
export function checkWritable(path: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Whether two paths lead to one plain file, through links too. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** Whether the path is a pipe, a device or one of this process's descriptors, which can't be read or written anew. */
export function isStream(path: string | undefined): boolean {
  try {
    return path !== undefined && (/^\/(dev|proc)\//.test(path) || !statSync(path).isFile());
  } catch {
    return false;
  }
}

/** A path or a file's URL, from the current folder if it lies under that. */
export function shortPath(file: string): string {
  const path = file.startsWith('file:') ? fileURLToPath(file) : file;
  const near = relative('.', path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}
