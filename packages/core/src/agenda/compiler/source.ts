import type { Domain } from '../../language/domain.js';
import { Captures } from '../../program/generated.js';
import { denseKey, hashKey } from '../../program/table-index.js';
import type { ChartIndex, Layout } from './layout.js';

/*
 * Generated code has these fixed names: S the store; H, F and P the store's ints, floats and steps; C the context; Q the
 * queue; N the number of positions. A chart index x has its chain heads in x, and if hashed its mask in xMask, its count in
 * xCount, and the logarithm of its cells for each position in xShift.
 */
export class Source extends Captures {
  /** The interned domains in use: domain k has its interner in Ik and its values in Vk. */
  readonly internedDomains: Domain[] = [];

  constructor(readonly layout: Layout) {
    super();
  }

  internedNumber(domain: Domain): number {
    const known = this.internedDomains.findIndex(({ name }) => name === domain.name);
    if (known >= 0) return known;
    this.internedDomains.push(domain);
    return this.internedDomains.length - 1;
  }

  /** The value that a user's function sees for a code. */
  decoded(domain: Domain, code: string): string {
    return domain.kind === 'interned' ? `V${this.internedNumber(domain)}[${code}]` : code;
  }

  field(record: string, column: number): string {
    return `H[${record} + ${this.layout.fieldsAt + column}]`;
  }

  /** The cell of a chart index for the given values of its columns. */
  cell(index: ChartIndex, values: readonly string[]): string {
    const positions = [...values.keys()].filter((at) => index.kind.domains[index.columns[at]].kind === 'position');
    if (index.dense) {
      // Positions vary slowest, the last of them slowest of all: a join works on few spans at a time, in many labels.
      const order = [...positions.toReversed(), ...[...values.keys()].filter((at) => !positions.includes(at))];
      const sizes = this.denseSizes(index);
      return denseKey(
        order.map((at) => values[at]),
        order.map((at) => sizes[at]),
      );
    }
    const last = positions.at(-1);
    if (last === undefined) return `${hashKey(values)} & ${index.name}Mask`;
    const others = [...values.keys()].filter((at) => at !== last);
    if (!this.isByPosition(index))
      return `(${hashKey(others.map((at) => values[at]))} + ${values[last]}) & ${index.name}Mask`;
    // Each last position has a few cells of its own, for the keys whose other positions are near it; a far key's cell
    // also moves on with it. A long input then walks through the table, where plain hashing would miss the cache on
    // every item.
    const hash = hashKey(
      others.map((at) => (positions.includes(at) ? `relative(${values[at]}, ${values[last]})` : values[at])),
    );
    const near = positions.slice(0, -1).map((at) => `isNear(${values[at]}, ${values[last]})`);
    const slots = `(${near.join(' && ') || true} ? (1 << ${index.name}Shift) - 1 : -1)`;
    // Any number of interned values can share a position, so they move the cell too. Their numbers grow with the input.
    const interned = others.filter((at) => index.kind.domains[index.columns[at]].kind === 'interned');
    const moves = [`(${values[last]} << ${index.name}Shift)`, ...interned.map((at) => values[at])];
    return `(${moves.join(' + ')} + (${hash} & ${slots})) & ${index.name}Mask`;
  }

  /** Whether a hashed index is laid out along the input, as it is for long ones. */
  isByPosition({ kind, columns }: ChartIndex): boolean {
    return this.layout.variant.maxPositions === 0 && columns.some((column) => kind.domains[column].kind === 'position');
  }

  cellOfRecord(index: ChartIndex, record: string): string {
    const values = index.columns.map((column) => this.field(record, column));
    return this.cell(index, values);
  }

  denseSizes({ kind, columns }: ChartIndex): (string | number)[] {
    const { codec } = this.layout.program;
    return columns.map((column) => (kind.domains[column].kind === 'position' ? 'N' : codec.size(kind.domains[column])));
  }
}

export const NEAR_FUNCTIONS = `
function isNear(at, last) { return (last - at) >>> 0 < 32; }
function relative(at, last) { return isNear(at, last) ? at - last - 1 : at; }`;
