import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/deduce.js', import.meta.url));
export const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

/** A folder outside the checkout, in which the command runs. */
export const folder = mkdtempSync(join(tmpdir(), 'deduce-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file there, and gives back its name. */
export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Starts the built command. `ended` gives its output and how it ended; `line` waits for more output. */
export function start(args, nodeFlags = []) {
  const child = spawn(process.execPath, [...nodeFlags, BIN, ...args], { cwd: folder });
  let [out, err] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => {
    out += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    err += text;
  });
  // The command may end before it has read its input.
  child.stdin.on('error', () => {});
  const line = () => new Promise((resolve) => child.stdout.once('data', resolve));
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ out, err, status, signal })));
  return { child, line, ended };
}

export function deduce(args, input = '', nodeFlags = []) {
  const { child, ended } = start(args, nodeFlags);
  child.stdin.end(input);
  return ended;
}

export const parse = (args, input) => jsonl(['parse', ...args], input);

/** Runs a command with `--format jsonl`. */
export async function jsonl(args, input) {
  const result = await deduce([...args, '--format', 'jsonl'], input);
  return { ...result, lines: records(result) };
}

export function records({ out }) {
  const lines = out.split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}
