export { type ArcScores, arcMarginals, bestHeads, type Dependencies, type EisnerOptions, inside } from './decode.js';
export { arcLabel, eisnerLabelled, eisnerLabelledSingleRoot, labelledArc } from './labelled.js';
export { arc, eisner, eisnerSingleRoot } from './rules.js';
