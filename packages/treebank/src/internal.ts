// For Deduce's own packages, of the same version. Nothing here is a promise.
export { QUESTIONS } from './assumptions.js';
export { bracketsOf } from './brackets.js';
