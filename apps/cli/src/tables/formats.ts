import { formatTree } from '@deduce/grammar';
import type { Grid } from '@deduce/render/internal';
import type { Conflict, ParseTable } from '@deduce/tables';
import { conflictGrid, productionsGrid, setsGrid, statesGrid, tableGrid } from '@deduce/tables/internal';
import { plural } from '../output.js';
import type { Findings, View } from './findings.js';

function summaryGrid({ tables }: Findings): Grid {
  const rows = [...tables].map(([name, table]) => {
    if (table instanceof Error) return [name.toUpperCase().replace(/\d+/, '($&)'), 'too large to tell', '', ''];
    const verdict = table.member ? 'yes' : table.conflicts > 0 ? 'no' : 'no: it has a cycle';
    return [table.title, verdict, `${table.states ?? ''}`, `${table.conflicts}`];
  });
  return { head: ['Class', 'Member', 'States', 'Conflicts'], rows, align: 'llrr' };
}

/** The parts of the report, for text and LaTeX. The verdicts come last, where a terminal leaves them in sight. */
export function* gridsOf(findings: Findings, views: readonly View[]): Generator<Grid> {
  const { grammar, sets, tables } = findings;
  if (views.includes('productions')) yield productionsGrid(grammar);
  for (const [k, found] of sets) if (!(found instanceof Error)) yield setsGrid(grammar, found, k);
  for (const table of tables.values()) {
    if (table instanceof Error) continue;
    if (views.includes('states') && table.states !== undefined) yield statesGrid(table);
    if (views.includes('table')) yield tableGrid(table);
    if (!views.includes('conflicts')) continue;
    const conflicts = findings.explained(table);
    for (const conflict of conflicts) yield conflictGrid(table, conflict);
    const left = table.conflicts - conflicts.length;
    if (left > 0) yield { head: [table.title, `${plural(left, 'more conflict')}: see --all`], rows: [], align: 'll' };
  }
  if (views.includes('summary')) yield summaryGrid(findings);
}

const refusal = ({ message }: Error): object => ({ error: { kind: 'limit', message } });

const conflictJson = ({ ambiguity, ...conflict }: Conflict): object => ({
  ...conflict,
  ambiguity: ambiguity && { ...ambiguity, trees: ambiguity.trees.map((tree) => formatTree(tree, 'bracket')) },
});

export function jsonOf(findings: Findings, views: readonly View[]): object {
  const shown = <T>(view: View, make: () => T): T | undefined => (views.includes(view) ? make() : undefined);
  const tableJson = (table: ParseTable): object => ({
    member: table.member,
    conflicts: table.conflicts,
    states: table.states,
    rows: shown('table', () => table.rows()),
    items: shown(
      'states',
      () => table.states && Array.from({ length: table.states }, (_, state) => table.items(state)),
    ),
    explained: shown('conflicts', () => findings.explained(table).map(conflictJson)),
  });
  return {
    ...Object.fromEntries(
      [...findings.tables].map(([name, table]) => [name, table instanceof Error ? refusal(table) : tableJson(table)]),
    ),
    productions: shown('productions', () => productionsGrid(findings.grammar).rows.map(([, text]) => text)),
    sets: shown('sets', () =>
      [...findings.sets].map(([k, symbols]) => ({ k, ...(symbols instanceof Error ? refusal(symbols) : { symbols }) })),
    ),
  };
}
