import type { Table } from '@deduce/core';
import { escapeXml } from '../escape/xml.js';
import { ACCENT, svgPicture, svgText } from '../svg.js';
import { PROPORTIONAL } from '../tree/geometry.js';
import { type MarginalsOptions, marginalMap } from './marginal-map.js';

const MARGIN = 12;
const TITLE = 22;
/** Up to so many cells a side, each is large enough to hold its number. */
const MAX_NUMBERED = 24;
const [LARGE_CELL, SMALL_CELL] = [34, 14];

/**
 * Draws a table's marginals, as `chart.marginals` gives them, as a heat map in SVG. Its sides are the first two
 * positions, or what fields there are, and the other fields are summed over.
 */
export function marginalsToSvg(table: Table, marginals: ArrayLike<number>, options: MarginalsOptions): string {
  const { title, down, across, cells } = marginalMap(table, marginals, options);
  const { caption = '' } = options;
  const hasNumbers = Math.max(down.labels.length, across.labels.length) <= MAX_NUMBERED;
  const size = hasNumbers ? LARGE_CELL : SMALL_CELL;
  const [left, top] = [down, across].map(
    ({ labels }) => MARGIN + TITLE + labels.reduce((most, label) => Math.max(most, PROPORTIONAL.measure(label)), 0),
  );
  const [width, height] = [across.labels.length * size, down.labels.length * size];
  // A row that a derivation can use twice may be expected more than once.
  const darkest = cells.reduce((most, { sum }) => Math.max(most, sum), 1);
  const square = (x: number, y: number): string => `x="${x * size}" y="${y * size}" width="${size}" height="${size}"`;
  const upright = 'transform="rotate(-90)"';
  const body = [
    `<g transform="translate(${left} ${top})" font-size="12">`,
    svgText(across.name, width / 2, MARGIN + 6 - top, 'class="field" font-weight="600"'),
    svgText(down.name, -height / 2, MARGIN + 6 - left, `class="field" font-weight="600" ${upright}`),
    ...down.labels.map((label, y) => svgText(label, -6, (y + 0.5) * size, 'class="value" text-anchor="end"')),
    ...across.labels.map((label, x) =>
      svgText(label, 6, (x + 0.5) * size, `class="value" text-anchor="start" ${upright}`),
    ),
    `<rect width="${width}" height="${height}" fill="none" stroke="currentColor" opacity=".3"/>`,
    ...cells.map(({ x, y, sum }) => {
      const tip = escapeXml(`${[down.labels[y], across.labels[x]].filter(Boolean).join(', ')}: ${sum.toFixed(4)}`);
      const fill = `fill="${ACCENT}" fill-opacity="${(sum / darkest).toFixed(3)}"`;
      return `<rect class="cell" ${square(x, y)} ${fill}><title>${tip}</title></rect>`;
    }),
    ...cells.flatMap(({ x, y, sum, isMarked }) => [
      ...(isMarked
        ? [`<rect class="marked" ${square(x, y)} fill="none" stroke="currentColor" stroke-width="1.5"/>`]
        : []),
      ...(hasNumbers
        ? [svgText(sum.toFixed(sum < 10 ? 2 : 0), (x + 0.5) * size, (y + 0.5) * size, 'class="marginal"')]
        : []),
    ]),
    ...(caption ? [svgText(caption, width / 2, height + TITLE / 2, 'class="label"')] : []),
    '</g>',
  ];
  const overhang = Math.max(0, ...[across.name, caption].map((it) => (PROPORTIONAL.measure(it) - width) / 2));
  return svgPicture(
    'marginals',
    title,
    left + width + overhang + MARGIN,
    top + height + (caption ? TITLE : 0) + MARGIN,
    body,
  );
}
