import { RuleError } from '../errors.js';
import { anyPosition, end, type Relation, type Table } from '../language/relation.js';
import type { Codec } from './codec.js';
import type { Kind, Program } from './program.js';
import { distinctRows, encodeRows, plainRows, type Rows, withoutRepeats } from './rows.js';

/** What one run is about: its length, and a table for each relation that the rule set gave none. */
export interface Input {
  /** Positions run from 0 to this. Default: 0. */
  readonly length?: number;
  readonly tables?: readonly Table[];
}

/** The rows of an input, by the kind of their relation. */
export type InputRows = Map<Kind, Rows>;

/** Encodes the rows that take an input from length `before` (-1 at first) to its new length. */
export function encodeInput(program: Program, codec: Codec, input: Input, before: number): InputRows {
  const { length = 0, tables = [] } = input;
  if (!Number.isInteger(length) || length < Math.max(0, before)) {
    throw new RuleError(`An input's length must be an integer from ${Math.max(0, before)}, not ${length}`);
  }
  const encoded: InputRows = new Map();
  const builtIn = (relation: Relation, first: number): void => {
    const kind = program.kindOf(relation);
    if (kind === undefined || length === before) return;
    const values = new Int32Array(length + 1 - first);
    for (let at = 0; at < values.length; at++) values[at] = first + at;
    encoded.set(kind, plainRows(1, values));
  };
  builtIn(anyPosition, before + 1);
  for (const table of tables) {
    const { name } = table.relation;
    if (program.tables.has(name)) throw new RuleError(`${name} has its table in the rule set already`);
    const kind = program.kindOf(table.relation);
    if (kind === undefined) continue;
    if (encoded.has(kind)) throw new RuleError(`The relation ${name} has two tables`);
    encoded.set(kind, checked(table.relation, encodeRows(table, codec), length));
  }
  builtIn(end, length);
  const missing = before < 0 && program.kinds.find((kind) => kind.isInput && !encoded.has(kind));
  if (missing) throw new RuleError(`The relation ${missing.source.name} has no table, in the rule set or in the input`);
  return encoded;
}

function checked({ name, fields, unique }: Relation, rows: Rows, length: number): Rows {
  const { values, width, count } = rows;
  let result = unique === undefined ? withoutRepeats(rows) : rows;
  Object.entries(fields).forEach(([field, domain], column) => {
    let ascending = true;
    for (let at = column; at < values.length; at += width) {
      if (domain.kind === 'position' && (values[at] < 0 || values[at] > length)) {
        throw new RuleError(`A row of ${name} has the position ${values[at]}, outside an input of length ${length}`);
      }
      if (at >= width && values[at] <= values[at - width]) ascending = false;
    }
    if (field !== unique || ascending) return;
    result = withoutRepeats(rows);
    if (distinctRows(rows, [column]).length < (result === rows ? count : result.count)) {
      throw new RuleError(`Two rows of ${name} have the same ${field}, which is declared unique`);
    }
  });
  return result;
}
