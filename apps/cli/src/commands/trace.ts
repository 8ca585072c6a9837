import { isContextFree } from '@deduce/grammar';
import { createParser, type Parser, type TraceEvent } from '@deduce/parser';
import type { TraceView } from '@deduce/render';
import { Command } from 'commander';
import { EXIT, hasName, TooLargeError, UsageError } from '../errors.js';
import {
  addGrammarFlags,
  addSearchFlags,
  checkFilters,
  choice,
  type GrammarFlags,
  openGrammar,
  parserOptions,
  type SearchFlags,
} from '../options.js';
import { note, write } from '../output.js';
import { loadSchema, schemaNames } from '../schemas.js';
import { addInputFlags, type InputFlags, readSentences } from '../sentences.js';

const VIEWS = ['table', 'chart', 'both', 'triangle', 'sets', 'stack'] as const;
/** A trace keeps every step as an object, so rules that never end must be stopped long before a chart would be full. */
const DEFAULT_MAX_ITEMS = 100_000;
/** An ambiguous grammar makes far more steps than items. */
const DEFAULT_MAX_STEPS = 300_000;
type ViewName = TraceView['view'];

interface TraceFlags extends GrammarFlags, SearchFlags, InputFlags {
  readonly schema?: string;
  readonly view: (typeof VIEWS)[number];
  readonly successful?: boolean;
  readonly format: 'text' | 'jsonl' | 'latex';
  readonly fragment?: boolean;
}

/** A stack machine has one kind of item, with a stack and a position, and makes each from at most one other. */
function isStackMachine(parser: Parser): boolean {
  const { rules } = parser.rules();
  return rules.every(({ from, given, derive }) => {
    const kinds = Object.values(derive.type.fields).map(({ kind }) => kind);
    return from.length <= 1 && given.length === 0 && kinds.toSorted().join() === 'interned,position';
  });
}

function chartFor(parser: Parser): ViewName {
  const { pending = [], constituents = [] } = parser.rules();
  if (pending.length === 0 && constituents.length > 0 && isContextFree(parser.grammar)) return 'triangle';
  return isStackMachine(parser) ? 'stack' : 'sets';
}

function viewsFor(parser: Parser, view: TraceFlags['view']): ViewName[] {
  const { constituents = [], constituentOf } = parser.rules();
  const refuse = (cause: string): never => {
    throw new UsageError(`${cause}. Use --view chart for the view that suits it.`);
  };
  if (view === 'stack' && !isStackMachine(parser)) refuse(`${parser.schema.name} has no stack`);
  if (view === 'triangle' && constituents.length === 0 && !constituentOf)
    refuse(`${parser.schema.name} has no constituents`);
  if (view === 'triangle' && !isContextFree(parser.grammar)) refuse('a triangle cannot show the gaps of this grammar');
  if (view === 'both') return ['table', chartFor(parser)];
  return [view === 'chart' ? chartFor(parser) : view];
}

/** The events up to the end or to a limit, since the steps before a limit show what runs away. */
function collect(parser: Parser, tokens: readonly string[], maxSteps: number): { events: TraceEvent[]; error?: Error } {
  const events: TraceEvent[] = [];
  try {
    for (const event of parser.trace(tokens)) {
      if (event.kind === 'take') continue;
      if (events.length >= maxSteps) {
        throw new TooLargeError(`the trace stops at ${maxSteps} steps; a larger --max-items allows more`);
      }
      events.push(event);
    }
    return { events };
  } catch (error) {
    if (hasName(error, 'LimitError', 'GrammarError')) return { events, error };
    throw error;
  }
}

/** A line for each step of a table, and one for a whole chart. */
function jsonLines(sentence: string, view: TraceView): string {
  const records = view.view === 'table' ? view.rows : [view];
  return records.map((record) => `${JSON.stringify({ sentence, ...record })}\n`).join('');
}

async function run(path: string, sentences: string[], flags: TraceFlags): Promise<void> {
  const render = await import('@deduce/render');
  const grammar = await openGrammar(path, flags);
  const schema = await loadSchema(flags.schema ?? (isContextFree(grammar) ? 'earley' : 'lcfrs-earley'), grammar);
  const parser = createParser(schema, grammar, parserOptions({ maxItems: DEFAULT_MAX_ITEMS, ...flags }));
  checkFilters(parser, flags.filter);
  const names = viewsFor(parser, flags.view);
  const makers = {
    table: render.traceTable,
    triangle: render.cykTriangle,
    sets: render.earleySets,
    stack: render.stackRun,
  };
  const maxSteps = DEFAULT_MAX_STEPS * Math.max(1, Math.ceil((flags.maxItems ?? 0) / DEFAULT_MAX_ITEMS));
  const tabulars: string[] = [];
  let status: number = EXIT.accepted;
  for await (const { number, tokens } of readSentences(sentences, flags)) {
    const { events, error } = collect(parser, tokens, maxSteps);
    const shown = flags.successful ? render.successfulSteps(events) : events;
    for (const [at, name] of (events.length === 0 && error ? [] : names).entries()) {
      const view = makers[name](shown, tokens);
      if (flags.format === 'jsonl') write(jsonLines(tokens.join(' '), view));
      else if (flags.format === 'latex') tabulars.push(...render.traceToLatex(view).split('\n\n'));
      else write(`${number > 1 || at > 0 ? '\n' : ''}${render.traceToText(view)}\n`);
    }
    if (error === undefined && events.some(({ kind }) => kind === 'goal')) continue;
    note(`sentence ${number}: ${error?.message ?? 'no parse'}`);
    status = Math.max(status, hasName(error, 'LimitError') ? EXIT.limit : EXIT.rejected);
  }
  if (flags.format === 'latex') write(`${flags.fragment ? tabulars.join('\n\n') : render.latexDocument(tabulars)}\n`);
  process.exitCode = status;
}

/** `deduce trace`: shows a deduction step by step. */
export function traceCommand(): Command {
  const command = new Command('trace')
    .description("show a deduction step by step, in the textbook's notation and with no filter unless asked")
    .argument('<grammar>', 'the grammar file')
    .argument('[sentence...]', 'the sentences, each in quotes')
    .option('-s, --schema <name|file>', `${schemaNames.join(', ')}, or a module (default: earley or lcfrs-earley)`)
    .addOption(
      choice(
        '--view <name>',
        'the numbered table, the chart that suits the schema, both, or a chart by name',
        VIEWS,
      ).default('table'),
    )
    .option('--successful', 'only the items of successful parses')
    .addOption(choice('-f, --format <name>', 'the output format', ['text', 'jsonl', 'latex']).default('text'))
    .option('--fragment', 'with latex: the tables alone, not a whole document');
  return addGrammarFlags(addSearchFlags(addInputFlags(command)))
    .addHelpText(
      'after',
      `
In the table, +7 is a further derivation of item 7, and × an item that a filter dropped.
A trace stops at ${DEFAULT_MAX_ITEMS} items or ${DEFAULT_MAX_STEPS} steps. A larger --max-items raises both.

Examples:
  deduce trace grammar.cfg "they can fish" --successful
  deduce trace grammar.cfg "they can fish" --schema cyk --view both
  deduce trace grammar.cfg "they can fish" --schema shift-reduce --view chart --format latex`,
    )
    .action(run);
}
