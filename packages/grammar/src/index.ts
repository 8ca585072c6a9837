export { foldDerivation, toTree } from './derivation.js';
export { formatProduction } from './format-production.js';
export { type GrammarInput, type GrammarOptions, makeGrammar } from './make-grammar.js';
export { fanOuts, isContextFree, rank, terminalsOf } from './measures.js';
export type { Derivation, Element, Grammar, Leaf, Production, Tree, Variable } from './model.js';
export { GrammarError } from './model.js';
export { cfgProduction } from './production.js';
export { formatTree, isLeaf, leaves } from './tree.js';
