import type { ReadOptions, TreebankFormat } from '@deduce/treebank';
import { QUESTIONS } from '@deduce/treebank/internal';
import { type Command, Option } from 'commander';
import { choice, nameList } from '../options.js';
import { note, plural, warn } from '../output.js';
import { addAssumeFlag, answersTo } from './assume.js';

/** How to read a treebank, apart from its format and encoding. */
export interface ReadingFlags extends Pick<ReadOptions, 'keepTraces' | 'columns'> {
  readonly assume?: readonly string[];
  readonly skipBad?: boolean;
}

export interface TreebankFlags extends ReadingFlags {
  readonly inputFormat?: TreebankFormat;
  readonly encoding?: string;
}

export const TREEBANK_FORMATS: readonly TreebankFormat[] = [
  'export',
  'tiger',
  'alpino',
  'bracket',
  'discbracket',
  'conllu',
  'conllx',
  'conll2009',
  'malt',
];

export function addReadingFlags(command: Command): Command {
  const options = [
    new Option('--skip-bad', 'skip each bad tree with a warning, and go on'),
    new Option('--keep-traces', 'traces are words'),
    new Option('--columns <names>', "a CoNLL file's columns, such as ID,FORM,_,UPOS,HEAD,DEPREL").argParser(nameList),
  ];
  for (const option of options) command.addOption(option.helpGroup('Treebanks:'));
  return addAssumeFlag(command, QUESTIONS, 'leaves=word+lemma');
}

/** The flags of a command that reads only treebanks. */
export function addTreebankFlags(command: Command): Command {
  return addReadingFlags(command)
    .addOption(choice('--input-format <name>', 'treebank format (default: detected)', TREEBANK_FORMATS))
    .option('--encoding <name>', 'treebank encoding, such as latin1 (default: detected)');
}

export interface TreebankReading {
  readonly options: ReadOptions;
  /** Under --skip-bad, a listener that counts bad trees and warns of each. */
  skipper(consequence: string): ReadOptions['onBadTree'];
  /** Gives the total of the trees that were skipped. */
  end(): void;
}

/** The options for all the files of one command, which counts bad trees and reports each guess once. */
export function treebankReading(flags: TreebankFlags, isQuiet = false): TreebankReading {
  const { inputFormat: format, encoding, keepTraces, columns } = flags;
  const guesses = new Set<string>();
  let skipped = 0;
  const onWarning = (message: string): void => {
    const key = /\. If that is \w+, give .*$/.exec(message)?.[0];
    if (!isQuiet && !guesses.has(key ?? '')) warn(message);
    if (key) guesses.add(key);
  };
  const skipper: TreebankReading['skipper'] = (consequence) => {
    if (!flags.skipBad) return undefined;
    return ({ message }) => {
      skipped++;
      onWarning(`${message}; ${consequence}`);
    };
  };
  const onBadTree = skipper('the tree is skipped');
  return {
    options: {
      format,
      encoding,
      keepTraces,
      columns,
      assume: answersTo(QUESTIONS, flags.assume),
      onBadTree,
      onWarning,
    },
    skipper,
    end() {
      if (skipped > 0 && !isQuiet) note(`Skipped ${plural(skipped, 'bad tree')}.`);
    },
  };
}
