import type { Rule } from '@deduce/core';
import { type NumberedGrammar, removeUseless } from '@deduce/grammar';
import type { ParserRules, ParsingSchema } from '@deduce/parser';
import { complete, Item, init, initEverywhere, predict, scan, sentence } from './rules.js';

function withRoles(grammar: NumberedGrammar, rules: readonly Rule[]): ParserRules {
  return {
    rules,
    goal: sentence,
    predictive: true,
    pending: [{ type: Item, state: 'dot', at: 'to' }],
    constituentOf({ fields }) {
      const { production, offset } = grammar.dot(fields.dot as number);
      if (offset < production.args[0].length) return undefined;
      return { symbol: production.lhs, ranges: [[fields.from as number, fields.to as number]] };
    },
  };
}

/** Earley's algorithm with the textbook's items and rules. */
export const earleySchema: ParsingSchema = {
  name: 'earley',
  grammars: 'cfg',
  // A prediction that can never be completed would make a dead prefix look viable.
  prepare: [removeUseless],
  agenda: 'line',
  incremental: true,
  build: (grammar) => withRoles(grammar, [init, predict, scan, complete]),
};

/** Earley's items with no prediction: every initial item is an axiom at every position. */
export const earleyBottomUpSchema: ParsingSchema = {
  name: 'earley-bottom-up',
  grammars: 'cfg',
  agenda: 'line',
  build: (grammar) => withRoles(grammar, [initEverywhere, scan, complete]),
};
