import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';
import { readmeOf } from './readme.js';

/** The first example of @deduce/earley, less its one type argument. */
const CALCULATOR = readmeOf('earley').example.code.replace(/(?<=defineActions)<.*?>/, '');

const EARLEY = "export { earley } from '@deduce/earley';";
/** Each with the most that it may take gzipped, if there is a limit. */
const PROGRAMS: readonly (readonly [name: string, source: string, limit?: number])[] = [
  ['the calculator', CALCULATOR, 45_000],
  [
    'valueParser + readEbnf',
    "export { valueParser } from '@deduce/earley'; export { readEbnf } from '@deduce/grammar-io';",
  ],
  ['all of core', "export * from '@deduce/core';"],
  ['earley + makeGrammar', `${EARLEY} export { makeGrammar } from '@deduce/grammar';`],
  ['earley + readGrammar', `${EARLEY} export { readGrammar } from '@deduce/grammar-io';`],
];

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** What each program adds to a web page, one a line. Throws if one is over its limit. */
export async function measureSizes(): Promise<string[]> {
  const lines: string[] = [];
  for (const [name, source, limit = Infinity] of PROGRAMS) {
    const bytes = Buffer.from((await bundle(source)).code);
    const gzipped = gzipSync(bytes, { level: 9 }).length;
    if (gzipped > limit) throw new Error(`${name} takes ${kilobytes(gzipped)} gzipped, over ${kilobytes(limit)}`);
    lines.push(`${name}: ${kilobytes(bytes.length)} minified, ${kilobytes(gzipped)} gzipped`);
  }
  return lines;
}
