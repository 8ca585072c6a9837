import { domain, interned, item, position, relation } from '@deduce/core';
import { dotted, terminal } from '@deduce/parser';

/** Positions in the order of the sentence: the bindings ρ of an active item, or the ranges σ of some arguments. */
export type Vector = readonly number[];

export const vector = interned<Vector>('vector', {
  print: (positions) => `⟨${positions.join(', ')}⟩`,
  hash(positions) {
    let hash = positions.length;
    for (let at = 0; at < positions.length; at++) hash = (Math.imul(hash, 8191) + positions[at]) | 0;
    return hash;
  },
  equal(a, b) {
    if (a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
    return true;
  },
});

/** One argument of one nonterminal: the k-th of B. */
export const argument = domain('argument');

/** [A(φ) → Φ, pos, ⟨i, j⟩, ρ]; the dotted clause includes ⟨i, j⟩. */
export const Active = item(
  'Active',
  { dot: dotted, pos: position, bindings: vector },
  (s) => `[${s.dot}, ${s.pos}, ${s.bindings}]`,
);
/** [B, ρ], with B known by its last argument, and ρ split into the earlier ranges and the last one. */
export const Passive = item(
  'Passive',
  { last: argument, earlier: vector, from: position, to: position },
  (s) => `[${s.last}, ${s.earlier}, ⟨${s.from}, ${s.to}⟩]`,
);

// The paper's side conditions compare all of a child's earlier ranges with its parent's bindings. These helper items
// hold those ranges as one value, σ, so that each comparison is a look-up in an index.

/** An active item whose dot is before an argument of a child; with that argument, it becomes [next, …, bindings]. */
export const Caller = item('Caller', { argument, earlier: vector, pos: position, next: dotted, bindings: vector });
/** Some caller wants this argument from a position. */
export const Wanted = item('Wanted', { argument, earlier: vector, pos: position });
/** Some clause has got to the end of this argument, which is not its last. */
export const Found = item('Found', { argument, earlier: vector, from: position, to: position });
/** A clause between two arguments; from any later position, it can go on as [next, …, bindings]. */
export const Paused = item('Paused', { argument, earlier: vector, next: dotted, bindings: vector });

/** The start symbol's only argument. */
export const startArgument = relation('startArgument', { argument });
/** The dot begins a clause of the nonterminal whose first argument this is. */
export const begins = relation('begins', { argument, dot: dotted });
export const beforeToken = relation('beforeToken', { dot: dotted, token: terminal, next: dotted });
export const beforeEpsilon = relation('beforeEpsilon', { dot: dotted, next: dotted });
export const beforeVariable = relation('beforeVariable', { dot: dotted, argument, next: dotted });
/** The dot ends an argument that is not the last; `next` begins the following one. */
export const endsArgument = relation('endsArgument', { dot: dotted, argument, following: argument, next: dotted });
/** The dot ends the last argument. This is the row that stands for the clause. */
export const endsClause = relation('endsClause', { dot: dotted, argument });
