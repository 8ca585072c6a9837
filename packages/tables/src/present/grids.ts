import type { Grammar } from '@deduce/grammar';
import type { Grid } from '@deduce/render/internal';
import type { Action, Conflict, LrItem, ParseTable, RowKey, SymbolSets } from '../model.js';
import { notationOf } from './notation.js';

export const kOf = ({ name }: ParseTable): number => (name.startsWith('ll') ? Number(name.slice(2)) : 1);

function rowName(table: ParseTable, { state, nonterminal, context }: RowKey): string {
  const name = nonterminal ?? String(state);
  return context ? `${name} before ${notationOf(table.grammar).lookaheads(context, kOf(table))}` : name;
}

function abbreviated(action: Action): string {
  if (action.kind === 'shift') return `s${action.state}`;
  return action.kind === 'accept' ? 'acc' : `${action.kind === 'reduce' ? 'r' : ''}${action.production}`;
}

function spelledOut(action: Action): string {
  if (action.kind === 'accept') return action.kind;
  return `${action.kind} ${action.kind === 'shift' ? action.state : action.production}`;
}

/** The productions, under the numbers that tables know them by. */
export function productionsGrid(grammar: Grammar): Grid {
  const notation = notationOf(grammar);
  const rows = Array.from({ length: notation.grammar.productions.length + 1 }, (_, at) => [
    `${at}`,
    notation.production(at),
  ]);
  return { head: ['#', 'Production'], rows, align: 'rl' };
}

/** What `firstAndFollow` gave for this grammar and k. */
export function setsGrid(grammar: Grammar, sets: readonly SymbolSets[], k = 1): Grid {
  const notation = notationOf(grammar);
  const suffix = k === 1 ? '' : `(${k})`;
  const rows = sets.map(({ nonterminal, first, follow }) => [
    nonterminal,
    first.map((tokens) => notation.tokens(tokens) || 'ε').join(', ') || '∅',
    notation.lookaheads(follow, k) || '∅',
  ]);
  return { head: ['', `FIRST${suffix}`, `FOLLOW${suffix}`], rows, align: 'lll' };
}

/** A table as the textbooks print it: `s5` shifts, `r2` reduces, a number predicts or is a goto, and `/` parts a conflict. */
export function tableGrid(table: ParseTable): Grid {
  const notation = notationOf(table.grammar);
  const k = kOf(table);
  const isLr = table.states !== undefined;
  const head = [
    table.title,
    ...table.columns.map((each) => notation.lookahead(each, k)),
    ...(isLr ? notation.nonterminals : []),
  ];
  const actionPlaces = new Map(table.columns.map((each, at) => [JSON.stringify(each), 1 + at]));
  const gotoPlaces = new Map([...notation.nonterminals].map((name, at) => [name, 1 + table.columns.length + at]));
  const rows = table.rows().map((row) => {
    const cells = head.map(() => '').with(0, rowName(table, row));
    for (const { lookahead, actions } of row.cells) {
      cells[actionPlaces.get(JSON.stringify(lookahead)) as number] = actions.map(abbreviated).join('/');
    }
    for (const { nonterminal, state } of row.goto ?? []) cells[gotoPlaces.get(nonterminal) as number] = `${state}`;
    return cells;
  });
  return { head, rows, align: (isLr ? 'r' : 'l').padEnd(head.length, 'l'), ruled: true };
}

/** The items of each state of an LR table. */
export function statesGrid(table: ParseTable): Grid {
  const notation = notationOf(table.grammar);
  const rows = Array.from({ length: table.states ?? 0 }, (_, state) => table.items(state)).flatMap((items, state) =>
    items.map((item, at) => [
      at === 0 ? `${state}` : '',
      notation.item(item),
      ...(item.lookaheads ? [notation.lookaheads(item.lookaheads, 1)] : []),
    ]),
  );
  const head = ['State', `${table.title} item`, 'Lookaheads'].slice(0, rows[0]?.length);
  return { head, rows, align: 'rll'.slice(0, head.length) };
}

/** One conflict: its actions, the input that reaches it, and any two trees. The dot is where the parser stands. */
export function conflictGrid(table: ParseTable, conflict: Conflict): Grid {
  const notation = notationOf(table.grammar);
  const { state, lookahead, actions, input, position, ambiguity } = conflict;
  const next = notation.lookahead(lookahead, kOf(table));
  const reasons = (action: Action): string[] => {
    if (action.kind === 'shift') {
      const isShifting = ({ production, dot }: LrItem): boolean =>
        table.grammar.productions[production - 1]?.args[0][dot] === lookahead[0];
      return table
        .items(state as number)
        .filter(isShifting)
        .map((item) => notation.item(item));
    }
    const production = action.kind === 'accept' ? 0 : action.production;
    return [notation.production(production, state === undefined ? undefined : notation.symbols(production).length)];
  };
  const rows = actions.flatMap((action) =>
    reasons(action).map((reason, at) => [at === 0 ? spelledOut(action) : '', reason]),
  );
  rows.push(['input', input ? `${notation.tokens(input.slice(0, position))} • ${next}`.trimStart() : 'none found']);
  if (input)
    rows.push([
      'ambiguous',
      ambiguity ? notation.tokens(ambiguity.tokens) || 'ε' : 'not known: the search found no two trees',
    ]);
  ambiguity?.trees.forEach((tree, at) => {
    rows.push([`by ${spelledOut(ambiguity.actions[at])}`, notation.tree(tree)]);
  });
  const place = `${state === undefined ? '' : 'state '}${rowName(table, conflict)}`;
  return { head: [table.title, `Conflict in ${place}, on ${next}`], rows, align: 'll' };
}
