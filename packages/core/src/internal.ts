// For Deduce's own packages, of the same version. Nothing here is a promise, but for what @deduce/forest exports again.
export type { IncrementalChart } from './chart.js';
export { allProofs } from './derivations/all-proofs.js';
export { bestProofs } from './derivations/best-proofs.js';
export { countProofs } from './derivations/count.js';
export { evaluate } from './derivations/evaluate.js';
export { insideWeights } from './derivations/inside.js';
export { rulesAndLabels } from './derivations/only-best.js';
export { outsideWeights } from './derivations/outside.js';
export type { Proof } from './derivations/proof.js';
export { seededRandom } from './derivations/random.js';
export { sampleProofs } from './derivations/sample.js';
export type { ReadySemiring, Semiring } from './derivations/semirings.js';
export { booleanSemiring, countSemiring, insideSemiring, viterbiSemiring } from './derivations/semirings.js';
export { viterbi } from './derivations/viterbi.js';
export { DivergenceError } from './errors.js';
export { inputsOf } from './inputs-of.js';
export { builtIn } from './language/positions.js';
export { printRow, printValue } from './print.js';
export { checkNumbers } from './program/check-numbers.js';
export { defaultMaxMemory } from './program/limits.js';
export { finish, isLimit, Stopwatch } from './program/stopwatch.js';
export type { Lookahead } from './stream/layout.js';
export { compileStream, type Stream } from './stream/stream.js';
export {
  type Code,
  instantiate,
  int,
  Locals,
  less,
  load,
  loadVector,
  type Routine,
  repeat,
  shiftLeft,
  vector,
} from './wasm.js';
