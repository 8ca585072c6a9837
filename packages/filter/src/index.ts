export { type Estimate, outsideEstimate } from './bound/estimate.js';
export type { FilterChoice } from './choice.js';
export type { ItemRoles, PendingRole } from './roles.js';
export { type SentenceFilters, soundFilters } from './sound-filters.js';
