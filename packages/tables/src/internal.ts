// For Deduce's own packages, of the same version. Nothing here is a promise.
export { isTableName, tableNames } from './parse-table.js';
export { conflictGrid, productionsGrid, setsGrid, statesGrid, tableGrid } from './present/grids.js';
export { gridsOf } from './present/write.js';
