import { anyPosition, end, goal, item, position, rule } from '@deduce/core';
import { binary, empty, lexical, nonterminal, start, unary, word } from '@deduce/parser';

/** [A, i, j]: A derives the tokens from position i to position j. */
export const Span = item(
  'Span',
  { label: nonterminal, from: position, to: position },
  (s) => `[${s.label}, ${s.from}, ${s.to}]`,
);

const scan = rule('Scan', ({ A, a, i, j }) => ({
  where: [word(i, a, j), lexical(A, a)],
  derive: Span(A, i, j),
}));

const complete = rule('Complete', ({ A, B, C, i, k, j }) => ({
  from: [Span(B, i, k), Span(C, k, j)],
  where: [binary(A, B, C)],
  derive: Span(A, i, j),
}));

// Chomsky normal form needs only the two rules above. These two keep the user's unit and empty productions.

const project = rule('Unary', ({ A, B, i, j }) => ({
  from: [Span(B, i, j)],
  where: [unary(A, B)],
  derive: Span(A, i, j),
}));

const erase = rule('Empty', ({ A, i }) => ({
  where: [empty(A), anyPosition(i)],
  derive: Span(A, i, i),
}));

export const rules = [scan, complete, project, erase];

export const sentence = goal(({ S, n }) => ({ from: [Span(S, 0, n)], where: [start(S), end(n)] }));
