import { type LatexOptions, latexDocument } from '../latex.js';
import { type Point, pathData, type Stroke, turn } from '../stroke.js';
import { ACCENT, svgPicture, svgText } from '../svg.js';
import { latexWidth, tikzCanvas } from '../tikz.js';
import { CLEARANCE, CORNER, PROPORTIONAL } from '../tree/geometry.js';
import type { RowsOptions } from './fields.js';
import { figureOf, listOf, type Rows } from './figure.js';
import { layOut, type Metrics } from './layout.js';

const MARGIN = 12;
const PORT = 8;
const LINE = 20;
const ARROW = 3;

interface Text {
  readonly text: string;
  readonly centre: Point;
}

/** What SVG and LaTeX both draw. */
interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly words: readonly Text[];
  readonly labels: readonly Text[];
  readonly links: readonly (readonly Stroke[])[];
}

function drawingOf(rows: Rows, options: RowsOptions, measure: Metrics['measure']): Drawing {
  const figure = figureOf(rows, options);
  if (figure === undefined) {
    const lines = listOf(rows, options);
    const width = lines.reduce((widest, line) => Math.max(widest, measure(line)), 0);
    const words = lines.map((text, at): Text => ({ text, centre: [width / 2, (at + 0.5) * LINE] }));
    return { width, height: lines.length * LINE, words, labels: [], links: [] };
  }
  const { cells, bars, width, levels } = layOut(figure, { measure, gap: PROPORTIONAL.gap, port: PORT });
  const { caption } = options;
  const labelled = bars.filter(({ label }) => label !== '');
  const step = labelled.length > 0 ? 24 : 12;
  const yOf = (level: number): number => (levels - level) * step - CORNER;
  const floor = yOf(0) + (figure.isBrackets ? CORNER : 3 * CORNER);
  const links = bars.map(({ left, right, level, arrow }): Stroke[] => {
    const y = yOf(level);
    if (figure.isBrackets)
      return [[[left, y + CORNER], [[left, y]], [[right + PORT, y]], [[right + PORT, y + CORNER]]]];
    const [a, b] = [left + PORT / 2, right + PORT / 2];
    const bend = Math.min(CORNER, (b - a) / 2);
    const arc: Stroke = [
      [a, floor],
      [[a, y + bend]],
      turn([a, y + bend], [a, y], [a + bend, y]),
      [[b - bend, y]],
      turn([b - bend, y], [b, y], [b, y + bend]),
      [[b, floor]],
    ];
    const tip = arrow === 'left' ? a : b;
    const head: Stroke = [[tip - ARROW, floor - 2 * ARROW], [[tip, floor]], [[tip + ARROW, floor - 2 * ARROW]]];
    return arrow ? [arc, head] : [arc];
  });
  const labels = labelled.map(
    ({ label, left, right, level }): Text => ({ text: label, centre: [(left + right + PORT) / 2, yOf(level) - 8] }),
  );
  if (caption)
    labels.push({ text: caption, centre: [Math.max(width, measure(caption)) / 2, floor + CLEARANCE + LINE] });
  return {
    width: Math.max(width, measure(caption ?? '')),
    height: floor + 2 * CLEARANCE + (caption ? LINE : 0),
    words: cells.map(({ text, left, width }) => ({ text, centre: [left + width / 2, floor + CLEARANCE] })),
    labels,
    links,
  };
}

/** Draws what `rowsToText` does, as a standalone SVG picture. */
export function rowsToSvg(rows: Rows, options: RowsOptions): string {
  const { width, height, words, labels, links } = drawingOf(rows, options, PROPORTIONAL.measure);
  const body = [
    `<g transform="translate(${MARGIN} ${MARGIN})">`,
    `<g fill="none" stroke="${ACCENT}" stroke-width="1.2" stroke-linecap="round" stroke-linejoin="round">`,
    ...links.map((strokes) => `<path class="link" d="${strokes.map(pathData).join('')}"/>`),
    '</g>',
    ...labels.map(({ text, centre }) => svgText(text, ...centre, 'class="label" font-size="12"')),
    ...words.map(({ text, centre }) => svgText(text, ...centre, 'class="word" font-style="italic"')),
    '</g>',
  ];
  const title = `${options.relation.name}: ${options.tokens.join(' ')}`;
  return svgPicture('rows', title, width + 2 * MARGIN, height + 2 * MARGIN, body);
}

/** Draws what `rowsToText` does as a `tikzpicture`, which needs the package tikz alone and scales with the font. */
export function rowsToLatex(rows: Rows, options: RowsOptions & LatexOptions): string {
  const { width, height, words, labels, links } = drawingOf(rows, options, latexWidth);
  const { text, draw, picture } = tikzCanvas(width, height);
  const latex = picture([
    ...links.map((strokes) => draw(strokes)),
    ...labels.map((label) => text(label.text, label.centre, '[font=\\small]')),
    ...words.map((word) => text(word.text, word.centre, '[font=\\itshape]')),
  ]);
  return options.document ? latexDocument([latex]) : latex;
}
