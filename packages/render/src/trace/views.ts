import type { TraceEvent, TraceStep } from '@deduce/parser';
import { endOf, type StackRun } from './stack.js';
import { stepsOf } from './successful.js';

/** A step of a trace as plain data, with its item in the schema's notation and its rule by name. */
export interface TraceRow
  extends Pick<TraceStep, 'kind' | 'number' | 'from' | 'given' | 'production' | 'rows' | 'droppedBy'> {
  readonly item: string;
  readonly rule: string;
}

/** Every step, in the order of the deduction. */
export interface TraceTable {
  readonly view: 'table';
  readonly rows: readonly TraceRow[];
}

/** The nonterminals found over each span. Spans with none have no cell. */
export interface CykTriangle extends ChartOptions {
  readonly view: 'triangle';
  readonly tokens: readonly string[];
  readonly cells: readonly { readonly from: number; readonly to: number; readonly labels: readonly string[] }[];
}

/** `sets[j]` has the steps whose items have got to position j. */
export interface EarleySets extends ChartOptions {
  readonly view: 'sets';
  readonly tokens: readonly string[];
  readonly sets: readonly (readonly TraceRow[])[];
}

/** Options of the charts. */
interface ChartOptions {
  /** The number that headings show for the position before the first token. The data counts from 0. */
  readonly positionsFrom?: 0 | 1;
}

/** A way to look at a trace, for `traceToText` and `traceToLatex`. */
export type TraceView = TraceTable | CykTriangle | EarleySets | StackRun;

function rowOf({ kind, number, item, rule, from, given, production, rows, droppedBy }: TraceStep): TraceRow {
  const row = { kind, number, item: kind === 'goal' ? 'accept' : String(item), rule: rule.name, from, given };
  return {
    ...row,
    ...(production !== undefined && { production }),
    ...(rows?.length && { rows }),
    ...(droppedBy?.length && { droppedBy }),
  };
}

/** The numbered table of item, rule and antecedents. */
export function traceTable(events: Iterable<TraceEvent>): TraceTable {
  return { view: 'table', rows: stepsOf(events).map(rowOf) };
}

/** The CYK chart of any schema that has constituents. Discontinuous ones have no place in it. */
export function cykTriangle(
  events: Iterable<TraceEvent>,
  tokens: readonly string[],
  { positionsFrom }: ChartOptions = {},
): CykTriangle {
  const cells = new Map<number, { from: number; to: number; labels: string[] }>();
  for (const { kind, label, ranges } of stepsOf(events)) {
    if (kind !== 'new' || label === undefined || ranges.length !== 1) continue;
    const [[from, to]] = ranges;
    const key = from * (tokens.length + 1) + to;
    const cell = cells.get(key) ?? { from, to, labels: [] };
    if (!cell.labels.includes(label)) cell.labels.push(label);
    cells.set(key, cell);
  }
  return {
    view: 'triangle',
    tokens,
    cells: [...cells.values()].sort((a, b) => a.from - b.from || a.to - b.to),
    ...(positionsFrom && { positionsFrom }),
  };
}

/** The steps of any schema, grouped by the position that their items have got to. */
export function earleySets(
  events: Iterable<TraceEvent>,
  tokens: readonly string[],
  { positionsFrom }: ChartOptions = {},
): EarleySets {
  const sets = Array.from({ length: tokens.length + 1 }, (): TraceRow[] => []);
  for (const step of stepsOf(events)) sets[endOf(step)].push(rowOf(step));
  return { view: 'sets', tokens, sets, ...(positionsFrom && { positionsFrom }) };
}
