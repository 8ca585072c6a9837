import type { Token } from '../input/sentence.js';

declare const valueType: unique symbol;

/**
 * Functions that make a value of type `T` from the leaves up. A key is a nonterminal, or one production as the grammar
 * has it, which goes first. An action's arguments are its children in order: tokens, values, and arrays for repetitions.
 * With no action, the value is the only child, or else the array of the children.
 */
export interface Actions<T = unknown> {
  readonly [key: string]: (...children: never[]) => unknown;
  readonly [valueType]?: T;
}

type Child<Name, Values> = Name extends `${infer Body}${'*' | '+'}`
  ? Child<Body, Values>[]
  : Name extends `${infer Body}?`
    ? Child<Body, Values> | undefined
    : Name extends keyof Values
      ? Values[Name]
      : Token;

/** From the first bracket on, an action declares its own parameters. */
type Children<Body, Values> = Body extends '' | 'ε'
  ? []
  : Body extends ` ${infer Rest}`
    ? Children<Rest, Values>
    : Body extends `${'(' | '[' | '{' | '...'}${string}`
      ? never[]
      : Body extends `' '${infer Rest}`
        ? Children<`'_'${Rest}`, Values>
        : Body extends `${infer Name} ${infer Rest}`
          ? [Child<Name, Values>, ...Children<Rest, Values>]
          : [Child<Body, Values>];

type Action<Key, Values> = Key extends `${infer Parent} ${'->' | '::='}${infer Body}`
  ? (...children: Children<Body, Values>) => Parent extends keyof Values ? Values[Parent] : unknown
  : (...children: never[]) => Key extends keyof Values ? Values[Key] : unknown;

/**
 * Gives actions their types, as in `defineActions<{ E: number }>()({ "E -> '-' E": (_, e) => -e })`. `Values` has the
 * type of each nonterminal's value, and any other name is a token's. A production's parameters are typed from its key.
 */
export function defineActions<Values, Start extends keyof Values = keyof Values>(): <Key extends string>(
  actions: { readonly [K in Key]: Action<K, Values> },
) => Actions<Values[Start]> {
  return (actions) => actions as Actions<Values[Start]>;
}
