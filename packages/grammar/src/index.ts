export type { Derivation, Element, Grammar, Leaf, Production, Tree, Variable } from './model.js';
export { GrammarError } from './model.js';
