// For Deduce's own packages, of the same version. Nothing here is a promise.
export { quoteDot } from './escape/dot.js';
export { type Grid, gridToLatex, gridToText } from './grid.js';
export { isWidth } from './rows/fields.js';
export { marginalsToLatex, marginalsToText } from './rows/marginal-table.js';
export { svgDocument } from './svg.js';
export { stackOfMoves } from './trace/stack.js';
