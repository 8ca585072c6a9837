export type { FilterChoice } from './choice.js';
export { type Estimate, outsideEstimate } from './outside-estimate.js';
export type { ItemRoles, PendingRole } from './roles.js';
export { type SentenceFilters, soundFilters } from './sound-filters.js';
