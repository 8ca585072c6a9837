import type { Domain, Table } from '@deduce/core';
import { printValue } from '@deduce/core/internal';
import { isWidth, type RowsOptions, splitFields, styleOf, tokensOf } from './fields.js';
import { ROOT, type Rows } from './figure.js';

/** How to show a table's marginals. */
export interface MarginalsOptions extends Omit<RowsOptions, 'relation'> {
  /** Rows to set off, such as those of the best derivation. */
  readonly marked?: Rows;
}

interface Cell {
  readonly y: number;
  readonly x: number;
  sum: number;
  isMarked?: boolean;
}

/** One side of the map: a field's values in order. */
interface Axis {
  readonly name: string;
  readonly labels: readonly string[];
  placeOf(row: readonly unknown[]): number;
}

/** Marginals over two of a relation's fields. */
interface MarginalMap {
  readonly title: string;
  readonly down: Axis;
  readonly across: Axis;
  /** Those that would show, in reading order. */
  readonly cells: readonly Readonly<Cell>[];
}

/** Less than this shows as no colour and as 0.00, so the cell is left out. */
const FAINTEST = 0.005;

/** The positions that stand for a token, each with it. A bracket is named by its first token and its last. */
function tokenLabels(domain: Domain, options: RowsOptions, isEnd: boolean): [number, string][] {
  const style = styleOf(options);
  const tokens = [...(style === 'arcs' ? [ROOT] : []), ...tokensOf(domain, options)];
  const first = style === 'brackets' && isEnd ? 1 : 0;
  return tokens.map((token, at) => [first + at, `${first + at} ${token}`]);
}

/** All the values that the tokens or the table's shape give a field, and any others that `rows` have. */
function axisOf(field: number | undefined, isEnd: boolean, table: Table, rows: Rows, options: MarginalsOptions): Axis {
  if (field === undefined) return { name: '', labels: [''], placeOf: () => 0 };
  const { relation, dense } = table;
  const [name, domain] = Object.entries(relation.fields)[field];
  const keyOf = (value: unknown): number | string =>
    domain.kind === 'interned' ? JSON.stringify(value) : (value as number);
  const isPosition = domain.kind === 'position' && !isWidth(options.ruleSet, relation, field);
  const labels = new Map<number | string, string>(
    isPosition ? tokenLabels(domain, { ...options, relation }, isEnd) : [],
  );
  const values = new Set([
    ...Array(isPosition ? 0 : (dense?.shape[field] ?? 0)).keys(),
    ...rows.map((row) => row[field]),
  ]);
  for (const value of values)
    if (!labels.has(keyOf(value))) labels.set(keyOf(value), printValue(options.ruleSet, domain, value));
  const sorted = [...labels].sort(([a], [b]) => (a < b ? -1 : 1));
  const places = new Map(sorted.map(([key], place) => [key, place]));
  return { name, labels: sorted.map(([, label]) => label), placeOf: (row) => places.get(keyOf(row[field])) as number };
}

export function marginalMap(table: Table, marginals: ArrayLike<number>, options: MarginalsOptions): MarginalMap {
  const { relation } = table;
  const { marked = [] } = options;
  const { positions, others } = splitFields(relation);
  const fields = [...positions, ...others];
  const sides = fields.slice(0, 2);
  const rowAt = tableRows(table);
  const used: number[] = [];
  for (let at = 0; at < marginals.length; at++) if (marginals[at] > 0) used.push(at);
  const rows = [...used.map(rowAt), ...marked];
  const down = axisOf(sides.at(-2), false, table, rows, options);
  const across = axisOf(sides.at(-1), positions.length > 1, table, rows, options);
  const cells = new Map<number, Cell>();
  rows.forEach((row, at) => {
    const [y, x] = [down.placeOf(row), across.placeOf(row)];
    const key = y * across.labels.length + x;
    const cell = cells.get(key) ?? { y, x, sum: 0 };
    if (at < used.length) cell.sum += marginals[used[at]];
    else cell.isMarked = true;
    cells.set(key, cell);
  });
  const summed = fields.slice(2).map((field) => Object.keys(relation.fields)[field]);
  return {
    title: `Marginals of ${relation.name}${summed.length > 0 ? `, summed over ${summed.join(', ')}` : ''}`,
    down,
    across,
    cells: [...cells.values()]
      .filter(({ sum, isMarked }) => sum >= FAINTEST || isMarked)
      .sort((a, b) => a.y - b.y || a.x - b.x),
  };
}

/** Gives the values of the row that an index into a table's marginals stands for. */
function tableRows(table: Table): (index: number) => readonly unknown[] {
  const { dense } = table;
  if (dense !== undefined) {
    const { shape } = dense;
    const strides = shape.map((_, axis) => shape.slice(axis + 1).reduce((cells, size) => cells * size, 1));
    return (index) => shape.map((size, axis) => Math.floor(index / strides[axis]) % size);
  }
  const { rows, relation } = table;
  const width = Object.keys(relation.fields).length;
  if (rows instanceof Int32Array) return (index) => [...rows.subarray(index * width, (index + 1) * width)];
  return (index) => {
    const row = rows[index];
    return Array.isArray(row) ? row : (row as { values: readonly unknown[] }).values;
  };
}
