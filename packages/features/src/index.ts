export type { Category, FeatureGrammar, FeatureValue } from './model.js';
export { type FeatureParser, featureParser } from './parser.js';
export { readFeatureGrammar } from './read/read.js';
export type { FeatureParserOptions, FeatureResult } from './result.js';
export type { FeatureTree } from './trees.js';
