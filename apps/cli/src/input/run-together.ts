import { type Grammar, terminalsOf } from '@deduce/grammar';
import { takesText } from '@deduce/grammar/internal';

/** Gives advice for a sentence such as `aabb`: one unknown word, each of whose characters is a terminal. */
export function runTogetherAdvice(grammar: Grammar): (tokens: readonly string[]) => string[] {
  let terminals: Set<string> | undefined;
  return (tokens) => {
    if (tokens.length !== 1 || takesText(grammar)) return [];
    terminals ??= terminalsOf(grammar);
    if (terminals.has(tokens[0]) || ![...tokens[0]].every((character) => terminals?.has(character))) return [];
    return ['tokens are parted by spaces; to make each character one, give --characters'];
  };
}
