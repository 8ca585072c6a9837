import type { StepGraph } from '../derivations/step-graph.js';
import type { StepSink } from './compiler/emit-pass.js';
import type { Pass } from './pass.js';
import { type Equation, isDerived, type Lookup, lookupsOf, type Tensor } from './plan/equations.js';
import type { SweepRun } from './run.js';

/** What an equation's steps hold. */
export interface StepShape {
  readonly equation: Equation;
  readonly lookups: readonly Lookup[];
  /** Those of the look-ups that are antecedents, by their numbers. */
  readonly antecedents: readonly number[];
}

/** Log weights this close, for their size, differ only by rounding. */
const ROUNDING = 1e-13;
const MAX_KEPT_STEPS = 1 << 16;

/** The derivations in a sweep's arrays of log weights. A cell's steps are found again when they are wanted. */
export class SweepGraph implements StepGraph, StepSink {
  readonly size: number;
  readonly shapes: readonly StepShape[];
  floor = -Infinity;
  /** For each step, `width` numbers: its equation, and the cell of each look-up. */
  cells: Int32Array;
  /** For each step, its log weight with its antecedents', and its rule's own. */
  private readonly totals: number[] = [];
  private readonly owns: number[] = [];
  private readonly cyclic: readonly Tensor[];
  private readonly width: number;
  private readonly memory: Pass;
  private readonly code: SweepRun['fitted']['sweep']['steps']['code'];
  private readonly axisValues: Int32Array;
  private listed: Map<number, [first: number, end: number]> | undefined;
  private count = 0;
  /** Where only a cell's best step is sought: its log weight, give or take rounding. Else NaN. */
  private wanted = Number.NaN;
  private visits = 0;

  constructor(
    readonly run: SweepRun,
    private readonly logs: readonly Float64Array[],
    readonly goal: number,
  ) {
    const { sweep, geometry } = run.fitted;
    const { shapes, width, axes } = sweep.once('shapes', () => {
      const all = sweep.plan.equations.map((equation) => {
        const lookups = lookupsOf(equation);
        return { equation, lookups, antecedents: [...lookups.keys()].filter((at) => isDerived(lookups[at].tensor)) };
      });
      const longest = (lists: readonly (readonly unknown[])[]): number =>
        Math.max(0, ...lists.map(({ length }) => length));
      return {
        shapes: all,
        width: 1 + longest(all.map((it) => it.lookups)),
        axes: longest(sweep.plan.tensors.map((it) => it.axes)),
      };
    });
    this.size = geometry.nodeCount;
    this.shapes = shapes;
    this.cyclic = sweep.cyclic;
    this.width = width;
    this.cells = new Int32Array(16);
    this.axisValues = new Int32Array(axes);
    this.code = sweep.steps.code;
    this.memory = run.reader(sweep.steps, logs);
  }

  add(equation: number, logWeight: number, ownLogWeight: number): number {
    const step = Number.isNaN(this.wanted) ? this.count++ : this.count;
    const at = step * this.width;
    if (at + this.width > this.cells.length) {
      if (step > MAX_KEPT_STEPS) this.run.reserve('steps', 2 * step * (4 * this.width + 24));
      const larger = new Int32Array(2 * (at + this.width));
      larger.set(this.cells);
      this.cells = larger;
    }
    if (!Number.isNaN(this.wanted)) this.floor = logWeight < this.wanted ? logWeight : Infinity;
    this.cells[at] = equation;
    this.totals[step] = logWeight;
    this.owns[step] = ownLogWeight;
    return at + 1;
  }

  firstStep(node: number): number {
    return this.list(node)[0];
  }

  endStep(node: number): number {
    return this.list(node)[1];
  }

  shape(step: number): StepShape {
    return this.shapes[this.cells[step * this.width]];
  }

  cell(step: number, lookup: number): number {
    return this.cells[step * this.width + 1 + lookup];
  }

  node({ id }: Tensor, cell: number): number {
    return this.run.fitted.geometry.firstNodes[id] + cell;
  }

