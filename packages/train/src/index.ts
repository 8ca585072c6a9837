export type { TrainingExample } from './counts.js';
export { type Iteration, type TrainOptions, train } from './train.js';
