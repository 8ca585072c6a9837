import type { Filter } from '../language/item-function.js';
import type { Clock } from '../program/limits.js';
import type { TableIndex } from '../program/table-index.js';
import type { Cycles } from './cycles.js';
import type { Geometry } from './layout.js';
import type { Mode } from './numbers.js';

/** About how many terms a pass goes through between two pauses. */
const SLICE_TERMS = 1 << 17;
const MAX_TURNS = 1 << 12;

/** What all passes of a run have in common. */
export interface Surroundings {
  readonly geometry: Geometry;
  readonly filters: readonly Filter[];
  readonly clauseCount: number;
  readonly clock: Clock;
}

/** What one pass works on. Its lists are by tensor. */
export interface Arrays {
  readonly mode: Mode;
  readonly values: readonly Float64Array[];
  /** Of wide numbers, the exponents. */
  readonly units: readonly Float64Array[];
  /** In a backward pass: how often a derivation drawn by weight is expected to use each cell. */
  readonly flows: readonly Float64Array[];
  readonly cycles: readonly (Cycles | undefined)[];
}

/** One of a pass's outermost loops. Its turns are numbered from 0, so that the pass can pause between any two. */
export interface Stage {
  turns(pass: Pass): number;
  run(pass: Pass, first: number, end: number): void;
}

/** Generated code on its way through its stages, with all that it reads. The code calls it R. */
export class Pass implements Arrays {
  readonly numbers: Geometry['numbers'];
  readonly terms: Geometry['terms'];
  readonly blocks: Geometry['blocks'];
  readonly filters: readonly Filter[];
  readonly clock: Clock;
  /** By clause: how many terms it has gone through. */
  readonly counts: Float64Array;
  readonly mode: Mode;
  readonly values: Arrays['values'];
  readonly units: Arrays['units'];
  readonly flows: Arrays['flows'];
  readonly cycles: Arrays['cycles'];
  /** A plain double has left its range. */
  isSpoilt = false;
  private stage = 0;
  private turn = 0;
  private turnsAtOnce = 1;

  constructor(
    { geometry, filters, clauseCount, clock }: Surroundings,
    arrays: Arrays,
    /** Those of listed tables, in the order in which the code asked for them. */
    readonly indexes: readonly TableIndex[],
    private readonly stages: readonly Stage[] = [],
  ) {
    this.clock = clock;
    this.numbers = geometry.numbers;
    this.terms = geometry.terms;
    this.blocks = geometry.blocks;
    this.filters = filters;
    this.counts = new Float64Array(clauseCount);
    this.mode = arrays.mode;
    this.values = arrays.values;
    this.units = arrays.units;
    this.flows = arrays.flows;
    this.cycles = arrays.cycles;
  }

  get isDone(): boolean {
    return this.stage === this.stages.length;
  }

  /** What a cell with no item holds. */
  get zero(): number {
    return this.mode === 'max' ? -Infinity : 0;
  }

  get termCount(): number {
    let total = 0;
    for (let clause = 0; clause < this.counts.length; clause++) total += this.counts[clause];
    return total;
  }

  /** Does a slice of the work. Cheap turns go many at once. */
  advance(): void {
    this.clock.check();
    const stage = this.stages[this.stage];
    const turns = stage.turns(this);
    const end = Math.min(turns, this.turn + this.turnsAtOnce);
    const before = this.termCount;
    stage.run(this, this.turn, end);
    const terms = this.termCount - before;
    this.turn = end;
    if (terms < SLICE_TERMS / 2) this.turnsAtOnce = Math.min(2 * this.turnsAtOnce, MAX_TURNS);
    else if (terms > 2 * SLICE_TERMS) this.turnsAtOnce = (this.turnsAtOnce + 1) >> 1;
    if (end < turns) return;
    this.stage++;
    this.turn = 0;
    this.turnsAtOnce = 1;
  }

  /** Solves the cycles among the labels of the cell that starts at `first`. */
  close(tensor: number, first: number): void {
    const { mode, values, units, flows } = this;
    const cycles = this.cycles[tensor] as Cycles;
    if (flows.length > 0) cycles.spread(mode, values[tensor], units[tensor], flows[tensor], first);
    else if (!cycles.close(mode, values[tensor], units[tensor], first)) this.isSpoilt = true;
  }
}
