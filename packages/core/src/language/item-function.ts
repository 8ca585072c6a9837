import { RuleError } from '../errors.js';
import type { ValuesOf } from './domain.js';
import type { ItemType } from './item.js';
import type { Fields } from './term.js';

/** A function of some fields of one item type. */
export interface ItemFunction<Result> {
  readonly type: ItemType;
  readonly fields: readonly string[];
  apply(...values: unknown[]): Result;
}

/** One more condition on the items of a type, whichever rule derives them. */
export type Filter = ItemFunction<boolean>;

/** A number for each item of a type: a bucket's key, or an estimate. */
export type Measure = ItemFunction<number>;

type Picked<F extends Fields, Names extends readonly (keyof F)[]> = ValuesOf<{ [K in keyof Names]: F[Names[K]] }>;

function itemFunction<Result>(type: ItemType, fields: readonly string[], apply: unknown): ItemFunction<Result> {
  const unknown = fields.find((name) => !Object.hasOwn(type.fields, name));
  if (unknown !== undefined) throw new RuleError(`${type.name} has no field ${unknown}`);
  return { type, fields, apply: apply as ItemFunction<Result>['apply'] };
}

/** Keeps only the items of a type for which `keep` holds: `filter(Span, ['from', 'to'], (i, j) => j - i <= 10)`. */
export function filter<F extends Fields, const Names extends readonly (keyof F & string)[]>(
  type: ItemType<F>,
  fields: Names,
  keep: (...values: Picked<F, Names>) => boolean,
): Filter {
  return itemFunction(type, fields, keep);
}

/** Gives the items of a type a number, for an agenda: `measure(Span, ['from', 'to'], (i, j) => j - i)`. */
export function measure<F extends Fields, const Names extends readonly (keyof F & string)[]>(
  type: ItemType<F>,
  fields: Names,
  compute: (...values: Picked<F, Names>) => number,
): Measure {
  return itemFunction(type, fields, compute);
}
