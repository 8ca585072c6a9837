export { forestToDot } from './forest/dot.js';
export type { ForestOptions } from './forest/graph.js';
export { type LatexOptions, latexDocument } from './latex.js';
export type { RowsOptions } from './rows/fields.js';
export { marginalsToSvg } from './rows/heat-map.js';
export { rowsToText } from './rows/text.js';
export { rowsToLatex, rowsToSvg } from './rows/vector.js';
export { type Bound, type Explanation, explain, type RuleExplanation } from './rules/explain.js';
export { ruleToLatex, ruleToText } from './rules/inference.js';
export { explanationToLatex, explanationToText } from './rules/write.js';
export { surprisalToSvg } from './surprisal.js';
export { type StackRun, stackRun } from './trace/stack.js';
export { successfulSteps } from './trace/successful.js';
export {
  type CykTriangle,
  cykTriangle,
  type EarleySets,
  earleySets,
  type TraceRow,
  type TraceTable,
  type TraceView,
  traceTable,
} from './trace/views.js';
export { traceToLatex, traceToText } from './trace/write.js';
export { derivationToText } from './tree/derivation.js';
export { treeToDot } from './tree/dot.js';
export { treeToLatex } from './tree/latex.js';
export { treeToSvg } from './tree/svg.js';
export { treeToText } from './tree/text.js';
