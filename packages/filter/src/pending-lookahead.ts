import type { Lookahead as Test } from '@deduce/core/internal';
import type { NumberedGrammar } from '@deduce/grammar';
import { Lookahead } from './lookahead.js';
import type { ItemRoles } from './roles.js';
import { SplitGrammar } from './split-grammar.js';

/** The left-corner filter as `compileStream` takes it. It is the one sound filter that pays on deterministic input. */
export function pendingLookahead(grammar: NumberedGrammar, { pending = [] }: ItemRoles): Test[] {
  const split = new SplitGrammar(grammar);
  const ahead = new Lookahead(split, 1);
  return pending.map(({ type, state: field, states }) => {
    const dotsOf = (state: number): readonly number[] => states?.dots(state) ?? [state];
    return {
      type,
      field,
      admits: (state, token = grammar.terminals.length) => dotsOf(state).some((dot) => ahead.admits(dot, token)),
      expected: (state) =>
        dotsOf(state)
          .map((dot) => split.next[dot] - split.componentCount)
          .filter((it) => it >= 0),
    };
  });
}
