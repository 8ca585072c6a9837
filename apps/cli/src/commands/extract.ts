import type { GrammarFormat } from '@deduce/grammar-io';
import type { ExtractOptions, Sentence } from '@deduce/treebank';
import { Command } from 'commander';
import { outputPath } from '../batch/flags.js';
import { outputGrammar } from '../grammar-output.js';
import { addTreebankFlags, type TreebankFlags, treebankReading } from '../input/treebank.js';
import { choice, wholeNumber } from '../options.js';
import { note, plural, warn } from '../output.js';

interface Flags extends ExtractOptions, TreebankFlags {
  readonly output?: string;
  readonly format?: GrammarFormat;
}

const contextSize = (text: string): number =>
  /^(all|inf|infinity)$/i.test(text) ? Number.POSITIVE_INFINITY : wholeNumber(text);

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  if (paths.length === 0 && process.stdin.isTTY) command.error('error: name a treebank file', { exitCode: 2 });
  const output = outputPath(flags.output, paths.length > 0 ? paths : ['/dev/stdin']);
  const { extractGrammar } = await import('@deduce/treebank');
  const { loadTreebank } = await import('@deduce/treebank/node');
  const reading = treebankReading(flags);
  let count = 0;
  async function* sentences(): AsyncGenerator<Sentence> {
    for (const path of paths.length > 0 ? paths : ['-']) {
      const before = count;
      for await (const sentence of loadTreebank(path, reading.options)) {
        count++;
        yield sentence;
      }
      if (count === before && paths.length > 1) warn(`${path} has no sentences`);
    }
  }
  const { onBadTree } = reading.options;
  const grammar = await extractGrammar(sentences(), { ...flags, onBadTree, onWarning: warn }).finally(reading.end);
  // The default formats lose nothing, so a note on how they spell our own labels would only be noise.
  outputGrammar(grammar, output, { format: flags.format, spared: paths, quietByDefault: true });
  if (output)
    note(`Read ${plural(count, 'sentence')}; wrote ${plural(grammar.productions.length, 'production')} to ${output}`);
}

/** `deduce extract` */
export function extractCommand(): Command {
  const formats = ['clauses', 'nltk', 'json', 'disco-dop', 'bitpar', 'wmcfg', 'pmcfg'];
  const command = new Command('extract')
    .description('read a weighted grammar off a treebank')
    .argument('[treebank...]', 'export, XML, bracket, CoNLL or Malt-TAB files (default: standard input)')
    .option('-o, --output <file>', 'where to write the grammar (default: standard output)')
    .addOption(
      choice('-f, --format <name>', "grammar format (default: by the output's name, else clauses or nltk)", formats),
    )
    .addOption(
      choice('--terminals <kind>', 'what is parsed (default: words; tags for dependencies)', ['words', 'tags']),
    )
    .addOption(
      choice('--binarize <how>', 'factoring (default: right; head for dependencies)', [
        'right',
        'left',
        'head',
        'none',
      ]),
    )
    .option('--horizontal <n>', 'siblings that an added node remembers, or "all" (default: 1)', contextSize)
    .option('--vertical <n>', 'levels that a label names; 2 adds the parent (default: 1)', wholeNumber)
    .option('--mark-heads', "name the head in added nodes; for dependencies, add each word's tag to its relation")
    .option('--back-off', 'smooth: let added nodes fall back on ones with no context')
    .addOption(choice('--functions <which>', 'grammatical functions (default: cut)', ['cut', 'phrases', 'keep']))
    .addOption(choice('--punctuation <how>', 'what to do with it (default: attach)', ['attach', 'keep', 'remove']))
    .option('--split', 'split discontinuous nodes, for a context-free grammar')
    .option('--rare <n>', 'words seen at most n times model unknown words; 0 for none (default: 1)', wholeNumber)
    .addOption(
      choice('--tags <column>', "CoNLL's UPOS or XPOS; Alpino's pos or pt (default: coarse)", ['coarse', 'fine']),
    )
    .option('--max-length <n>', 'leave out sentences of more than n tokens', wholeNumber);
  return addTreebankFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  deduce extract train.export -o grammar.lcfrs
  deduce extract train.export --terminals tags --binarize head --horizontal 2 -o grammar.lcfrs
  deduce extract train.conllu --back-off -o dependencies.lcfrs`,
    )
    .action(run);
}
