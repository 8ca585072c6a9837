export { spansGapCubic } from './cubic-rules.js';
export { bestTree, type SpanScores } from './decode.js';
export { gap, gapLabel, outer, spansGap, spansGapWellNested } from './gap-rules.js';
export { score, spanLabel, spans } from './rules.js';
export { type SpanTree, type SpanTreeOptions, spanTree } from './tree.js';
