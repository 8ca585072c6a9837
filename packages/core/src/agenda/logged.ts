import { ReadDerivation } from '../derivations/derivation.js';
import type { ChartDerivation, StepSequence, UsedRow } from '../derivations/forest.js';
import type { Watched } from '../derivations/hypergraph.js';
import type { RowLog } from './row-log.js';

/** The rows that some steps used: for each step, `rowsPerStep` numbers of the log, or -1. */
export interface LoggedRows {
  readonly log: RowLog;
  readonly rowsPerStep: number;
  readonly rowNumbers: Int32Array;
}

/** A forest as a run extracts it. */
export interface LoggedForest {
  readonly forest: Watched;
  readonly rows: LoggedRows;
}

export function rowsOfStep({ log, rowsPerStep, rowNumbers }: LoggedRows, step: number): UsedRow[] {
  return [...rowNumbers.subarray(step * rowsPerStep, (step + 1) * rowsPerStep)].flatMap((it) => log.row(it) ?? []);
}

export function laterLabelsOf(rows: LoggedRows, label: Int32Array): StepSequence['laterLabels'] {
  const { log, rowsPerStep, rowNumbers } = rows;
  let found: Map<number, number[]> | undefined;
  for (let step = 0; rowsPerStep > 1 && step < label.length; step++) {
    if (label[step] < 0 || rowNumbers[step * rowsPerStep + 1] < 0) continue;
    const labels: number[] = [];
    for (let at = 0; at < rowsPerStep; at++) labels.push(log.labelOf(rowNumbers[step * rowsPerStep + at]));
    const later = labels.filter((each) => each >= 0).slice(1);
    if (later.length === 0) continue;
    found ??= new Map();
    found.set(step, later);
  }
  return found;
}

export function loggedDerivation(
  logWeight: number,
  rule: Int32Array,
  label: Int32Array,
  rows: LoggedRows,
): ChartDerivation {
  const { log, rowNumbers } = rows;
  return new ReadDerivation(logWeight, rule, label, laterLabelsOf(rows, label), (relation) => {
    log.tablesOf(relation);
    const used = [...rowNumbers].flatMap((number) => log.row(number) ?? []);
    return used.filter((row) => row.relation.name === relation.name).map(({ values }) => values as unknown[]);
  });
}
