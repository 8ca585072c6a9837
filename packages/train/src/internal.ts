// For Deduce's own packages, of the same version. Nothing here is a promise.
export { type Counts, createCounter } from './counts.js';
export { startOf, update } from './train.js';
export { normalize, withWeights } from './weights.js';
