export type { Conflict, ParseTable, SymbolSets, TableName, TableRow } from './model.js';
export { firstAndFollow, parseTable } from './parse-table.js';
export { tableToDot } from './present/dot.js';
export { tableToLatex, tableToText } from './present/write.js';
export { lrSchema } from './schema/schema.js';
