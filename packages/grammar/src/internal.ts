// For Deduce's own packages, of the same version. Nothing here is a promise.
export { concat, createDecoder, type Decoder, DecodingError, detectEncoding } from './decode.js';
export { excerpt, quote } from './excerpt.js';
export { grouped } from './grouped.js';
export { Guesses, type Questions, readAssumption } from './guesses.js';
export { takesText } from './measures.js';
export { checkGrammar, grammarError, place } from './model.js';
export { type CharacterRanges, characterClass, characterRanges } from './text/classes.js';
export { firstCharacters } from './text/patterns.js';
export { escapeText, visibleToken, withVisibleTokens } from './text/visible.js';
export { buildTree } from './to-tree.js';
export { splitClasses } from './transform/split-classes.js';
