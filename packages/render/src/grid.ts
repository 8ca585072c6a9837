import { escapeText } from '@deduce/grammar/internal';
import { escapeLatex, latexDefinitions } from './escape/latex.js';
import { textWidth } from './escape/text.js';
import { type LatexOptions, latexDocument } from './latex.js';

/** Cells of plain text in rows and columns. */
export interface Grid {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** One letter for each column: `l` or `r`. */
  readonly align: string;
  /** Whether every cell has a frame. */
  readonly ruled?: boolean;
}

/** A `tabular` can't break across pages, so a long table is cut into several. */
const ROWS_PER_TABULAR = 45;

/** Writes a grid as a table for a terminal. */
export function gridToText({ head, rows, align, ruled }: Grid): string {
  const widths = head.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, textWidth(row[column])), textWidth(title)),
  );
  const pad = (cell: string, column: number): string => {
    const space = ' '.repeat(widths[column] - textWidth(cell));
    return align[column] === 'r' ? space + escapeText(cell) : escapeText(cell) + space;
  };
  const line = (row: readonly string[]): string =>
    row
      .map(pad)
      .join(ruled ? ' │ ' : '  ')
      .trimEnd();
  const rule = widths.map((width) => '─'.repeat(width)).join(ruled ? '─┼─' : '  ');
  return [line(head), rule].concat(rows.map(line)).join('\n');
}

/** Writes each grid as a `tabular`; a long one is cut into several. They need no package. */
export function gridToLatex(grids: readonly Grid[], options: LatexOptions = {}): string {
  const tabulars = grids.flatMap(gridToTabulars);
  return options.document ? latexDocument(tabulars) : tabulars.join('\n\n');
}

export function gridToTabulars({ head, rows, align, ruled }: Grid): string[] {
  // The braces keep a cell's [ from being read as an option of the \\ before it.
  const line = (row: readonly string[]): string => `${row.map((cell) => `{${escapeLatex(cell)}}`).join(' & ')} \\\\`;
  const columns = ruled ? `${[...align].join('|')}|` : align;
  const tabulars: string[] = [];
  for (let first = 0; first === 0 || first < rows.length; first += ROWS_PER_TABULAR) {
    const lines = rows.slice(first, first + ROWS_PER_TABULAR).map((row) => line(row) + (ruled ? ' \\hline' : ''));
    const body = [`${line(head)} \\hline`, ...lines].join('\n');
    tabulars.push(`${latexDefinitions(body)}\\begin{tabular}{${columns}}\n${body}\n\\end{tabular}`);
  }
  return tabulars;
}
