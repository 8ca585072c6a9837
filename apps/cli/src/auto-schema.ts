import { type Grammar, isContextFree, rank } from '@deduce/grammar';

/** From so many productions for each nonterminal, nearly every span has nearly every label. */
const DENSE_PRODUCTIONS = 5;
const MAX_CYK_LENGTH = 255;

export const isWeighted = (grammar: Grammar): boolean => grammar.productions.some(({ weight }) => weight !== 1);

/** What `auto` stands for: the name of the fastest schema for this grammar, by the length of the sentence. */
export function autoSchema(grammar: Grammar): (length: number) => string {
  const weighted = isWeighted(grammar);
  if (!isContextFree(grammar)) return () => (weighted ? 'lcfrs-cyk' : 'lcfrs-earley');
  const { productions } = grammar;
  const isDense =
    weighted &&
    rank(grammar) <= 2 &&
    productions.length >= DENSE_PRODUCTIONS * new Set(productions.map(({ lhs }) => lhs)).size;
  return (length) => (isDense && length <= MAX_CYK_LENGTH ? 'cyk' : 'earley-folded');
}
