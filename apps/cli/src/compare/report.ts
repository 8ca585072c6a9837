import { columns, plural } from '../output.js';
import type { Contest, Measurement } from './measure.js';

type Entries = Omit<Contest<never>, 'cases'>;

/** Adds up the inputs, contender by contender. */
export class Totals {
  inputs = 0;
  disagreements = 0;
  /** The inputs on which some contender hit a limit. */
  unfinished = 0;
  private readonly rows: { sums: number[]; firings: Map<string, number> }[] = [];

  constructor(private readonly contest: Entries) {}

  add(measurements: readonly Measurement[], agreed: boolean): void {
    this.inputs++;
    if (!agreed) this.disagreements++;
    if (measurements.some(({ limit }) => limit !== undefined)) this.unfinished++;
    measurements.forEach(({ accepted, items, steps, ms, firings }, at) => {
      this.rows[at] ??= { sums: [0, 0, 0, 0], firings: new Map() };
      const row = this.rows[at];
      row.sums = [Number(accepted === true), items, steps, ms].map((value, column) => value + row.sums[column]);
      for (const [rule, count] of Object.entries(firings)) row.firings.set(rule, (row.firings.get(rule) ?? 0) + count);
    });
  }

  toString(): string {
    const { noun, headings, contenders } = this.contest;
    const rows = this.rows.map(({ sums: [accepted, items, steps, ms], firings }, at) => [
      ...Object.values(contenders[at].names),
      ...[accepted, items, steps].map(String),
      ms.toFixed(2),
      [...firings].map(([rule, count]) => `${rule} ${count}`).join(', '),
    ]);
    const table = columns([[...headings, 'Accepted', 'Items', 'Steps', 'ms', 'Firings'], ...rows], 'llrrrrl');
    const { inputs, disagreements, unfinished } = this;
    const all = plural(inputs, noun);
    const verdicts = [
      ...(disagreements > 0 ? [`They disagree on ${disagreements} of ${all}.`] : []),
      ...(unfinished > 0 ? [`A limit was hit on ${unfinished} of ${all}.`] : []),
    ];
    return `${table}\n\n${verdicts.join(' ') || `They agree on ${all}.`}`;
  }
}

/** What each contender said of one input. */
export function answersTable({ contenders, counted }: Entries, measurements: readonly Measurement[]): string {
  const answer = ({ limit, accepted, count, logProb, logWeight = logProb, inside }: Measurement): string => {
    if (limit !== undefined) return limit;
    if (!accepted) return 'rejected';
    const parts = [
      count && plural(count, counted),
      logWeight !== undefined && `best log weight ${logWeight}`,
      inside !== undefined && `inside ${inside}`,
    ];
    return parts.filter(Boolean).join(', ');
  };
  return columns(measurements.map((it, at) => ['', ...Object.values(contenders[at].names), answer(it)]));
}
