import type { NumberedGrammar } from '@deduce/grammar';
import { type Stack, symbolOf } from './stack.js';

/** The dots that a stack can be at, in the LR(0) automaton. */
interface State {
  readonly dots: readonly number[];
  readonly successors: Map<number, State>;
}

/** Tells which stacks some derivation can have. The others would make the search exponential on nearly any grammar. */
export function viablePrefixes(grammar: NumberedGrammar): (stack: Stack) => boolean {
  const after = grammar.productions.flatMap(({ args }) => [...args[0].map(symbolOf), undefined]);
  const firstDots: number[][] = grammar.nonterminals.map(() => []);
  for (const { lhs, firstDot } of grammar.productions) firstDots[lhs].push(firstDot);
  const byKernel = new Map<string, State>();
  const stateOf = (kernel: readonly number[]): State => {
    let state = byKernel.get(`${kernel}`);
    if (state === undefined) {
      const dots = new Set(kernel);
      const predicted = new Set<number>();
      for (const dot of dots) {
        const symbol = after[dot] ?? -1;
        if (symbol < 0 || predicted.has(symbol)) continue;
        predicted.add(symbol);
        for (const first of firstDots[symbol]) dots.add(first);
      }
      state = { dots: [...dots].sort((a, b) => a - b), successors: new Map() };
      byKernel.set(`${kernel}`, state);
    }
    return state;
  };
  const initial = stateOf(firstDots[grammar.start]);
  const states = new WeakMap<NonNullable<Stack>, State>();
  // A stack is made by one push onto a stack that has been through here already.
  return (stack) => {
    if (stack === null) return true;
    const below = stack.below === null ? initial : (states.get(stack.below) as State);
    const state =
      below.successors.get(stack.top) ??
      stateOf(below.dots.filter((dot) => after[dot] === stack.top).map((dot) => dot + 1));
    below.successors.set(stack.top, state);
    states.set(stack, state);
    return state.dots.length > 0 || (stack.below === null && stack.top === grammar.start);
  };
}
