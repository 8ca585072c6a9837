export type { Forest } from './forest.js';
export type { Item } from './item.js';
