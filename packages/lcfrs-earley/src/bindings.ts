import { computed, type Domain, position, type RuleFunction } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import { dotted } from '@deduce/parser';
import { type Vector, vector } from './items.js';

/** A function of an active item: its dot, its position and its bindings. */
type OfActive = RuleFunction<readonly [Domain<number>, Domain<number>, Domain<Vector>]>;

export interface BindingFunctions {
  /** The bindings once the dot has moved on. */
  readonly bind: OfActive;
  /** The ranges of the earlier arguments of the child that the dot is before. */
  readonly earlierOfChild: OfActive;
  /** At the end of an argument: the clause's own earlier ranges, this argument's start, and all of these ranges. */
  readonly earlierOwn: OfActive;
  readonly startOwn: OfActive;
  readonly allOwn: OfActive;
}

/** What a dot's item holds, and where in that each function finds its values. The place after the last is `pos`. */
interface Recipe {
  /** The earlier dots whose positions are in the bindings, each by how far back it is. */
  readonly held: readonly number[];
  readonly bind: readonly number[];
  readonly earlierOfChild: readonly number[];
  readonly allOwn: readonly number[];
  readonly earlierOwn: readonly number[];
}

const NONE: Vector = [];

/**
 * An active item's bindings are the positions at which its dot was before. The paper keeps them all, which makes a
 * clause of rank m cost n^m items. Unless `keepAll` is set, a position is dropped once no later step can ask for it.
 */
export class Bindings {
  private readonly recipes: (Recipe | undefined)[];
  private readonly byShape = new Map<string, Recipe[]>();

  constructor(
    private readonly grammar: NumberedGrammar,
    private readonly keepAll: boolean,
  ) {
    this.recipes = new Array(grammar.dotCount).fill(undefined);
  }

  get functions(): BindingFunctions {
    const inputs = [dotted, position, vector] as const;
    return {
      bind: computed('bind', inputs, vector, (dot, pos, held) => pick(this.recipe(dot).bind, pos, held)),
      earlierOfChild: computed('earlierOfChild', inputs, vector, (dot, pos, held) =>
        pick(this.recipe(dot).earlierOfChild, pos, held),
      ),
      earlierOwn: computed('earlierOwn', inputs, vector, (dot, pos, held) =>
        pick(this.recipe(dot).earlierOwn, pos, held),
      ),
      allOwn: computed('allOwn', inputs, vector, (dot, pos, held) => pick(this.recipe(dot).allOwn, pos, held)),
      startOwn: computed('startOwn', inputs, position, (dot, pos, held) => {
        const { allOwn, earlierOwn } = this.recipe(dot);
        return allOwn[earlierOwn.length] < held.length ? held[allOwn[earlierOwn.length]] : pos;
      }),
    };
  }

  /** The position that an item had at one of its clause's dots, if it has got there and still knows. */
  positionAt(wanted: number, dot: number, pos: number, held: Vector): number | undefined {
    return wanted === dot ? pos : held[this.recipe(dot).held.indexOf(dot - wanted)];
  }

  /** The start and end of each argument up to the dot. */
  ownRanges(dot: number, pos: number, held: Vector): Vector {
    return pick(this.recipe(dot).allOwn, pos, held);
  }

  private recipe(dot: number): Recipe {
    return this.recipes[dot] ?? this.findRecipes(dot);
  }

  private findRecipes(dot: number): Recipe {
    const { args, firstDot } = this.grammar.dot(dot).production;
    const children = args.map((elements) => elements.map(({ child }) => child));
    const shape = children.join(';');
    const recipes = this.byShape.get(shape) ?? writeRecipes(children, this.keepAll);
    this.byShape.set(shape, recipes);
    for (let at = 0; at < recipes.length; at++) this.recipes[firstDot + at] = recipes[at];
    return recipes[dot - firstDot];
  }
}

/** The recipe for each dot of a clause, whose arguments are given as the child of each element, or -1 for a terminal. */
function writeRecipes(args: readonly (readonly number[])[], keepAll: boolean): Recipe[] {
  // By dot: the child after it, or `undefined` at the end of an argument.
  const after = args.flatMap((children) => [...children, undefined]);
  const boundsArgument = (dot: number): boolean => after[dot] === undefined || after[dot - 1] === undefined;
  const lastUse = after.map((child = -1) => (child < 0 ? -1 : after.lastIndexOf(child)));
  const before = (dot: number): number[] => [...Array(dot).keys()];
  const heldAt = (dot: number): number[] =>
    before(dot).filter((past) => keepAll || boundsArgument(past) || lastUse[past] >= dot || lastUse[past - 1] >= dot);
  return after.map((child = -1, dot) => {
    const held = heldAt(dot);
    const places = (dots: number[]): number[] => dots.map((past) => (past === dot ? held.length : held.indexOf(past)));
    const starts = before(dot + 1).filter((past) => after[past - 1] === undefined);
    const allOwn = places(starts.flatMap((start, arg) => [start, Math.min(start + args[arg].length, dot)]));
    const siblings = child < 0 ? [] : before(dot).filter((past) => after[past] === child);
    return {
      held: held.map((past) => dot - past),
      bind: places(heldAt(dot + 1)),
      earlierOfChild: places(siblings.flatMap((past) => [past, past + 1])),
      allOwn,
      earlierOwn: allOwn.slice(0, -2),
    };
  });
}

function pick(places: readonly number[], pos: number, held: Vector): Vector {
  if (places.length === 0) return NONE;
  const picked: number[] = new Array(places.length);
  for (let at = 0; at < places.length; at++) picked[at] = places[at] < held.length ? held[places[at]] : pos;
  return picked;
}
