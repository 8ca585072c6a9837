import type { Element, Grammar, Production } from './model.js';

/** A terminal, or one component of a child. */
export interface NumberedElement {
  readonly isTerminal: boolean;
  /** The number of the terminal, or of the child's nonterminal. */
  readonly symbol: number;
  /** The child's place in the numbered production's `rhs`; -1 for a terminal. */
  readonly child: number;
  readonly component: number;
}

/** A production in numbers. For a context-free one, `args[0]` is the right-hand side as written. */
export interface NumberedProduction {
  /** Its place among the grammar's productions. */
  readonly index: number;
  readonly lhs: number;
  /** The children in the order in which they end in `args`, which is how a parser meets them. Fan-out 0 comes last. */
  readonly rhs: readonly number[];
  /** Where that order is not the source production's: each child's place in the source's `rhs`. */
  readonly sourceChildren: readonly number[] | undefined;
  readonly args: readonly (readonly NumberedElement[])[];
  readonly logWeight: number;
  /** Dots are numbered through the whole grammar: one before each element, and one at the end of each argument. */
  readonly firstDot: number;
}

/** A dot: before `production.args[arg][offset]`, or at the end of that argument. */
export interface Dot {
  readonly production: NumberedProduction;
  readonly arg: number;
  readonly offset: number;
}

/** A grammar in the integers that rules work on. */
export interface NumberedGrammar {
  readonly source: Grammar;
  readonly nonterminals: readonly string[];
  readonly terminals: readonly string[];
  readonly terminalNumbers: ReadonlyMap<string, number>;
  readonly start: number;
  /** By nonterminal. */
  readonly fanOuts: readonly number[];
  readonly productions: readonly NumberedProduction[];
  readonly dotCount: number;
  dot(number: number): Dot;
}

/** Numbers a grammar's symbols, productions and dots. `moreTerminals` get numbers even if no production has them. */
export function numberGrammar(source: Grammar, moreTerminals: Iterable<string> = []): NumberedGrammar {
  const nonterminalNumbers = new Map([[source.start, 0]]);
  const terminalNumbers = new Map<string, number>();
  const fanOuts = [1];
  const numberOf = (numbers: Map<string, number>, name: string): number => {
    const known = numbers.get(name);
    if (known !== undefined) return known;
    numbers.set(name, numbers.size);
    return numbers.size - 1;
  };
  let dotCount = 0;
  const productions = source.productions.map((production, index): NumberedProduction => {
    const lhs = numberOf(nonterminalNumbers, production.lhs);
    fanOuts[lhs] = production.args.length;
    const sourceChildren = orderOfEnding(production);
    const names = sourceChildren?.map((child) => production.rhs[child]) ?? production.rhs;
    const rhs = names.map((name) => numberOf(nonterminalNumbers, name));
    for (const symbol of rhs) fanOuts[symbol] ??= 0;
    const firstDot = dotCount;
    const args = production.args.map((argument) => {
      dotCount += argument.length + 1;
      return argument.map((element): NumberedElement => {
        if (typeof element === 'string') {
          return { isTerminal: true, symbol: numberOf(terminalNumbers, element), child: -1, component: 0 };
        }
        const child = sourceChildren?.indexOf(element.child) ?? element.child;
        fanOuts[rhs[child]] = Math.max(fanOuts[rhs[child]], element.component + 1);
        return { isTerminal: false, symbol: rhs[child], child, component: element.component };
      });
    });
    return { index, lhs, rhs, sourceChildren, args, logWeight: Math.log(production.weight), firstDot };
  });
  for (const name of moreTerminals) numberOf(terminalNumbers, name);
  return {
    source,
    nonterminals: [...nonterminalNumbers.keys()],
    terminals: [...terminalNumbers.keys()],
    terminalNumbers,
    start: 0,
    fanOuts,
    productions,
    dotCount,
    dot: (number) => locateDot(productions, number),
  };
}

/** `undefined` if the children end in the order of `rhs`. */
function orderOfEnding({ rhs, args }: Production): number[] | undefined {
  if (rhs.length < 2 || (args.length === 1 && isInOrder(args[0], rhs.length))) return undefined;
  const ends = rhs.map(() => Number.MAX_SAFE_INTEGER);
  let place = 0;
  for (const argument of args) {
    for (const element of argument) if (typeof element !== 'string') ends[element.child] = place++;
  }
  if (ends.every((end, child) => child === 0 || ends[child - 1] <= end)) return undefined;
  return [...rhs.keys()].sort((a, b) => ends[a] - ends[b]);
}

function isInOrder(elements: readonly Element[], rank: number): boolean {
  let next = 0;
  for (let at = 0; at < elements.length; at++) {
    const element = elements[at];
    if (typeof element !== 'string' && element.child !== next++) return false;
  }
  return next === rank;
}

function locateDot(productions: readonly NumberedProduction[], number: number): Dot {
  let low = 0;
  for (let high = productions.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (productions[middle].firstDot <= number) low = middle;
    else high = middle - 1;
  }
  const production = productions[low];
  let arg = 0;
  let offset = number - production.firstDot;
  while (offset > production.args[arg].length) offset -= production.args[arg++].length + 1;
  return { production, arg, offset };
}
