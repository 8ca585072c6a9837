import type { Plan } from '../agenda/compiler/plan.js';
import { recordedAtoms } from '../agenda/machine.js';
import type { ItemType } from '../language/item.js';
import type { Kind, Program } from '../program/program.js';
import type { Rows } from '../program/rows.js';
import { Locals } from '../wasm.js';
import { isCurrent, PLAIN } from './plan.js';

/*
 * A stream's memory has, in this order:
 *
 *   items     those of this position and of the next, a half for each: kind << 2 | flags, trail, fields
 *   cells     their hash table, a half for each too: a stamp, `epoch + now`, and an item, so it is never cleared
 *   fixed     the variables between two calls, the rules' tables, and the verdicts of lookahead so far
 *   regions   the tokens; for each kind that joins look up, a stack of trails and fields, and its top after each position;
 *             and the trails, which outlive their items: a clause, and two trails or a trail and a row
 *
 * A trail is known by the index of its first word, and 0 is the empty one. Most steps pass their antecedent's trail on.
 * With `forks`, each item has a trail of its own, on which its other steps are hung, and one with none was dropped.
 */

/** A test that drops the items of a type which the next token can't go on. Its verdicts are kept, so it must be pure. */
export interface Lookahead {
  readonly type: ItemType;
  /** A field of a numbered domain. */
  readonly field: string;
  /** Gets that field's value, and the token after the item's last position. At the end of the input there is none. */
  admits(value: number, token: number | undefined): boolean;
  /** The tokens that an item with this value can scan. */
  expected(value: number): readonly number[];
}

/** What a stream's code is specialised to. */
export interface Mode {
  /** The room for the items of one position: a power of 2. */
  readonly words: number;
  readonly forks: boolean;
}

/** Why a call of that code ends. From `FULL` on: that the stack of kind `stop - FULL` is, or for the goal's, the trails. */
export const [FINISHED, PAUSED, AMBIGUOUS, CROWDED, UNFIT, FULL] = [0, 1, 2, 3, 4, 5];

/** The words of a trail's node. */
export const NODE = 3;

export class StreamLayout {
  readonly locals = new Locals(['isFirst', 'second', 'third']);
  /** The kinds that joins look up, and those of them that are looked up at earlier positions too. */
  readonly stacked = new Set<Kind>();
  readonly lasting = new Set<Kind>();
  /** What a new memory starts with, by word. */
  readonly contents = new Map<Int32Array, number>();
  /** The variables that last from call to call, by name, with their words. */
  readonly state = new Map<string, number>();
  /** By clause: the table whose row its steps record. The goals' clauses come after the rules'. */
  readonly tables: readonly (Rows | undefined)[];
  /** The words before the regions. */
  size: number;

  constructor(
    readonly program: Program,
    readonly plans: readonly Plan[],
    readonly lookaheads: readonly Lookahead[],
    readonly mode: Mode,
  ) {
    this.size = 4 * mode.words;
    this.tables = program.clauses.map((clause) => {
      const last = recordedAtoms(program, PLAIN, clause).at(-1);
      return last && program.tableOf(last);
    });
    for (const plan of plans) {
      for (const atom of plan.clause.atoms.filter((it) => it.role !== 'row' && it !== plan.trigger)) {
        const kind = program.kindOf(atom.source) as Kind;
        this.stacked.add(kind);
        if (!isCurrent(plan, atom)) this.lasting.add(kind);
      }
    }
  }

  reserve(words: number): number {
    this.size += words;
    return this.size - words;
  }

  place(contents: Int32Array): number {
    if (!this.contents.has(contents)) this.contents.set(contents, this.reserve(contents.length));
    return this.contents.get(contents) as number;
  }

  /** The word of a variable that lasts. */
  cell(name: string): number {
    if (!this.state.has(name)) this.state.set(name, this.reserve(1));
    return this.state.get(name) as number;
  }
}
