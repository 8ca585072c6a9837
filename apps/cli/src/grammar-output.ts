import { gzipSync } from 'node:zlib';
import { type Grammar, isContextFree } from '@deduce/grammar';
import { type GrammarFormat, grammarFormats, writeGrammar } from '@deduce/grammar-io';
import type { Option } from 'commander';
import { UsageError } from './errors.js';
import { isSameFile, save } from './files.js';
import { choice } from './options.js';
import { warn, write } from './output.js';

interface OutputOptions {
  readonly format?: GrammarFormat;
  /** Inputs that a lexicon must not replace. */
  readonly spared?: readonly string[];
  /** Give no warnings where the user chose no format. */
  readonly quietByDefault?: boolean;
  readonly onWarning?: (message: string) => void;
}

export function toOption(): Option {
  const formats = grammarFormats.filter(({ writable }) => writable).map(({ name }) => name);
  return choice('--to <format>', "the grammar's format (default: by the output's name, else nltk or clauses)", formats);
}

/** Each file of a grammar, by its path. The format is the one stated, else by the output's name. With no output the path is ''. */
export function grammarFiles(
  grammar: Grammar,
  output: string | undefined,
  { format: stated, spared = [], quietByDefault, onWarning: told = warn }: OutputOptions,
): (readonly [string, string | Uint8Array])[] {
  const name = output?.replace(/\.gz$/, '') ?? '';
  const named = grammarFormats.find((it) => it.writable && it.extensions.some((ending) => name.endsWith(ending)));
  const format = stated ?? named?.name ?? (grammar.notation === 'cfg' && isContextFree(grammar) ? 'nltk' : 'clauses');
  const onWarning = quietByDefault && !stated && !named ? undefined : told;
  const { text, lexicon } = writeGrammar(grammar, format, { onWarning });
  if (output === undefined) {
    if (lexicon !== undefined) throw new UsageError(`${format} has two files, so give --output NAME.rules`);
    return [['', text]];
  }
  const files: [string, string][] = [[name, text]];
  if (lexicon !== undefined) files.push([`${name.replace(/\.rules$/, '')}.lex`, lexicon]);
  const packed = name === output ? files : files.map(([path, content]) => [`${path}.gz`, gzipSync(content)] as const);
  const clash = packed.slice(1).find(([path]) => spared.some((input) => isSameFile(path, input)));
  if (clash) throw new UsageError(`the lexicon would replace ${clash[0]}, which is an input; choose another name`);
  return packed;
}

/** Writes a grammar to its files, or to standard output. */
export function outputGrammar(grammar: Grammar, output: string | undefined, options: OutputOptions): void {
  const files = grammarFiles(grammar, output, options);
  if (output === undefined) write(files[0][1] as string);
  else save(files);
}
