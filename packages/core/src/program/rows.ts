import { RuleError } from '../errors.js';
import type { Domain } from '../language/domain.js';
import type { Relation } from '../language/relation.js';
import type { DenseRows, Table } from '../language/table.js';
import type { Codec } from './codec.js';
import { badLogWeight, checkCells, checkShape } from './dense.js';

/** A table as integers: row r's values are `values[r * width …]`. */
export interface Rows {
  readonly width: number;
  readonly count: number;
  readonly values: Int32Array;
  /** Minus the log weights, if any row has one. */
  readonly costs: Float64Array | undefined;
  /** The labels, -1 for none, if any row has one. */
  readonly labels: Int32Array | undefined;
  /** The shape of the dense table that they are from, if any. */
  readonly shape?: readonly number[];
}

export function plainRows(width: number, values: Int32Array, count: number = values.length / width): Rows {
  return { width, count, values, costs: undefined, labels: undefined };
}

/** Whether each row makes a step of its own. */
export function hasPayload(rows: Rows): boolean {
  return rows.costs !== undefined || rows.labels !== undefined;
}

/** Rows that are packed already, as each input's words are. */
function encodePacked({ name, fields }: Relation, rows: Int32Array, codec: Codec): Rows {
  const domains = Object.values(fields);
  const width = domains.length;
  if (rows.length % width !== 0) throw new RuleError(`A row of ${name} has ${width} values, but the last is cut short`);
  const values = rows.slice();
  for (let column = 0; column < width; column++) {
    const size = plainSize(domains[column], codec);
    for (let at = column; at < rows.length; at += width) {
      if (rows[at] < 0 || rows[at] >= size) values[at] = codec.encode(domains[column], rows[at], `A row of ${name}`);
    }
  }
  return plainRows(width, values);
}

/** Integers from 0 to below this are their own codes. */
function plainSize(domain: Domain, codec: Codec): number {
  return domain.kind === 'interned' ? 0 : Math.min(codec.size(domain), 2 ** 31);
}

export function encodeRows({ relation, rows }: Table, codec: Codec): Rows {
  return rows instanceof Int32Array ? encodePacked(relation, rows, codec) : encodeListed(relation, rows, codec);
}

export function encodeDense(relation: Relation, dense: DenseRows, codec: Codec): Rows {
  checkShape(relation, dense, (domain) => codec.size(domain));
  return listDense(relation, dense);
}

/** The rows of a dense table whose shape has been checked. */
export function listDense(relation: Relation, dense: DenseRows): Rows {
  const shape = dense.shape.slice();
  const logWeights = new Float64Array(dense.logWeights);
  checkCells(relation, shape, logWeights, logWeights.length);
  const width = shape.length;
  let count = 0;
  for (const logWeight of logWeights) if (logWeight !== -Infinity) count++;
  const values = new Int32Array(count * width);
  const costs = new Float64Array(count);
  const cell = new Int32Array(width);
  for (let at = 0, row = 0; row < count; at++) {
    if (logWeights[at] !== -Infinity) {
      for (let axis = 0; axis < width; axis++) values[row * width + axis] = cell[axis];
      costs[row++] = -logWeights[at];
    }
    for (let axis = width - 1; axis >= 0 && ++cell[axis] === shape[axis]; axis--) cell[axis] = 0;
  }
  return { width, count, values, costs, labels: undefined, shape };
}

/** Where a row stands among the answers about its table: its cell in the shape, or else its number. */
export function placeOfRow({ shape, values, width }: Rows, row: number): number {
  return shape?.reduce((cell, size, axis) => cell * size + values[row * width + axis], 0) ?? row;
}

export function placeCount({ shape, count }: Rows): number {
  return shape?.reduce((cells, size) => cells * size, 1) ?? count;
}

export function decodeRow(relation: Relation, rows: Rows, row: number, codec: Codec): unknown[] {
  return Object.values(relation.fields).map((domain, at) => codec.decode(domain, rows.values[row * rows.width + at]));
}

