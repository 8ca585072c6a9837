// For Deduce's own packages, of the same version. Nothing here is a promise.
export { sweepCost } from './search/sweep-cost.js';
