import { RuleError } from '../errors.js';
import { type Agenda, bestFirst, fifo } from '../language/agenda.js';
import { end } from '../language/positions.js';
import type { RunOptions } from '../program/options.js';
import type { Program } from '../program/program.js';
import { hasPayload } from '../program/rows.js';
import { place } from '../program/sites.js';
import { ownWeighting, weightingOf } from '../program/weighting.js';
import type { InputRows } from './feed.js';
import type { Context, Variant } from './machine.js';

/** Inputs up to each of these sizes share code, which can lay out tables over positions as arrays. */
const POSITION_BOUNDS = [48, 256];

/** The choices for one run: the code's variant, and the functions that go with it. */
export interface Setup extends Pick<Context, 'filters' | 'measures'> {
  readonly variant: Variant;
  readonly agenda: Agenda;
}

export function chooseSetup(program: Program, input: InputRows, length: number, options: RunOptions): Setup {
  const { keep = 'forest', incremental = false } = options;
  let { weighted, gains, computes } = ownWeighting(program);
  const payloadInputs: number[] = [];
  for (const [kind, rows] of input) {
    if (!hasPayload(rows)) continue;
    payloadInputs.push(kind.id);
    const own = weightingOf([rows]);
    weighted ||= own.weighted || (incremental && rows.costs !== undefined);
    gains ||= own.gains;
  }
  const mayGain = gains || computes;
  const agenda = options.agenda ?? (keep === 'best' && weighted && !mayGain && !incremental ? bestFirst() : fifo());
  const ranksItems = agenda.kind === 'best-first' || (agenda.kind === 'buckets' && agenda.width !== undefined);
  if (ranksItems && gains) throw gainError();
  // With weights above 1, an item's best weight is known only once the whole forest is.
  const kept = keep === 'sum' || (keep === 'best' && mayGain && !ranksItems) ? 'forest' : keep;
  const weights = weighted && (kept === 'best' || ranksItems);
  if (incremental) checkIncremental(program);
  const filters = place(program, options.filters ?? []);
  const measures = place(program, 'measures' in agenda ? agenda.measures : []);
  if (measures.sites.length > 1 && new Set(measures.sites.map(({ kind }) => kind)).size < measures.sites.length) {
    throw new RuleError('An agenda takes at most one measure for each item type');
  }
  const variant: Variant = {
    keep: kept,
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

export function gainError(): RuleError {
  return new RuleError('Best-first search and beams are not valid with weights above 1: choose another agenda');
}

function checkIncremental(program: Program): void {
  for (const { name, atoms, head } of program.clauses) {
    if (head.source.name !== program.goal.source.name && atoms.some((atom) => atom.source.name === end.name)) {
      throw new RuleError(`Rule ${name} uses the end of the input, which an incremental run does not know`);
    }
  }
}
