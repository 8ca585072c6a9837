import type { TraceEvent } from '@deduce/parser';
import type { TraceView } from '@deduce/render';
import { Command } from 'commander';
import { EXIT, hasName, TooLargeError, UsageError } from '../errors.js';
import { addGrammarFlags } from '../grammar-input.js';
import { addSearchFlags, choice, formatOption } from '../options.js';
import { note, write } from '../output.js';
import { namesRuleSet, schemaNames } from '../rules.js';
import { isBadInput } from '../scores/check.js';
import { addInputFlags } from '../sentences.js';
import { addSubjectFlags, checkSubjectFlags } from '../subject-flags.js';
import { grammarSubject } from '../trace/of-grammar.js';
import { rulesSubject } from '../trace/of-rules.js';
import { type Deduction, type Subject, type TraceFlags, VIEWS, type ViewName } from '../trace/subject.js';

/** A trace keeps every step as an object, so rules that never end must be stopped long before a chart would be full. */
const DEFAULT_MAX_ITEMS = 100_000;
/** An ambiguous grammar makes far more steps than items. */
const DEFAULT_MAX_STEPS = 300_000;

interface Trace {
  readonly tokens: readonly string[];
  readonly events: readonly TraceEvent[];
  readonly failure?: { readonly message: string; readonly status: number };
}

function viewsFor({ chart, refusals }: Subject, { view, format }: TraceFlags): ViewName[] {
  // A program that reads JSON gets the same records from every schema.
  if (view === undefined) return [chart === 'stack' && format !== 'jsonl' ? 'stack' : 'table'];
  if (view === 'both') return [...new Set(['table', chart] as const)];
  if (view === 'chart') return [chart];
  if (refusals[view] === undefined) return [view];
  throw new UsageError(`${refusals[view]}. Use --view chart for the view that suits it.`);
}

/** The events up to the end, the first parse or a limit, since the steps before a limit show what runs away. */
function collect(
  start: () => ReturnType<Deduction['start']>,
  isRuleSet: boolean,
  maxSteps: number,
  stopsAtParse: boolean,
): Trace {
  const events: TraceEvent[] = [];
  let tokens: readonly string[] = [];
  let steps = 0;
  try {
    const started = start();
    tokens = started.tokens;
    for (const event of started.events) {
      if (event.kind !== 'take' && ++steps > maxSteps) {
        throw new TooLargeError(`the trace stops at ${maxSteps} steps; a larger --max-items allows more`);
      }
      events.push(event);
      if (stopsAtParse && event.kind === 'goal') break;
    }
    return { tokens, events };
  } catch (error) {
    const failing = (status: number): Trace => ({
      tokens,
      events,
      failure: { message: (error as Error).message, status },
    });
    if (hasName(error, 'LimitError')) return failing(EXIT.limit);
    if (hasName(error, 'GrammarError')) return failing(EXIT.rejected);
    if (isRuleSet && isBadInput(error)) return failing(EXIT.badCall);
    throw error;
  }
}

/** A line for each step of a table, and one for a whole chart. */
function jsonLines(key: Deduction['key'], view: TraceView): string {
  const records = view.view === 'table' ? view.rows : [view];
  return records.map((record) => `${JSON.stringify({ ...key, ...record })}\n`).join('');
}

