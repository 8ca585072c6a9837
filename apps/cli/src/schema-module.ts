import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileError, hasName, isOurs, UsageError } from './errors.js';
import { shortPath } from './files.js';

/** What a user's module may import without installing it. */
const PACKAGES: Record<string, () => Promise<unknown>> = {
  '@deduce/automaton': () => import('@deduce/automaton'),
  '@deduce/classic': () => import('@deduce/classic'),
  '@deduce/core': () => import('@deduce/core'),
  '@deduce/cyk': () => import('@deduce/cyk'),
  '@deduce/earley': () => import('@deduce/earley'),
  '@deduce/eisner': () => import('@deduce/eisner'),
  '@deduce/filter': () => import('@deduce/filter'),
  '@deduce/forest': () => import('@deduce/forest'),
  '@deduce/grammar': () => import('@deduce/grammar'),
  '@deduce/grammar-io': () => import('@deduce/grammar-io'),
  '@deduce/lcfrs-cyk': () => import('@deduce/lcfrs-cyk'),
  '@deduce/lcfrs-earley': () => import('@deduce/lcfrs-earley'),
  '@deduce/parser': () => import('@deduce/parser'),
  '@deduce/render': () => import('@deduce/render'),
  '@deduce/spans': () => import('@deduce/spans'),
  '@deduce/train': () => import('@deduce/train'),
  '@deduce/treebank': () => import('@deduce/treebank'),
  '@deduce/verify': () => import('@deduce/verify'),
};

const OUR_FOLDER = dirname(fileURLToPath(import.meta.url));
const STACK_FRAME = /^\s+at (?:async )?(?:[^/\\]*? \()?((?:file:|\/|[A-Za-z]:\\).*):(\d+):\d+\)?$/gm;

/** The module that was imported last, which is the suspect when something fails. */
let userModule: string | undefined;

/** The default export of a user's TypeScript or JavaScript module. `what` names it in messages. */
export async function importDefault(path: string, what: string): Promise<unknown> {
  try {
    if (statSync(path).isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
  } catch (error) {
    throw fileError('read', `the ${what} ${path}`, error);
  }
  const { createJiti } = await import('jiti');
  const loaded = Object.entries(PACKAGES).map(async ([name, load]) => [name, await load()]);
  const virtualModules = Object.fromEntries(await Promise.all(loaded));
  const jiti = createJiti(import.meta.url, { virtualModules, fsCache: false, interopDefault: false });
  userModule = path;
  Error.stackTraceLimit = 50;
  let exported: { default?: unknown } | undefined;
  try {
    exported = await jiti.import(resolve(path));
  } catch (error) {
    throw new UsageError(`${placeOf(error) ?? path}: ${causeOf(error)}`);
  }
  // A CommonJS module's export has no name.
  return exported?.default ?? exported;
}

/** The message for an error that is the user's to mend, with its place in their module; else undefined. */
export function userMessage(error: unknown): string | undefined {
  if (userModule === undefined || hasName(error, 'UsageError')) return isOurs(error) ? error.message : undefined;
  const place = placeOf(error);
  if (place === undefined && isOurs(error) && error.name !== 'RuleError') return error.message;
  return `${place ?? userModule}: ${causeOf(error)}`;
}

/** The innermost place in the user's own code, as `file:line`. */
function placeOf(error: unknown): string | undefined {
  const { message = '', stack = '' } = Object(error) as Partial<Error>;
  const syntax = /^ParseError: [\s\S]*\n\s*(.+):(\d+):\d+\s*$/.exec(message);
  if (syntax) return `${shortPath(syntax[1])}:${syntax[2]}`;
  for (const [, file, line] of stack.matchAll(STACK_FRAME)) {
    const path = shortPath(file);
    if (dirname(resolve(path)) !== OUR_FOLDER && !/[/\\]node_modules[/\\]/.test(file)) return `${path}:${line}`;
  }
  return undefined;
}

function causeOf(error: unknown): string {
  if (isOurs(error)) return error.message;
  const [first] = String((error as Error | undefined)?.message ?? error).split('\n');
  // jiti turns `name` into `(0, _package.name)`.
  return first
    .replace(/^ParseError: /, 'syntax error: ')
    .replace(/\(0\s*, _\w+\.(\w+)\)/, '$1')
    .trim();
}
