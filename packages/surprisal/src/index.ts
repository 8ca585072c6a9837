export { type MeasuredParse, withSurprisal } from './incremental.js';
export type { SentenceMeasures, WordMeasures } from './measures.js';
export { type SurprisalModel, type SurprisalOptions, surprisalModel } from './model.js';
