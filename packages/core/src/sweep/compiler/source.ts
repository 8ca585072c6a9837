import { Captures } from '../../program/generated.js';
import type { Rows } from '../../program/rows.js';
import { type TableIndex, tableIndex } from '../../program/table-index.js';
import type { Layout } from '../layout.js';
import type { Tensor } from '../plan/equations.js';

/** A listed table with the columns by which generated code looks its rows up. */
export interface IndexRequest {
  readonly tensor: Tensor;
  readonly columns: readonly number[];
}

/** Generated functions, with the indexes that they expect in their memory. */
export interface Compiled<T> {
  readonly code: T;
  readonly indexes: readonly IndexRequest[];
}

/** By the letters of a name in generated code: where a function gets its value from. */
const ORIGINS: Record<string, (number: string) => string> = {
  V: (tensor) => `R.values[${tensor}]`,
  O: (tensor) => `R.values[${tensor}].byteOffset | 0`,
  U: (tensor) => `R.units[${tensor}]`,
  F: (tensor) => `R.flows[${tensor}]`,
  B: (tensor) => `R.blocks[${tensor}] | 0`,
  T: (slot) => `R.terms[${slot}]`,
  starts: (index) => `R.indexes[${index}].starts`,
  cells: (index) => `R.indexes[${index}].cells`,
  mask: (index) => `R.indexes[${index}].mask`,
  filter: (index) => `R.filters[${index}]`,
};

/** Collects generated code. */
export class Source extends Captures {
  private readonly functions: string[] = [];
  private readonly indexes: IndexRequest[] = [];

  constructor(readonly layout: Layout) {
    super();
  }

  index(tensor: Tensor, columns: readonly number[]): number {
    const known = this.indexes.findIndex((it) => it.tensor === tensor && `${it.columns}` === `${columns}`);
    return known >= 0 ? known : this.indexes.push({ tensor, columns }) - 1;
  }

  /** Adds a function of the memory, which first reads what its body names. Clause c's terms are counted in `countC`. */
  define(parameters: readonly string[], body: string): string {
    const head: string[] = [];
    const tail: string[] = [];
    for (const name of new Set(body.match(/\b[A-Za-z]+\d+(_\d+)?\b/g))) {
      const [, letters, number] = /^(\D+)(.*)$/.exec(name) as string[];
      const slot = this.layout.slotOf(name);
      if (slot !== undefined) head.push(`const ${name} = R.numbers[${slot}];`);
      else if (Object.hasOwn(ORIGINS, letters)) head.push(`const ${name} = ${ORIGINS[letters](number)};`);
      else if (letters === 'count') {
        head.push(`let ${name} = 0;`);
        tail.push(`R.counts[${number}] += ${name};`);
      }
    }
    const name = `run${this.functions.length}`;
    this.functions.push([`function ${name}(${['R', ...parameters]}) {`, ...head, body, ...tail, '}'].join('\n'));
    return name;
  }

  compile<T>(result: string): Compiled<T> {
    const create = this.link<T>([], [...this.functions, `return ${result};`].join('\n'));
    return { code: create(), indexes: this.indexes };
  }
}

/** A fixed table is indexed as for the agenda. An input's is always hashed, since code must not depend on its size. */
export function indexFor({ plan }: Layout, { tensor, columns }: IndexRequest, rows: Rows): TableIndex {
  const sizes = columns.map((column) => (tensor.rows ? plan.program.codec.size(tensor.axes[column].domain) : Infinity));
  return tableIndex(rows, columns, sizes);
}
