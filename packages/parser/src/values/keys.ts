import type { Grammar } from '@deduce/grammar';
import { characterClass, characterRanges } from '@deduce/grammar/internal';

const SYMBOL = /'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"|<([^<>]+)>|([^\s'"()[\]{}|*+?]+)/g;
const CLASS = /'[^']*'|"[^"]*"|\[([^\s\]]+)\]/g;

/** The alternative in an action's key: its symbols, with terminals in double quotes; and its marks, with `x` for a symbol. */
export function readAlternative(
  written: string,
  { characters, patterns }: Grammar,
  isNonterminal: (name: string) => boolean,
): { symbols: string; marks: string } {
  const symbols: string[] = [];
  const marks = written
    .replace(/\s%prec\s.*/, '')
    .replace(CLASS, (text, inside) => (characters && inside && !isNonterminal(inside) ? JSON.stringify(text) : text))
    .replace(SYMBOL, (_, single, double, angled, bare) => {
      const name: string | undefined = angled ?? bare;
      const word: string = name ?? (single ?? double).replace(/\\(['"\\])/g, '$1');
      const ranges = characters && characterRanges(name?.startsWith('#x') ? `[${name}]` : word);
      // A quoted word that is also the name of a token keeps its quotes.
      const terminal = !name && patterns?.some((it) => it.name === `'${word}'`) ? `'${word}'` : word;
      const terminals = ranges ? [characterClass(ranges)] : characters ? [...word] : [terminal];
      if (name && isNonterminal(name)) symbols.push(name);
      else if (name !== 'ε') symbols.push(...terminals.map((it) => JSON.stringify(it)));
      return 'x';
    });
  return { symbols: symbols.join(' '), marks };
}

/** Whether some marks are those of one option, as `(x x*)?` is and `x? x?` is not. */
export function isOption(marks: string): boolean {
  const simpler = marks.replace(/\s|\([^()]*\)|\[[^[\]]*\]/g, (part) =>
    part[1] ? (part[0] === '[' ? 'x?' : 'x') : '',
  );
  return simpler === marks ? marks === 'x?' : isOption(simpler);
}
