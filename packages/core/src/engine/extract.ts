import { LimitError } from '../errors.js';
import type { Forest, StepSequence } from '../forest.js';
import { ChartItem } from './chart-item.js';
import type { Codec } from './codec.js';
import { allocate, type ForestArrays, type ForestCounts } from './forest-arrays.js';
import type { InputLog } from './input-log.js';
import { recordedAtoms, type Variant } from './machine.js';
import type { Program } from './program.js';
import type { Rows } from './rows.js';
import { KIND_SHIFT, STEP, STEP_HEADER, type Store } from './store.js';

/** An item can stand in one derivation exponentially many times, where left recursion only needs a few for each item. */
const MAX_REPEATS = 2 ** 22;

/** Copies the part of a store that the goal's derivations use into a Forest, which outlives the run. */
export class Extractor {
  /** By clause: the number of `from` items, and each recorded row's fixed table (none for an input's row). */
  private readonly fromCounts: Int32Array;
  private readonly rowTables: (Rows | undefined)[][];
  private readonly hasRows: Uint8Array;
  /** By kind: the number of fields. */
  private readonly widths: Int32Array;
  /** By `id >> 1`: a record's node number plus 1. All zero between extractions. */
  private marks = new Int32Array(0);
  private order = new Int32Array(1024);

  constructor(
    private readonly program: Program,
    variant: Variant,
    private readonly store: Store,
  ) {
    const recorded = program.clauses.map((clause) => recordedAtoms(program, variant, clause));
    this.fromCounts = Int32Array.from(recorded, (atoms) => atoms.filter((atom) => atom.role === 'from').length);
    this.rowTables = recorded.map((atoms) =>
      atoms.filter(({ role }) => role === 'row').map((atom) => program.tableOf(atom)),
    );
    this.hasRows = Uint8Array.from(this.rowTables, (tables) => Number(tables.length > 0));
    this.widths = Int32Array.from(program.kinds, ({ domains }) => domains.length);
  }

  /** `goal` is 0 for a rejected input. */
  extract(goal: number, codec: Codec, input: InputLog): Forest {
    const counts = this.number(goal);
    const { size } = counts;
    const arrays = allocate(counts);
    this.copyItems(size, arrays);
    this.copySteps(size, arrays, input);
    for (let node = 0; node < size; node++) this.marks[this.order[node] >> 1] = 0;
    const { firstStep, firstAntecedent, antecedents, logWeight, label, rule, itemAt, items } = arrays;
    const item = itemReader(this.program, codec, itemAt, items);
    return { size, firstStep, firstAntecedent, antecedents, logWeight, label, rule, item };
  }

  private copyItems(size: number, { itemAt, items }: ForestArrays): void {
    const { order, widths } = this;
    const { ints, fieldsAt } = this.store;
    for (let node = 0, cell = 0; node < size; node++) {
      const id = order[node];
      const kind = ints[id] >> KIND_SHIFT;
      itemAt[node] = cell;
      items[cell++] = kind;
      for (let column = 0; column < widths[kind]; column++) items[cell++] = ints[id + fieldsAt + column];
    }
  }

  private copySteps(size: number, arrays: ForestArrays, input: InputLog): void {
    const { firstStep, firstAntecedent, antecedents, logWeight, label, rule } = arrays;
    const { marks, order, fromCounts, hasRows } = this;
    const { ints, steps } = this.store;
    const ruleCount = this.program.ruleSet.rules.length;
    for (let node = 0, s = 0, a = 0; node < size; node++) {
      for (let step = ints[order[node] + STEP]; step !== 0; step = steps[step]) {
        const clause = steps[step + 1];
        let at = step + STEP_HEADER;
        for (let left = fromCounts[clause]; left > 0; left--) antecedents[a++] = marks[steps[at++] >> 1] - 1;
        rule[s] = clause < ruleCount ? clause : -1;
        label[s] = hasRows[clause] === 1 ? this.labelOf(step, input) : -1;
        if (hasRows[clause] === 1) logWeight[s] = this.logWeightOf(step, input);
        firstAntecedent[++s] = a;
      }
      firstStep[node + 1] = s;
    }
  }

