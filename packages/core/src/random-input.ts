import { LimitError, RuleError } from './errors.js';
import { inputsOf } from './inputs-of.js';
import type { Domain } from './language/domain.js';
import type { Relation } from './language/relation.js';
import type { RuleSet } from './language/rule.js';
import { type Table, table } from './language/table.js';
import type { Input } from './program/input.js';

/** The size of a made-up input. */
interface RandomInputOptions {
  readonly length: number;
  /** For the other position domains, by name. Default: `length`. */
  readonly lengths?: Readonly<Record<string, number>>;
  /** How many values each numbered domain has that the rule set gives no size. Default: 2. */
  readonly size?: number;
  /** Default: 1. */
  readonly seed?: number;
}

const MAX_CELLS = 1 << 26;

/**
 * Makes up an input, in which every row of every relation has a log weight from -3 to 3. A weight depends only on the
 * seed, the relation's name and the row, so other lengths and other rule sets over the same relations get the same ones.
 */
export function randomInput(ruleSet: RuleSet, options: RandomInputOptions): Input {
  const { length, size = 2, seed = 1 } = options;
  const { relations, positions } = inputsOf(ruleSet);
  const given = new Map(Object.entries(options.lengths ?? {}));
  const lengths = new Map(positions.map(({ name }) => [name, given.get(name) ?? length]));
  const sizeOf = ({ name, kind }: Domain): number =>
    kind === 'position'
      ? (lengths.get(name) ?? length) + 1
      : (ruleSet.domains?.find(({ domain }) => domain.name === name)?.size ?? size);
  const tables = relations.map((relation) => randomTable(relation, sizeOf, seed));
  return lengths.size === 0 ? { length, tables } : { length, lengths: Object.fromEntries(lengths), tables };
}

function randomTable(relation: Relation, sizeOf: (domain: Domain) => number, seed: number): Table {
  const { name, fields, unique } = relation;
  const interned = Object.values(fields).find(({ kind }) => kind === 'interned');
  if (interned) throw new RuleError(`No rows can be made up for ${name}, which holds an interned ${interned.name}`);
  const shape = Object.values(fields).map(sizeOf);
  const start = [...name].reduce((hash, char) => mix(hash, char.codePointAt(0) as number), mix(seed, seed / 2 ** 32));
  const logWeightOf = (hash: number): number => (6 * hash) / 2 ** 32 - 3;
  if (unique !== undefined) {
    const key = Object.keys(fields).indexOf(unique);
    const rows = Array.from({ length: shape[key] }, (_, value) => {
      const values = shape.map((size, axis) => (axis === key ? value : mix(mix(start, value), axis) % size));
      return { values, logWeight: logWeightOf(values.reduce(mix, start)) };
    });
    return table(relation, rows);
  }
  if (shape.reduce((cells, size) => cells * size, 1) > MAX_CELLS) {
    throw new LimitError(`a made-up table of ${name} would have more than ${MAX_CELLS} cells`);
  }
  let hashes = Float64Array.of(start);
  for (const size of shape) {
    const shorter = hashes;
    hashes = new Float64Array(shorter.length * size).map((_, at) => mix(shorter[Math.floor(at / size)], at % size));
  }
  return table(relation, { shape, logWeights: hashes.map(logWeightOf) });
}

/** Stirs a value into a hash of 32 bits, with the constants of MurmurHash3's finaliser. */
function mix(hash: number, value: number): number {
  let bits = Math.imul(hash, 0x9e3779b1) + (value | 0) + 1;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
