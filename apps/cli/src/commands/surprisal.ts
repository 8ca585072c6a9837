import { Command } from 'commander';
import { addCorpusFlags, outputPath } from '../batch/flags.js';
import { filesRead, runSentences } from '../batch/sentences.js';
import { addGrammarFlags } from '../grammar-input.js';
import { addLimitFlags, countUpTo, formatOfFile, formatOrFileOption } from '../options.js';
import { warn } from '../output.js';
import { addInputFlags, addTokenFlags } from '../sentences.js';
import { headerLine } from '../surprisal/delimited.js';
import { FORMATS, type SurprisalFlags } from '../surprisal/job.js';

const MAX_NEXT = 100_000;

async function run(grammar: string, sentences: string[], given: SurprisalFlags): Promise<void> {
  const flags = { ...given, format: given.format ?? formatOfFile(FORMATS, given.output) };
  const next = flags.format === 'svg' ? undefined : flags.next;
  if (next !== flags.next) warn('svg has no place for --next; the other formats do');
  const output = outputPath(flags.output, filesRead(grammar, sentences, flags));
  const header = flags.format === 'tsv' || flags.format === 'csv' ? headerLine(flags) : '';
  const reconciled = { ...flags, next, output };
  process.exitCode = await runSentences('surprisal', grammar, sentences, reconciled, header);
}

/** `deduce surprisal` */
export function surprisalCommand(): Command {
  const command = new Command('surprisal')
    .description("give each word's surprisal under a weighted grammar")
    .argument('<grammar>', 'a grammar file, in any format')
    .argument('[sentence...]', 'each in quotes, its tokens parted by spaces (default: --input or standard input)')
    .optionsGroup('What to compute (default: the prefix weight and the surprisal):')
    .option('--entropy', 'the entropy over derivations after each word, and its reduction')
    .option('--next <k>', 'the k likeliest words after each word', countUpTo(MAX_NEXT))
    .option('--assume-proper', "take every nonterminal's total weight as 1, as Stolcke's algorithm does");
  addTokenFlags(addInputFlags(addGrammarFlags(command.optionsGroup('Input:'))));
  command
    .optionsGroup('Output:')
    .addOption(formatOrFileOption(FORMATS))
    .option('-o, --output <file>', "write to a file; for svg, {} in its name is the sentence's number");
  addLimitFlags(command.optionsGroup('Limits:'));
  return addCorpusFlags(command, 'measure')
    .addHelpText(
      'after',
      `
Surprisal and entropy are in bits, and logarithms are natural.
Exit status: 0 all are sentences, 1 some word or end is impossible, 2 a bad call or file, 3 a limit was hit.

Examples:
  deduce surprisal grammar.pcfg "the horse raced past the barn fell" --entropy --next 3
  deduce surprisal grammar.pcfg --input items.txt --jobs 4 -o items.tsv
  deduce surprisal grammar.wmcfg --input items.txt --entropy -o "item-{}.svg"`,
    )
    .action(run);
}
