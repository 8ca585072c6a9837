import { type Element, type Grammar, makeGrammar } from '@deduce/grammar';

/**
 * The grammar of characters in which each terminal is spelled out: `'if'` becomes `'i' 'f'`.
 * @throws GrammarError if the grammar has patterns.
 */
export function toCharacters(grammar: Grammar): Grammar {
  if (grammar.characters) return grammar;
  const spell = (it: Element): Element[] => (typeof it === 'string' ? [...it] : [it]);
  const productions = grammar.productions.map((it) => ({ ...it, args: it.args.map((arg) => arg.flatMap(spell)) }));
  return makeGrammar({ ...grammar, productions, characters: true });
}
