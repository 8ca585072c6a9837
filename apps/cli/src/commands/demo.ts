import { readFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { runSentences } from '../batch/sentences.js';
import { write } from '../output.js';

const SCENES = [
  { title: 'A context-free grammar', file: 'attachment.cfg', sentence: 'she saw the comet with a telescope', best: 2 },
  {
    title: 'An LCFRS, whose branches may cross',
    file: 'cross-serial.lcfrs',
    sentence: 'dat Anna Bram Cas zag helpen zwemmen',
    best: 1,
  },
];

/** An example's path, from the current folder if it lies under that. */
function example(file: string): string {
  const path = fileURLToPath(new URL(`../examples/${file}`, import.meta.url));
  const near = relative('.', path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}

/** An example's path as it must be typed. */
const typed = (file: string): string => example(file).replace(/^.*[^\w./\\:@+-].*$/, '"$&"');

async function run(): Promise<void> {
  for (const { title, file, sentence, best } of SCENES) {
    const rules = readFileSync(example(file), 'utf8').match(/^[^#\r\n].*/gm) ?? [];
    write(`${title}:\n\n${rules.map((rule) => `  ${rule}\n`).join('')}\n`);
    write(`$ deduce parse ${typed(file)} "${sentence}" --count --best ${best}\n`);
    const flags = { schema: 'auto', format: 'text', jobs: 1, count: true, best, progress: false } as const;
    process.exitCode ||= await runSentences('parse', example(file), [sentence], flags);
    write('\n');
  }
  const isInCheckout = process.env.npm_lifecycle_event === 'demo';
  write(`Try next${isInCheckout ? ' (in this folder, deduce is node apps/cli/bin/deduce.js)' : ''}:

  deduce parse ${typed('flies.pcfg')} "time flies like an arrow" --best 3 --inside
  deduce parse ${typed('pseudoknot.lcfrs')} "g g c a a u c u g c c g a u"
  deduce trace ${typed('copy.lcfrs')} "a b a b"
  deduce parse ${typed('agreement.fcfg')} "she see them"
  deduce surprisal ${typed('flies.pcfg')} "time flies like an arrow"
  deduce generate ${typed('copy.lcfrs')} --max-length 4
  deduce tables ${typed('attachment.cfg')}
  deduce run eisner --random --best 1
  deduce explain earley
  deduce --help
`);
}

/** `deduce demo` */
export function demoCommand(): Command {
  return new Command('demo')
    .description('parse two examples, and see what to try next')
    .addHelpText('after', '\nExample:\n  deduce demo')
    .action(run);
}
