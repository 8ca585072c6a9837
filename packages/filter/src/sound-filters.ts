import type { Filter } from '@deduce/core';
import { isOrdered, type NumberedGrammar } from '@deduce/grammar';
import type { FilterChoice } from './choice.js';
import { constituentFilter } from './constituent-filter.js';
import { Lengths } from './lengths.js';
import { Lookahead } from './lookahead.js';
import { PendingFilter } from './pending-filter.js';
import type { ItemRoles } from './roles.js';
import { SplitGrammar } from './split-grammar.js';
import { StateFacts } from './state-facts.js';
import type { Tables } from './tables.js';

/** The filters for one sentence, which note how far the parser got. */
export interface SentenceFilters {
  readonly filters: readonly Filter[];
  /** The greatest position of a pending item that they were asked about. */
  readonly furthest: number;
  /** With `prefix`: the terminals that the pending items at the end of the tokens can scan. */
  readonly expected: ReadonlySet<number>;
}

/** Prepares the filters that lose no derivation, for a grammar and the items of a schema. Tokens are terminal numbers. */
export function soundFilters(
  grammar: NumberedGrammar,
  roles: ItemRoles,
): (tokens: Int32Array, choice: FilterChoice) => SentenceFilters {
  const split = new SplitGrammar(grammar);
  // In an unordered grammar, a later component need not come later in the sentence.
  const lengths =
    grammar.fanOuts.every((fanOut) => fanOut <= 1) || isOrdered(grammar.source) ? new Lengths(split) : undefined;
  const ahead = new Lookahead(split, 1);
  // Where pending items are filtered, the constituents that they give have passed the same tests.
  const constituents = roles.pending?.length ? [] : (roles.constituents ?? []);
  const behind = constituents.length > 0 ? new Lookahead(split, -1) : ahead;
  const tables: Tables = { split, lengths, ahead, behind };
  const pending = (roles.pending ?? []).map((role) => ({ role, facts: new StateFacts(tables, role.states) }));
  const edge = grammar.terminals.length;
  let sentences = 0;
  return (tokens, choice) => {
    const filters: Filter[] = [];
    const sentence = { filters, number: ++sentences, tokens, edge, furthest: 0, expected: new Set<number>() };
    if (!choice.length && !choice.terminal && !choice.leftCorner) return sentence;
    for (const { role, facts } of pending) filters.push(new PendingFilter(role, facts, sentence, choice));
    for (const type of constituents) filters.push(constituentFilter(tables, type, tokens, choice));
    return sentence;
  };
}
