import type { Table } from '@deduce/core';
import { escapeText } from '@deduce/grammar/internal';
import { escapeLatex, latexDefinitions } from '../escape/latex.js';
import { type Grid, gridToTabulars, gridToText } from '../grid.js';
import { type LatexOptions, latexDocument } from '../latex.js';
import { type MarginalsOptions, marginalMap } from './marginal-map.js';

/** A wider matrix is hard to read, and its cells are listed instead. */
const MAX_COLUMNS = 13;

function gridOf(table: Table, marginals: ArrayLike<number>, options: MarginalsOptions): Grid & { title: string } {
  const { title, down, across, cells } = marginalMap(table, marginals, options);
  const shown = cells.map(({ y, x, sum, isMarked }) => ({ y, x, text: (isMarked ? '*' : '') + sum.toFixed(2) }));
  if (across.labels.length > MAX_COLUMNS) {
    const rows = shown.map(({ y, x, text }) => [down.labels[y], across.labels[x], text]);
    return { title, head: [down.name, across.name, 'marginal'], rows, align: 'llr' };
  }
  const rows = down.labels.map((label) => [label, ...across.labels.map(() => '·')]);
  for (const { y, x, text } of shown) rows[y][x + 1] = text;
  const corner = down.name === '' ? across.name : `${down.name} \\ ${across.name}`;
  return { title, head: [corner, ...across.labels], rows, align: `l${'r'.repeat(across.labels.length)}` };
}

/** Writes the numbers of `marginalsToSvg` as a table for a terminal. A marked one has a star. */
export function marginalsToText(table: Table, marginals: ArrayLike<number>, options: MarginalsOptions): string {
  const grid = gridOf(table, marginals, options);
  return `${escapeText(grid.title)}\n${gridToText(grid)}`;
}

/** Writes the same as a `tabular`, or as several if it is long. They need no package. */
export function marginalsToLatex(
  table: Table,
  marginals: ArrayLike<number>,
  options: MarginalsOptions & LatexOptions,
): string {
  const grid = gridOf(table, marginals, options);
  const title = escapeLatex(grid.title);
  const latex = [latexDefinitions(title) + title, ...gridToTabulars(grid)].join('\n\n');
  return options.document ? latexDocument([latex]) : latex;
}
