import { RuleError } from '../errors.js';
import type { Relation } from '../language/relation.js';
import type { InputRows } from './input.js';
import type { Machine, Variant } from './machine.js';

/** The weights and labels of the input rows that a machine has been given, by row number. */
export class InputLog {
  readonly costs: number[] = [];
  readonly labels: number[] = [];
  /** In an incremental run, the plain rows so far: one that comes again must not make a second step. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly machine: Machine,
    private readonly variant: Variant,
  ) {}

  add(input: InputRows): void {
    for (const [kind, { count, width, values, costs, labels }] of input) {
      const logged = this.variant.payloadInputs.includes(kind.id);
      const mayRepeat = this.variant.incremental && !logged && (kind.source as Relation).unique === undefined;
      if (!logged && (costs || labels)) {
        throw new RuleError(`${kind.source.name} can have weights or labels only if the run's first table of it had`);
      }
      for (let row = 0; row < count; row++) {
        if (mayRepeat && !this.isNew(`${kind.id}:${values.subarray(row * width, (row + 1) * width)}`)) continue;
        const cost = costs?.[row] ?? 0;
        const rowNumber = logged ? this.costs.length : 0;
        if (logged) {
          this.costs.push(cost);
          this.labels.push(labels?.[row] ?? -1);
        }
        this.machine.addRow(kind.id, values, row * width, rowNumber, cost);
      }
    }
  }

  private isNew(row: string): boolean {
    if (this.seen.has(row)) return false;
    this.seen.add(row);
    return true;
  }
}