async function run(first: string, args: string[], flags: TraceFlags, command: Command): Promise<void> {
  const render = await import('@deduce/render');
  const isRuleSet = namesRuleSet(first);
  checkSubjectFlags(command, isRuleSet);
  const subject = await (isRuleSet ? rulesSubject : grammarSubject)(first, args, {
    maxItems: DEFAULT_MAX_ITEMS,
    ...flags,
  });
  if (flags.successful && subject.rejection === undefined)
    throw new UsageError(`--successful needs a goal, and ${first} has none`);
  const names = viewsFor(subject, flags);
  const isStackAlone = names.join() === 'stack';
  const wantsSearch = flags.agenda === 'depth-first' && !flags.successful && names.includes('stack');
  if (wantsSearch && !subject.canBacktrack)
    note('These rules share their stacks and never backtrack: this is one path.');
  const options = {
    backtracking: wantsSearch && subject.canBacktrack,
    positionsFrom: flags.positionsFrom === '1' ? 1 : 0,
  } as const;
  const makers = {
    table: render.traceTable,
    triangle: render.cykTriangle,
    sets: render.earleySets,
    stack: render.stackRun,
  };
  const maxSteps = DEFAULT_MAX_STEPS * Math.max(1, Math.ceil((flags.maxItems ?? 0) / DEFAULT_MAX_ITEMS));
  const tabulars: string[] = [];
  let status: number = EXIT.accepted;
  let separator = '';
  for await (const deduction of subject.deductions) {
    const start = (): ReturnType<Deduction['start']> => deduction.start(isStackAlone && !options.backtracking);
    const { tokens, events, failure } = collect(start, isRuleSet, maxSteps, isStackAlone);
    const shown = flags.successful ? render.successfulSteps(events) : events;
    for (const name of events.length === 0 && failure ? [] : names) {
      const view = makers[name](shown, tokens, options);
      if (flags.format === 'jsonl') write(jsonLines(deduction.key, view));
      else if (flags.format === 'latex') tabulars.push(...render.traceToLatex(view).split('\n\n'));
      else write(`${separator}${render.traceToText(view)}\n`);
      separator = '\n';
    }
    const message =
      failure?.message ??
      (events.some(({ kind }) => kind === 'goal') ? undefined : (deduction.explain?.() ?? subject.rejection));
    if (message === undefined) continue;
    note(`${deduction.place}: ${message}`);
    status = Math.max(status, failure?.status ?? EXIT.rejected);
  }
  if (flags.format === 'latex') write(`${flags.fragment ? tabulars.join('\n\n') : render.latexDocument(tabulars)}\n`);
  process.exitCode = status;
}

/** `deduce trace`: shows a deduction step by step. */
export function traceCommand(): Command {
  const command = new Command('trace')
    .description("show a deduction step by step, in the textbook's notation")
    .argument('<grammar|rules>', 'the grammar file; or a rule set that needs none, as for deduce run')
    .argument('[sentence...]', "the sentences, each in quotes; or the rule set's input (default: made-up scores)")
    .addOption(
      choice(
        '--view <name>',
        'the numbered table, the chart that suits the schema, both, or a chart by name (default: table; in text and LaTeX, any stack)',
        VIEWS,
      ),
    )
    .option('--successful', 'only the items of successful parses')
    .addOption(formatOption(['text', 'jsonl', 'latex']))
    .option('--fragment', 'with latex: the tables alone, not a whole document');
  const forGrammar = (group: Command): Command =>
    addGrammarFlags(
      addSearchFlags(
        addInputFlags(
          group
            .option(
              '-s, --schema <name|file>',
              `${schemaNames.join(', ')}, or a module (default: earley or lcfrs-earley)`,
            )
            .addOption(choice('--positions-from <n>', 'the position before the first word (default: 0)', ['0', '1'])),
        ),
      ),
    );
  return addSubjectFlags(command, forGrammar)
    .addHelpText(
      'after',
      `
No filter is on unless asked for. In the table, +7 is a further derivation of item 7,
and × an item that a filter dropped.
The stack view is the path to the first parse; with --agenda depth-first, the search for it.
A trace stops at ${DEFAULT_MAX_ITEMS} items or ${DEFAULT_MAX_STEPS} steps. A larger --max-items raises both.

Examples:
  deduce trace grammar.cfg "they can fish" --successful
  deduce trace grammar.cfg "they can fish" --schema cyk --view both
  deduce trace grammar.cfg "they can fish" --schema shift-reduce --format latex
  deduce trace grammar.cfg "they can fish" --schema shift-reduce --agenda depth-first
  deduce trace grammar.cfg "they can fish" --schema passive-chart --agenda word-by-word
  deduce trace eisner --length 3 --view both
  deduce trace ./mine.ts inputs.jsonl --successful`,
    )
    .action(run);
}
