import { type NumberedGrammar, removeUseless } from '@deduce/grammar';
import type { ParserRules, ParsingSchema, Purpose } from '@deduce/parser';
import { PrefixTree } from './prefix-tree.js';
import { exposeTails, rightRecursiveSymbols } from './right-recursion.js';
import { Active, Passive, rules, sentence, Waiting } from './rules.js';
import { readChains, recursive, tailRules } from './tail-rules.js';

function build(grammar: NumberedGrammar, purpose?: Purpose): ParserRules {
  const chained = purpose === 'long' ? rightRecursiveSymbols(grammar) : new Set<number>();
  const tree = new PrefixTree(grammar, ({ lhs, args: [symbols] }) => {
    const last = symbols.at(-1);
    return last !== undefined && !last.isTerminal && chained.has(lhs) && chained.has(last.symbol);
  });
  const count = tree.dots.length;
  const folded: ParserRules = {
    rules,
    goal: sentence,
    tables: tree.tables,
    domains: [tree.domain],
    predictive: true,
    streams: true,
    helpers: [Waiting],
    pending: [
      { type: Active, state: 'state', at: 'to', states: { count, dots: (state) => tree.dots[state] } },
      {
        type: Waiting,
        state: 'next',
        at: 'to',
        states: { count, dots: (next) => tree.dots[next].map((dot) => dot - 1) },
      },
    ],
  };
  if (chained.size === 0) return { ...folded, constituents: [Passive] };
  // A chain has no item for the constituents inside it, so these rules list no constituents.
  const tables = [...tree.tables, { relation: recursive, rows: Int32Array.from(chained) }];
  return { ...folded, rules: [...rules, ...tailRules], tables, read: readChains };
}

/** The fast Earley parser: shared prefixes, one token of lookahead, and linear time on LR grammars. */
export const earleyFoldedSchema: ParsingSchema = {
  name: 'earley-folded',
  grammars: 'cfg',
  prepare: [removeUseless, exposeTails],
  agenda: 'line',
  incremental: true,
  usesPurpose: true,
  build,
};
