export { forestToDot } from './forest/dot.js';
export type { ForestOptions } from './forest/graph.js';
export { latexDocument } from './latex-document.js';
export { treeToDot } from './tree/dot.js';
export { type LatexOptions, treeToLatex } from './tree/latex.js';
export { treeToSvg } from './tree/svg.js';
export { treeToText } from './tree/text.js';
