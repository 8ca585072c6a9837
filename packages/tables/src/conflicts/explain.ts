import { leaves, type Tree } from '@deduce/grammar';
import type { Action, Conflict, RowKey, TableCell } from '../model.js';

const FULL_SEARCHES = 20;
const LATER_SHARE = 1 / 50;
/** The pairs of actions to try grow with the square of this. */
const MAX_ACTIONS = 8;

export type Pair<T> = readonly [T, T];

/** Two trees, and the places in the cell of the actions that lead to them. */
export interface Fork {
  readonly choices: Pair<number>;
  readonly trees: Pair<Tree>;
}

/** A cell with a conflict, and the ways to find out more about it. */
export interface Clash {
  readonly cell: RowKey & TableCell;
  /** The fewest tokens that can have been read when the parser comes to the cell. */
  prefix(): string[] | undefined;
  fork(choices: readonly Pair<number>[], steps: { left: number }): Fork | undefined;
}

/** A move copies both stacks, so high ones count for more: a search that only goes deeper would take quadratic time. */
export function effort({ stacks }: { readonly stacks: Pair<readonly number[]> }): number {
  return Math.max(1, (stacks[0].length + stacks[1].length) / 8);
}

function pairsOf(actions: readonly Action[]): Pair<number>[] {
  const places = [...actions.slice(0, MAX_ACTIONS).keys()];
  return places.flatMap((second) => places.slice(0, second).map((first) => [first, second] as const));
}

export function* explain(clashes: Iterable<Clash>, maxSteps = 20_000): Generator<Conflict> {
  let exhausted = 0;
  for (const { cell, prefix, fork } of clashes) {
    const read = prefix();
    if (read === undefined) {
      yield cell;
      continue;
    }
    const conflict = { ...cell, input: read.concat(cell.lookahead), position: read.length };
    const steps = { left: exhausted < FULL_SEARCHES ? maxSteps : maxSteps * LATER_SHARE };
    const found = fork(pairsOf(cell.actions), steps);
    if (found === undefined) {
      if (steps.left < 0) exhausted++;
      yield conflict;
    } else {
      const { choices, trees } = found;
      const actions = [cell.actions[choices[0]], cell.actions[choices[1]]] as const;
      yield { ...conflict, ambiguity: { tokens: leaves(trees[0]).map(({ token }) => token), actions, trees } };
    }
  }
}
