import { Command, Option } from 'commander';
import { addCorpusFlags, isReport, MAX_BEST, outputPath } from '../batch/flags.js';
import { filesRead, runSentences } from '../batch/sentences.js';
import { UsageError } from '../errors.js';
import { addGrammarFlags } from '../grammar-input.js';
import { addSearchFlags, countUpTo, formatByExtension, formatOption } from '../options.js';
import { warn } from '../output.js';
import { FORMATS, type ParseFlags } from '../parse/job.js';
import { addSchemaFlag } from '../rules.js';
import { addInputFlags, addTokenFlags, checkAutomatonFlags } from '../sentences.js';

/** Refuses the flags that don't go together, and drops those that would have no effect. */
function reconciled(grammar: string, args: readonly string[], flags: ParseFlags): ParseFlags {
  const { format, best = 1 } = flags;
  checkAutomatonFlags(flags);
  if (flags.forest && format !== 'dot') throw new UsageError('--forest needs --format dot');
  if (flags.rightmost && format !== 'derivation') throw new UsageError('--rightmost needs --format derivation');
  if (best > 1 && (format === 'export' || format === 'conllu')) {
    throw new UsageError(`${format} has one tree for each sentence; for --best ${best}, use jsonl or discbracket`);
  }
  if (flags.keepMarks && format === 'conllu') throw new UsageError('conllu has no place for the marks of --keep-marks');
  const output = outputPath(flags.output, filesRead(grammar, args, flags));
  const named = formatByExtension(FORMATS, output);
  if (format === 'text' && named && named !== format) warn(`${output} gets text; for ${named}, give --format ${named}`);
  if (isReport(flags)) return { ...flags, output };
  if (flags.count || flags.inside) warn(`${format} has no place for --count or --inside; text and jsonl do`);
  if (flags.beam !== undefined) warn('the results are inexact: the beam may drop parses');
  return { ...flags, output, count: false, inside: false };
}

/** `deduce parse` */
export function parseCommand(): Command {
  const command = new Command('parse')
    .description('parse sentences, texts or lattices with a grammar')
    .argument('<grammar>', 'a grammar file, in any format')
    .argument('[sentence...]', 'each in quotes, its tokens parted by spaces (default: --input or standard input)');
  command
    .optionsGroup('What to compute (default: the best tree):')
    .option('-k, --best <k>', 'the k best trees', countUpTo(MAX_BEST))
    .option('-c, --count', 'the exact number of derivations')
    .option('--inside', 'the log of their total weight')
    .addOption(new Option('--forest', 'the packed forest, with --format dot').conflicts('best'));
  addTokenFlags(addInputFlags(addGrammarFlags(command.optionsGroup('Input:')), true));
  command
    .optionsGroup('Output:')
    .addOption(formatOption(FORMATS))
    .option('--rightmost', 'with --format derivation: the rightmost one (default: the leftmost)')
    .option('-o, --output <file>', "write to a file; for svg, latex and dot, {} in its name is the sentence's number")
    .option('--keep-marks', "keep EBNF's helper nodes, and a treebank grammar's binarization and marks")
    .addOption(new Option('--merge-split', 'merge split nodes such as VP*0 and VP*1').conflicts('keepMarks'));
  addSearchFlags(addSchemaFlag(command.optionsGroup('Search and limits:')));
  const inputs: string[] = [];
  return addCorpusFlags(command)
    .on('option:input', (path: string) => inputs.push(path))
    .addHelpText(
      'after',
      `
Exit status: 0 all accepted, 1 some rejected, 2 a bad call or file, 3 a limit was hit.

Examples:
  deduce parse grammar.cfg "they can fish" --count --best 2
  deduce parse grammar.cfg --input sentences.txt --count --format jsonl
  deduce parse json.abnf --whole a.json b.json --count
  deduce parse grammar.lcfrs --input test.export --format export --jobs 4 > parsed.export
  deduce parse grammar.pcfg --input lattices.txt --input-format fsa --best 3
  deduce parse grammar.cfg "they can fish" --schema ./mine.ts --format svg > tree.svg`,
    )
    .action(async (grammar: string, sentences: string[], flags: ParseFlags) => {
      if (flags.whole && inputs.length > 1)
        [sentences, flags] = [inputs.concat(sentences), { ...flags, input: undefined }];
      process.exitCode = await runSentences('parse', grammar, sentences, reconciled(grammar, sentences, flags));
    });
}
