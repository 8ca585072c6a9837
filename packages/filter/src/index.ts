export { outsideEstimate } from './outside-estimate.js';
export type { ItemRoles, PendingRole } from './roles.js';
export { type FilterChoice, type SentenceFilters, soundFilters } from './sound-filters.js';
