export { listSentences } from './list.js';
export type { GenerateOptions } from './options.js';
export { sampleSentences } from './sample.js';
