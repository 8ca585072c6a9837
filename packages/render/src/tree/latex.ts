import type { Tree } from '@deduce/grammar';
import { escapeLatex, latexDefinitions } from '../escape/latex.js';
import { latexDocument } from '../latex-document.js';
import { emWidth } from '../measure.js';
import { FONT_SIZE } from '../svg.js';
import { branches, LEVEL, type Point, PROPORTIONAL, type Stroke, yOf } from './geometry.js';
import { layOut } from './layout.js';

/** How to write LaTeX. */
export interface LatexOptions {
  /** Whether to write a whole document instead of a fragment. Default: false. */
  readonly document?: boolean;
}

/** TeX has no length above 16,383 pt, so a picture is shrunk to this many ems. */
const LARGEST = 1200;

/** Draws a tree as a `tikzpicture`, which needs the package tikz alone and scales with the font. */
export function treeToLatex(tree: Tree, options: LatexOptions = {}): string {
  const layout = layOut(tree, { ...PROPORTIONAL, measure });
  const scale = Math.min(1, (LARGEST * FONT_SIZE) / Math.max(layout.width, layout.height * LEVEL));
  const ems = (length: number): number => Number(((length * scale) / FONT_SIZE).toFixed(3));
  const at = ([x, y]: Point): string => `(${ems(x)},${ems(y)})`;
  const piece = (points: readonly Point[]): string =>
    points.length === 1
      ? `-- ${at(points[0])}`
      : `.. controls ${at(points[0])} and ${at(points[1])} .. ${at(points[2])}`;
  const path = ([start, ...pieces]: Stroke): string => `${at(start)} ${pieces.map(piece).join(' ')}`;

  const lines = layout.nodes.map((node) => {
    const style = node.kind === 'word' ? '[font=\\itshape]' : '';
    return `  \\node${style} at ${at([node.x, yOf(layout, node) + FONT_SIZE / 4])} {${escapeLatex(node.label)}};`;
  });
  for (const { strokes } of branches(layout)) lines.push(`  \\draw ${strokes.map(path).join('\n    ')};`);
  const body = lines.join('\n');
  const shrink = scale < 1 ? `, scale=${scale.toFixed(5)}` : '';
  const style = `x=1em, y=-1em, line cap=round, nodes={anchor=base, inner sep=0pt${shrink}}`;
  const picture = `${latexDefinitions(body)}\\begin{tikzpicture}[${style}]\n${body}\n\\end{tikzpicture}`;
  return options.document ? latexDocument([picture]) : picture;
}

/** Leaves room for each character that may come out as its code in a frame. */
function measure(label: string): number {
  const frames = escapeLatex(label).split('\\DeduceChar').length - 1;
  return Math.ceil((emWidth(label) + frames * 1.1) * FONT_SIZE);
}
