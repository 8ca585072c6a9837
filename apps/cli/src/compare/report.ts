import { plural } from '../output.js';
import type { Measurement } from './measure.js';

/** Adds up the sentences, contender by contender. */
export class Totals {
  sentences = 0;
  disagreements = 0;
  /** The sentences on which some contender hit a limit. */
  unfinished = 0;
  private readonly rows: { name: string[]; sums: number[]; firings: Map<string, number> }[] = [];

  add(measurements: readonly Measurement[], agreed: boolean): void {
    this.sentences++;
    if (!agreed) this.disagreements++;
    if (measurements.some(({ limit }) => limit !== undefined)) this.unfinished++;
    measurements.forEach(({ schema, filter, accepted, items, steps, ms, firings }, at) => {
      this.rows[at] ??= { name: [schema, filter], sums: [0, 0, 0, 0], firings: new Map() };
      const row = this.rows[at];
      row.sums = [Number(accepted === true), items, steps, ms].map((value, column) => value + row.sums[column]);
      for (const [rule, count] of Object.entries(firings)) row.firings.set(rule, (row.firings.get(rule) ?? 0) + count);
    });
  }

  toString(): string {
    const rows = this.rows.map(({ name, sums: [accepted, items, steps, ms], firings }) => [
      ...name,
      ...[accepted, items, steps].map(String),
      ms.toFixed(2),
      [...firings].map(([rule, count]) => `${rule} ${count}`).join(', '),
    ]);
    const table = columns([['Schema', 'Filters', 'Accepted', 'Items', 'Steps', 'ms', 'Firings'], ...rows], 'llrrrrl');
    const { sentences, disagreements, unfinished } = this;
    const all = plural(sentences, 'sentence');
    const verdicts = [
      ...(disagreements > 0 ? [`They disagree on ${disagreements} of ${all}.`] : []),
      ...(unfinished > 0 ? [`A limit was hit on ${unfinished} of ${all}.`] : []),
    ];
    return `${table}\n\n${verdicts.join(' ') || `They agree on ${all}.`}`;
  }
}

/** What each contender said of one sentence. */
export function answersTable(measurements: readonly Measurement[]): string {
  const answer = ({ limit, accepted, count, logProb }: Measurement): string => {
    if (limit !== undefined) return limit;
    if (!accepted) return 'rejected';
    const parts = [count && plural(count, 'parse'), logProb !== undefined && `best log weight ${logProb}`];
    return parts.filter(Boolean).join(', ');
  };
  return columns(
    measurements.map((it) => ['', it.schema, it.filter, answer(it)]),
    'llll',
  );
}

function columns(rows: readonly (readonly string[])[], align: string): string {
  const widths = [...align].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
