// For Deduce's own packages, of the same version. Nothing here is a promise.
export { checkFeatures } from './check.js';
export { featureParserOn } from './parser.js';
export { isFeatureGrammar } from './read/detect.js';
