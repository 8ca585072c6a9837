import { quoteDot } from '@deduce/render/internal';
import { checkTable, type ParseTable } from '../model.js';
import { notationOf } from './notation.js';

const FONT = 'fontname="Helvetica", fontsize=14';

/** Writes the automaton of an LR table for Graphviz, with each state's items. The states that have a conflict are red. */
export function tableToDot(table: ParseTable): string {
  checkTable(table);
  if (table.states === undefined) throw new RangeError(`An ${table.title} table has no automaton`);
  const notation = notationOf(table.grammar);
  const rows = table.rows();
  const nodes = rows.map(({ cells }, state) => {
    const lines = table.items(state).map((item) => {
      const lookaheads = item.lookaheads ? `   [${notation.lookaheads(item.lookaheads, 1)}]` : '';
      // \l ends a line that is set flush left.
      return `${quoteDot(notation.item(item) + lookaheads).slice(1, -1)}\\l`;
    });
    const mark = cells.some(({ actions }) => actions.length > 1) ? ', color="#d1342f", penwidth=2' : '';
    return `  n${state} [label="${state}\\n${lines.join('')}"${mark}];`;
  });
  const edge = (from: number, to: number, label: string): string => `  n${from} -> n${to} [label=${quoteDot(label)}];`;
  const edges = rows.flatMap(({ cells, goto = [] }, from) => [
    ...goto.map(({ nonterminal, state }) => edge(from, state, nonterminal)),
    ...cells.flatMap(({ lookahead, actions: [action] }) =>
      action.kind === 'shift' ? edge(from, action.state, notation.tokens(lookahead)) : [],
    ),
  ]);
  const styles = ['  rankdir=LR;', `  node [shape=box, style=rounded, ${FONT}];`, `  edge [${FONT}];`];
  return [`digraph ${quoteDot(table.title)} {`, ...styles, ...nodes, ...edges, '}'].join('\n');
}
