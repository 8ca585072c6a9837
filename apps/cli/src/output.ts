import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { fileError } from './errors.js';

const pause = new Int32Array(new SharedArrayBuffer(4));
const isTerminal = [false, isatty(1), isatty(2)];

/**
 * Returns only when all the text is written. So nothing waits in a buffer to be lost at exit or on Ctrl-C, and a slow
 * reader holds the parser back. If the reader has gone, the program ends quietly.
 */
export function writeAll(descriptor: number, data: string | Uint8Array, name: string): void {
  // Node's terminal streams know the console's encoding.
  if (isTerminal[descriptor]) return void (descriptor === 1 ? process.stdout : process.stderr).write(data);
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN') Atomics.wait(pause, 0, 0, 1);
      else if (descriptor === 2) return;
      else if (code === 'EPIPE' || code === 'ECONNRESET') process.exit(0);
      else throw fileError('write', name, error);
    }
  }
}

/** Writes results to standard output, as they are. */
export function write(text: string): void {
  writeAll(1, text, 'standard output');
}

/** Writes a line to standard error. On a terminal it replaces the progress bar. */
export function note(line: string): void {
  writeAll(2, `${isTerminal[2] ? '\r\x1b[K' : ''}${line}\n`, 'standard error');
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}

/** The width of standard output, if it is a terminal. */
export function terminalWidth(): number | undefined {
  return (isTerminal[1] && process.stdout.columns) || undefined;
}

export const pluralOf = (noun: string): string => (noun === 'automaton' ? 'automata' : `${noun}s`);

/** `1 parse`, `2 parses`. */
export const plural = (count: number | string, noun: string): string =>
  `${count} ${String(count) === '1' ? noun : pluralOf(noun)}`;

/** Lines of columns. `align` has `l` or `r` for each column, and the default is `l`. */
export function columns(rows: readonly (readonly string[])[], align = ''): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** JSON has no infinities. */
export const jsonLogWeight = (value: number | undefined): number | string | null | undefined =>
  value === Infinity ? 'infinite' : value === -Infinity ? null : value;
