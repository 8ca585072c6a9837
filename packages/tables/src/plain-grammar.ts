import { chain, formatProduction, type Grammar, isContextFree, settleOperators } from '@deduce/grammar';
import { checkGrammar, grammarError, splitClasses } from '@deduce/grammar/internal';

const known = new WeakMap<Grammar, Grammar>();

/**
 * The grammar that a parser works on, which is the user's unless it declares precedence or has classes of characters that
 * overlap. Helpers have rows in a table, so they are ordinary nonterminals here.
 */
export function plainGrammar(grammar: Grammar): Grammar {
  let plain = known.get(grammar);
  if (plain !== undefined) return plain;
  checkGrammar(grammar);
  const culprit = grammar.productions.find((production) => !isContextFree({ ...grammar, productions: [production] }));
  if (culprit !== undefined) {
    const reason = `LL and LR tables need a context-free grammar, and this clause is not: ${formatProduction(culprit, 'lcfrs')}`;
    throw grammarError({ line: culprit.line, reason });
  }
  plain = { ...chain(grammar, settleOperators, splitClasses).grammar, helpers: [] };
  known.set(grammar, plain).set(plain, plain);
  return plain;
}
