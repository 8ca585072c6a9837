import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const EARLEY = "export { earley } from '@deduce/earley';";
const PROGRAMS = new Map([
  ['all of core', "export * from '@deduce/core';"],
  ['earley + makeGrammar', `${EARLEY} export { makeGrammar } from '@deduce/grammar';`],
  ['earley + readGrammar', `${EARLEY} export { readGrammar } from '@deduce/grammar-io';`],
]);

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** What each program adds to a web page, one a line. */
export async function measureSizes(): Promise<string[]> {
  const lines: string[] = [];
  for (const [name, source] of PROGRAMS) {
    const bytes = Buffer.from((await bundle(source)).code);
    lines.push(
      `${name}: ${kilobytes(bytes.length)} minified, ${kilobytes(gzipSync(bytes, { level: 9 }).length)} gzipped`,
    );
  }
  return lines;
}
