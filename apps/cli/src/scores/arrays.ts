import { position, type Relation } from '@deduce/core';
import { UsageError } from '../errors.js';
import { loadNumPy, type NumPyFile } from '../numpy/load.js';
import { type NumPyArray, shapeText } from '../numpy/npy.js';
import { checkStrings, floatType, integersOf } from '../numpy/values.js';
import { declarationOf, type Signature } from './signature.js';

/** The arrays of some NumPy files, by what they are for: tables by relation, and the rest by position domain. */
export class Arrays {
  readonly tables = new Map<Relation, NumPyArray>();
  readonly lengths = new Map<string, { readonly array: NumPyArray; readonly values: readonly number[] }>();
  readonly tokens = new Map<string, NumPyArray>();

  constructor(private readonly signature: Signature) {}

  /** Takes the arrays of INPUT. One with no name is the table of the only relation. */
  addFile(file: NumPyFile): void {
    const { relations } = this.signature;
    for (const [name, array] of file instanceof Map ? file : new Map([['arr_0', file]])) {
      const relation = this.signature.relation(name);
      if (relation !== undefined) this.addTable(relation, array);
      else if (name === 'arr_0' && relations.length === 1) this.addTable(relations[0], array);
      else if (name === 'arr_0' && relations.length > 1) {
        const flags = relations.map((it) => `--scores ${it.name}=FILE.npy`).join(' ');
        throw new UsageError(`${array.place}: it names no relation; expected ${flags}, or names in np.savez`);
      } else if (!this.addExtra(name, array)) {
        const others = "A batch's padding is given by an array named lengths, and its words by tokens.";
        throw new UsageError(`${array.place}: ${this.signature.unknownRelation(name)} ${others}`);
      }
    }
  }

  /** Takes one array from a file: a relation's table with the lengths and tokens that go with it, or one of those alone. */
  async addScores(name: string, path: string): Promise<void> {
    const relation = this.signature.relation(name);
    const file = await loadNumPy(path);
    if (relation === undefined) {
      const array = file instanceof Map ? file.get(name) : file;
      if (array !== undefined && this.addExtra(name, array)) return;
      throw new UsageError(`--scores ${name}=${path}: ${this.signature.unknownRelation(name)}`);
    }
    if (!(file instanceof Map)) return this.addTable(relation, file);
    const others = [...file].filter(([key, array]) => key === name || !this.addExtra(key, array));
    const array = file.get(name) ?? (others.length === 1 ? others[0][1] : undefined);
    if (array !== undefined) return this.addTable(relation, array);
    throw new UsageError(
      `${path}: it holds ${[...file.keys()].join(', ') || 'nothing'}; expected an array named ${name}`,
    );
  }

  private addLengths(domain: string, array: NumPyArray): void {
    if (array.shape.length > 1)
      throw new UsageError(`${array.place}: its shape is ${shapeText(array.shape)}; expected a length for each input`);
    this.lengths.set(domain, { array, values: integersOf(array) });
  }

  /** How many inputs there are, or undefined if no array has a first axis for them. */
  batchSize(): number | undefined {
    const batched = [
      ...[...this.tables].flatMap(([relation, array]) => (isBatch(relation, array) ? [array] : [])),
      ...[...this.lengths.values()].flatMap(({ array }) => (array.shape.length > 0 ? [array] : [])),
      ...[...this.tokens.values()].filter(({ shape }) => shape.length > 1),
    ];
    const [first] = batched;
    const odd = batched.find(({ shape }) => shape[0] !== first.shape[0]);
    if (odd === undefined) return first?.shape[0];
    throw new UsageError(
      `${odd.place}: its shape is ${shapeText(odd.shape)}; expected a batch of ${first.shape[0]}, as in ${first.place}`,
    );
  }

  private addTable(relation: Relation, array: NumPyArray): void {
    const fields = Object.keys(relation.fields);
    if (this.tables.has(relation)) throw new UsageError(`${array.place}: ${relation.name} has a table already`);
    floatType(array);
    if (array.shape.length !== fields.length && !isBatch(relation, array)) {
      const expected = `${shapeText(fields)} or ${shapeText(['batch', ...fields])}`;
      throw new UsageError(
        `${array.place}: its shape is ${shapeText(array.shape)}; expected ${expected}, for ${declarationOf(relation)}`,
      );
    }
    this.tables.set(relation, array);
  }

  /** Takes `lengths` or `tokens`, or `target_lengths` and so on for another position domain. */
  private addExtra(name: string, array: NumPyArray): boolean {
    const [, domain = position.name, role] = /^(?:(.+)_)?(lengths?|tokens)$/.exec(name) ?? [];
    if (role === undefined || !this.signature.positions.includes(domain)) return false;
    if (role !== 'tokens') this.addLengths(domain, array);
    else if (array.shape.length < 1 || array.shape.length > 2) {
      throw new UsageError(
        `${array.place}: its shape is ${shapeText(array.shape)}; expected (token,) or (batch, token)`,
      );
    } else {
      checkStrings(array);
      this.tokens.set(domain, array);
    }
    return true;
  }
}

export const isBatch = ({ fields }: Relation, { shape }: NumPyArray): boolean =>
  shape.length === Object.keys(fields).length + 1;
