import type { UsedRow } from '../derivations/forest.js';
import type { Atom, Call } from '../language/clause.js';
import type { Domain } from '../language/domain.js';
import type { Relation } from '../language/relation.js';
import type { Codec } from '../program/codec.js';
import { checkedWeight } from '../program/dense.js';
import type { Kind, Program } from '../program/program.js';
import { decodeRow, hasPayload, type Rows } from '../program/rows.js';
import { checkRecorded } from '../program/steps.js';

/** A table whose rows have the numbers from `first`. */
interface NumberedRows {
  readonly relation: Relation;
  readonly rows: Rows;
  readonly first: number;
}

/** The fixed tables with weights or labels, whose rows are numbered through. */
interface FixedRows {
  readonly tables: NumberedRows[];
  count: number;
}

const numbered = new WeakMap<Program, FixedRows>();

function fixedRowsOf(program: Program): FixedRows {
  if (numbered.has(program)) return numbered.get(program) as FixedRows;
  const fixed: FixedRows = { tables: [], count: 0 };
  for (const { relation } of program.ruleSet.tables ?? []) {
    const rows = program.tables.get(relation.name);
    if (rows === undefined || !hasPayload(rows)) continue;
    fixed.tables.push({ relation, rows, first: fixed.count });
    fixed.count += rows.count;
  }
  numbered.set(program, fixed);
  return fixed;
}

/** The number of the first row of an atom's fixed table, or else of a run's entries. */
export function firstRowOf(program: Program, atom: Atom): number {
  const { tables, count } = fixedRowsOf(program);
  return tables.find(({ rows }) => rows === program.tableOf(atom))?.first ?? count;
}

/**
 * Numbers what a step can use beside items. The fixed tables' rows come first, and then this run's entries: the weighted
 * or labelled rows of its input, and the weights of its rules. It outlives the run, with what was read from the chart.
 */
export class RowLog {
  /** By entry. */
  readonly costs: number[] = [];
  readonly labels: number[] = [];
  private readonly fixed: FixedRows;
  private readonly inputs: NumberedRows[] = [];
  private weights: Map<string, number> | undefined;

  constructor(
    private readonly program: Program,
    private readonly codec: Codec,
    /** The input's relations that have rows, but none with a weight or a label. */
    private readonly plainInputs: readonly Kind[],
  ) {
    this.fixed = fixedRowsOf(program);
  }

  get weightCount(): number {
    return this.weights?.size ?? 0;
  }

  /** Returns the entry of the first row. */
  addTable(relation: Relation, rows: Rows): number {
    const entry = this.costs.length;
    this.inputs.push({ relation, rows, first: this.fixed.count + entry });
    for (let row = 0; row < rows.count; row++) {
      this.costs.push(rows.costs?.[row] ?? 0);
      this.labels.push(rows.labels?.[row] ?? -1);
    }
    return entry;
  }

  /** The entry of a rule's weight for these arguments, or -1 if it doesn't fire on them. */
  weigh(index: number, codes: readonly number[]): number {
    const key = `${index}:${codes}`;
    this.weights ??= new Map();
    let entry = this.weights.get(key);
    if (entry === undefined) {
      const { name, weight } = this.program.clauses[index];
      const { operation } = weight as Call;
      const values = codes.map((code, at) => this.codec.decode((operation.inputs as Domain[])[at], code));
      const logWeight = checkedWeight(`Rule ${name}: ${operation.name}`, values, operation.apply(...values));
      entry = logWeight === -Infinity ? -1 : this.costs.push(-logWeight) - 1;
      if (entry >= 0) this.labels.push(-1);
      this.weights.set(key, entry);
    }
    return entry;
  }

  /** The tables of a relation: one, unless an incremental run has added more. */
  tablesOf(relation: Relation): NumberedRows[] {
    checkRecorded(
      this.program,
      relation,
      this.plainInputs.some(({ source }) => source.name === relation?.name),
    );
    return [...this.fixed.tables, ...this.inputs].filter((table) => table.relation.name === relation.name);
  }

  /** The row of a number; `undefined` for -1 and for a rule's weight. */
  row(number: number): UsedRow | undefined {
    const table = this.tableWith(number);
    if (table === undefined) return undefined;
    const { relation, rows, first } = table;
    const values = decodeRow(relation, rows, number - first, this.codec);
    return { relation, values, logWeight: 0 - (rows.costs?.[number - first] ?? 0), label: this.labelOf(number) };
  }

  labelOf(number: number): number {
    const table = this.tableWith(number);
    return table?.rows.labels?.[number - table.first] ?? -1;
  }

  private tableWith(number: number): NumberedRows | undefined {
    const tables = number < this.fixed.count ? this.fixed.tables : this.inputs;
    let low = 0;
    for (let high = tables.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (tables[middle].first <= number) low = middle;
      else high = middle;
    }
    const table = tables.at(low);
    return table && number >= table.first && number < table.first + table.rows.count ? table : undefined;
  }
}
