import { ReadDerivation } from '../derivations/derivation.js';
import type { ChartDerivation } from '../derivations/forest.js';
import { checkProofLength } from '../derivations/proof.js';
import type { Relation } from '../language/relation.js';
import { valuesOfCell } from '../language/table.js';
import type { Codec } from '../program/codec.js';
import { decodeRow, type Rows } from '../program/rows.js';
import { checkRecorded } from '../program/steps.js';
import type { SweepGraph } from './graph.js';
import { isDerived, type Tensor } from './plan/equations.js';
import type { SweepPlan } from './plan/plan.js';

/** Picks a derivation, step by step. A handle is any number that it needs to tell which of a cell's is meant. */
export interface Chooser {
  step(tensor: Tensor, cell: number, handle: number): number;
  /** The handle of an antecedent. */
  child?(handle: number, at: number): number;
}

/** What a derivation needs to name its rows. It holds none of the run's arrays. */
export interface RowNames {
  readonly plan: SweepPlan;
  /** By tensor: a dense table's shape, or a listed one's rows. */
  readonly tables: readonly (Rows | readonly number[])[];
  readonly codec: Codec;
}

/**
 * Writes a derivation out in the steps of the user's rules: a partial sum's step becomes part of the one that used it.
 * It goes from the last step back to the first. A cell is three numbers: its tensor, its place and its handle.
 */
export class Writer {
  private readonly rules: number[] = [];
  private readonly labels: number[] = [];
  /** The tensor and the place of each. */
  private readonly rows: number[] = [];
  private readonly pending: number[] = [];
  /** By the atoms of the step at hand: the cells that it uses, or -1 for a tensor. */
  private readonly parts: number[] = [];
  private laterLabels: Map<number, number[]> | undefined;
  private total = 0;

  constructor(
    private readonly graph: SweepGraph,
    private readonly chooser: Chooser,
    private readonly names: RowNames,
    /** Default: the sum of the steps' own. */
    private readonly logWeight?: number,
  ) {}

  write(goalHandle: number): ChartDerivation {
    const { graph, pending, parts, rules } = this;
    const { tensors, program } = this.names.plan;
    const goal = this.names.plan.goal as Tensor;
    const ruleCount = program.ruleSet.rules.length;
    const limits = { size: graph.size, checkLimits: () => graph.run.clock.check() };
    for (const { atoms } of program.clauses) while (parts.length < 3 * atoms.length) parts.push(-1);
    pending.push(goal.id, graph.goal - graph.node(goal, 0), goalHandle);
    while (pending.length > 0) {
      const handle = pending.pop() as number;
      const cell = pending.pop() as number;
      const clause = this.gather(tensors[pending.pop() as number], cell, handle, undefined);
      this.takeParts(3 * program.clauses[clause].atoms.length);
      checkProofLength(rules.push(clause < ruleCount ? clause : -1), limits);
      // A handle would outlive the steps that it stands for.
      if (this.chooser.child === undefined) graph.forget();
    }
    const { length } = rules;
    const both = new Int32Array(2 * length);
    for (let step = 0; step < length; step++) {
      both[step] = rules[length - 1 - step];
      both[length + step] = this.labels[length - 1 - step];
    }
    const later =
      this.laterLabels && new Map([...this.laterLabels].reverse().map(([back, more]) => [length - 1 - back, more]));
    return new ReadDerivation(
      this.logWeight ?? this.total,
      both.subarray(0, length),
      both.subarray(length),
      later,
      rowReader(this.names, this.rows),
    );
  }

  /** Puts what a cell's step uses into `parts`, and returns its clause. `slots` has the atoms that a partial sum stands for. */
  private gather(tensor: Tensor, cell: number, handle: number, slots: readonly number[] | undefined): number {
    const { graph, chooser, parts } = this;
    const step = chooser.step(tensor, cell, handle);
    const { equation, lookups } = graph.shape(step);
    if (this.logWeight === undefined) this.total += graph.logWeight(step);
    for (let at = 0, antecedent = 0; at < lookups.length; at++) {
      const { tensor: used, slots: own } = lookups[at];
      const child = chooser.child !== undefined && isDerived(used) ? chooser.child(handle, antecedent++) : 0;
      if (used.role === 'partial')
        this.gather(used, graph.cell(step, at), child, slots ? own.map((slot) => slots[slot]) : own);
      else if (used.isPlain !== true) {
        const slot = 3 * (slots ? slots[own[0]] : own[0]);
        parts[slot] = used.id;
        parts[slot + 1] = graph.cell(step, at);
        parts[slot + 2] = child;
      }
    }
    return equation.clause;
  }

  /** Leaves the antecedents pending, and notes the rows and their labels. */
  private takeParts(end: number): void {
    const { parts, pending, names } = this;
    const { tensors } = names.plan;
    let label = -1;
    for (let slot = 0; slot < end; slot += 3) {
      if (parts[slot] < 0 || tensors[parts[slot]].role !== 'items') continue;
      pending.push(parts[slot], parts[slot + 1], parts[slot + 2]);
      parts[slot] = -1;
    }
    for (let slot = end - 3; slot >= 0; slot -= 3) {
      const id = parts[slot];
      if (id < 0) continue;
      parts[slot] = -1;
      this.rows.push(id, parts[slot + 1]);
      const own = tensors[id].role === 'listed' ? ((names.tables[id] as Rows).labels?.[parts[slot + 1]] ?? -1) : -1;
      if (own < 0) continue;
      if (label >= 0) {
        this.laterLabels ??= new Map();
        this.laterLabels.set(this.rules.length, [label, ...(this.laterLabels.get(this.rules.length) ?? [])]);
      }
      label = own;
    }
    this.labels.push(label);
  }
}

/** Throws unless steps record the relation's rows. */
export function tableOf({ tensors, program }: SweepPlan, relation: Relation): Tensor {
  const tensor = tensors.find(({ source }) => source !== undefined && source.name === relation?.name);
  checkRecorded(program, relation, tensor?.isPlain === true);
  return tensor as Tensor;
}

function rowReader({ plan, tables, codec }: RowNames, rows: readonly number[]): ChartDerivation['rows'] {
  return (relation) => {
    const { id } = tableOf(plan, relation);
    const table = tables[id];
    const found: unknown[][] = [];
    for (let at = rows.length - 2; at >= 0; at -= 2) {
      if (rows[at] !== id) continue;
      found.push(
        'count' in table ? decodeRow(relation, table, rows[at + 1], codec) : valuesOfCell(table, rows[at + 1]),
      );
    }
    return found;
  };
}
