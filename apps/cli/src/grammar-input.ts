import { existsSync } from 'node:fs';
import type { FeatureGrammar } from '@deduce/features';
import type { Grammar } from '@deduce/grammar';
import { type GrammarFormat, grammarFormats } from '@deduce/grammar-io';
import { type Assumption, QUESTIONS } from '@deduce/grammar-io/internal';
import type { Command } from 'commander';
import { hasName, UsageError } from './errors.js';
import { addAssumeFlag, answersTo } from './input/assume.js';
import { choice } from './options.js';
import { warn } from './output.js';

export interface GrammarFlags {
  readonly start?: string;
  readonly lexicon?: string;
  readonly grammarFormat?: GrammarFormat | 'fcfg';
  readonly encoding?: string;
  readonly assume?: readonly string[];
  readonly characters?: boolean;
  readonly keepMarks?: boolean;
}

/** The flags that say how to read the grammar file. */
export function addGrammarFlags(command: Command): Command {
  const formats = [...grammarFormats.map(({ name }) => name), 'fcfg'];
  return addAssumeFlag(command, QUESTIONS, 'numbers=words')
    .option('--start <symbol>', "the start symbol (default: the grammar's own)")
    .option('--lexicon <file>', 'the lexicon of a .rules file (default: the .lex file beside it)')
    .addOption(choice('--grammar-format <name>', "the grammar's format (default: detected)", formats))
    .option('--characters', "make each character a token, and spell out the grammar's words")
    .option('--encoding <name>', 'the encoding of the files read, such as latin1 (default: detected)');
}

export const isFeatures = (grammar: Grammar | FeatureGrammar): grammar is FeatureGrammar => 'backbone' in grammar;

/** Refuses the flags that were given, of those that make no sense with a feature grammar. Each comes with its reason. */
export function refuseFlags(reasons: Readonly<Record<string, string | false | undefined>>): void {
  const [flag, reason] = Object.entries(reasons).find(([, each]) => each) ?? [];
  if (flag !== undefined) throw new UsageError(`${flag} does not go with a feature grammar: ${reason}`);
}

/**
 * Reads a grammar that may have features. Unless the file's name or format says that it has, the other readers come
 * first, since some of their notations have brackets too.
 */
export async function openAnyGrammar(
  path: string,
  flags: GrammarFlags,
  onWarning = warn,
): Promise<Grammar | FeatureGrammar> {
  const { grammarOfFile, loadText } = await import('@deduce/grammar-io/internal');
  const { grammarFormat: format, encoding } = flags;
  const assume = answersTo<Assumption>(QUESTIONS, flags.assume);
  const start = flags.start?.normalize('NFC');
  const text = loadText(path, { encoding, onWarning });
  const isNamed = format === undefined && /\.fcfg(?:\.gz)?$/i.test(path);
  const hasFeatures = async (): Promise<boolean> => (await import('./features/reader.js')).isFeatureGrammar(text);
  if (format !== 'fcfg' && !(isNamed && (await hasFeatures()))) {
    const warnings: string[] = [];
    try {
      const { lexicon, characters } = flags;
      const options = { start, lexicon, format, encoding, assume, characters };
      const grammar = grammarOfFile(path, text, { ...options, onWarning: (message) => void warnings.push(message) });
      return flags.keepMarks ? { ...grammar, helpers: [] } : grammar;
    } catch (error) {
      if (!hasName(error, 'GrammarError') || format !== undefined || !(isNamed || (await hasFeatures()))) throw error;
      warnings.length = 0;
    } finally {
      for (const message of warnings) onWarning(message);
    }
  }
  refuseFlags({
    '--lexicon': flags.lexicon !== undefined && 'it holds its own words',
    '--assume': assume.length > 0 && 'its reader makes no guesses',
    '--characters': flags.characters && 'it takes words, parted by spaces',
  });
  return (await import('./features/reader.js')).readFeatureGrammar(text, { file: path, start, onWarning });
}

/** For a command that takes no feature grammar. One that has been `read` already is only checked. */
export async function openGrammar(
  path: string,
  flags: GrammarFlags,
  onWarning = warn,
  read?: Grammar | FeatureGrammar,
): Promise<Grammar> {
  const grammar = read ?? (await openAnyGrammar(path, flags, onWarning));
  if (!isFeatures(grammar)) return grammar;
  throw new UsageError(`${path} is a feature grammar, which only parse, trace, check and generate take`);
}

/** The files that a grammar is read from, which no output may replace: its own, and any lexicon that goes with it. */
export function grammarPaths(path: string, lexicon: string | undefined): string[] {
  if (lexicon !== undefined) return [path, lexicon];
  const name = path.replace(/\.gz$/i, '');
  const stem = name.replace(/\.[^./\\]*$/, '');
  // Beside x.rules, x.lex belongs to that, and not to x.pcfg.
  const isOurs = (base: string): boolean =>
    name === `${base}.rules` || !['.rules', '.rules.gz'].some((ending) => existsSync(base + ending));
  const lexicons = [stem, name].filter(isOurs).flatMap((base) => [`${base}.lex`, `${base}.lex.gz`]);
  return [path, ...lexicons.filter((each) => existsSync(each))];
}
