import type { Limits } from '@deduce/core';
import { type Grammar, GrammarError, numberGrammar } from '@deduce/grammar';
import { excerpt } from '@deduce/grammar/internal';
import type { Token } from '@deduce/parser';
import { Lexer } from '@deduce/parser/internal';

/** A word as it was written, with the terminal that it stands for if the grammar has one. */
interface Word {
  readonly text: string;
  readonly terminal: string | undefined;
}

/** Reads sentences as a parser does, but goes on past an unknown word. */
export function wordReader(grammar: Grammar): (input: string | Iterable<string | Token>, limits: Limits) => Word[] {
  const numbered = numberGrammar(
    grammar,
    grammar.patterns?.flatMap(({ name }) => name ?? []),
  );
  const wide = grammar.characters ? numbered.terminals.find((terminal) => [...terminal].length > 1) : undefined;
  if (wide !== undefined)
    throw new GrammarError(
      `the class ${excerpt(wide)} gives its characters no probabilities: write a production for each`,
    );
  const lexer = new Lexer(grammar, numbered, () => true);
  return (input, limits) => {
    const { failure, tokens, terminals } = lexer.read(input, limits);
    if (failure) throw failure;
    return tokens.map((text, at) => ({ text, terminal: numbered.terminals[terminals[at]] }));
  };
}
