import type { FeatureGrammar } from '@deduce/features';
import type { Grammar } from '@deduce/grammar';
import { type Assumption, QUESTIONS } from '@deduce/grammar-io/internal';
import { hasName, UsageError } from '../errors.js';
import { answersTo } from '../input/assume.js';
import type { GrammarFlags } from '../options.js';
import { warn } from '../output.js';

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
  const hasFeatures = async (): Promise<boolean> => (await import('./reader.js')).isFeatureGrammar(text);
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
  return (await import('./reader.js')).readFeatureGrammar(text, { file: path, start, onWarning });
}
