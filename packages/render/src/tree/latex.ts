import type { Tree } from '@deduce/grammar';
import { type LatexOptions, latexDocument } from '../latex.js';
import { latexWidth, tikzCanvas } from '../tikz.js';
import { branches, LEVEL, PROPORTIONAL, yOf } from './geometry.js';
import { layOut } from './layout.js';

/** Draws a tree as a `tikzpicture`, which needs the package tikz alone and scales with the font. */
export function treeToLatex(tree: Tree, options: LatexOptions = {}): string {
  const layout = layOut(tree, { ...PROPORTIONAL, measure: latexWidth });
  const { text, draw, picture } = tikzCanvas(layout.width, layout.height * LEVEL);
  const lines = layout.nodes.map((node) =>
    text(node.label, [node.x, yOf(layout, node)], node.kind === 'word' ? '[font=\\itshape]' : ''),
  );
  for (const { strokes } of branches(layout)) lines.push(draw(strokes));
  return options.document ? latexDocument([picture(lines)]) : picture(lines);
}
