// For Deduce's own packages, of the same version. Nothing here is a promise.

export { lexerOf } from './input/lexer.js';
export { countedRules, looseBound, type Place, placesOf } from './prepare/places.js';
export type { SizedParse } from './result/reading.js';
export type { Intersectable } from './schema/automaton.js';
export { sweepCost } from './search/sweep-cost.js';
export type { RepeatedStep } from './trace/events.js';
