// For Deduce's own packages, of the same version. Nothing here is a promise.
export { createDecoder, type Decoder, DecodingError, detectEncoding } from './decode.js';
export { excerpt } from './excerpt.js';
