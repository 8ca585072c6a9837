// For Deduce's own packages, of the same version. Nothing here is a promise.
export { type Assumption, QUESTIONS } from './assumptions.js';
export { grammarOfFile, loadText } from './load.js';