function encodeListed(relation: Relation, rows: Exclude<Table['rows'], Int32Array>, codec: Codec): Rows {
  const domains = Object.values(relation.fields);
  const sizes = domains.map((domain) => plainSize(domain, codec));
  const width = domains.length;
  const place = `A row of ${relation.name}`;
  const encode = (value: unknown, column: number): number =>
    typeof value === 'number' && value === (value | 0) && value >= 0 && value < sizes[column]
      ? value
      : codec.encode(domains[column], value, place);
  const count = rows.length;
  const values = new Int32Array(count * width);
  let costs: Float64Array | undefined;
  let labels: Int32Array | undefined;
  for (let index = 0; index < count; index++) {
    const row = rows[index];
    const cells = Array.isArray(row) ? row : (row as { values: readonly unknown[] })?.values;
    if (cells?.length !== width) throw new RuleError(`${place} must have ${width} values: ${JSON.stringify(row)}`);
    for (let column = 0; column < width; column++) values[index * width + column] = encode(cells[column], column);
    if (cells === row) continue;
    const { logWeight, label } = row as { logWeight?: number; label?: number };
    if (logWeight != null && logWeight < Infinity) {
      costs ??= new Float64Array(count);
      costs[index] = -logWeight;
    } else {
      checkUnweighted(row, relation, cells);
    }
    if (label !== undefined) {
      if (label !== (label | 0) || label < 0)
        throw new RuleError(`${place}: a label is an integer from 0, not ${label}`);
      labels ??= new Int32Array(count).fill(-1);
      labels[index] = label;
    }
  }
  return { width, count, values, costs, labels };
}

/** A row whose weight went astray must not pass for one of weight 1. */
function checkUnweighted(row: object, { name }: Relation, values: readonly unknown[]): void {
  const stray = Object.keys(row).find((key) => /weight|^(log)?(score|prob)/i.test(key));
  if (stray === undefined) return;
  const shown = `${name}(${values.map((value) => JSON.stringify(value)).join(', ')})`;
  if ('logWeight' in row) throw badLogWeight(shown, row.logWeight);
  throw new RuleError(`${shown} has "${stray}": a row's weight is given as its natural logarithm, in logWeight`);
}

/** An odd multiplier for each column of a hashed key. Generated code hashes the same way. */
export const MULTIPLIERS: Int32Array = new Int32Array(64).map(
  (_, column) => Math.imul(2 * column + 1, 0x9e3779b1) ^ ((Math.imul(column * column, 0x85ebca6b) >>> 3) << 1),
);

export function hashRow(rows: Rows, row: number, columns: readonly number[]): number {
  let hash = 0;
  for (let at = 0; at < columns.length; at++) {
    hash = (hash + Math.imul(rows.values[row * rows.width + columns[at]], MULTIPLIERS[at & 63])) | 0;
  }
  return hash ^ (hash >>> 15);
}

/** The first row of each group of rows that agree in the given columns. */
export function distinctRows(rows: Rows, columns: readonly number[]): number[] {
  const { values, width } = rows;
  const mask = 2 ** Math.ceil(Math.log2(2 * rows.count + 2)) - 1;
  const seen = new Int32Array(mask + 1);
  const firsts: number[] = [];
  const agree = (a: number, b: number): boolean => {
    for (let at = 0; at < columns.length; at++) {
      if (values[a * width + columns[at]] !== values[b * width + columns[at]]) return false;
    }
    return true;
  };
  for (let row = 0; row < rows.count; row++) {
    let slot = hashRow(rows, row, columns) & mask;
    while (seen[slot] !== 0 && !agree(seen[slot] - 1, row)) slot = (slot + 1) & mask;
    if (seen[slot] !== 0) continue;
    seen[slot] = row + 1;
    firsts.push(row);
  }
  return firsts;
}

/** Whether one of the columns rises from row to row, as dots do. That is the quick way to see that all rows differ. */
export function risesIn({ values, width, count }: Rows, columns: readonly number[]): boolean {
  return columns.some((column) => {
    for (let at = column + width; at < count * width; at += width) if (values[at] <= values[at - width]) return false;
    return true;
  });
}

/** A plain row that stands twice says nothing new, and must not make a second step. */
export function withoutRepeats(rows: Rows): Rows {
  if (hasPayload(rows)) return rows;
  const { width } = rows;
  const columns = [...Array(width).keys()];
  if (risesIn(rows, columns)) return rows;
  const kept = distinctRows(rows, columns);
  if (kept.length === rows.count) return rows;
  const values = new Int32Array(kept.length * width);
  kept.forEach((row, at) => {
    values.set(rows.values.subarray(row * width, (row + 1) * width), at * width);
  });
  return plainRows(width, values, kept.length);
}
