// Loaded on demand in place of the whole package, which the bundler could then not split by command.
export { featureParser, readFeatureGrammar } from '@deduce/features';
export { isFeatureGrammar } from '@deduce/features/internal';
