import { GrammarError } from '@deduce/grammar';
import { grammarError } from '@deduce/grammar/internal';
import { gridToLatex, gridToText } from '@deduce/render/internal';
import { type TableName, tableToDot } from '@deduce/tables';
import { isTableName, tableNames } from '@deduce/tables/internal';
import { Command } from 'commander';
import { EXIT, UsageError } from '../errors.js';
import { addGrammarFlags, type GrammarFlags, openGrammar } from '../grammar-input.js';
import { formatOption, listOf, positiveInteger, wholeNumber } from '../options.js';
import { note, write } from '../output.js';
import { type Findings, find, VIEWS, type View } from '../tables/findings.js';
import { gridsOf, jsonOf } from '../tables/formats.js';

interface Flags extends GrammarFlags {
  readonly table?: readonly TableName[];
  readonly view?: readonly View[];
  readonly format: 'text' | 'jsonl' | 'latex' | 'dot';
  readonly fragment?: boolean;
  readonly all?: boolean;
  readonly strict?: boolean;
  readonly maxSize?: number;
  readonly maxSteps?: number;
}

const EXPLAINED = { toRead: 10, asData: 1000 };

/** `LALR(1)` may be written for `lalr1`. */
const tableList = (text: string, earlier?: readonly string[]): string[] => [
  ...new Set(listOf([...tableNames, 'll2', 'll3'], isTableName)(text.toLowerCase().replace(/[()]/g, ''), earlier)),
];

function print(findings: Findings, views: readonly View[], { format, fragment }: Flags): void {
  if (format === 'jsonl') write(`${JSON.stringify(jsonOf(findings, views))}\n`);
  else if (format === 'dot') {
    for (const table of findings.tables.values()) {
      if (!(table instanceof Error)) write(`${tableToDot(table)}\n`);
    }
  } else if (format === 'latex') {
    write(`${gridToLatex([...gridsOf(findings, views)], { document: !fragment })}\n`);
  } else {
    let separator = '';
    for (const grid of gridsOf(findings, views)) {
      write(`${separator}${gridToText(grid)}\n`);
      separator = '\n';
    }
  }
}

async function run(path: string, flags: Flags): Promise<void> {
  const { format, maxSize, maxSteps } = flags;
  const names = flags.table ?? (format === 'dot' ? (['lalr1'] as const) : tableNames);
  if (format === 'dot' && names.some((name) => name.startsWith('ll'))) {
    throw new UsageError('--format dot draws an LR automaton, and an LL table has none. Try --table lalr1');
  }
  if (flags.view?.includes('states') && names.every((name) => name.startsWith('ll'))) {
    throw new UsageError(
      '--view states lists the states of an LR automaton, and an LL table has none. Try --table lalr1',
    );
  }
  const views = format === 'dot' ? [] : (flags.view ?? VIEWS.filter((view) => view !== 'states' || flags.table));
  const most = flags.all ? Infinity : format === 'jsonl' ? EXPLAINED.asData : EXPLAINED.toRead;
  const grammar = await openGrammar(path, flags);
  let findings: Findings;
  try {
    findings = find(grammar, { names, views, most, maxSize, maxSteps });
  } catch (error) {
    if (!(error instanceof GrammarError) || error.faults.length === 0) throw error;
    throw grammarError({ ...error.faults[0], file: path });
  }
  const tables = [...findings.tables.values()];
  const refusals = [...tables, ...findings.sets.values()].filter((found) => found instanceof Error);
  for (const { message } of refusals) note(`error: ${path}: ${message}; --max-size allows more`);
  if (format === 'jsonl' || !tables.every((table) => table instanceof Error)) print(findings, views, flags);
  if (refusals.length > 0) process.exitCode = EXIT.limit;
  else if (flags.strict && tables.some((table) => 'member' in table && !table.member)) process.exitCode = EXIT.rejected;
}

/** `deduce tables` */
export function tablesCommand(): Command {
  const command = new Command('tables')
    .description('build the LL and LR tables, and explain their conflicts')
    .argument('<grammar>', 'a context-free grammar, in any format')
    .option('--table <list>', `some of ${tableNames.join(',')} (the default), or ll2, ll3 and so on`, tableList)
    .option('--view <list>', `some of ${VIEWS.join(',')} (default: all, but states only with --table)`, listOf(VIEWS))
    .addOption(formatOption(['text', 'jsonl', 'latex', 'dot']))
    .option('--fragment', 'with latex: the tables alone, not a whole document')
    .option(
      '--all',
      `explain every conflict (default: ${EXPLAINED.toRead} of each table, or ${EXPLAINED.asData} in jsonl)`,
    )
    .option('--strict', 'exit with 1 unless the grammar is in every class asked for')
    .option('--max-size <n>', 'refuse a table of more cells and items (default: 2000000)', positiveInteger)
    .option('--max-steps <n>', 'bound on the search for an ambiguity at a conflict (default: 20000)', wholeNumber);
  return addGrammarFlags(command)
    .addHelpText(
      'after',
      `
--format dot draws the automaton of an LR table.

Examples:
  deduce tables grammar.cfg --view summary
  deduce tables grammar.cfg --table slr1
  deduce tables grammar.cfg --table ll2 --view sets,table --format latex
  deduce tables grammar.y --table lalr1 --view conflicts --strict
  deduce tables grammar.cfg --table lr0 --format dot`,
    )
    .action(run);
}
