import { printRow, printValue } from '@deduce/core/internal';
import { isHead, type RowsOptions, splitFields, styleOf, tokensOf } from './fields.js';

export type Rows = readonly (readonly unknown[])[];

/** A line over the cells from `left` to `right`. */
export interface Link {
  readonly left: number;
  readonly right: number;
  readonly label: string;
  readonly arrow?: 'left' | 'right';
}

/** Rows as links over a line of text. */
export interface Figure {
  /** A bracket takes in its cells whole, and an arc points at them. */
  readonly isBrackets: boolean;
  readonly cells: readonly string[];
  readonly links: readonly Link[];
}

export const ROOT = 'ROOT';
const LIST_WIDTH = 80;

/** Undefined if the rows can't be drawn in their style, as with a bracket that ends before it starts. */
export function figureOf(rows: Rows, options: RowsOptions): Figure | undefined {
  const { relation, ruleSet } = options;
  const style = styleOf(options);
  const [names, domains] = [Object.keys(relation.fields), Object.values(relation.fields)];
  const { positions, others } = splitFields(relation);
  if (style === 'list' || positions.length === 0 || positions.length > 2) return undefined;
  const [first, second = first] = isHead(names[positions[1]] ?? '') ? positions.toReversed() : positions;
  const line = (field: number): string[] => [...(style === 'arcs' ? [ROOT] : []), ...tokensOf(domains[field], options)];
  // The tokens of a second input follow those of the first.
  const before = domains[first].name === domains[second].name ? [] : [...line(first), '‖'];
  const cells = [...before, ...line(second)];
  const lastStart = line(first).length - 1;
  const hasArrows = style === 'arcs' || (style === 'pairs' && names.some(isHead));
  const links: Link[] = [];
  for (const row of rows) {
    const from = row[first] as number;
    const to = before.length + (row[second] as number) - (style === 'brackets' && first !== second ? 1 : 0);
    if (from > lastStart || to >= cells.length || (style === 'brackets' && to < from)) return undefined;
    links.push({
      left: Math.min(from, to),
      right: Math.max(from, to),
      label: others.map((at) => printValue(ruleSet, domains[at], row[at])).join(', '),
      arrow: !hasArrows ? undefined : to < from ? 'left' : 'right',
    });
  }
  return { isBrackets: style === 'brackets', cells, links };
}

/** The rows in their relation's notation, several to a line. */
export function listOf(rows: Rows, { relation, ruleSet }: RowsOptions): string[] {
  const lines: string[] = [];
  for (const row of rows) {
    const text = printRow(ruleSet, relation, row);
    if (lines.length > 0 && lines[lines.length - 1].length + 2 + text.length <= LIST_WIDTH) {
      lines[lines.length - 1] += `  ${text}`;
    } else lines.push(text);
  }
  return lines;
}
