import { escapeText } from '@deduce/grammar/internal';
import { textWidth } from '../escape/text.js';
import type { RowsOptions } from './fields.js';
import { figureOf, listOf, type Rows } from './figure.js';
import { layOut } from './layout.js';

/**
 * Draws rows, such as those of `derivation.rows(relation)`, as arcs or brackets over the tokens. Fields that are not
 * positions make the labels, and one position alone stands for its token. Rows that can't be drawn are listed.
 */
export function rowsToText(rows: Rows, options: RowsOptions): string {
  const figure = figureOf(rows, options);
  if (figure === undefined) return listOf(rows, options).map(escapeText).join('\n');
  const { cells, bars, width, levels } = layOut(figure, { measure: textWidth, gap: 2, port: 1 });
  const hasLegs = !figure.isBrackets && levels > 0;
  const lines = Array.from({ length: levels + (hasLegs ? 2 : 1) }, () => new Array<string>(width).fill(' '));
  const last = lines.length - 1;
  const centre = (line: string[], text: string, left: number, room: number): void => {
    const size = textWidth(text);
    const start = left + ((room - size) >> 1);
    if (size > 0) line.fill('', start, start + size)[start] = escapeText(text);
  };
  for (const { left, right, level, arrow } of bars) {
    const top = levels - 1 - level;
    lines[top].fill('─', left, right);
    [lines[top][left], lines[top][right]] = ['┌', '┐'];
    if (!hasLegs) continue;
    for (let line = top + 1; line < last; line++) [lines[line][left], lines[line][right]] = ['│', '│'];
    if (arrow) lines[last - 1][arrow === 'left' ? left : right] = '▼';
  }
  for (const { left, right, level, label } of bars) centre(lines[levels - 1 - level], label, left, right + 1 - left);
  for (const cell of cells) centre(lines[last], cell.text, cell.left, cell.width);
  return lines.map((line) => line.join('').trimEnd()).join('\n');
}
