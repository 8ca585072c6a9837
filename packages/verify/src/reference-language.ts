import type { Element, Grammar } from '@deduce/grammar';
import { Alphabet, type Clause, clausesOf, type Fact, generateFacts, IGNORED } from './reference-tuples.js';

/** The sentences of up to `maxLength` tokens, shortest first, each with its derivations. */
export function generateSentences(grammar: Grammar, maxLength: number): { tokens: string[]; fact: Fact }[] {
  const alphabet = new Alphabet();
  return generateFacts(clausesOf(grammar, alphabet), maxLength)
    .filter(({ symbol }) => symbol === grammar.start)
    .map((fact) => ({ tokens: alphabet.decode(fact.tuple[0]), fact }))
    .sort((a, b) => a.fact.size - b.fact.size || (a.tokens.join(' ') < b.tokens.join(' ') ? -1 : 1));
}

/** Every sentence of up to `maxLength` tokens, by length and then alphabetically. */
export function sentencesUpTo(grammar: Grammar, maxLength: number): string[][] {
  return generateSentences(grammar, maxLength).map(({ tokens }) => tokens);
}

/** The argument as it is, and with its terminals ignored from each one on. */
function cutsOf(argument: readonly Element[]): (readonly Element[])[] {
  const cutAt = (cut: number): Element[] =>
    argument.map((it, i) => (i >= cut && typeof it === 'string' ? IGNORED : it));
  return [argument, ...argument.flatMap((it, i) => (typeof it === 'string' ? [cutAt(i)] : []))];
}

function withCuts({ production, args }: Clause): Clause[] {
  let variants: Clause['args'][] = [[]];
  for (const argument of args) variants = variants.flatMap((done) => cutsOf(argument).map((cut) => [...done, cut]));
  return variants.map((variant) => ({ production, args: variant }));
}

/**
 * Exactly the tokens that follow `prefix` in some sentence, however long, in alphabetical order. The prefix is viable if
 * there is one, or if it is a sentence itself.
 */
export function nextTokens(grammar: Grammar, prefix: readonly string[]): Set<string> {
  const alphabet = new Alphabet();
  const before = alphabet.encode(prefix);
  // Ignoring all that comes after the next token leaves finitely many tuples.
  const admit = (component: string): string | undefined => {
    const cut = component.indexOf(IGNORED);
    if (cut < 0) return before.includes(component) || before.endsWith(component.slice(0, -1)) ? component : undefined;
    for (let i = cut; i < component.length; i++) if (component[i] !== IGNORED) return undefined;
    return cut === 0 || before.endsWith(component.slice(0, cut - 1)) ? component.slice(0, cut + 1) : undefined;
  };
  // Only one component can hold the next token.
  const passesPrefix = (component: string): boolean => component !== IGNORED && !before.includes(component);
  const keep = (tuple: readonly string[]): boolean => tuple.filter(passesPrefix).length <= 1;
  const letters = generateFacts(clausesOf(grammar, alphabet).flatMap(withCuts), prefix.length + 1, {
    admit,
    keep,
    steps: false,
  })
    .filter(
      ({ symbol, size, tuple }) => symbol === grammar.start && size > prefix.length && tuple[0].startsWith(before),
    )
    .map(({ tuple }) => tuple[0][prefix.length]);
  return new Set(alphabet.decode(letters.join('')).sort());
}
