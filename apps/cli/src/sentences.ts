import { existsSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import type { Grammar } from '@deduce/grammar';
import { takesText } from '@deduce/grammar/internal';
import { decodeText } from '@deduce/grammar-io';
import type { Sentence, TreebankFormat } from '@deduce/treebank';
import type { Command } from 'commander';
import type { Shard } from './batch/flags.js';
import type { Runs, Source, Task } from './batch/task.js';
import { UsageError } from './errors.js';
import type { InputAutomaton } from './input/automata.js';
import { type ByteSource, byteSource, openInput, peek, plainBytes, spooled } from './input/bytes.js';
import { isTable, isTreebank, mayBecomeTreebank } from './input/detect.js';
import { decodeHead, readLines } from './input/lines.js';
import { type InputText, readTexts } from './input/texts.js';
import { addReadingFlags, type ReadingFlags, TREEBANK_FORMATS, treebankReading } from './input/treebank.js';
import { choice, wholeNumber } from './options.js';
import { warn } from './output.js';

export interface InputFlags extends ReadingFlags {
  readonly input?: string;
  readonly inputFormat?: TreebankFormat | 'text' | 'fsa';
  readonly inputEncoding?: string;
  readonly encoding?: string;
  readonly whole?: boolean;
  readonly shard?: Shard;
}

/** For a grammar that finds its own tokens. It gives them, or none if they can wait for the parse. */
export type Scan = (text: string) => string[];
type Reading = InputFlags & { readonly scan?: Scan };

export interface InputSentence extends Task {
  readonly tokens: readonly string[];
  /** The tokens if no-break spaces don't part them, where that differs. */
  readonly unbroken?: readonly string[];
  /** The text as it stands, for a grammar that takes text and for a whole file. */
  readonly text?: InputText;
  /** The sentence with its id, tags and lemmas, if it came from a treebank. */
  readonly annotated?: Sentence;
  /** In place of tokens. */
  readonly automaton?: InputAutomaton;
}

const lengthOf = ({ tokens, automaton }: InputSentence): number => automaton?.maxLength ?? tokens.length;

type SentenceRuns = Runs<InputSentence>;

const MAX_HEAD_BYTES = 1 << 20;
const INPUT_FORMATS = ['text', ...TREEBANK_FORMATS];

export function addInputFlags(command: Command, takesAutomata = false): Command {
  const formats = takesAutomata ? [...INPUT_FORMATS, 'fsa'] : INPUT_FORMATS;
  let inputs = 0;
  addReadingFlags(command)
    .on('option:input', () => inputs++)
    .hook('preAction', () => {
      const readsAll = command.opts().whole && command.name() === 'parse';
      if (inputs > 1 && !readsAll) warn('only the last --input is read; join the files with cat');
    })
    .option('-i, --input <file>', 'a file with a sentence on each line, or a treebank (default: standard input)')
    .addOption(choice('--input-format <name>', "the input's format (default: detected)", formats))
    .option('--input-encoding <name>', "the input's encoding, where it is not the grammar's");
  // A command whose only argument is the grammar could be given just one such text.
  if (command.registeredArguments.length === 1) return command;
  return command.option('--whole', 'each file is one text, not each line; arguments are then files');
}

/** The flags that say which tokens of a sentence are parsed. */
export function addTokenFlags(command: Command): Command {
  return command
    .option('--tagged', 'tokens are word/TAG (default: detected)')
    .option('--no-tagged', 'a slash is part of its token')
    .addOption(
      choice('--terminals <kind>', "what to parse of tagged input (default: the grammar's)", ['words', 'tags']),
    )
    .option('--remove-punctuation', 'parse without punctuation, and put it back in the results')
    .option('--max-length <n>', 'leave out sentences of more than n tokens', wholeNumber);
}

/** What messages call one input. */
export const nounOf = ({ inputFormat }: InputFlags): string => (inputFormat === 'fsa' ? 'automaton' : 'sentence');

/** Refuses the flags that have no meaning for an automaton. */
export function checkAutomatonFlags(flags: InputFlags & { removePunctuation?: boolean; brackets?: boolean }): void {
  const flag = flags.removePunctuation ? '--remove-punctuation' : flags.brackets && '--brackets';
  if (flags.inputFormat === 'fsa' && flag) throw new UsageError(`${flag} is for sentences, and not for automata`);
}

/** Colour codes, such as those of `grep --color=always`, are no part of a token. */
function sentenceOf(line: string): Omit<InputSentence, 'number'> {
  const text = line.includes('\x1b') ? stripVTControlCharacters(line) : line;
  const tokens = text.match(/\S+/g) ?? [];
  return /\S[\u00a0\u2007\u202f]\S/.test(text)
    ? { tokens, unbroken: text.match(/[\S\u00a0\u2007\u202f]+/g) ?? [] }
    : { tokens };
}

export async function scannerOf(grammar: Grammar): Promise<Scan | undefined> {
  if (!takesText(grammar)) return undefined;
  const lexer = (await import('@deduce/parser/internal')).lexerOf(grammar);
  return (content) => lexer.scan(content, {}).map(({ text }) => text);
}

function sentenceOfText(text: InputText, { scan }: Reading): Omit<InputSentence, 'number'> {
  if (scan !== undefined) return { tokens: scan(text.content), text };
  // Words are spelled as those of the grammar are.
  const content = text.content.normalize('NFC');
  return { ...sentenceOf(content), text: { ...text, content } };
}

async function* fromArguments(args: readonly string[], flags: Reading): SentenceRuns {
  yield args.map((content, at) => ({
    number: at + 1,
    ...(flags.scan ? sentenceOfText({ content, line: 1 }, flags) : sentenceOf(decodeText(Buffer.from(content)))),
  }));
}

async function* fromTexts(sources: readonly ByteSource[], flags: Reading, isQuiet: boolean): SentenceRuns {
  const { inputEncoding: encoding = flags.encoding, whole = false } = flags;
  let number = 0;
  for (const source of sources) {
    const options = { name: source.name, encoding, onWarning: isQuiet ? (): void => {} : warn };
    for await (const texts of readTexts(plainBytes(source), options, whole))
      yield texts.map((text) => ({ number: ++number, ...sentenceOfText(text, flags) }));
  }
}

async function* fromBytes(source: ByteSource, flags: Reading, isQuiet: boolean): SentenceRuns {
  const { inputFormat: format = flags.columns && 'conllu', inputEncoding: encoding = flags.encoding } = flags;
  if (flags.whole || (flags.scan && (format ?? 'text') === 'text')) return yield* fromTexts([source], flags, isQuiet);
  const { name } = source;
  const headText = (bytes: Buffer): string => decodeHead(bytes.subarray(0, MAX_HEAD_BYTES), encoding);
  const [head, chunks] = await peek(plainBytes(source), (bytes) => {
    if (bytes.length >= MAX_HEAD_BYTES) return true;
    return bytes.includes('\n') && (format !== undefined || !mayBecomeTreebank(headText(bytes)));
  });
  let number = 0;
  const onWarning = isQuiet ? (): void => {} : warn;
  if (format === 'fsa') {
    const { automataIn } = await import('./input/automata.js');
    return yield* automataIn(readLines(chunks, { name, encoding, onWarning }), name, onWarning);
  }
  if (format === 'text' || (format === undefined && !isTreebank(headText(head)))) {
    if (format === undefined && isTable(name, headText(head)))
      onWarning(
        `${name} looks like a table, but each whole line is read as a sentence. Give only the sentences, with no header or quotes, or confirm with --input-format text`,
      );
    for await (const lines of readLines(chunks, { name, encoding, onWarning })) {
      const sentences = lines.map(sentenceOf).filter(({ tokens }) => tokens.length > 0);
      yield sentences.map(({ tokens, unbroken }) => ({ number: ++number, tokens, unbroken }));
    }
    return;
  }
  const { readTreebank } = await import('@deduce/treebank');
  const { options, end } = treebankReading({ ...flags, inputFormat: format, encoding }, isQuiet);
  try {
    for await (const annotated of readTreebank(chunks, { ...options, file: name })) {
      yield [{ number: ++number, tokens: annotated.tokens.map(({ word }) => word), annotated }];
    }
  } finally {
    end();
  }
}

/** The sentences of the arguments, else of --input, else of standard input. A shard always has a `reread`. */
export async function openSentences(
  args: readonly string[],
  given: InputFlags,
  scan?: Scan,
): Promise<Source<InputSentence>> {
  const [flags, twice] = [{ ...given, scan }, given.shard !== undefined];
  const source = { noun: nounOf(flags), lengthOf, interactive: false };
  const format = flags.inputFormat ?? (flags.columns && 'conllu') ?? 'text';
  if (flags.whole && format !== 'text') throw new UsageError(`--whole reads text, not ${format}`);
  if (args.length > 0) {
    if (flags.input !== undefined)
      throw new UsageError(`give ${flags.whole ? 'files' : 'sentences'} as arguments or with --input, not both`);
    if (flags.whole) {
      const sources = await Promise.all(args.map(byteSource).map((it) => (twice && !it.rereadable ? spooled(it) : it)));
      const reread = sources.every(({ rereadable }) => rereadable) ? () => fromTexts(sources, flags, true) : undefined;
      return { ...source, read: () => fromTexts(sources, flags, false), reread };
    }
    if (flags.inputFormat === 'fsa')
      throw new UsageError('automata come from --input or standard input, not from arguments');
    if (/\w\.\w/.test(args[0]) && existsSync(args[0]))
      warn(`the name ${args[0]} is taken as a sentence; to read that file, give --input ${args[0]}`);
    return { ...source, read: () => fromArguments(args, flags), reread: () => fromArguments(args, flags) };
  }
  const typed =
    format === 'fsa' ? 'an automaton, and then a blank line' : flags.whole ? 'a text' : 'a sentence on each line';
  const { bytes, again, interactive } = await openInput(flags.input, twice, typed);
  return {
    ...source,
    interactive,
    read: () => fromBytes(bytes, interactive ? { inputFormat: 'text', ...flags } : flags, false),
    reread: again && (() => fromBytes(again, flags, true)),
  };
}

/** The same, one at a time. */
export async function* readSentences(
  args: readonly string[],
  flags: InputFlags,
  grammar?: Grammar,
): AsyncGenerator<InputSentence> {
  for await (const run of (await openSentences(args, flags, grammar && (await scannerOf(grammar)))).read()) yield* run;
}
