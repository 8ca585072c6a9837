import { LimitError } from '@deduce/core';
import { type Grammar, isContextFree } from '@deduce/grammar';
import { treeToSvg } from '@deduce/render';
import { type Grid, gridToLatex } from '@deduce/render/internal';
import { type Conflict, type ParseTable, parseTable, type TableName, tableToDot } from '@deduce/tables';
import { conflictGrid, gridsOf } from '@deduce/tables/internal';
import { textOf } from '../tokens.js';
import { drawable, Obstacle, type ViewMaker } from './maker.js';

const NAMES: readonly TableName[] = ['ll1', 'll2', 'lr0', 'slr1', 'lalr1', 'lr1'];
const PARTS = ['table', 'sets', 'states', 'conflicts'] as const;
const LIMIT = { maxSize: 200_000 };
const MAX_CELLS = 20_000;
const MAX_CONFLICTS = 200;

/** What a variant such as `slr1/conflicts/2` chooses. */
export interface TablesChoice {
  readonly name: TableName;
  readonly part: (typeof PARTS)[number];
  /** Of the conflict, from 1. */
  readonly number: number;
}

export interface TablesContent extends TablesChoice {
  /** The tables that are not too large to make. */
  readonly classes: readonly Pick<ParseTable, 'name' | 'title' | 'member' | 'conflicts' | 'states'>[];
  /** How many conflicts can be paged through. */
  readonly last: number;
  /** None if they are too large to show. */
  readonly grids: readonly Grid[];
  readonly ambiguity?: { readonly sentence: string; readonly trees: readonly string[] };
  readonly latex?: string;
  readonly dot?: string;
}

interface Made {
  readonly table: ParseTable;
  readonly explained: Conflict[];
  readonly rest: Iterator<Conflict>;
}

/** Kept, so that paging through the conflicts does not explain the earlier ones again. */
const made = new WeakMap<Grammar, Made[]>();

function tablesOf(grammar: Grammar): Made[] {
  const found =
    made.get(grammar) ??
    NAMES.flatMap((name) => {
      try {
        const table = parseTable(grammar, name, LIMIT);
        return [{ table, explained: [], rest: table.explainConflicts() }];
      } catch (error) {
        if (error instanceof LimitError) return [];
        throw error;
      }
    });
  made.set(grammar, found);
  return found;
}

function gridsFor(table: ParseTable, part: TablesChoice['part'], conflict: Conflict | undefined): Grid[] {
  if (part === 'conflicts') return conflict ? [conflictGrid(table, conflict)] : [];
  return gridsOf(table, { view: part === 'table' ? ['table', 'productions'] : [part] });
}

export const tables: ViewMaker<TablesContent> = {
  needsParse: false,
  make({ grammar }, { job, variant }) {
    if (!grammar || !isContextFree(grammar)) throw new Obstacle('LL and LR tables need a context-free grammar.');
    const all = tablesOf(grammar);
    if (all.length === 0) throw new Obstacle('The tables are too large to make here. Try the command deduce tables.');
    const [name, wanted, rank] = variant.split('/');
    const { table, explained, rest } = all.find((each) => each.table.name === name) ?? all[0];
    const part = PARTS.find((each) => each === wanted && (each !== 'states' || table.states)) ?? 'table';
    const last = Math.min(table.conflicts, MAX_CONFLICTS);
    const number = part === 'conflicts' ? Math.min(last, Math.max(1, Number.parseInt(rank, 10) || 1)) : 0;
    while (explained.length < number) explained.push(rest.next().value);
    const conflict: Conflict | undefined = explained[number - 1];
    const grids = gridsFor(table, part, conflict);
    const cells = grids.reduce((total, { head, rows }) => total + head.length * rows.length, 0);
    return {
      name: table.name,
      part,
      number,
      last,
      classes: all.map(({ table: { name, title, member, conflicts, states } }) => ({
        name,
        title,
        member,
        conflicts,
        states,
      })),
      grids: cells <= MAX_CELLS ? grids : [],
      ambiguity: conflict?.ambiguity && {
        sentence: textOf(conflict.ambiguity.tokens, grammar.characters || job.characters),
        trees: conflict.ambiguity.trees.map((tree) => drawable(treeToSvg(tree))),
      },
      latex: grids.length > 0 ? gridToLatex(grids, { document: true }) : undefined,
      dot: table.states === undefined ? undefined : tableToDot(table),
    };
  },
};
