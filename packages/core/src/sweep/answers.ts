import type { Sums } from '../chart.js';
import { bestThrough } from '../derivations/best-through.js';
import { entropyOf } from '../derivations/entropy.js';
import type { ChartDerivation } from '../derivations/forest.js';
import { seededRandom } from '../derivations/random.js';
import { NONE, Ranking } from '../derivations/ranking.js';
import type { Item } from '../language/item.js';
import type { Relation } from '../language/relation.js';
import type { Codec } from '../program/codec.js';
import type { Rows } from '../program/rows.js';
import { countDerivations } from './count.js';
import { SweepGraph } from './graph.js';
import { logOf } from './numbers.js';
import type { Pass } from './pass.js';
import type { Tensor } from './plan/equations.js';
import type { SweepRun } from './run.js';
import { type Chooser, type RowNames, tableOf, Writer } from './write-out.js';

/** Answers a chart's questions from a finished pass, and makes whatever further pass one needs. */
export class SweepAnswers implements Sums {
  /** The goal's cell, if it was derived. */
  private readonly goalCell: number | undefined;
  private readonly names: RowNames;
  private maxLogs: readonly Float64Array[] | undefined;
  private sumLogs: readonly Float64Array[] | undefined;
  private readonly givenAway = new Set<Float64Array>();
  private found: readonly Float64Array[] | undefined;

  constructor(
    private readonly run: SweepRun,
    private pass: Pass,
    codec: Codec,
  ) {
    const { sweep, geometry, tables, shapes } = run.fitted;
    const { plan } = sweep;
    const { goal, tensors } = plan;
    this.names = {
      plan,
      codec,
      tables: tensors.map(({ id, role }) => (role === 'listed' ? (tables[id] as Rows) : shapes[id])),
    };
    // A goal's one field is the length.
    const cell = geometry.numbers[0];
    this.goalCell = goal && pass.values[goal.id][cell] > pass.zero ? cell : undefined;
    if (pass.mode === 'max') this.maxLogs = pass.values;
  }

  get accepted(): boolean {
    return this.goalCell !== undefined;
  }

  get bestLogWeight(): number {
    return this.goalCell === undefined ? -Infinity : this.best[this.goal.id][this.goalCell];
  }

  inside(item?: Item): number {
    const { values, units } = this.pass;
    const read = (id: number, cell: number): number => logOf(values[id], units[id], cell);
    if (item !== undefined) return this.valueOf(item, read) ?? -Infinity;
    return this.goalCell === undefined ? -Infinity : read(this.goal.id, this.goalCell);
  }

  marginals(relation: Relation): Float64Array {
    const { id } = tableOf(this.names.plan, relation);
    // An array that was given away may have been changed since.
    if (this.givenAway.has(this.flows[id])) this.found = undefined;
    this.givenAway.add(this.flows[id]);
    return this.flows[id];
  }

  marginal(item: Item): number {
    return this.valueOf(item, (id, cell) => this.flows[id][cell]) ?? 0;
  }

  logWeight(item: Item): number | undefined {
    return this.valueOf(item, (id, cell) => this.best[id][cell]);
  }

  maxMarginals(relation: Relation): Float64Array {
    const table = tableOf(this.names.plan, relation);
    const answers = new Float64Array(this.run.fitted.geometry.sizes[table.id]).fill(-Infinity);
    if (!this.accepted) return answers;
    const graph = this.graph(this.best);
    bestThrough(graph, this.run.byNode(this.best), (step, logWeight) => {
      const { lookups } = graph.shape(step);
      for (let at = 0; at < lookups.length; at++) {
        if (lookups[at].tensor === table && logWeight > answers[graph.cell(step, at)])
          answers[graph.cell(step, at)] = logWeight;
      }
    });
    return answers;
  }

  entropy(): number {
    if (!this.accepted) return 0;
    return entropyOf(this.graph(this.totals), this.run.byNode(this.totals), this.run.byNode(this.flows));
  }

  count(): bigint | 'infinite' {
    return this.accepted ? countDerivations(this.graph(this.totals)) : 0n;
  }

  first(): ChartDerivation | undefined {
    if (this.goalCell === undefined) return undefined;
    const graph = this.graph(this.best);
    const chooser: Chooser = { step: (tensor, cell) => graph.findBest(tensor, cell) };
    return new Writer(graph, chooser, this.names, this.bestLogWeight).write(0);
  }

  *ranked(): Generator<ChartDerivation> {
    if (!this.accepted) return;
    const graph = this.graph(this.best);
    const steps = new Map<number, number>();
    const ranking = new Ranking(graph, this.run.byNode(this.best), (node) => {
      if (!steps.has(node)) steps.set(node, graph.bestStep(node));
      return steps.get(node) as number;
    });
    const chooser: Chooser = {
      step: (_, __, handle) => ranking.step(handle),
      child: (handle, at) => ranking.child(handle, at),
    };
    for (let handle = graph.goal; handle !== NONE; handle = ranking.after(handle, graph.goal)) {
      yield new Writer(graph, chooser, this.names, ranking.logWeight(handle)).write(handle);
    }
  }

  *samples(seed: number): Generator<ChartDerivation> {
    if (!this.accepted) return;
    // Its own copy, so that draws can go on after the chart's release, as they can from a forest.
    const graph = this.graph(this.totals.map((logs, id) => logs.slice(0, this.run.fitted.geometry.sizes[id])));
    const random = seededRandom(seed);
    const chooser: Chooser = { step: (tensor, cell) => graph.draw(graph.node(tensor, cell), random()) };
    for (;;) yield new Writer(graph, chooser, this.names).write(0);
  }

  private get goal(): Tensor {
    return this.run.fitted.sweep.plan.goal as Tensor;
  }

  private get best(): readonly Float64Array[] {
    this.maxLogs ??= this.run.finish(this.run.forward('max')).values;
    return this.maxLogs;
  }

  private get totals(): readonly Float64Array[] {
    this.sumLogs ??= this.run.inLogs(this.pass);
    return this.sumLogs;
  }

  private get flows(): readonly Float64Array[] {
    while (this.found === undefined) {
      this.found = this.run.backward(this.pass, this.goalCell);
      if (this.found === undefined) this.pass = this.run.finish(this.run.forward('wide', true));
    }
    return this.found;
  }

  private graph(logs: readonly Float64Array[]): SweepGraph {
    return new SweepGraph(
      this.run,
      logs,
      this.run.fitted.geometry.firstNodes[this.goal.id] + (this.goalCell as number),
    );
  }

  private valueOf({ type, fields }: Item, read: (tensor: number, cell: number) => number): number | undefined {
    const { sweep, geometry } = this.run.fitted;
    const values = Object.values(fields) as number[];
    const found = sweep.plan.tensors.flatMap((tensor) => {
      const { source, constants = [] } = tensor;
      if (source?.name !== type.name || !constants.every((value, at) => (value ?? values[at]) === values[at]))
        return [];
      const cell = sweep.layout.encode(
        geometry,
        tensor,
        values.filter((_, at) => constants[at] === undefined),
      );
      return cell === undefined ? [] : read(tensor.id, cell);
    });
    // Of the tensors that have a cell for it, at most one has it.
    return found.length === 0 ? undefined : Math.max(...found);
  }
}