  /** Follows each item's one step, from the last step of the derivation back to its first. */
  sequence(goal: number, input: InputLog): StepSequence {
    const { fromCounts } = this;
    const { ints, steps, itemCount } = this.store;
    const ruleCount = this.program.ruleSet.rules.length;
    const pending = [goal];
    let rule: Int32Array = new Int32Array(2 * itemCount + 1);
    let label: Int32Array = new Int32Array(rule.length);
    let logWeight = 0;
    let length = 0;
    for (; pending.length > 0; length++) {
      if (length === rule.length) {
        if (length > 4 * itemCount + MAX_REPEATS) throw new LimitError('the derivation is too large to write out');
        this.store.checkMemory(16 * length);
        [rule, label] = [rule, label].map((array) => lengthened(array, 2 * length));
      }
      const step = ints[(pending.pop() as number) + STEP];
      const clause = steps[step + 1];
      rule[length] = clause < ruleCount ? clause : -1;
      const hasRows = this.hasRows[clause] === 1;
      label[length] = hasRows ? this.labelOf(step, input) : -1;
      if (hasRows) logWeight += this.logWeightOf(step, input);
      for (let at = 0; at < fromCounts[clause]; at++) pending.push(steps[step + STEP_HEADER + at]);
    }
    return { logWeight, rule: rule.subarray(0, length).reverse(), label: label.subarray(0, length).reverse() };
  }

  private labelOf(step: number, input: InputLog): number {
    const tables = this.rowTables[this.store.steps[step + 1]];
    for (let part = 0; part < tables.length; part++) {
      const label = (tables[part] ?? input).labels?.[this.rowOf(step, part)] ?? -1;
      if (label >= 0) return label;
    }
    return -1;
  }

  private logWeightOf(step: number, input: InputLog): number {
    const tables = this.rowTables[this.store.steps[step + 1]];
    let logWeight = 0;
    for (let part = 0; part < tables.length; part++) {
      const { costs } = tables[part] ?? input;
      if (costs !== undefined) logWeight -= costs[this.rowOf(step, part)];
    }
    return logWeight;
  }

  /** The number of one of a step's rows, in its table or in the input's log. */
  private rowOf(step: number, part: number): number {
    const { ints, steps } = this.store;
    const clause = steps[step + 1];
    const row = steps[step + STEP_HEADER + this.fromCounts[clause] + part];
    return this.rowTables[clause][part] === undefined ? ints[row + STEP] : row;
  }

  /** Numbers the items below the goal, breadth first, and counts what they hold. */
  private number(goal: number): ForestCounts {
    const { ints, steps, top, itemCount } = this.store;
    if (this.marks.length <= top >> 1) this.marks = new Int32Array((ints.length >> 1) + 1);
    if (this.order.length <= itemCount) this.order = new Int32Array(2 * itemCount + 1);
    const { marks, order, fromCounts, widths } = this;
    let size = 0;
    let stepCount = 0;
    let antecedentCount = 0;
    let fieldCount = 0;
    if (goal !== 0) order[size++] = goal;
    for (let node = 0; node < size; node++) {
      fieldCount += widths[ints[order[node]] >> KIND_SHIFT];
      for (let step = ints[order[node] + STEP]; step !== 0; step = steps[step]) {
        const count = fromCounts[steps[step + 1]];
        stepCount++;
        antecedentCount += count;
        for (let at = 0; at < count; at++) {
          const antecedent = steps[step + STEP_HEADER + at];
          if (marks[antecedent >> 1] !== 0) continue;
          order[size++] = antecedent;
          marks[antecedent >> 1] = size;
        }
      }
    }
    return { size, stepCount, antecedentCount, fieldCount };
  }
}

function lengthened(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}

/** Made apart from the extraction, so that a forest does not keep the store alive. */
function itemReader(program: Program, codec: Codec, itemAt: Int32Array, items: Int32Array): Forest['item'] {
  return (node) => new ChartItem(program.ruleSet, codec, program.kinds[items[itemAt[node]]], items, itemAt[node] + 1);
}
