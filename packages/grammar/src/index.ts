export { cyclicProductions } from './analysis/cycles.js';
export { leftRecursiveProductions, linkTable } from './analysis/left-corners.js';
export { shortestYields } from './analysis/shortest-yields.js';
export { nullableSymbols, undefinedSymbols, unnormalizedSymbols, uselessSymbols } from './analysis/symbols.js';
export type { ConvertOptions } from './convert/conversion.js';
export { clean, toChomskyNormalForm } from './convert/normal-forms.js';
export { removeEmpty } from './convert/remove-empty.js';
export { removeLeftRecursion } from './convert/remove-left-recursion.js';
export { logTotals } from './convert/total-weights.js';
export { foldDerivation } from './fold-derivation.js';
export { formatDotted } from './format-dotted.js';
export { formatProduction } from './format-production.js';
export { type GrammarInput, type GrammarOptions, makeGrammar } from './make-grammar.js';
export { fanOuts, isContextFree, rank, terminalsOf } from './measures.js';
export type {
  Derivation,
  Element,
  Grammar,
  GrammarFault,
  Leaf,
  PrecedenceLevel,
  Production,
  TokenPattern,
  Tree,
  Variable,
} from './model.js';
export { GrammarError } from './model.js';
export {
  type Dot,
  type NumberedElement,
  type NumberedGrammar,
  type NumberedProduction,
  numberGrammar,
} from './numbered.js';
export { cfgProduction } from './production.js';
export { type Instantiation, instantiations, type Range, type RangeVector } from './ranges.js';
export { toTree } from './to-tree.js';
export { binarize } from './transform/binarize.js';
export { isolateTerminals } from './transform/isolate-terminals.js';
export { isOrdered, order, orderIfSmall } from './transform/order.js';
export { removeUseless } from './transform/remove-useless.js';
export { settleOperators } from './transform/settle-operators.js';
export { splitEmpty } from './transform/split-empty.js';
export { splitLong } from './transform/split-long.js';
export { chain, type Transformed } from './transform/transformed.js';
export { formatTree, isLeaf, leaves } from './tree.js';
