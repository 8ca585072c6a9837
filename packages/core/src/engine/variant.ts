import { RuleError } from '../errors.js';
import { type Agenda, bestFirst, fifo } from '../language/agenda.js';
import type { ItemFunction } from '../language/item-function.js';
import { end } from '../language/relation.js';
import type { InputRows } from './input.js';
import type { Context, Site, Variant } from './machine.js';
import type { RunOptions } from './options.js';
import type { Program } from './program.js';
import { hasPayload, weightingOf } from './rows.js';

/** Inputs up to each of these sizes share code, which can lay out tables over positions as arrays. */
const POSITION_BOUNDS = [48, 256];

/** The choices for one run: the code's variant, and the functions that go with it. */
export interface Setup extends Pick<Context, 'filters' | 'measures'> {
  readonly variant: Variant;
  readonly agenda: Agenda;
}

export function chooseSetup(program: Program, input: InputRows, length: number, options: RunOptions): Setup {
  const { keep = 'forest', incremental = false } = options;
  if (keep !== 'forest' && keep !== 'best' && keep !== 'recognition') {
    throw new RuleError(`keep must be 'recognition', 'best' or 'forest', not ${keep}`);
  }
  let { weighted, gains } = program.weighting;
  const payloadInputs: number[] = [];
  for (const [kind, rows] of input) {
    if (!hasPayload(rows)) continue;
    payloadInputs.push(kind.id);
    const own = weightingOf([rows]);
    weighted ||= own.weighted || (incremental && rows.costs !== undefined);
    gains ||= own.gains;
  }
  const agenda = options.agenda ?? (keep === 'best' && weighted && !incremental ? bestFirst() : fifo());
  const ranksItems = agenda.kind === 'best-first' || (agenda.kind === 'buckets' && agenda.width !== undefined);
  const weights = weighted && (keep === 'best' || ranksItems);
  if (weights && gains) {
    const what = ranksItems ? 'Best-first search and beams are' : 'Keeping only the best derivation is';
    throw new RuleError(`${what} not valid with weights above 1: keep the forest, and choose another agenda`);
  }
  if (incremental) checkIncremental(program);
  const filters = place(program, options.filters ?? []);
  const measures = place(program, 'measures' in agenda ? agenda.measures : []);
  if (measures.sites.length > 1 && new Set(measures.sites.map(({ kind }) => kind)).size < measures.sites.length) {
    throw new RuleError('An agenda takes at most one measure for each item type');
  }
  const variant: Variant = {
    keep,
    weights,
    agenda: agenda.kind,
    incremental,
    maxPositions: incremental ? 0 : (POSITION_BOUNDS.find((bound) => length < bound) ?? 0),
    filters: filters.sites,
    measures: measures.sites,
    payloadInputs,
  };
  return { variant, agenda, filters: filters.functions, measures: measures.functions };
}

/** Functions on types that no rule mentions have nothing to apply to. */
function place<R>(program: Program, all: readonly ItemFunction<R>[]): { sites: Site[]; functions: ItemFunction<R>[] } {
  const sites: Site[] = [];
  const functions: ItemFunction<R>[] = [];
  for (const itemFunction of all) {
    const { type, fields } = itemFunction;
    const kind = program.kindOf(type);
    if (kind === undefined) continue;
    const columns: number[] = [];
    for (const name of fields) {
      const column = kind.fieldNames.indexOf(name);
      if (column < 0) throw new RuleError(`The rules' ${type.name} has no field ${name}`);
      columns.push(column);
    }
    sites.push({ kind: kind.id, columns });
    functions.push(itemFunction);
  }
  return { sites, functions };
}

function checkIncremental(program: Program): void {
  for (const { name, atoms, head } of program.clauses) {
    if (head.source.name !== program.goal.source.name && atoms.some((atom) => atom.source.name === end.name)) {
      throw new RuleError(`Rule ${name} uses the end of the input, which an incremental run does not know`);
    }
  }
}
