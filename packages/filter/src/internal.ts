// For Deduce's own packages, of the same version. Nothing here is a promise.
export { type Bound, type BoundOf, prepareBound } from './bound/sentence-bound.js';
export { pendingLookahead } from './pending-lookahead.js';
