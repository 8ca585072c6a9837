import { type Forest, LimitError } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import type { NumberedGrammar } from '@deduce/grammar';
import type { ProductionRow } from './rules.js';
import type { Sizes } from './sizes.js';

/** A production whose symbols know where in the sentence they stand. */
export interface Placed extends ProductionRow {
  /** The position of each of its terminals, followed by that terminal. */
  readonly words: readonly number[];
}

/** These are objects on the heap, which is smaller than a chart may be. */
const MAX_PRODUCTIONS = 4_000_000;
const PRODUCTION_BYTES = 200;
const NO_WORDS: readonly number[] = [];

function checker(clock: Stopwatch): (count: number) => void {
  const { maxItems = Infinity, maxMemory = Infinity } = clock.limits;
  const most = Math.floor(Math.min(MAX_PRODUCTIONS, maxItems, maxMemory / PRODUCTION_BYTES));
  return (count) => {
    if (count > most) throw new LimitError(`the sentences of the next length take over ${most} steps to lay out`);
    if (count % 4096 === 0) clock.check();
  };
}

/**
 * Makes the forest of one length into a grammar with a symbol for each node and each place that it can have. The start
 * is symbol 0. Children with no token are left out, since they are known to derive that.
 */
export function place(grammar: NumberedGrammar, sizes: Sizes, forest: Forest, clock: Stopwatch): Placed[] {
  const { firstStep, firstAntecedent, antecedents, label } = forest;
  const check = checker(clock);
  const vectors: (readonly number[])[] = [];
  const lengthsOf = (node: number): readonly number[] => {
    vectors[node] ??= sizes.vectorOf(forest.item(node).fields.size as number);
    return vectors[node];
  };
  const symbols: { node: number; starts: readonly number[] }[] = [];
  const numbers: Map<number | string, number>[] = [];
  const numberOf = (node: number, starts: readonly number[]): number => {
    const key = starts.length === 1 ? starts[0] : starts.join();
    numbers[node] ??= new Map();
    const number = numbers[node].get(key) ?? symbols.push({ node, starts }) - 1;
    numbers[node].set(key, number);
    return number;
  };
  numberOf(antecedents[0], [0]);
  const placed: Placed[] = [];
  for (const [parent, { node, starts }] of symbols.entries()) {
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      const children = antecedents.subarray(firstAntecedent[step], firstAntecedent[step + 1]);
      const childStarts = Array.from(children, (child) => lengthsOf(child).map(() => 0));
      const words: number[] = [];
      grammar.productions[label[step]].args.forEach((elements, argument) => {
        let at = starts[argument];
        for (const { isTerminal, symbol, child, component } of elements) {
          const length = isTerminal ? 1 : lengthsOf(children[child])[component];
          if (isTerminal) words.push(at, symbol);
          else if (length > 0) childStarts[child][component] = at;
          at += length;
        }
      });
      const values = [placed.length, parent];
      children.forEach((child, at) => {
        if (lengthsOf(child).some((length) => length > 0)) values.push(numberOf(child, childStarts[at]));
      });
      check(placed.push({ values, label: placed.length, words: words.length > 0 ? words : NO_WORDS }));
    }
  }
  return placed;
}
