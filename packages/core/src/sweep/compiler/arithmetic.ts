import {
  DOMINANT,
  exp,
  MAX_MANTISSA,
  MAX_PLAIN,
  MIN_MANTISSA,
  type Mode,
  NEGLIGIBLE,
  ROOTS,
  SCALES,
  UNIT,
} from '../numbers.js';
import type { Tensor } from '../plan/equations.js';
import type { Kernels } from '../simd/kernels.js';
import type { Source } from './source.js';

/** A number in generated code: an expression, with a second for the exponent of a wide one. */
export interface Value {
  readonly x: string;
  readonly units: string;
}

/** Writes the operations of one mode. */
export class Arithmetic {
  readonly zero: Value;
  readonly one: Value;
  private readonly isWide: boolean;
  private names = 0;

  constructor(
    private readonly source: Source,
    readonly mode: Mode,
    /** As `plainRange` gives it. */
    private readonly range: number,
    /** For best weights, where the arrays are in their memory. */
    private readonly kernels?: Kernels,
  ) {
    this.isWide = mode === 'wide';
    this.zero = { x: mode === 'max' ? '-Infinity' : '0', units: '-Infinity' };
    this.one = { x: mode === 'max' ? '0' : '1', units: '0' };
  }

  cell({ id }: Tensor, place: string): Value {
    return { x: `V${id}[${place}]`, units: `U${id}[${place}]` };
  }

  declare(value: Value): [code: string, variable: Value] {
    const variable = { x: `x${this.names}`, units: `u${this.names++}` };
    return [`let ${variable.x} = ${value.x}${this.isWide ? `, ${variable.units} = ${value.units}` : ''};`, variable];
  }

  assign(target: Value, value: Value): string {
    return `${target.x} = ${value.x};${this.isWide ? ` ${target.units} = ${value.units};` : ''}`;
  }

  isNonzero({ x }: Value): string {
    return `${x} > ${this.zero.x}`;
  }

  times(a: Value, b: Value): Value {
    if (a === this.one || b === this.one) return a === this.one ? b : a;
    return { x: `${a.x} ${this.mode === 'max' ? '+' : '*'} ${b.x}`, units: `${a.units} + ${b.units}` };
  }

  /** A cell as a factor. */
  read(tensor: Tensor, place: string): [code: string, value: Value] {
    const cell = this.cell(tensor, place);
    return this.source.layout.staysInLogs[tensor.id] ? this.fromLog(cell.x) : ['', cell];
  }

  fromLog(logWeight: string): [code: string, value: Value] {
    if (this.mode === 'max') return ['', { x: logWeight, units: '0' }];
    const power = this.source.capture(exp);
    const log = `l${this.names++}`;
    const units = `Math.floor(${log} * ${1 / UNIT} + 0.5)`;
    const [code, value] = this.declare({
      x: this.isWide
        ? `${log} === -Infinity ? 0 : ${power}(${log} - ${UNIT} * ${units})`
        : `Math.abs(${log}) < ${this.range} ? ${power}(${log}) : ${log} === -Infinity ? 0 : (R.isSpoilt = true, 0)`,
      units,
    });
    return [`const ${log} = ${logWeight}; ${code}`, value];
  }

  add(sum: Value, term: Value): string {
    if (this.mode === 'plain') return `${sum.x} += ${term.x};`;
    if (this.mode === 'max') return `{ const x = ${term.x}; if (x > ${sum.x}) ${sum.x} = x; }`;
    const [scales, roots] = [SCALES, ROOTS].map((table) => this.source.capture(table));
    return `{
const x = ${term.x}, u = ${term.units}, d = u - ${sum.units};
if (d > ${DOMINANT}) {
  const root = d < ${2 * NEGLIGIBLE} ? ${roots}[${2 * NEGLIGIBLE} - d | 0] : 0;
  ${sum.x} = ${sum.x} * root * root + x; ${sum.units} = u;
} else if (d > ${-NEGLIGIBLE}) ${sum.x} += x * ${scales}[d + ${NEGLIGIBLE} | 0];
}`;
  }

  /** The best of `count` products of the cells from `firsts` on, where the next are `seconds`; if a kernel can find it. */
  bestOfRuns(count: string, runs: readonly { tensor: Tensor; first: string; second: string }[]): Value | undefined {
    const { kernels } = this;
    const kernel = kernels && [kernels.max1, kernels.max2, kernels.max3][runs.length - 1];
    if (kernels === undefined || kernel === undefined) return undefined;
    const addresses = runs.map(({ tensor, first }) => `O${tensor.id} + (${first} << 3) | 0`);
    const operands = runs.map(({ first, second }, at) => `${addresses[at]}, ${second} - ${first} << 3`);
    const general = `${this.source.capture(kernel)}(${count}, ${operands.join(', ')})`;
    if (runs.length > 1) return { x: general, units: '0' };
    const neighbours = `${this.source.capture(kernels.maxOfNeighbours)}(${count}, ${addresses[0]}, (${addresses[0]}) + ((${count}) - 4 << 3) | 0)`;
    return {
      x: `((${count}) >= 4 && ${runs[0].second} - ${runs[0].first} === 1 ? ${neighbours} : ${general})`,
      units: '0',
    };
  }

  /** Brings a wide sum back into the range of a factor. */
  normalize({ x, units }: Value): string {
    if (!this.isWide) return '';
    return `while (${x} > ${MAX_MANTISSA}) { ${x} *= ${Math.exp(-UNIT)}; ${units} += 1; }
while (${x} < ${MIN_MANTISSA} && ${x} > 0) { ${x} *= ${Math.exp(UNIT)}; ${units} -= 1; }`;
  }

  /** Makes a finished sum fit to be a factor, or notes that it isn't. */
  finish(sum: Value): string {
    if (this.mode !== 'plain') return this.normalize(sum);
    return `const x = ${sum.x}; if (!(x <= ${MAX_PLAIN}) || (x < ${Math.exp(-this.range)} && x > 0)) R.isSpoilt = true;`;
  }

  /** Declares `p`, the flow through a term. `sum` is the flow through its sum over that sum's value. */
  share(term: Value, sum: Value): string {
    if (!this.isWide) return `const p = ${term.x} * ${sum.x};`;
    return `const d = ${term.units} - ${sum.units};
const root = d > ${-2 * NEGLIGIBLE} ? ${this.source.capture(ROOTS)}[d + ${2 * NEGLIGIBLE} | 0] : 0;
const p = ${term.x} * root * ${sum.x} * root;`;
  }
}
