import { type Grammar, shortestYields } from '@deduce/grammar';
import { Command, Option } from 'commander';
import { EXIT, UsageError } from '../errors.js';
import { addGrammarFlags, type GrammarFlags, isFeatures, openAnyGrammar } from '../grammar-input.js';
import { addLimitFlags, formatOption, type LimitFlags, limitsOf, positiveInteger, wholeNumber } from '../options.js';
import { note, plural, warn, write } from '../output.js';

interface Flags extends GrammarFlags, LimitFlags {
  readonly length?: number;
  readonly maxLength?: number;
  readonly sample?: number;
  readonly seed?: number;
  readonly format: 'text' | 'jsonl';
}

const oneLine = (text: string): string => text.replaceAll('\n', '␊').replaceAll('\r', '␍');

function whyNone(grammar: Grammar | undefined, { length, maxLength, sample }: Flags): string {
  const most = length ?? maxLength;
  const lengths = most === undefined ? '' : ` of ${length === undefined ? 'up to ' : ''}${plural(most, 'token')}`;
  if (grammar && shortestYields(grammar).get(grammar.start)?.[0] === Infinity) {
    return `the language is empty: ${grammar.start} derives no sentence`;
  }
  const weights = sample && grammar?.productions.some(({ weight }) => weight === 0) ? ' with a weight above 0' : '';
  return `${lengths || weights ? '' : 'the language is empty: '}the grammar derives no sentence${lengths}${weights}`;
}

async function run(path: string, flags: Flags): Promise<void> {
  const { length, maxLength, sample, seed, format } = flags;
  if (seed !== undefined && sample === undefined) throw new UsageError('--seed needs --sample');
  const { listSentences, sampleSentences } = await import('@deduce/generate');
  const opened = await openAnyGrammar(path, flags);
  const source = isFeatures(opened) ? (await import('../features/reader.js')).featureParser(opened) : opened;
  const grammar = isFeatures(opened) ? undefined : opened;
  const options = { length, maxLength, onWarning: warn, ...limitsOf(flags) };
  let count = 0;
  for (const tokens of sample ? sampleSentences(source, seed ?? 1, options) : listSentences(source, options)) {
    const sentence = tokens.join(grammar?.characters ? '' : ' ');
    write(`${format === 'jsonl' ? JSON.stringify({ sentence, tokens }) : oneLine(sentence)}\n`);
    if (++count === sample) break;
  }
  if (count > 0) return;
  note(`${path}: ${whyNone(grammar, flags)}`);
  process.exitCode = EXIT.rejected;
}

/** `deduce generate` */
export function generateCommand(): Command {
  const command = new Command('generate')
    .description("list a grammar's sentences, or sample them by weight")
    .argument('<grammar>', 'a grammar file, in any format')
    .option('--max-length <n>', 'only sentences of at most n tokens', wholeNumber)
    .addOption(
      new Option('--length <n>', 'only sentences of just n tokens').argParser(wholeNumber).conflicts('maxLength'),
    )
    .option('--sample <n>', 'draw n sentences by weight, in place of the list', positiveInteger)
    .option('--seed <n>', 'another seed gives other samples (default: 1)', wholeNumber)
    .addOption(formatOption());
  return addGrammarFlags(addLimitFlags(command))
    .addHelpText(
      'after',
      `
The shortest come first. An infinite list goes on until --max-length, Ctrl-C or its reader ends it.

Examples:
  deduce generate grammar.cfg --max-length 5
  deduce generate grammar.lcfrs | head -n 20
  deduce generate grammar.pcfg --sample 10 --seed 7
  deduce generate grammar.pcfg --sample 10 --length 12`,
    )
    .action(run);
}
