import { type Grid, gridToLatex, gridToText } from '../grid.js';
import type { LatexOptions } from '../latex.js';
import type { StackRun } from './stack.js';
import type { CykTriangle, EarleySets, TraceRow, TraceView } from './views.js';

/** Writes a view as a table for a terminal. A further derivation of item 7 is marked `+7`, and a dropped item `×`. */
export function traceToText(view: TraceView): string {
  return gridToText(gridOf(view));
}

/** Writes a view as a `tabular`, or as several if it is long. They need no package. */
export function traceToLatex(view: TraceView, options: LatexOptions = {}): string {
  return gridToLatex([gridOf(view)], options);
}

function gridOf(view: TraceView): Grid {
  switch (view.view) {
    case 'table':
      return tableGrid(view.rows);
    case 'triangle':
      return triangleGrid(view);
    case 'sets':
      return setsGrid(view);
    case 'stack':
      return stackGrid(view);
  }
}

function stackGrid({ rows }: StackRun): Grid {
  // Only a search refers to its rows.
  const first = rows.some(({ backTo }) => backTo !== undefined) ? 0 : 1;
  return {
    head: ['#', 'Stack', 'Buffer', 'Action'].slice(first),
    rows: rows.map(({ stack, buffer, action }, at) =>
      [`${at + 1}`, stack, buffer.join(' ') || 'ε', action].slice(first),
    ),
    align: 'rlrl'.slice(first),
  };
}

function tableGrid(rows: readonly TraceRow[]): Grid {
  // Dotted items show their productions themselves.
  const showsProductions = rows.some((row) => row.production) && !rows.some(({ item }) => item.includes('→'));
  const showsRows = rows.some((row) => row.rows);
  const columns = showsProductions || showsRows ? 5 : 4;
  const cells = ({
    kind,
    number,
    item,
    rule,
    from,
    given,
    production = '',
    rows: used,
    droppedBy,
  }: TraceRow): string[] => [
    { new: `${number}`, known: `+${number}`, dropped: '×', goal: '' }[kind],
    item,
    kind === 'dropped' ? `${rule} (filtered out${droppedBy ? ` by ${droppedBy.join(', ')}` : ''})` : rule,
    [...from, ...given.map((needed) => `given ${needed}`)].join(', '),
    used?.join(', ') ?? production,
  ];
  return {
    head: ['#', 'Item', 'Rule', 'From', showsRows ? 'Rows' : 'Production'].slice(0, columns),
    rows: rows.map((row) => cells(row).slice(0, columns)),
    align: 'rllll'.slice(0, columns),
  };
}

/** A position, with the token that leads up to it. */
function heading(at: number, tokens: readonly string[], positionsFrom: number): string {
  return at === 0 ? `${positionsFrom}` : `${at + positionsFrom} ${tokens[at - 1]}`;
}

function setsGrid({ tokens, sets, positionsFrom = 0 }: EarleySets): Grid {
  const { head, rows, align } = tableGrid(sets.flat());
  let next = 0;
  return {
    head: ['Set', ...head],
    rows: sets.flatMap((set, at) => {
      const title = heading(at, tokens, positionsFrom);
      if (set.length === 0) return [[title, ...head.map(() => '')]];
      return set.map((_, row) => [row === 0 ? title : '', ...rows[next++]]);
    }),
    align: `l${align}`,
  };
}

function triangleGrid({ tokens, cells, positionsFrom = 0 }: CykTriangle): Grid {
  // Only empty constituents lie on the diagonal, which otherwise needs no row or column.
  const least = tokens.length === 0 || cells.some(({ from, to }) => from === to) ? 0 : 1;
  const starts = Array.from({ length: tokens.length + 1 - least }, (_, from) => from);
  const ends = starts.map((from) => from + least);
  const rows = starts.map((from) => [
    `${from + positionsFrom}`,
    ...ends.map((to): string => (to < from + least ? '' : '·')),
  ]);
  for (const { from, to, labels } of cells) rows[from][to - least + 1] = labels.join(', ');
  return {
    head: ['', ...ends.map((to) => heading(to, tokens, positionsFrom))],
    rows,
    align: `r${'l'.repeat(ends.length)}`,
    ruled: true,
  };
}
