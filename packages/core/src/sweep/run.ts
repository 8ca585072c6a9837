import { eliminate } from '../derivations/cycles/elimination.js';
import { logAdd } from '../derivations/log-space.js';
import { LimitError } from '../errors.js';
import type { Filter } from '../language/item-function.js';
import type { Relation } from '../language/relation.js';
import type { DenseRows } from '../language/table.js';
import { checkCells, sumOf } from '../program/dense.js';
import { type Clock, outOfMemory } from '../program/limits.js';
import { placeCount, placeOfRow, type Rows } from '../program/rows.js';
import type { Site } from '../program/sites.js';
import type { TableIndex } from '../program/table-index.js';
import type { Buffers, CompiledSweep } from './compiled.js';
import { type Compiled, indexFor } from './compiler/source.js';
import { Cycles } from './cycles.js';
import type { Geometry } from './layout.js';
import { logOf, type Mode, toPlain, toWide, widen } from './numbers.js';
import { type Arrays, Pass, type Surroundings } from './pass.js';
import { isDerived, lookupsOf, type Tensor } from './plan/equations.js';
import type { Arena } from './simd/arena.js';

/** Fresh memory is slow to touch, so the limits are looked at on the way. */
const CELLS_AT_ONCE = 1 << 19;
const NONE = new Float64Array(0);

/** One input, measured for a plan. */
export interface Fitted {
  readonly sweep: CompiledSweep;
  readonly geometry: Geometry;
  /** By tensor. */
  readonly tables: readonly (Rows | DenseRows | undefined)[];
  /** By tensor: a dense table's shape, or a listed one's number of rows. */
  readonly shapes: readonly (readonly number[])[];
  readonly sites: readonly Site[];
  readonly filters: readonly Filter[];
  readonly maxMemory: number;
}

/** The arrays of one input, and the passes that fill them. */
export class SweepRun {
  /** By tensor: a table's log weights, copied. */
  readonly logs: readonly Float64Array[];
  private readonly buffers: Buffers;
  private readonly surroundings: Surroundings;
  private readonly solved = new Map<boolean, (Cycles | undefined)[] | undefined>();
  private readonly bytes = new Map<string, number>();
  private readonly tenant: number | undefined;

  /** With an arena, which it must just have claimed, it can find best weights only. */
  constructor(
    readonly fitted: Fitted,
    readonly clock: Clock,
    private readonly arena?: Arena,
  ) {
    const { sweep, geometry, tables, filters } = fitted;
    const { tensors, program } = sweep.plan;
    this.buffers = sweep.takeBuffers();
    this.tenant = arena?.tenant;
    this.surroundings = { geometry, filters, clauseCount: program.clauses.length, clock };
    const copies =
      arena?.arrays(geometry.sizes) ??
      this.take('tables', (tensor) => !isDerived(tensor) && !tensor.rows && !tensor.isPlain);
    this.logs = tensors.map((tensor) => {
      const { id } = tensor;
      const table = tables[id];
      if (table === undefined || tensor.isPlain) return NONE;
      if (tensor.rows) {
        const logs = sweep.once(`table ${id}`, () => logsOf(tensor.rows as Rows, new Float64Array(geometry.sizes[id])));
        if (arena) copies[id].set(logs);
        return arena ? copies[id] : logs;
      }
      if ('count' in table) return logsOf(table, copies[id]);
      copies[id].set(table.logWeights);
      if (!arena || !(arena.sum(copies[id]) < Infinity))
        checkCells(tensor.source as Relation, table.shape, copies[id], geometry.sizes[id]);
      return copies[id];
    });
  }

  /** Whether its arrays were in the arena, and a later run has taken that over. */
  get isEvicted(): boolean {
    return this.arena?.tenant !== this.tenant;
  }

  /** Does some work on the arrays, during which no other run can take them over. */
  hold<T>(work: () => T): T {
    const { arena } = this;
    if (arena === undefined || arena.isBusy) return work();
    arena.isBusy = true;
    try {
      return work();
    } finally {
      arena.isBusy = false;
    }
  }

