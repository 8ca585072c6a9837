import { domain, end, goal, item, position, relation, rule } from '@deduce/core';
import { nonterminal, start, terminal, word } from '@deduce/parser';

// Earley's rules, folded so that the grammar's size drops out of the joins: productions that begin alike share their
// items, and each constituent is completed through one passive item.

/** A → α • …: a beginning that some productions of A share. */
export const prefix = domain('prefix');
export const root = relation('root', { parent: nonterminal, state: prefix });
export const overTerminal = relation('overTerminal', { state: prefix, token: terminal, next: prefix });
export const overNonterminal = relation('overNonterminal', { state: prefix, symbol: nonterminal, next: prefix });
/** The state is a whole production. */
export const whole = relation('whole', { state: prefix, parent: nonterminal });

export const Active = item(
  'Active',
  { state: prefix, from: position, to: position },
  (s) => `[${s.state}, ${s.from}, ${s.to}]`,
);
export const Passive = item(
  'Passive',
  { label: nonterminal, from: position, to: position },
  (s) => `[${s.label}, ${s.from}, ${s.to}]`,
);
/** A B that starts at `to` would make the active item [next, from, …]. */
export const Waiting = item('Waiting', { symbol: nonterminal, next: prefix, from: position, to: position });

const init = rule('Init', ({ S, s }) => ({
  where: [start(S), root(S, s)],
  derive: Active(s, 0, 0),
}));

const wait = rule('Wait', ({ s, t, B, i, j }) => ({
  from: [Active(s, i, j)],
  where: [overNonterminal(s, B, t)],
  derive: Waiting(B, t, i, j),
}));

const predict = rule('Predict', ({ s, B, j, _ }) => ({
  given: [Waiting(B, _, _, j)],
  where: [root(B, s)],
  derive: Active(s, j, j),
}));

const scan = rule('Scan', ({ s, t, a, i, j, k }) => ({
  from: [Active(s, i, j)],
  where: [word(j, a, k), overTerminal(s, a, t)],
  derive: Active(t, i, k),
}));

const finish = rule('Finish', ({ s, A, i, j }) => ({
  from: [Active(s, i, j)],
  where: [whole(s, A)],
  derive: Passive(A, i, j),
}));

const complete = rule('Complete', ({ t, B, i, j, k }) => ({
  from: [Waiting(B, t, i, j), Passive(B, j, k)],
  derive: Active(t, i, k),
}));

export const rules = [init, wait, predict, scan, finish, complete];

export const sentence = goal(({ S, n }) => ({ from: [Passive(S, 0, n)], where: [start(S), end(n)] }));
