import { type InternedDomain, interned } from '@deduce/core';
import type { NumberedElement, NumberedGrammar } from '@deduce/grammar';

/** A stack of grammar symbols as a linked list; `null` is the empty one. Terminal a is the symbol ~a. */
export type Stack = { readonly top: number; readonly below: Stack; readonly hash: number } | null;

export function symbolOf({ isTerminal, symbol }: NumberedElement): number {
  return isTerminal ? ~symbol : symbol;
}

export function pushed(below: Stack, top: number): NonNullable<Stack> {
  return { top, below, hash: (Math.imul(below?.hash ?? 1, 0x01000193) + top) | 0 };
}

/** The domain of stacks, printed with their top on the left or on the right. */
export function stackDomain(grammar: NumberedGrammar, topIs: 'left' | 'right'): InternedDomain<Stack> {
  return interned<Stack>('stack', {
    hash: (stack) => stack?.hash ?? 0,
    equal(a, b) {
      for (; a !== b; a = a.below, b = b.below) if (a === null || b === null || a.top !== b.top) return false;
      return true;
    },
    print(stack) {
      const names: string[] = [];
      for (; stack !== null; stack = stack.below) {
        names.push(stack.top < 0 ? grammar.terminals[~stack.top] : grammar.nonterminals[stack.top]);
      }
      return (topIs === 'left' ? names : names.reverse()).join(' ') || 'ε';
    },
  });
}
