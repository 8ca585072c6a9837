import type { Kind } from '../engine/program.js';
import { distinctRows, plainRows } from '../engine/rows.js';
import { DONE } from '../engine/store.js';
import { emitInsert } from './emit-records.js';
import type { Plan } from './plan.js';
import type { Source } from './source.js';
import { tableIndex } from './table-index.js';

/** With fewer joins than this, calling each is faster than looking up which of them apply. */
const MIN_DISPATCHED = 5;

/** `takeUpK(id, header)` enters a record into its indexes and runs the joins that it triggers. */
export function emitTakeUp(source: Source, kind: Kind): string {
  const { indexes, plans, variant } = source.layout;
  const inserts = indexes
    .filter((index) => index.kind === kind && !index.primary)
    .map((index) => `{ const cell = ${source.cellOfRecord(index, 'id')}; ${emitInsert(index)} }`);
  const triggered = plans.filter((plan) => plan.trigger?.source.name === kind.source.name);
  const call = (plan: Plan): string => {
    // A better weight changes nothing where the item is only given.
    const guard = variant.weights && plan.trigger?.role === 'given' ? 'if (!again) ' : '';
    return `${guard}join${plans.indexOf(plan)}(id, again);`;
  };
  const dispatch = planDispatch(source, kind, triggered);
  const calls = triggered.filter((plan) => !dispatch?.plans.includes(plan)).map(call);
  if (dispatch !== undefined) {
    const starts = source.capture(dispatch.starts);
    calls.push(
      `const label = ${source.field('id', dispatch.column)};`,
      `for (let at = ${starts}[label], end = ${starts}[label + 1]; at < end; at++) {`,
      `  switch (${source.capture(dispatch.cells)}[at * 3 + 1]) {`,
      ...dispatch.plans.map((plan, number) => `    case ${number}: ${call(plan)} break;`),
      '  }',
      '}',
    );
  }
  return `
function takeUp${kind.id}(id, header) {
  const again = ${variant.weights ? `(header & ${DONE}) !== 0` : 'false'};
  if (!again) {
    ${inserts.join('\n    ')}
  }
  ${calls.join('\n  ')}
}`;
}

interface Dispatch {
  readonly column: number;
  readonly plans: readonly Plan[];
  /** Rows of a value of the column and the number of a plan that can fire for it, by value. */
  readonly starts: Int32Array;
  readonly cells: Int32Array;
}

/** Where many joins each need one field of the trigger to be in some table, lists for each value the joins it is in. */
function planDispatch(source: Source, kind: Kind, plans: readonly Plan[]): Dispatch | undefined {
  if (plans.length < MIN_DISPATCHED) return undefined;
  const { program } = source.layout;
  const allowedValues = ({ clause, trigger }: Plan, column: number): number[] | undefined => {
    const variable = trigger?.args[column];
    for (const atom of clause.atoms) {
      const rows = program.tableOf(atom);
      const at = typeof variable === 'number' ? atom.args.indexOf(variable) : -1;
      if (rows && at >= 0) return distinctRows(rows, [at]).map((row) => rows.values[row * rows.width + at]);
    }
    return undefined;
  };
  for (const [column, domain] of kind.domains.entries()) {
    const size = program.codec.size(domain);
    if (size === Infinity) continue;
    const guarded = plans.flatMap((plan) => {
      const values = allowedValues(plan, column);
      return values ? [{ plan, values }] : [];
    });
    if (guarded.length < MIN_DISPATCHED) continue;
    const values = Int32Array.from(
      guarded.flatMap((guard, number) => guard.values.flatMap((value) => [value, number])),
    );
    const index = tableIndex(plainRows(2, values), [0], [size]);
    if (index.sizes)
      return { column, plans: guarded.map(({ plan }) => plan), starts: index.starts, cells: index.cells };
  }
  return undefined;
}
