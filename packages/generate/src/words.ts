import { type Grammar, type Production, terminalsOf } from '@deduce/grammar';
import { characterRanges, grouped } from '@deduce/grammar/internal';

/** A class of more characters than this would drown all else. */
const MAX_CHARACTERS = 256;
const PRINTABLE = [0x20, 0x7e] as const;

function charactersOf(terminal: string, onWarning?: (message: string) => void): string[] {
  const ranges = characterRanges(terminal) ?? [];
  const first = (within: readonly [number, number]): string[] =>
    ranges.flatMap(([from, to]) => {
      const least = Math.max(from, within[0]);
      const length = Math.min(MAX_CHARACTERS + 1, Math.min(to, within[1]) - least + 1);
      return Array.from({ length }, (_, at) => String.fromCodePoint(least + at));
    });
  const all = first([0, Infinity]);
  if (all.length <= MAX_CHARACTERS) return all;
  const printable = first(PRINTABLE);
  const used = printable.length > 0 ? 'those of printable ASCII' : `the first ${MAX_CHARACTERS}`;
  onWarning?.(`the class ${terminal} has over ${MAX_CHARACTERS} characters, of which only ${used} are used`);
  return printable.length > 0 ? printable : all.slice(0, MAX_CHARACTERS);
}

/** By terminal, the tokens that it stands for: itself, or the characters of a class. */
export function spellings(grammar: Grammar, onWarning?: (message: string) => void): Map<string, string[]> {
  const named = grammar.patterns?.flatMap(({ name }) => name ?? []) ?? [];
  if (named.length > 0) onWarning?.(`a terminal with a pattern, such as ${named[0]}, is given by its name`);
  return new Map(
    Array.from(terminalsOf(grammar), (name) => [name, grammar.characters ? charactersOf(name, onWarning) : [name]]),
  );
}

const terminalsIn = ({ args }: Production): string[] => args.flat().filter((element) => typeof element === 'string');

/**
 * Keeps one terminal of each group that can replace each other in any sentence, as the words of one category can.
 * `groups` has the members by the one that is kept.
 */
export function mergeWords(grammar: Grammar): { grammar: Grammar; groups: Map<string, string[]> } {
  const frames = new Map<string, number>();
  const framesOf = new Map<string, number[]>();
  grammar.productions.forEach((production, index) => {
    const terminals = terminalsIn(production);
    const { lhs, rhs, args } = production;
    const blanked = args.map((elements) =>
      elements.map((it) => (typeof it === 'string' ? 0 : [it.child, it.component])),
    );
    terminals.forEach((terminal, at) => {
      // Beside another terminal, a word has a frame that no other shares.
      const key = terminals.length === 1 ? JSON.stringify([lhs, rhs, blanked]) : `${index} ${at}`;
      if (!frames.has(key)) frames.set(key, frames.size);
      if (!framesOf.has(terminal)) framesOf.set(terminal, []);
      framesOf.get(terminal)?.push(frames.get(key) as number);
    });
  });
  const byFrames = grouped(framesOf.keys(), (word) =>
    framesOf
      .get(word)
      ?.sort((a, b) => a - b)
      .join(),
  );
  const groups = new Map(Array.from(byFrames.values(), (members) => [members[0], members]));
  const productions = grammar.productions.filter((each) => terminalsIn(each).every((terminal) => groups.has(terminal)));
  return { grammar: { ...grammar, productions }, groups };
}
