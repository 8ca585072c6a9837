import {
  anyPosition,
  choices,
  computed,
  domain,
  end,
  equal,
  goal,
  interned,
  item,
  position,
  relation,
  rule,
} from '@deduce/core';
import type { Dotted, Found } from './dotted.js';

const byId = {
  print: (value: Dotted | Found): string => value.toString(),
  hash: (value: Dotted | Found): number => value.id,
  equal: Object.is,
};

/** A word, the name of a category, or END. Joins look items up by it, so only categories of one name are unified. */
export const symbol = domain('symbol');
/** What stands after the dot at the end of a production. */
const END = 0;

/** A category with its features, such as NP[NUM=sg]. */
const category = interned<Found>('category', byId);
/** A production with a dot, and with what unification has bound so far: S → NP[NUM=sg] • VP[NUM=sg]. */
const dotted = interned<Dotted>('production', byId);

/** The word a lies between i and j. */
export const token = relation('token', { from: position, token: symbol, to: position });
/** d is A → •, as the grammar has it. */
export const isEmpty = relation('isEmpty', { dot: dotted });
/** d is A → • X β, as the grammar has it. */
export const startsWith = relation('startsWith', { dot: dotted, first: symbol });
/** d waits for the start category, whose name is X. */
export const root = relation('root', { dot: dotted, name: symbol });

/** Moves the dot over a category, if that unifies with the one after the dot, and binds the production's variables. */
export const unify = choices('unify', [dotted, category], dotted, (d, B) => d.over(B));
/** Moves the dot over a word. */
const shift = choices('shift', [dotted], dotted, (d) => d.overWord());
const lhs = computed('lhs', [dotted], category, (d) => d.parent());
const next = computed('next', [dotted], symbol, (d) => d.next);
const name = computed('name', [category], symbol, (A) => A.name);

/** [A → α • X β, i, j]: α derives the tokens from i to j. */
export const Active = item(
  'Active',
  { dot: dotted, next: symbol, from: position, to: position },
  (s) => `[${s.dot}, ${s.from}, ${s.to}]`,
);
/** [A, i, j]: A derives the tokens from i to j. */
export const Passive = item(
  'Passive',
  { category, name: symbol, from: position, to: position },
  (s) => `[${s.category}, ${s.from}, ${s.to}]`,
);

// ⊢ [A → •, i, i]
const empty = rule('Empty', ({ d, i }) => ({
  where: [isEmpty(d), anyPosition(i)],
  derive: Active(d, END, i, i),
}));

// ⊢ [A → a • β, i, i + 1]
const init = rule('Init', ({ d, e, a, i, j }) => ({
  where: [token(i, a, j), startsWith(d, a), equal(e, shift(d))],
  derive: Active(e, next(e), i, j),
}));

// [A → α • a β, i, j] ⊢ [A → α a • β, i, j + 1]
const scan = rule('Scan', ({ d, e, a, i, j, k }) => ({
  from: [Active(d, a, i, j)],
  where: [token(j, a, k), equal(e, shift(d))],
  derive: Active(e, next(e), i, k),
}));

// [B, i, j] ⊢ [σ(A → B′ • β), i, j], where σ unifies B and B′
const predict = rule('Predict', ({ d, e, B, _X, i, j }) => ({
  from: [Passive(B, _X, i, j)],
  where: [startsWith(d, name(B)), equal(e, unify(d, B))],
  derive: Active(e, next(e), i, j),
}));

// [A → α • B′ β, i, j], [B, j, k] ⊢ [σ(A → α B′ • β), i, k], where σ unifies B and B′
const complete = rule('Complete', ({ d, e, B, X, i, j, k }) => ({
  from: [Active(d, X, i, j), Passive(B, X, j, k)],
  where: [equal(e, unify(d, B))],
  derive: Active(e, next(e), i, k),
}));

// [A → α •, i, j] ⊢ [A, i, j]
const convert = rule('Convert', ({ d, A, i, j }) => ({
  from: [Active(d, END, i, j)],
  where: [equal(A, lhs(d))],
  derive: Passive(A, name(A), i, j),
}));

const sentence = goal(({ d, _e, S, _X, n }) => ({
  from: [Passive(S, _X, 0, n)],
  where: [root(d, name(S)), end(n), equal(_e, unify(d, S))],
}));

/** A bottom-up left-corner chart parser, in which matching a category is unifying with it. */
export const featureRules = { rules: [empty, init, scan, predict, complete, convert], goal: sentence };
