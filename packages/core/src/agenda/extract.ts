import type { ChartDerivation, Forest } from '../derivations/forest.js';
import { checkProofLength } from '../derivations/proof.js';
import { ChartItem } from '../program/chart-item.js';
import type { Codec } from '../program/codec.js';
import type { Program } from '../program/program.js';
import type { Rows } from '../program/rows.js';
import { allocate, type ForestArrays, type ForestCounts } from './forest-arrays.js';
import { type LoggedForest, type LoggedRows, laterLabelsOf, loggedDerivation, rowsOfStep } from './logged.js';
import { recordedAtoms, type Variant } from './machine.js';
import { firstRowOf, type RowLog } from './row-log.js';
import { KIND_SHIFT, STEP, STEP_HEADER, type Store } from './store.js';

/** The limits are looked at once in so many steps, less one. */
const CHECK_MASK = 0x7fff;

/** A row or a rule's weight in a step. It is recorded as a row of its fixed table, an input's record or a log entry. */
interface Part {
  readonly table: Rows | undefined;
  readonly isRecord: boolean;
  readonly first: number;
}

/** Copies the part of a store that the goal's derivations use into a Forest, which outlives the run. */
export class Extractor {
  /** By clause: the number of `from` items, and what its steps record after those. */
  private readonly fromCounts: Int32Array;
  private readonly parts: readonly (readonly Part[])[];
  private readonly rowsPerStep: number;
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
    this.parts = recorded.map((atoms) =>
      atoms
        .filter(({ role }) => role !== 'from')
        .map((atom) => {
          const table = program.tableOf(atom);
          return { table, isRecord: atom.role === 'row' && !table, first: firstRowOf(program, atom) };
        }),
    );
    this.rowsPerStep = this.parts.reduce((most, { length }) => Math.max(most, length), 0);
    this.widths = Int32Array.from(program.kinds, ({ domains }) => domains.length);
  }

  /** The forest below some records, which become its first nodes. */
  extract(roots: readonly number[], codec: Codec, log: RowLog, checkLimits: () => void): LoggedForest {
    try {
      const counts = this.number(roots, checkLimits);
      const { size } = counts;
      const arrays = allocate(counts);
      this.copyItems(size, arrays);
      this.copySteps(size, arrays, log, checkLimits);
      for (let node = 0; node < size; node++) this.marks[this.order[node] >> 1] = 0;
      return forestOf(this.program, codec, size, arrays, {
        log,
        rowsPerStep: this.rowsPerStep,
        rowNumbers: arrays.rowNumbers,
      });
    } catch (error) {
      this.marks.fill(0);
      throw error;
    }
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

  private copySteps(size: number, arrays: ForestArrays, log: RowLog, checkLimits: () => void): void {
    const { firstStep, firstAntecedent, antecedents, logWeight, label, rule, rowNumbers } = arrays;
    const { marks, order, fromCounts } = this;
    const { ints, steps } = this.store;
    const ruleCount = this.program.ruleSet.rules.length;
    for (let node = 0, s = 0, a = 0; node < size; node++) {
      for (let step = ints[order[node] + STEP]; step !== 0; step = steps[step]) {
        const clause = steps[step + 1];
        let at = step + STEP_HEADER;
        for (let left = fromCounts[clause]; left > 0; left--) antecedents[a++] = marks[steps[at++] >> 1] - 1;
        rule[s] = clause < ruleCount ? clause : -1;
        logWeight[s] = this.copyRows(step, log, s, label, rowNumbers);
        firstAntecedent[++s] = a;
        if ((s & CHECK_MASK) === 0) checkLimits();
      }
      firstStep[node + 1] = s;
    }
  }

  /** Follows each item's one step, from the last step of the derivation back to its first. */
  sequence(goal: number, log: RowLog, checkLimits: () => void): ChartDerivation {
    const { fromCounts, rowsPerStep } = this;
    const { ints, steps, itemCount } = this.store;
    const ruleCount = this.program.ruleSet.rules.length;
    const pending = [goal];
    // They are filled from the end, and memory that is never touched costs nothing.
    let rule: Int32Array = new Int32Array(2 * itemCount + 1);
    let label: Int32Array = new Int32Array(rule.length);
    let rowNumbers: Int32Array = new Int32Array(rowsPerStep * rule.length);
    let logWeight = 0;
    let first = rule.length;
    while (pending.length > 0) {
      if (first === 0) {
        first = rule.length;
        checkProofLength(first, { size: itemCount });
        this.store.checkMemory(8 * (2 + rowsPerStep) * first);
        [rule, label, rowNumbers] = [rule, label, rowNumbers].map(doubled);
      }
      const step = ints[(pending.pop() as number) + STEP];
      const clause = steps[step + 1];
      rule[--first] = clause < ruleCount ? clause : -1;
      logWeight += this.copyRows(step, log, first, label, rowNumbers);
      for (let at = 0; at < fromCounts[clause]; at++) pending.push(steps[step + STEP_HEADER + at]);
      if ((first & CHECK_MASK) === CHECK_MASK) checkLimits();
    }
    const rows = { log, rowsPerStep, rowNumbers: rowNumbers.subarray(rowsPerStep * first) };
    return loggedDerivation(logWeight, rule.subarray(first), label.subarray(first), rows);
  }

  /** Writes a step's label and the numbers of its rows as those of step `to`, and returns its log weight. */
  private copyRows(step: number, log: RowLog, to: number, label: Int32Array, rowNumbers: Int32Array): number {
    const { rowsPerStep } = this;
    const { ints, steps } = this.store;
    const clause = steps[step + 1];
    const parts = this.parts[clause];
    let logWeight = 0;
    let firstLabel = -1;
    for (let at = 0; at < parts.length; at++) {
      const { table, isRecord, first } = parts[at];
      const recorded = steps[step + STEP_HEADER + this.fromCounts[clause] + at];
      const row = isRecord ? ints[recorded + STEP] : recorded;
      const { costs, labels } = table ?? log;
      if (costs !== undefined) logWeight -= costs[row];
      if (firstLabel < 0 && labels !== undefined) firstLabel = labels[row];
      rowNumbers[to * rowsPerStep + at] = first + row;
    }
    for (let at = parts.length; at < rowsPerStep; at++) rowNumbers[to * rowsPerStep + at] = -1;
    label[to] = firstLabel;
    return logWeight;
  }

  /** Numbers the items below the roots, breadth first, and counts what they hold. */
  private number(roots: readonly number[], checkLimits: () => void): ForestCounts {
    const { ints, steps, top, itemCount } = this.store;
    if (this.marks.length <= top >> 1) this.marks = new Int32Array((ints.length >> 1) + 1);
    if (this.order.length <= itemCount) this.order = new Int32Array(2 * itemCount + 1);
    const { marks, order, fromCounts, widths } = this;
    let size = 0;
    let stepCount = 0;
    let antecedentCount = 0;
    let fieldCount = 0;
    for (const root of roots) {
      order[size++] = root;
      marks[root >> 1] = size;
    }
    for (let node = 0; node < size; node++) {
      fieldCount += widths[ints[order[node]] >> KIND_SHIFT];
      for (let step = ints[order[node] + STEP]; step !== 0; step = steps[step]) {
        const count = fromCounts[steps[step + 1]];
        if ((++stepCount & CHECK_MASK) === 0) checkLimits();
        antecedentCount += count;
        for (let at = 0; at < count; at++) {
          const antecedent = steps[step + STEP_HEADER + at];
          if (marks[antecedent >> 1] !== 0) continue;
          order[size++] = antecedent;
          marks[antecedent >> 1] = size;
        }
      }
    }
    return { size, stepCount, antecedentCount, fieldCount, rowCount: stepCount * this.rowsPerStep };
  }
}

function doubled(array: Int32Array): Int32Array {
  const longer = new Int32Array(2 * array.length);
  longer.set(array, array.length);
  return longer;
}

/** Made apart from the extraction, so that a forest does not keep the store alive. */
function forestOf(program: Program, codec: Codec, size: number, arrays: ForestArrays, rows: LoggedRows): LoggedForest {
  const { firstStep, firstAntecedent, antecedents, logWeight, label, rule, itemAt, items } = arrays;
  const forest: Forest = {
    size,
    firstStep,
    firstAntecedent,
    antecedents,
    logWeight,
    label,
    laterLabels: laterLabelsOf(rows, label),
    rule,
    item: (node) => new ChartItem(program.ruleSet, codec, program.kinds[items[itemAt[node]]], items, itemAt[node] + 1),
    rows: (step) => rowsOfStep(rows, step),
  };
  return { forest, rows };
}
