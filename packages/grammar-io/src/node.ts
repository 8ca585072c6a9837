export { type LoadOptions, loadGrammar } from './load.js';
