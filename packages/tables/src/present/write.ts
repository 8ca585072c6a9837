import { type Grid, gridToLatex, gridToText } from '@deduce/render/internal';
import { checkTable, type ParseTable } from '../model.js';
import { firstAndFollow } from '../parse-table.js';
import { conflictGrid, kOf, productionsGrid, setsGrid, statesGrid, tableGrid } from './grids.js';

type TableView = 'productions' | 'sets' | 'states' | 'table' | 'conflicts';

interface ViewOptions {
  /** What to write, in this order. Default: `productions` and `table`. */
  readonly view?: readonly TableView[];
}

export function gridsOf(table: ParseTable, { view = ['productions', 'table'] }: ViewOptions): Grid[] {
  checkTable(table);
  const { grammar } = table;
  return view.flatMap((name) => {
    switch (name) {
      case 'productions':
        return productionsGrid(grammar);
      case 'sets':
        return setsGrid(grammar, firstAndFollow(grammar, kOf(table)), kOf(table));
      case 'states':
        return table.states === undefined ? [] : statesGrid(table);
      case 'table':
        return tableGrid(table);
      case 'conflicts':
        return Array.from(table.explainConflicts(), (conflict) => conflictGrid(table, conflict));
      default:
        throw new RangeError(`There is no view "${name}"; there are productions, sets, states, table and conflicts`);
    }
  });
}

/** Writes a table for a terminal, as `deduce tables` does. */
export function tableToText(table: ParseTable, options: ViewOptions = {}): string {
  return gridsOf(table, options).map(gridToText).join('\n\n');
}

/** Writes the same as `tabular`s, which need no package, or as a whole `document`. */
export function tableToLatex(table: ParseTable, options: ViewOptions & { readonly document?: boolean } = {}): string {
  return gridToLatex(gridsOf(table, options), options);
}
