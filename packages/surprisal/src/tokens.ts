import { type Grammar, GrammarError, terminalsOf } from '@deduce/grammar';
import { excerpt, takesText } from '@deduce/grammar/internal';
import { lcfrsCyk } from '@deduce/lcfrs-cyk';
import type { Token } from '@deduce/parser';

/** A word as it was written, with the terminal that it stands for if the grammar has one. */
interface Word {
  readonly text: string;
  readonly terminal: string | undefined;
}

/** Reads sentences as a parser does. */
export function wordReader(grammar: Grammar): (sentence: string | Iterable<string | Token>) => Word[] {
  const vocabulary = terminalsOf(grammar);
  const wide = grammar.characters ? [...vocabulary].find((terminal) => [...terminal].length > 1) : undefined;
  if (wide !== undefined)
    throw new GrammarError(
      `the class ${excerpt(wide)} gives its characters no probabilities: write a production for each`,
    );
  const scan = takesText(grammar) ? lcfrsCyk(grammar).scan : undefined;
  const wordOf = (token: string | Token): Word => {
    const { text, type } = typeof token === 'string' ? { text: token, type: undefined } : token;
    const scanned = type === undefined ? scan?.(text) : undefined;
    const names = [type, scanned?.length === 1 ? scanned[0].type : undefined, text];
    return { text, terminal: names.find((name) => name !== undefined && vocabulary.has(name)) };
  };
  return (sentence) => {
    if (typeof sentence === 'string') return (scan?.(sentence) ?? sentence.match(/\S+/g) ?? []).map(wordOf);
    // Array.from would take any other object, such as an automaton, for the empty sentence.
    if (sentence?.[Symbol.iterator] === undefined) throw new TypeError('Expected a sentence: a string, or its tokens');
    return Array.from(sentence, wordOf);
  };
}
