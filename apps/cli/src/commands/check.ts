import { terminalsOf } from '@deduce/grammar';
import { quote, takesText } from '@deduce/grammar/internal';
import { Command } from 'commander';
import { EXIT } from '../errors.js';
import { addGrammarFlags, type GrammarFlags, isFeatures, openAnyGrammar } from '../grammar-input.js';
import { type CitedProduction, type GrammarReport, reportOn } from '../grammar-report.js';
import { formatOption } from '../options.js';
import { plural, warn, write } from '../output.js';

interface Flags extends GrammarFlags {
  readonly format: 'text' | 'jsonl';
  readonly all?: boolean;
  readonly strict?: boolean;
}

const LABEL_WIDTH = 16;
const SHOWN = { names: 8, productions: 4, links: 20, features: 20 };

/** Features often rule out the cycles that names alone allow, so a feature grammar's are no fault. */
const faultsOf = ({ undefined: missing, useless, cycles, unmatched, unnormalized }: GrammarReport): number =>
  missing.length + useless.length + (unmatched ?? cycles).length + unnormalized.length;

function className({ class: kind, cnf, ordered, weighted }: GrammarReport): string {
  if (kind === 'features') return 'feature grammar; from Undefined on, its categories are taken by name alone';
  const form =
    kind === 'cfg'
      ? cnf
        ? 'context-free, in Chomsky normal form'
        : 'context-free'
      : `LCFRS, ${ordered ? 'ordered' : 'not ordered'}`;
  return weighted ? `${form}, weighted` : form;
}

function describe(report: GrammarReport, all: boolean): string {
  let isCut = false;
  const some = (entries: readonly string[], most: number): string[] => {
    if (all || entries.length <= most) return entries.length === 0 ? ['none'] : [...entries];
    isCut = true;
    return [...entries.slice(0, most), `and ${entries.length - most} more`];
  };
  const names = (symbols: readonly string[]): string => some(symbols, SHOWN.names).join(', ');
  const stacked = (entries: readonly string[], most: number): string =>
    some(entries, most).join(`\n${' '.repeat(LABEL_WIDTH)}`);
  const cited = (found: readonly CitedProduction[]): string =>
    stacked(
      found.map(({ production, line }) => (line === undefined ? production : `line ${line}: ${production}`)),
      SHOWN.productions,
    );
  const valuesOf = ([feature, atoms]: [string, readonly string[]]): string =>
    atoms.length === 0 ? feature : `${feature}: ${names(atoms)}`;
  const sums = report.unnormalized.map(({ symbol, sum }) => `${symbol} sums to ${Number(sum.toPrecision(7))}`);
  const links = Object.entries(report.links);
  const counts = [
    plural(report.productions, 'production'),
    plural(report.nonterminals, 'nonterminal'),
    plural(report.terminals, 'terminal'),
  ];
  const rows = [
    ['Class', className(report)],
    ['Start', report.emptyLanguage ? `${report.start}, which derives no sentence` : report.start],
    ['Size', `${counts.join(', ')}; ${plural(report.size, 'symbol')} in all`],
    ['Fan-out', report.fanOut],
    ['Rank', report.rank],
    ['Schema', report.schema],
    ...(report.features && report.unmatched
      ? [
          ['Features', stacked(Object.entries(report.features).map(valuesOf), SHOWN.features)],
          ['Never unify', cited(report.unmatched.map(({ category, line }) => ({ production: category, line })))],
        ]
      : []),
    ['Undefined', names(report.undefined)],
    ['Useless', names(report.useless)],
    ['Nullable', names(report.nullable)],
    ['Cycles', cited(report.cycles)],
    ['Left recursion', cited(report.leftRecursive)],
    [
      'Weights',
      sums.length > 0 ? stacked(sums, SHOWN.productions) : report.weighted ? 'sum to 1 for each nonterminal' : 'none',
    ],
    [
      'Link table',
      all || links.length <= SHOWN.links
        ? stacked(
            links.map(([symbol, parents]) => `${symbol} can begin ${names(parents)}`),
            Infinity,
          )
        : `${links.reduce((total, [, parents]) => total + parents.length, 0)} links`,
    ],
  ];
  const footer = isCut || (!all && links.length > SHOWN.links) ? '\n--all lists everything.\n' : '';
  return rows.map(([label, value]) => `${String(label).padEnd(LABEL_WIDTH)}${value}\n`).join('') + footer;
}

async function run(path: string, flags: Flags): Promise<void> {
  const grammar = await openAnyGrammar(path, flags);
  const report = isFeatures(grammar)
    ? (await import('../features/report.js')).reportOnFeatures(grammar)
    : reportOn(grammar);
  const plain = isFeatures(grammar) ? grammar.backbone : grammar;
  const spaced = takesText(plain) ? undefined : [...terminalsOf(plain)].find((word) => word.includes(' '));
  if (spaced !== undefined) warn(`${path}: a line of input is split at spaces, so none has the word ${quote(spaced)}`);
  write(flags.format === 'jsonl' ? `${JSON.stringify(report)}\n` : describe(report, flags.all ?? false));
  if (flags.strict && faultsOf(report) > 0) process.exitCode = EXIT.rejected;
}

/** `deduce check` */
export function checkCommand(): Command {
  const command = new Command('check')
    .description("report a grammar's class, size, faults and link table")
    .argument('<grammar>', 'a grammar file, in any format')
    .addOption(formatOption())
    .option('--all', 'cut no list short (jsonl never does)')
    .option('--strict', 'exit with 1 on undefined or useless symbols, cycles, or weights that do not sum to 1');
  return addGrammarFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  deduce check grammar.cfg
  deduce check grammar.rules --format jsonl`,
    )
    .action(run);
}
