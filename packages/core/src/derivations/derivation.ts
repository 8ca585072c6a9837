import type { Relation } from '../language/relation.js';
import type { ChartDerivation, StepSequence } from './forest.js';

/** `rows` is no own property, so that a derivation compares and spreads as the plain data that it is. */
export class ReadDerivation implements ChartDerivation {
  declare readonly laterLabels?: StepSequence['laterLabels'];
  readonly #rows: ChartDerivation['rows'];

  constructor(
    readonly logWeight: number,
    readonly rule: Int32Array,
    readonly label: Int32Array,
    laterLabels: StepSequence['laterLabels'],
    rows: ChartDerivation['rows'],
  ) {
    if (laterLabels) this.laterLabels = laterLabels;
    this.#rows = rows;
  }

  rows(relation: Relation): unknown[][] {
    return this.#rows(relation);
  }
}
