export { type AdapterOptions, type TreebankAdapter, treebankAdapter } from './adapter.js';
export type { TreebankSource } from './decode.js';
export { sentenceTree } from './dependencies.js';
export { detectTreebankFormat, type ReadOptions, readTreebank, type TreebankFormat } from './read.js';
export { makeSentence, type Phrase, type SecondaryEdge, type Sentence, type Token, TreebankError } from './sentence.js';
export { type OutputFormat, writeSentence } from './write.js';