  /** By tensor: its solved cycles, for the best weights or for sums. `undefined` if some have no limit. */
  cycles(isMax: boolean): (Cycles | undefined)[] | undefined {
    if (this.solved.has(isMax)) return this.solved.get(isMax);
    const { sweep, geometry } = this.fitted;
    const solve = ({ id }: Tensor): Cycles | undefined => {
      const matrix = { rows: [], columns: [], entries: [] };
      sweep.edges.code[id](this.reader(sweep.edges, this.logs), matrix);
      const elimination = eliminate(matrix, geometry.blocks[id], isMax ? Math.max : logAdd, () => this.clock.check());
      return elimination && new Cycles(elimination, geometry.blocks[id]);
    };
    const all: (Cycles | undefined)[] = [];
    for (const tensor of sweep.cyclic) {
      const rules = sweep.plan.equations.filter(({ head, isCyclic }) => head === tensor && isCyclic);
      const isFixed = rules.flatMap(lookupsOf).every((it) => it.tensor === tensor || it.tensor.rows);
      all[tensor.id] = isFixed
        ? sweep.once(
            `cycles ${tensor.id} ${isMax} ${geometry.numbers.slice(sweep.plan.program.positionDomains.length, sweep.plan.domains.length)}`,
            () => solve(tensor),
          )
        : solve(tensor);
    }
    this.solved.set(isMax, sweep.cyclic.every(({ id }) => all[id]) ? all : undefined);
    return this.solved.get(isMax);
  }

  /** A pass that fills the arrays, not yet begun. It may go on from the tables of a pass in plain doubles. */
  forward(mode: Mode, hasPlainTables = false): Pass {
    const { sweep, geometry, sites } = this.fitted;
    const { sizes } = geometry;
    const isMax = mode === 'max';
    const needs = (tensor: Tensor): boolean =>
      isDerived(tensor) || (!isMax && !tensor.isPlain && !sweep.layout.staysInLogs[tensor.id]);
    const values = (this.arena?.arrays(sizes) ?? this.take(isMax ? 'max' : 'sum', needs)).slice();
    const units = mode === 'wide' ? this.take('units', needs) : [];
    for (const tensor of sweep.plan.tensors) {
      const { id } = tensor;
      if (isDerived(tensor)) {
        this.fill(values[id], isMax ? -Infinity : 0, sizes[id]);
        if (mode === 'wide') this.fill(units[id], -Infinity, sizes[id]);
      } else if (!needs(tensor)) values[id] = this.logs[id];
      else if (hasPlainTables) widen(values[id], units[id], sizes[id]);
      else if (mode === 'wide') toWide(this.logs[id], 0, sizes[id], values[id], units[id]);
      else if (!toPlain(this.logs[id], sizes[id], values[id], sweep.range)) return this.forward('wide');
    }
    const compiled = sweep.pass({ mode, filters: sites, kernels: this.arena?.kernels });
    const arrays = { mode, values, units, flows: [], cycles: this.cycles(isMax) ?? [] };
    return new Pass(this.surroundings, arrays, this.indexes(compiled), compiled.code);
  }

  /** Goes on with a pass. Returns the pass to go on with, which is a new one if plain doubles have run out. */
  advance(pass: Pass): Pass {
    pass.advance();
    return pass.isSpoilt ? this.forward('wide', true) : pass;
  }

  finish(pass: Pass): Pass {
    let current = pass;
    while (!current.isDone) current = this.advance(current);
    return current;
  }

  /**
   * The flows, by tensor, given a finished pass of sums and the cell of its goal, if that was derived. Nothing if a
   * product of plain doubles has overflowed, which it can here since the factors are taken in another order.
   */
  backward({ mode, values, units, cycles }: Arrays, goalCell: number | undefined): readonly Float64Array[] | undefined {
    const { sweep, geometry } = this.fitted;
    const { tensors } = sweep.plan;
    this.reserve('marginals', 8 * (geometry.sizes.reduce((a, b) => a + b, 0) - geometry.nodeCount));
    // A table's flows are its marginals, and go to the caller as they are.
    const flows = this.take('flows', isDerived).map((array, id) =>
      isDerived(tensors[id])
        ? this.fill(array, 0, geometry.sizes[id])
        : new Float64Array(tensors[id].isPlain ? 0 : geometry.sizes[id]),
    );
    if (goalCell === undefined) return flows;
    flows[(sweep.plan.goal as Tensor).id][goalCell] = 1;
    const compiled = sweep.pass({ mode, isBackward: true, filters: [] });
    this.finish(
      new Pass(this.surroundings, { mode, values, units, flows, cycles }, this.indexes(compiled), compiled.code),
    );
    const isSound = ({ id }: Tensor): boolean => sumOf(flows[id], geometry.sizes[id]) < Infinity;
    return mode === 'wide' || tensors.filter(isDerived).every(isSound) ? flows : undefined;
  }