  arity(step: number): number {
    return this.shape(step).antecedents.length;
  }

  antecedent(step: number, at: number): number {
    const { lookups, antecedents } = this.shape(step);
    return this.node(lookups[antecedents[at]].tensor, this.cell(step, antecedents[at]));
  }

  logWeight(step: number): number {
    const { lookups } = this.shape(step);
    let logWeight = this.owns[step];
    for (let at = 0; at < lookups.length; at++) {
      const { tensor } = lookups[at];
      if (!isDerived(tensor) && !tensor.isPlain) logWeight += this.logs[tensor.id][this.cell(step, at)];
    }
    return logWeight;
  }

  forget(): void {
    if (++this.visits % 64 === 0) this.run.clock.check();
    if (this.listed !== undefined && this.count < MAX_KEPT_STEPS) return;
    this.listed = undefined;
    this.count = 0;
  }

  /** The last step of a cell's best derivation, without listing the others. */
  findBest(tensor: Tensor, cell: number): number {
    if (this.cyclic.length > 0 && this.cyclic.includes(tensor)) return this.bestStep(this.node(tensor, cell));
    const wanted = this.logs[tensor.id][cell];
    const floor = wanted - ROUNDING * (1 + Math.abs(wanted));
    this.find(tensor, cell, floor, wanted);
    // Large weights that cancel can round by more.
    if (this.floor === floor) this.find(tensor, cell, -Infinity, wanted);
    return this.count++;
  }

  /** The same among a node's listed steps. Within a cycle of weight 1, it takes a shortest way out. */
  bestStep(node: number): number {
    for (let rounding = 0; ; rounding = Math.max(ROUNDING, 100 * rounding)) {
      // Each node that best steps lead to, with the first step on the way there. The map grows as it is read.
      const reached = new Map([[node, -1]]);
      for (const [current, way] of reached) {
        const [first, end] = this.list(current);
        let best = -Infinity;
        for (let step = first; step < end; step++) best = Math.max(best, this.totals[step]);
        for (let step = first; step < end; step++) {
          if (this.totals[step] < best - rounding * (1 + Math.abs(best))) continue;
          if (!this.shape(step).equation.isCyclic) return way < 0 ? step : way;
          if (!reached.has(this.antecedent(step, 0))) reached.set(this.antecedent(step, 0), way < 0 ? step : way);
        }
      }
    }
  }

  /** One of a node's steps, each as likely as its share of their weight. `point` is uniform in [0, 1). */
  draw(node: number, point: number): number {
    const [first, end] = this.list(node);
    const { totals } = this;
    let largest = -Infinity;
    let sum = 0;
    for (let step = first; step < end; step++) largest = Math.max(largest, totals[step]);
    for (let step = first; step < end; step++) sum += Math.exp(totals[step] - largest);
    let step = first;
    for (let left = point * sum; step < end - 1; step++) {
      left -= Math.exp(totals[step] - largest);
      if (left < 0) break;
    }
    return step;
  }

  private list(node: number): [first: number, end: number] {
    this.listed ??= new Map();
    let range = this.listed.get(node);
    if (range === undefined) {
      const { sweep, geometry } = this.run.fitted;
      const tensor = sweep.plan.tensors.findLast(
        (it) => isDerived(it) && geometry.sizes[it.id] > 0 && geometry.firstNodes[it.id] <= node,
      ) as Tensor;
      const first = this.count;
      this.find(tensor, node - geometry.firstNodes[tensor.id], -Infinity);
      range = [first, this.count];
      this.listed.set(node, range);
    }
    return range;
  }

  private find(tensor: Tensor, cell: number, floor: number, wanted = Number.NaN): void {
    const { sweep, geometry } = this.run.fitted;
    sweep.layout.decode(geometry, tensor, cell, this.axisValues);
    this.wanted = wanted;
    this.floor = floor;
    this.code[tensor.id](this.memory, this, this.axisValues);
  }
}
