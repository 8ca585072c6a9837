import { RuleError } from '../errors.js';
import { type Domain, position } from './domain.js';
import { type Argument, checkFields, type Fields, plainNotation, type Term, toTerms, withProperties } from './term.js';

/** A kind of fact that rules look up but never derive. Calling it gives a condition for `where`. */
export interface Relation<F extends Fields = Fields> {
  (...args: Argument[]): RowPattern;
  readonly name: string;
  readonly fields: F;
  /** The field that no two rows of an input share, if any. */
  readonly unique?: string;
  /** Writes a condition, given the text of each field. */
  notation(shown: Readonly<Record<string, string>>): string;
}

/** A row of a relation with terms in its fields. */
export interface RowPattern {
  readonly kind: 'row';
  readonly relation: Relation;
  readonly args: readonly Term[];
}

/** A row's values in field order; or those with the weight and the label that it adds to each step that uses it. */
export type Row =
  readonly unknown[] | { readonly values: readonly unknown[]; readonly logWeight?: number; readonly label?: number };

/** The rows of a relation. An Int32Array holds plain rows one after the other. */
export interface Table {
  readonly relation: Relation;
  readonly rows: readonly Row[] | Int32Array;
}

/**
 * Declares a relation. Its table comes with the rule set, or else with each input.
 * `unique` names a field that no two rows of an input share, which spares the engine checks for repeated steps.
 * In a printed rule it shows as `name(a, b)` unless it has a `notation`.
 */
export function relation<const F extends Fields>(
  name: string,
  fields: F,
  options: {
    readonly unique?: keyof F & string;
    readonly notation?: (shown: { readonly [K in keyof F]: string }) => string;
  } = {},
): Relation<F> {
  checkFields(name, fields);
  const names = Object.keys(fields);
  if (options.unique !== undefined && !names.includes(options.unique)) {
    throw new RuleError(`${name} has no field ${options.unique}`);
  }
  const self: Relation<F> = withProperties(
    (...args: Argument[]): RowPattern => ({ kind: 'row', relation: self, args: toTerms(name, names, args) }),
    {
      name,
      fields,
      unique: options.unique,
      notation: (options.notation as Relation['notation']) ?? plainNotation(name),
    },
  );
  return self;
}

/** Gives a relation its rows. */
export function table(relation: Relation, rows: Iterable<Row> | Int32Array): Table {
  return { relation, rows: rows instanceof Int32Array || Array.isArray(rows) ? rows : [...rows] };
}

/** `end(n)` holds for the length of the input. The engine fills it. */
export const end: Relation<{ at: Domain<number> }> = relation('end', { at: position }, { unique: 'at' });

/** `anyPosition(i)` holds for every position of the input. The engine fills it. */
export const anyPosition: Relation<{ at: Domain<number> }> = relation('position', { at: position }, { unique: 'at' });