  /** The log weights of a finished pass of sums, by tensor. */
  inLogs({ values, units }: Arrays): readonly Float64Array[] {
    const { sweep, geometry } = this.fitted;
    const logs = this.take('logs', isDerived);
    return sweep.plan.tensors.map((tensor) => {
      const { id } = tensor;
      if (!isDerived(tensor)) return this.logs[id];
      this.clock.check();
      for (let at = 0; at < geometry.sizes[id]; at++) logs[id][at] = logOf(values[id], units[id], at);
      return logs[id];
    });
  }

  /** The cells of items and partial sums in one array, by node. */
  byNode(arrays: readonly Float64Array[]): Float64Array {
    const { sweep, geometry } = this.fitted;
    this.reserve('nodes', 24 * geometry.nodeCount);
    const all = new Float64Array(geometry.nodeCount);
    for (const { id } of sweep.plan.tensors.filter(isDerived))
      all.set(arrays[id].subarray(0, geometry.sizes[id]), geometry.firstNodes[id]);
    return all;
  }

  /** The memory for code that only reads log weights. */
  reader(compiled: Compiled<unknown>, values: readonly Float64Array[]): Pass {
    return new Pass(
      this.surroundings,
      { mode: 'max', values, units: [], flows: [], cycles: [] },
      this.indexes(compiled),
    );
  }

  /** Counts memory against the limit. What is reserved under one name again replaces the earlier amount. */
  reserve(name: string, bytes: number): void {
    this.bytes.set(name, bytes);
    let total = 0;
    for (const each of this.bytes.values()) total += each;
    if (total <= this.fitted.maxMemory) return;
    this.bytes.delete(name);
    throw outOfMemory(this.fitted.maxMemory);
  }

  release(): void {
    this.fitted.sweep.giveBack(this.buffers);
  }

  private fill(array: Float64Array, value: number, size: number): Float64Array {
    for (let at = 0; at < size; at += CELLS_AT_ONCE) {
      if (at > 0) this.clock.check();
      array.fill(value, at, Math.min(size, at + CELLS_AT_ONCE));
    }
    return array;
  }

  private indexes({ indexes }: Compiled<unknown>): TableIndex[] {
    const { sweep, tables } = this.fitted;
    return indexes.map((request) => indexFor(sweep.layout, request, tables[request.tensor.id] as Rows));
  }

  /** An array for each of some tensors, with any contents and at least the tensor's size. */
  private take(name: string, needs: (tensor: Tensor) => boolean): Float64Array[] {
    const { tensors } = this.fitted.sweep.plan;
    const sizes = tensors.map((tensor) => (needs(tensor) ? this.fitted.geometry.sizes[tensor.id] : 0));
    this.reserve(name, 8 * sizes.reduce((a, b) => a + b, 0));
    const old = this.buffers.get(name);
    try {
      const arrays = sizes.map((size, id) =>
        (old?.[id] ?? NONE).length >= size ? (old?.[id] ?? NONE) : new Float64Array(size),
      );
      this.buffers.set(name, arrays);
      return arrays;
    } catch {
      throw new LimitError(
        `the machine has no memory for a chart of ${Math.round((this.bytes.get(name) ?? 0) / 2 ** 20)} MB`,
      );
    }
  }
}

function logsOf(rows: Rows, logs: Float64Array): Float64Array {
  logs.fill(-Infinity, 0, placeCount(rows));
  for (let row = 0; row < rows.count; row++) logs[placeOfRow(rows, row)] = 0 - (rows.costs?.[row] ?? 0);
  return logs;
}
