import { position, type RuleSet } from '@deduce/core';
import { escapeText } from '@deduce/grammar/internal';
import { rowsToText } from '@deduce/render';
import { marginalsToText } from '@deduce/render/internal';
import type { Job } from '../batch/task.js';
import { fitsWidth, heading, rounded, WIDTH_OF_FILES } from '../batch/text.js';
import { plural } from '../output.js';
import type { CheckedInput } from '../scores/check.js';
import type { Failure, Findings, Found } from './findings.js';
import type { RunFlags } from './job.js';
import { drawingOptions, type Formatter } from './outcome.js';

function verdictOf({ kind, message }: Failure): string {
  // The cause of a bad input goes to standard error.
  return kind === 'bad-input' ? 'bad input' : `${kind === 'limit' ? 'gave up' : 'rejected'}: ${escapeText(message)}`;
}

/** Results for a person to read. */
export function textFormatter(ruleSet: RuleSet, { flags, columns = WIDTH_OF_FILES }: Job<RunFlags>): Formatter {
  const derivationLines = ({ logWeight, rows }: Found, checked: CheckedInput): string[] => {
    const lines = [...rows].flatMap(([relation, used]) => {
      if (used.length === 0) return [];
      const text = (style = flags.style): string => rowsToText(used, drawingOptions(ruleSet, relation, checked, style));
      const list = text('list');
      // A token takes three columns at least, so what is longer can't fit.
      const drawing = 3 * Math.max(...checked.lengths.values()) > columns + 2 ? undefined : text();
      if (drawing === list) return ['', list];
      if (drawing !== undefined && fitsWidth(drawing, columns)) return ['', drawing, '', list];
      return columns === WIDTH_OF_FILES ? ['', list] : ['', '(too wide to draw here; try --format svg)', list];
    });
    return [...lines, `log weight ${rounded(logWeight)}`];
  };
  const answerLines = (findings: Findings, checked: CheckedInput): string[] => {
    const { count, inside, entropy, best = [], samples = [], marginals = [], items } = findings;
    const drawn = (list: readonly Found[]): string[] => list.flatMap((found) => derivationLines(found, checked));
    const totals: string[] = [];
    if (count !== undefined)
      totals.push(count === 'infinite' ? 'infinitely many derivations' : plural(`${count}`, 'derivation'));
    if (inside !== undefined) totals.push(`inside log weight ${rounded(inside)}`);
    if (entropy !== undefined) totals.push(`entropy ${rounded(entropy)} bits`);
    const sampled = samples.length > 0 ? ['', plural(samples.length, 'sample'), ...drawn(samples)] : [];
    const tables = marginals.flatMap(({ table, values }) => {
      const options = drawingOptions(ruleSet, table.relation, checked, flags.style);
      return ['', marginalsToText(table, values, options)];
    });
    return [...totals, ...drawn(best), ...sampled, ...tables, ...(items ? itemLines(items) : [])];
  };
  return ({ task, checked, findings }) => {
    const { error } = findings;
    const tokens = checked?.tokens.get(position.name);
    const title = tokens
      ? heading(tokens)
      : `input ${task.number}${checked?.input.length ? `, of length ${checked.input.length}` : ''}`;
    const lines = error ? [verdictOf(error)] : answerLines(findings, checked as CheckedInput);
    return { parts: [`${[title, ...lines].join('\n')}\n`] };
  };
}

function itemLines(items: NonNullable<Findings['items']>): string[] {
  const all = [...items.values()].flat();
  const isWeighted = all.some(({ logWeight }) => logWeight !== 0);
  const lines = all.map(
    ({ item, logWeight }) => escapeText(String(item)) + (isWeighted ? `  log weight ${rounded(logWeight)}` : ''),
  );
  return [plural(all.length, 'item')].concat(lines);
}
