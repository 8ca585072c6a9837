import type { Atom, Clause } from '../language/clause.js';
import type { ItemFunction } from '../language/item-function.js';
import type { Codec } from './codec.js';
import type { Kind, Program } from './program.js';
import type { Queue } from './queues.js';
import { hasPayload } from './rows.js';
import type { Store } from './store.js';

/** What a run keeps: only whether the goal is derivable, its best derivation, or all of them. */
export type Keep = 'recognition' | 'best' | 'forest';

/** Where an item function applies. */
export interface Site {
  readonly kind: number;
  readonly columns: readonly number[];
}

/** Everything that generated code is specialised to. It is plain data, and its JSON is the key of the code's cache. */
export interface Variant {
  readonly keep: Keep;
  /** Whether each item's best weight is tracked. */
  readonly weights: boolean;
  readonly agenda: string;
  readonly incremental: boolean;
  /** At most so many positions; 0 for no bound. */
  readonly maxPositions: number;
  readonly filters: readonly Site[];
  readonly measures: readonly Site[];
  /** The input relations whose rows have weights or labels. */
  readonly payloadInputs: readonly number[];
}

/** What a machine needs for one run. */
export interface Context {
  readonly queue: Queue;
  readonly codec: Codec;
  /** In the order of the variant's sites. */
  readonly filters: readonly ItemFunction<boolean>[];
  readonly measures: readonly ItemFunction<number>[];
  /** The greatest position; Infinity in an incremental run. */
  readonly lastPosition: number;
  /** The input's length so far. */
  length(): number;
  /** The goal was derived, or its weight improved. */
  reached(id: number): void;
  /** Throws if the run is out of time. */
  tick(): void;
}

/** Applies the rules to a store. The compiler generates one, and the interpreter is one. */
export interface Machine {
  readonly store: Store;
  /** Forgets the previous run. */
  begin(context: Context): void;
  /** Adds the input row at `values[at…]`; in an incremental run it triggers rules. */
  addRow(kind: number, values: Int32Array, at: number, rowNumber: number, cost: number): void;
  /** Fires the rules that no record triggers. */
  fireAxioms(): void;
  /** Takes up to `budget` items from the queue, and returns how many it took. */
  run(budget: number): number;
}

/** The measure of an item whose type has none: the first bucket, or an estimate that rules nothing out. */
export function defaultMeasure(variant: Variant): number {
  return variant.agenda === 'buckets' ? -Infinity : 0;
}

export function isWide(variant: Variant): boolean {
  return variant.weights || variant.agenda === 'buckets' || variant.agenda === 'best-first';
}

/** The atoms that a step records, in the order in which it does: the `from` items, then the rows with a payload. */
export function recordedAtoms(program: Program, variant: Variant, clause: Clause): Atom[] {
  return clause.atoms.filter((atom) => {
    if (atom.role !== 'row') return atom.role === 'from';
    const table = program.tableOf(atom);
    return table ? hasPayload(table) : variant.payloadInputs.includes((program.kindOf(atom.source) as Kind).id);
  });
}

/** The atoms whose records set a clause off. A clause with none is an axiom. */
export function triggerAtoms(program: Program, variant: Variant, clause: Clause): Atom[] {
  return clause.atoms.filter((atom) => atom.role !== 'row' || (variant.incremental && !program.tableOf(atom)));
}
