import { readFileSync } from 'node:fs';
import type { EvalParameters, EvaluateOptions, Evaluation, MatchScores } from '@deduce/treebank';
import { Command } from 'commander';
import { fileError, UsageError } from '../errors.js';
import { addTreebankFlags, type TreebankFlags, treebankReading } from '../input/treebank.js';
import { choice, formatOption, wholeNumber } from '../options.js';
import { columns, warn, write } from '../output.js';

interface Flags extends Omit<EvaluateOptions, 'parameters'>, TreebankFlags {
  readonly format: 'text' | 'jsonl';
  readonly params?: string;
  readonly perLabel?: boolean;
}

/** Two decimals as C prints them, and so as EVALB does: an exact tie, which is an odd eighth, goes to the even digit. */
function twoDecimals(value: number): string {
  return ((value * 8) % 4 === 1 ? value - 0.005 : value).toFixed(2);
}

const table = (rows: readonly string[][]): string => `${columns(rows, 'lrrrrrr')}\n`;

function matchTable(heading: string, rows: readonly (MatchScores & { label: string })[]): string {
  return table([
    [heading, 'Gold', 'Parsed', 'Matched', 'Precision', 'Recall', 'F1'],
    ...rows.map(({ label, gold, parsed, matched, precision, recall, f1 }) => [
      label || '(any)',
      ...[gold, parsed, matched].map(String),
      ...[precision, recall, f1].map(twoDecimals),
    ]),
  ]);
}

function report(scores: Evaluation, perLabel: boolean): string {
  const summary = [['Sentences', String(scores.sentences)]];
  const add = (name: string, score: number): void => void summary.push([name, twoDecimals(score)]);
  const evalb = scores.kind === 'brackets' ? scores.evalb : undefined;
  if (evalb) summary.push(['Errors', `${evalb.errors}`], ['Skipped', `${evalb.skipped}`], ['Valid', `${evalb.valid}`]);
  add('Coverage', scores.coverage);
  add('Exact match', scores.exact);
  add('Tagging', scores.tagging);
  if (evalb) {
    add('Average crossing', evalb.averageCrossing);
    add('No crossing', evalb.noCrossing);
    add('2 or less crossing', evalb.twoOrLessCrossing);
  }
  const tables: string[] = [];
  if (scores.kind === 'brackets') {
    const discontinuous = { ...scores.discontinuous, label: 'discontinuous' };
    tables.push(matchTable('Brackets', [{ ...scores, label: 'all' }, discontinuous]));
  } else {
    summary.push(['Words', String(scores.words)]);
    add('UAS', scores.uas);
    add('LAS', scores.las);
    add('LAS, no subtypes', scores.universalLas);
  }
  if (perLabel) tables.push(matchTable(scores.kind === 'brackets' ? 'Label' : 'Relation', scores.labels));
  const { cutoff } = scores;
  if (cutoff && cutoff.sentences < scores.sentences)
    tables.push(`Up to ${cutoff.length} tokens:`, report(cutoff, perLabel));
  return [table(summary), ...tables].join('\n');
}

async function loadParameters(path: string): Promise<EvalParameters> {
  const { readEvalParameters } = await import('@deduce/treebank');
  const { decodeText } = await import('@deduce/grammar-io');
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return readEvalParameters(decodeText(bytes, { file: path, onWarning: warn }), path);
}

async function run(gold: string, parsed: string, flags: Flags): Promise<void> {
  const { evaluate } = await import('@deduce/treebank');
  const { loadTreebank } = await import('@deduce/treebank/node');
  if (gold === '-' && parsed === '-') throw new UsageError('only one of the two files can be standard input');
  const { maxLength, punctuation, method } = flags;
  const parameters = flags.params === undefined ? undefined : await loadParameters(flags.params);
  const { options, skipper, end } = treebankReading(flags);
  const onBadTree = skipper('the parse is skipped, and counts as failed');
  const scores = await evaluate(
    loadTreebank(gold, { ...options, role: 'gold' }),
    loadTreebank(parsed, { ...options, role: 'parsed', onBadTree }),
    { maxLength, punctuation, parameters, method, onBadTree, onWarning: warn },
  ).finally(end);
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(twoDecimals(value)) : value;
  write(flags.format === 'jsonl' ? `${JSON.stringify(scores, rounded)}\n` : report(scores, flags.perLabel ?? false));
}

/** `deduce eval` */
export function evalCommand(): Command {
  const command = new Command('eval')
    .description('score parses against a treebank: brackets, or UAS and LAS')
    .argument('<gold>', 'the right trees')
    .argument('<parsed>', 'the parses of the same sentences, in order; - is standard input')
    .addOption(formatOption())
    .option('--per-label', 'add a table of each label or relation (jsonl always has it)')
    .option('--max-length <n>', 'score only sentences of at most n tokens', wholeNumber)
    .option('-p, --params <file>', 'an EVALB parameter file (default: ignore the root and punctuation)')
    .addOption(
      choice('--punctuation <how>', 'whether it is scored (default: ignore; count for dependencies)', [
        'ignore',
        'count',
      ]).conflicts('params'),
    )
    .addOption(
      choice('--method <name>', 'whose scores (default: evalb for brackets with --params)', ['evalb', 'disco-dop']),
    );
  return addTreebankFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  deduce eval test.export parsed.export --max-length 30 --per-label
  deduce eval test.mrg parsed.mrg --params COLLINS.prm
  deduce eval test.conllu parsed.conllu --format jsonl`,
    )
    .action(run);
}
