import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { shortPath } from '../files.js';
import { write } from '../output.js';
import { explainCommand } from './explain.js';
import { parseCommand } from './parse.js';
import { runCommand } from './run.js';
import { surprisalCommand } from './surprisal.js';

const example = (file: string): string => shortPath(new URL(`../examples/${file}`, import.meta.url).href);

/** An argument as it must be typed. */
const typed = (argument: string): string => argument.replace(/^.*[^\w./\\:@+-].*$/, '"$&"');

/** A grammar's productions, without its comments. */
const listed = (path: string): string => (readFileSync(path, 'utf8').match(/^[^#\r\n].*/gm) ?? []).join('\n  ');

async function show(title: string, command: Command, ...args: string[]): Promise<void> {
  write(`${title}\n\n$ deduce ${command.name()} ${args.map(typed).join(' ')}\n`);
  await command.parseAsync(args, { from: 'user' });
  write('\n');
}

async function run(): Promise<void> {
  const [cfg, lcfrs] = [example('attachment.cfg'), example('cross-serial.lcfrs')];
  await show('Each parser is a few inference rules:', explainCommand(), 'cyk', cfg, '--rules');
  const [comet, swimming] = ['she saw the comet with a telescope', 'dat Anna Bram Cas zag helpen zwemmen'];
  await show(`A context-free grammar:\n\n  ${listed(cfg)}`, parseCommand(), cfg, comet, '--count', '--best', '2');
  await show('An LCFRS, whose branches may cross:', parseCommand(), lcfrs, swimming);
  await show(
    'Surprisal, word by word:',
    surprisalCommand(),
    example('garden-path.pcfg'),
    'the horse raced past the barn fell',
  );
  await show(
    "A model's scores, with no grammar:",
    runCommand(),
    'eisner',
    example('arcs.jsonl'),
    '--best',
    '1',
    '--marginals',
    'arc',
  );
  const isInCheckout = process.env.npm_lifecycle_event === 'demo';
  const path = (file: string): string => typed(example(file));
  write(`Try next${isInCheckout ? ' (in this folder, deduce is node apps/cli/bin/deduce.js)' : ''}:

  deduce parse ${path('flies.pcfg')} "time flies like an arrow" --best 3 --inside
  deduce parse ${path('arithmetic.cfg')} "2*(3+4) - 5"
  deduce parse ${path('agreement.fcfg')} "she see them"
  deduce trace ${path('copy.lcfrs')} "a b a b"
  deduce generate ${path('copy.lcfrs')} --max-length 4
  deduce tables ${path('attachment.cfg')}
  deduce --help
`);
}

/** `deduce demo` */
export function demoCommand(): Command {
  return new Command('demo')
    .description('run a few examples, and see what to try next')
    .addHelpText('after', '\nExample:\n  deduce demo')
    .action(run);
}
