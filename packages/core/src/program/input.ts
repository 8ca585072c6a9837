import { RuleError } from '../errors.js';
import { type Domain, position } from '../language/domain.js';
import { builtIn } from '../language/positions.js';
import type { Relation } from '../language/relation.js';
import { type DenseRows, type Table, table } from '../language/table.js';
import type { Codec } from './codec.js';
import { checkShape } from './dense.js';
import type { Kind, Program } from './program.js';
import { distinctRows, encodeRows, type Rows, withoutRepeats } from './rows.js';

/** What one run is about: its length, and a table for each relation that the rule set gave none. */
export interface Input {
  /** Positions run from 0 to this. Default: 0. */
  readonly length?: number;
  /** The same for each domain made with `positions`, by its name. */
  readonly lengths?: Readonly<Record<string, number>>;
  readonly tables?: readonly Table[];
}

/** An input that has been checked, all but the cells of its dense tables. */
export interface EncodedInput {
  /** In the order of the program's position domains. */
  readonly lengths: readonly number[];
  readonly tables: ReadonlyMap<Kind, Rows | DenseRows>;
}

/** Encodes an input, or what an incremental run adds to one whose lengths were `before`. */
export function encodeInput(program: Program, codec: Codec, input: Input, before?: readonly number[]): EncodedInput {
  const lengths = lengthsOf(program, input, before);
  const lengthOf = (domain: Domain): number => lengths[program.positionIndex(domain)];
  const sizeOf = (domain: Domain): number => (domain.kind === 'position' ? lengthOf(domain) + 1 : codec.size(domain));
  const tables = new Map<Kind, Rows | DenseRows>();
  if (!(Symbol.iterator in Object(input.tables ?? []))) throw new RuleError("An input's tables must be an array");
  for (const table of input.tables ?? []) {
    const { relation, dense } = table;
    if (program.tables.has(relation.name))
      throw new RuleError(`${relation.name} has its table in the rule set already`);
    const kind = program.kindOf(relation);
    if (kind === undefined) continue;
    if (tables.has(kind) || builtIn(relation)) throw new RuleError(`The relation ${relation.name} has two tables`);
    if (dense) checkShape(kind.source as Relation, dense, sizeOf);
    tables.set(kind, dense ?? checked(relation, encodeRows(table, codec), lengthOf));
  }
  const missing = !before && program.inputs.find((kind) => !tables.has(kind));
  if (missing) {
    const { name } = missing.source;
    const reader = program.clauses.find(({ atoms }) => atoms.some(({ source }) => source.name === name));
    throw new RuleError(
      `The relation ${name} has no table, in the rule set or in the input; rule ${reader?.name} reads it`,
    );
  }
  return { lengths, tables };
}

function lengthsOf(program: Program, { length, lengths = {} }: Input, before?: readonly number[]): number[] {
  return program.positionDomains.map(({ name }, index) => {
    const isFirst = name === position.name;
    const least = before?.[index] ?? 0;
    const given = isFirst ? length : Object.hasOwn(lengths, name) ? lengths[name] : undefined;
    const value = given === undefined && (isFirst || before) ? least : given;
    if (value === undefined)
      throw new RuleError(`The input has no length for the positions of ${name}: give it in lengths`);
    if (!Number.isInteger(value) || value < least) {
      const what = isFirst ? "An input's length" : `The length of ${name}`;
      throw new RuleError(`${what} must be an integer from ${least}, not ${value}`);
    }
    if (before && !isFirst && value !== least) throw new RuleError(`Only the first input can grow, and not ${name}`);
    return value;
  });
}

function checked({ name, fields, unique }: Relation, rows: Rows, lengthOf: (domain: Domain) => number): Rows {
  const { values, width, count } = rows;
  let result = unique === undefined ? withoutRepeats(rows) : rows;
  Object.entries(fields).forEach(([field, domain], column) => {
    const length = domain.kind === 'position' ? lengthOf(domain) : 0;
    let ascending = true;
    for (let at = column; at < values.length; at += width) {
      if (domain.kind === 'position' && (values[at] < 0 || values[at] > length)) {
        throw new RuleError(`A row of ${name} has the position ${values[at]}, outside an input of length ${length}`);
      }
      if (at >= width && values[at] <= values[at - width]) ascending = false;
    }
    if (field !== unique || ascending) return;
    result = withoutRepeats(rows);
    if (distinctRows(rows, [column]).length < (result === rows ? count : result.count)) {
      throw new RuleError(`Two rows of ${name} have the same ${field}, which is declared unique`);
    }
  });
  return result;
}

/** An input with what it lacks made up: a short length, and dense tables that have every row. */
export function completeInput(program: Program, { length = 2, lengths, tables = [] }: Input = {}): Input {
  const all = { ...Object.fromEntries(program.positionDomains.map(({ name }) => [name, length])), ...lengths };
  const madeUp = program.inputs.flatMap(({ source, domains }) => {
    if (tables.some(({ relation }) => relation.name === source.name)) return [];
    if (domains.some(({ kind }) => kind === 'interned')) return table(source as Relation, []);
    const shape = domains.map((domain) =>
      Math.min(3, domain.kind === 'position' ? all[domain.name] + 1 : program.codec.size(domain)),
    );
    // Light enough for the sum over a cycle to have a limit.
    return table(source as Relation, {
      shape,
      logWeights: new Float64Array(shape.reduce((a, b) => a * b, 1)).fill(-9),
    });
  });
  return { length, lengths: all, tables: [...tables, ...madeUp] };
}
