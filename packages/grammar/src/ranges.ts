import type { Element, Production } from './model.js';

/** The tokens from position `from` up to `to`, counted from 0. It is empty if they are equal. */
export type Range = readonly [from: number, to: number];

/** A range for each component of a nonterminal. */
export type RangeVector = readonly Range[];

/** A clause with ranges in the place of its arguments and variables. */
export interface Instantiation {
  readonly lhs: RangeVector;
  readonly rhs: readonly RangeVector[];
}

/** The ways to lay an argument over the tokens. Each lists the boundaries before, between and after its elements. */
function boundariesOf(argument: readonly Element[], tokens: readonly string[], shortest: number): number[][] {
  let ways = Array.from({ length: tokens.length + 1 }, (_, from) => [from]);
  for (const element of argument) {
    ways = ways.flatMap((way) => {
      const from = way[way.length - 1];
      if (typeof element === 'string') return tokens[from] === element ? [[...way, from + 1]] : [];
      return Array.from({ length: tokens.length - from - shortest + 1 }, (_, i) => [...way, from + shortest + i]);
    });
  }
  return ways;
}

const rangeOf = (boundaries: readonly number[]): Range => [boundaries[0], boundaries[boundaries.length - 1]];

/**
 * Every way to give a clause's arguments ranges of a sentence that do not overlap, each terminal matching its token.
 * Their number is polynomial in the sentence's length, with the clause's free boundaries as the exponent.
 * @param options `ordered: true` keeps the arguments in sentence order; `empty: false` gives each variable a token.
 */
export function instantiations(
  production: Production,
  tokens: readonly string[],
  { ordered = false, empty = true }: { readonly ordered?: boolean; readonly empty?: boolean } = {},
): Instantiation[] {
  const canFollow = (a: Range, b: Range): boolean => a[1] <= b[0] || (!ordered && b[1] <= a[0]);
  let layouts: number[][][] = [[]];
  for (const argument of production.args) {
    const ways = boundariesOf(argument, tokens, empty ? 0 : 1);
    layouts = layouts.flatMap((layout) =>
      ways.filter((way) => layout.every((it) => canFollow(rangeOf(it), rangeOf(way)))).map((way) => [...layout, way]),
    );
  }
  return layouts.map((layout) => {
    const rhs = production.rhs.map((): Range[] => []);
    production.args.forEach((argument, i) => {
      argument.forEach((it, j) => {
        if (typeof it !== 'string') rhs[it.child][it.component] = [layout[i][j], layout[i][j + 1]];
      });
    });
    return { lhs: layout.map(rangeOf), rhs };
  });
}
