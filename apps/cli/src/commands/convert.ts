import {
  binarize,
  type ConvertOptions,
  clean,
  type Grammar,
  isolateTerminals,
  order,
  removeEmpty,
  removeLeftRecursion,
  removeUseless,
  settleOperators,
  toChomskyNormalForm,
} from '@deduce/grammar';
import type { GrammarFormat } from '@deduce/grammar-io';
import { Command } from 'commander';
import { UsageError } from '../errors.js';
import { isSameFile } from '../files.js';
import { addGrammarFlags, type GrammarFlags, grammarPaths, openGrammar } from '../grammar-input.js';
import { outputGrammar, toOption } from '../grammar-output.js';
import { listOf } from '../options.js';
import { note, plural, warn } from '../output.js';

type Transform = (grammar: Grammar, options: ConvertOptions) => Grammar;

interface Flags extends GrammarFlags {
  readonly output?: string;
  readonly to?: GrammarFormat;
  readonly transform?: readonly string[];
}

const TRANSFORMS = new Map<string, [Transform, string]>([
  ['remove-useless', [(grammar) => removeUseless(grammar).grammar, 'drop what no sentence uses']],
  ['remove-empty', [removeEmpty, 'no empty productions or components']],
  ['clean', [clean, 'no empty, unit or useless productions (CFG)']],
  ['cnf', [toChomskyNormalForm, 'Chomsky normal form (CFG)']],
  ['remove-left-recursion', [removeLeftRecursion, 'direct, indirect or hidden (CFG)']],
  ['order', [(grammar) => order(grammar).grammar, 'components in sentence order']],
  ['isolate-terminals', [(grammar) => isolateTerminals(grammar).grammar, 'each terminal in a production of its own']],
  ['binarize', [(grammar) => binarize(grammar).grammar, 'at most two children, from left to right']],
  ['binarize-minimal', [(grammar) => binarize(grammar, 'minimal-fan-out').grammar, 'the same, with the least fan-out']],
]);

async function run(path: string, flags: Flags): Promise<void> {
  const output = flags.output === '-' ? undefined : flags.output;
  let grammar = await openGrammar(path, flags);
  for (const name of flags.transform ?? []) {
    const [transform] = TRANSFORMS.get(name) as [Transform, string];
    if (grammar.precedence?.length && name !== 'remove-useless') {
      warn(`${name} may part operators from their operands, so their precedence is first written into the productions`);
      grammar = settleOperators(grammar).grammar;
    }
    const result = transform(grammar, { onWarning: warn });
    if (grammar.settings?.trees && result !== grammar && !['remove-useless', 'remove-empty', 'order'].includes(name))
      warn(`after ${name}, parses are no longer the treebank's trees; extract has a --binarize that keeps those`);
    grammar = result;
  }
  if (grammar.productions.length === 0) {
    throw new UsageError(`${path}: ${grammar.start} derives no sentence, so there is no grammar to write`);
  }
  // In place, the lexicon is meant to change with the rules.
  const isInPlace = output !== undefined && isSameFile(path, output);
  const spared = isInPlace ? [] : grammarPaths(path, flags.lexicon);
  outputGrammar(grammar, output, { format: flags.to, spared });
  if (output !== undefined) note(`Wrote ${plural(grammar.productions.length, 'production')} to ${output}`);
}

/** `deduce convert` */
export function convertCommand(): Command {
  const command = new Command('convert')
    .description('write a grammar in another format, or transform it')
    .argument('<grammar>', 'a grammar file, in any format')
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .addOption(toOption())
    .option(
      '-t, --transform <list>',
      'transformations to apply in turn, parted by commas',
      listOf([...TRANSFORMS.keys()]),
    );
  return addGrammarFlags(command)
    .addHelpText(
      'after',
      `
Transformations:
${[...TRANSFORMS].map(([name, [, effect]]) => `  ${name.padEnd(23)}${effect}`).join('\n')}

Examples:
  deduce convert grammar.cfg --transform cnf
  deduce convert grammar.rules -o grammar.lcfrs
  deduce convert grammar.lcfrs --transform remove-empty,order,binarize --to json`,
    )
    .action(run);
}
