import type { Tree } from '@deduce/grammar';
import type { Rejection } from '../input/fault.js';

/** A value was asked of an input that has no parse. It has the fields of the `Rejection`. */
export class ParseError extends Error implements Rejection {
  override readonly name: string = 'ParseError';
  declare readonly kind: Rejection['kind'];
  declare readonly position?: number;
  declare readonly expected?: readonly string[];
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly offset?: number;
  declare readonly excerpt?: string;

  constructor({ message, ...fields }: Rejection) {
    super(message);
    Object.assign(this, fields);
  }
}

/** A value was asked of an input that has several parses. It has the smallest stretch with two readings. */
export class AmbiguityError extends Error {
  override readonly name: string = 'AmbiguityError';
  /** The index of the stretch's first token, and of the one after its last. */
  declare readonly from: number;
  declare readonly to: number;
  declare readonly readings: readonly [Tree, Tree];
  /** Where it starts, as for a `Rejection`. */
  declare readonly line?: number | undefined;
  declare readonly column?: number | undefined;
  declare readonly offset?: number | undefined;
  declare readonly excerpt?: string;

  constructor(message: string, fields: Omit<AmbiguityError, keyof Error>) {
    super(message);
    Object.assign(this, fields);
  }
}
