import { distance } from 'fastest-levenshtein';

/** A bad call or file. The message is all that the user sees. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** A limit of the command's own. It is treated as the engine's are, which go by this name. */
export class TooLargeError extends Error {
  override readonly name: string = 'LimitError';
}

export const EXIT = { accepted: 0, rejected: 1, badCall: 2, limit: 3 } as const;

/** The exit status that an input's `error` calls for. */
export function statusOf(error: { readonly kind: string } | undefined): number {
  if (error === undefined) return EXIT.accepted;
  if (error.kind === 'limit') return EXIT.limit;
  return error.kind === 'no-parse' || error.kind === 'unknown-word' ? EXIT.rejected : EXIT.badCall;
}

const OUR_ERRORS = [
  'UsageError',
  'GrammarError',
  'TreebankError',
  'AutomatonError',
  'RuleError',
  'LimitError',
  'DivergenceError',
];

const CAUSES = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'no such file or folder'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['Z_BUF_ERROR', 'the gzip data is cut short'],
  ['Z_DATA_ERROR', 'the gzip data is damaged'],
]);

/** Errors are told by name, since a user's schema may bring another copy of their classes. */
export function hasName(error: unknown, ...names: string[]): error is Error {
  return names.includes((error as Error | undefined)?.name ?? '');
}

/** Whether the error's message was written for the user. */
export const isOurs = (error: unknown): error is Error => hasName(error, ...OUR_ERRORS);

/** Whether the JavaScript engine refused to make something so large. */
export function isTooLarge(error: unknown): error is Error {
  return hasName(error, 'RangeError') && /allocation failed|Invalid string length|Maximum \w+ size/.test(error.message);
}

export const isLimit = (error: unknown): error is Error => hasName(error, 'LimitError') || isTooLarge(error);

export function unlessDivergent<T>(compute: () => T, fallback: T, warn?: (message: string) => void): T {
  try {
    return compute();
  } catch (error) {
    if (!hasName(error, 'DivergenceError')) throw error;
    warn?.(error.message);
    return fallback;
  }
}

/** Puts a failure of the file system in plain words. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action} ${path}: ${CAUSES.get(code) ?? message}`);
}

/** The name that may have been meant, if one is close. */
export function closest(typed: string, names: readonly string[]): string | undefined {
  const text = typed.toLowerCase();
  const distanceTo = (name: string): number =>
    Math.min(distance(text, name), text.length > 2 && name.startsWith(text) ? 1.5 : Infinity);
  const [name] = names.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  return name !== undefined && distanceTo(name) <= Math.min(text.length - 1, 2 + text.length / 8) ? name : undefined;
}

/** `Did you mean …? ` if one of the names is close, and then all of them. */
export function suggest(typed: string, names: readonly string[]): string {
  const meant = closest(typed, names);
  return `${meant === undefined ? '' : `Did you mean ${meant}? `}The choices are ${names.join(', ')}.`;
}
