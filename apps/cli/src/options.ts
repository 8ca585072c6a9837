import { totalmem } from 'node:os';
import { defaultMaxMemory as mostMemory } from '@deduce/core/internal';
import { type AgendaName, agendaNames, filterNames, type Parser, type ParserOptions } from '@deduce/parser';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { suggest, UsageError } from './errors.js';
import { warn } from './output.js';

export interface LimitFlags {
  readonly timeout?: number;
  readonly maxItems?: number;
  /** In bytes. */
  readonly maxMemory?: number;
}

export interface SearchFlags extends LimitFlags {
  readonly filter?: readonly string[];
  readonly agenda?: AgendaName;
  readonly beam?: number;
}

/** A flag that takes one of some names. The program adds a suggestion for a mistyped one. */
export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, description).choices(names);
}

/** `--format`, for a command whose default is `text`. */
export const formatOption = (names: readonly string[] = ['text', 'jsonl']): Option =>
  choice('-f, --format <name>', 'how to print the results', names).default('text');

/** For a command whose default is `formatOfFile`. */
export const formatOrFileOption = (names: readonly string[]): Option =>
  choice('-f, --format <name>', "how to print the results (default: by the output's name, else text)", names);

export function formatByExtension<Name extends string>(names: readonly Name[], path = ''): Name | undefined {
  return names.find((name) => path.endsWith(name === 'latex' ? '.tex' : `.${name}`));
}

export function formatOfFile<Name extends string>(names: readonly Name[], path = ''): Name | 'text' {
  const format = formatByExtension(names, path.toLowerCase());
  if (format === undefined && /\.(?!txt$)[a-z]+$/i.test(path))
    warn(`${path} gets plain text, since its extension is no format's; see --format`);
  return format ?? 'text';
}

/** Reads a flag's value that counts something. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** A reader of whole numbers from 1 to `most`. */
export function countUpTo(most: number): (text: string) => number {
  return (text) => {
    if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number, 1 or more.');
    if (Number(text) > most) throw new InvalidArgumentError(`Expected at most ${most}.`);
    return Number(text);
  };
}

export const positiveInteger = countUpTo(Number.MAX_SAFE_INTEGER);

export function seconds(text: string): number {
  const value = Number(text.replace(/s$/, ''));
  if (!(value > 0)) throw new InvalidArgumentError('Expected a number of seconds above 0, such as 2.5.');
  return value;
}

function memorySize(text: string): number {
  const [, amount, unit = 'm'] = /^(\d+(?:\.\d+)?)(?:([kmgt])(?:i?b)?)?$/.exec(text.toLowerCase()) ?? [];
  if (!(Number(amount) > 0)) throw new InvalidArgumentError('Expected a size such as 500M or 4G.');
  return Math.ceil(Number(amount) * 1024 ** ('kmgt'.indexOf(unit) + 1));
}

/** Reads names parted by commas. */
export function nameList(text: string): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError('Expected names parted by commas.');
  return names;
}

/** A reader of some of these names, for a flag that may be repeated. */
export function listOf(choices: readonly string[], isName = (name: string) => choices.includes(name)) {
  return (text: string, earlier: readonly string[] = []): string[] => {
    const unknown = nameList(text).find((name) => !isName(name));
    if (unknown !== undefined) throw new InvalidArgumentError(suggest(unknown, choices));
    return [...earlier, ...nameList(text)];
  };
}

/** Reads `none` or a list of filters. A schema may have its own, so the names wait for `checkFilters`. */
export function filterList(text: string): string[] {
  const names = nameList(text);
  if (!names.includes('none')) return names;
  if (names.length > 1) throw new InvalidArgumentError('Give either none or a list of filters.');
  return [];
}

export function addLimitFlags(command: Command, subject = 'a sentence'): Command {
  return command
    .option('--timeout <seconds>', `give up on ${subject} after so long`, seconds)
    .option('--max-items <n>', `give up on ${subject} after so many items`, positiveInteger)
    .option('--max-memory <size>', `cap on ${subject}'s chart, such as 500M (default: 2G at most)`, memorySize);
}

/** The flags that steer the search, and its limits. */
export function addSearchFlags(command: Command): Command {
  command
    .option('--filter <list>', `none, or some of ${filterNames.join(',')} and the schema's own`, filterList)
    .addOption(choice('--agenda <name>', 'the order in which items are taken up', agendaNames))
    .addOption(
      new Option('--beam <n>', 'keep only n constituents for each end and width; inexact')
        .argParser(positiveInteger)
        .conflicts('agenda'),
    );
  return addLimitFlags(command);
}

/** The charts of all jobs get half of the machine's or container's memory: forests and trees need room too. */
export function defaultMaxMemory(
  jobs: number,
  total = Math.min(totalmem(), process.constrainedMemory() || Infinity),
): number {
  return Math.min(mostMemory, Math.floor(total / 2 / jobs));
}

export function limitsOf(flags: LimitFlags, jobs = 1): LimitFlags {
  const { timeout, maxItems, maxMemory = defaultMaxMemory(jobs) } = flags;
  return { timeout, maxItems, maxMemory };
}

export function parserOptions(flags: SearchFlags, jobs = 1): ParserOptions {
  const { filter: filters, agenda, beam } = flags;
  return { filters, agenda, beam, ...limitsOf(flags, jobs) };
}

/** Refuses a filter that the parser's schema doesn't have. */
export function checkFilters(parser: Parser, chosen: readonly string[] = []): void {
  if (chosen.every((name) => filterNames.includes(name))) return;
  const names = [...filterNames, ...Object.keys(parser.rules().filters ?? {})];
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`unknown filter '${unknown}'. ${suggest(unknown, [...names, 'none'])}`);
}
