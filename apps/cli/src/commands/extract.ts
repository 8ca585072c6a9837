import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type Grammar, GrammarError } from '@deduce/grammar';
import type { GrammarFormat } from '@deduce/grammar-io';
import type { ExtractOptions, Sentence, TreebankFormat } from '@deduce/treebank';
import { Command, InvalidArgumentError, Option } from 'commander';

interface Flags extends ExtractOptions {
  readonly output?: string;
  readonly format?: GrammarFormat;
  readonly inputFormat?: TreebankFormat;
  readonly encoding?: string;
}

const warn = (message: string): void => void process.stderr.write(`warning: ${message}\n`);
const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

/** Reads a flag's value that counts something. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

const contextSize = (text: string): number =>
  /^(all|inf|infinity)$/i.test(text) ? Number.POSITIVE_INFINITY : wholeNumber(text);

/** The flags that say how to read a treebank. */
export function addTreebankFlags(command: Command): Command {
  const formats = ['export', 'tiger', 'bracket', 'discbracket', 'conllu', 'conllx'];
  return command
    .addOption(choice('--input-format <name>', 'treebank format (default: detected)', formats))
    .option('--encoding <name>', 'treebank encoding, such as latin1 (default: detected)');
}

/** Writes every file beside its place before moving any there, so that a failed write damages none. */
function save(files: readonly (readonly [string, string | Uint8Array])[]): void {
  const moves: [string, string][] = [];
  let current = '';
  try {
    for (const [path, content] of files) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      // A pipe or a device must be written to, not replaced.
      if (existing && !existing.isFile()) {
        writeFileSync(path, content);
        continue;
      }
      const target = existing ? realpathSync(path) : path;
      const temporary = `${target}.${process.pid}.tmp`;
      moves.push([temporary, target]);
      writeFileSync(temporary, content);
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const [temporary, target] of moves) renameSync(temporary, target);
  } catch (error) {
    for (const [temporary] of moves) rmSync(temporary, { force: true });
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'its folder does not exist' : message.replace(/^\w+: |, \w+ '.*/g, '');
    throw new GrammarError(`cannot write ${current}: ${cause}`);
  }
}

function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync(a) === realpathSync(b);
  } catch {
    return false;
  }
}

async function write(grammar: Grammar, output: string | undefined, stated: GrammarFormat | undefined): Promise<void> {
  const { grammarFormats, writeGrammar } = await import('@deduce/grammar-io');
  const name = output?.replace(/\.gz$/, '') ?? '';
  const named = grammarFormats.find((it) => it.writable && it.extensions.some((ending) => name.endsWith(ending)));
  const format = stated ?? named?.name ?? (grammar.notation === 'cfg' ? 'nltk' : 'clauses');
  // The default formats lose nothing, so a note on how they spell our own labels would only be noise.
  const { text, lexicon } = writeGrammar(grammar, format, { onWarning: stated || named ? warn : undefined });
  if (output === undefined) {
    if (lexicon !== undefined) throw new GrammarError(`${format} has two files, so give --output NAME.rules`);
    process.stdout.write(text);
    return;
  }
  const { gzipSync } = await import('node:zlib');
  const files: [string, string][] = [[name, text]];
  if (lexicon !== undefined) files.push([`${name.replace(/\.rules$/, '')}.lex`, lexicon]);
  save(name === output ? files : files.map(([path, content]) => [`${path}.gz`, gzipSync(content)]));
}

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { output: written, format, inputFormat, encoding, ...options } = flags;
  const output = written === '-' ? undefined : written;
  if (paths.length === 0 && process.stdin.isTTY) command.error('error: name a treebank file', { exitCode: 2 });
  if (output && paths.some((path) => isSameFile(path, output))) {
    throw new GrammarError(`the output ${output} is the treebank itself; choose another name`);
  }
  const { extractGrammar } = await import('@deduce/treebank');
  const { loadTreebank } = await import('@deduce/treebank/node');
  let count = 0;
  async function* sentences(): AsyncGenerator<Sentence> {
    for (const path of paths.length > 0 ? paths : ['-']) {
      const before = count;
      for await (const sentence of loadTreebank(path, { format: inputFormat, encoding, onWarning: warn })) {
        count++;
        yield sentence;
      }
      if (count === before && paths.length > 1) warn(`${path} has no sentences`);
    }
  }
  const grammar = await extractGrammar(sentences(), { ...options, onWarning: warn });
  await write(grammar, output, format);
  if (output)
    process.stderr.write(`Read ${count} sentences; wrote ${grammar.productions.length} productions to ${output}\n`);
}

/** `deduce extract` */
export function extractCommand(): Command {
  const formats = ['clauses', 'nltk', 'json', 'disco-dop', 'bitpar', 'wmcfg', 'pmcfg'];
  const command = new Command('extract')
    .description('read a weighted grammar off a treebank')
    .argument('[treebank...]', 'export, TIGER-XML, bracket, discbracket or CoNLL files (default: standard input)')
    .option('-o, --output <file>', 'where to write the grammar (default: standard output)')
    .addOption(
      choice('--format <name>', "grammar format (default: by the output's name, else clauses or nltk)", formats),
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
    .addOption(choice('--tags <column>', "CoNLL's UPOS or XPOS (default: coarse)", ['coarse', 'fine']))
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
