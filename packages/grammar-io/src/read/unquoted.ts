import { cfgProduction, type Production } from '@deduce/grammar';
import { type Draft, type Source, show, showSome } from '../source.js';
import { isEpsilon } from './tokens.js';

export type GrammarSymbol = string | { terminal: string };

export function productionOf(
  lhs: string,
  symbols: GrammarSymbol[],
  weight: number,
  line: number | undefined,
): Production {
  const { rhs, args } = cfgProduction(lhs, symbols, weight);
  return { lhs, rhs, args, weight, line };
}

/** Decides what the names with no rule are: ε, words, or nonterminals that derive nothing. */
export function resolveUndefined(
  source: Source,
  written: Production[],
  defined: ReadonlySet<string>,
  unknown: string[],
): Pick<Draft, 'productions' | 'undefinedNames'> {
  const names = unknown.filter((name) => !isEpsilon(name));
  const productions =
    names.length === unknown.length
      ? written
      : replaceNames(written, (name) => (isEpsilon(name) && !defined.has(name) ? [] : [name]));
  if (names.length === 0 || productions.some(({ rhs, args }) => args[0].length > rhs.length)) {
    refuseOperators(source, productions, names);
    return { productions, undefinedNames: names };
  }

  const compact = isCompact(productions, defined, names);
  const words = new Set<string>();
  const resolve = (name: string): GrammarSymbol => {
    if (defined.has(name)) return name;
    words.add(name);
    return { terminal: name };
  };
  const resolved = replaceNames(productions, (name) => (compact ? splitLetters(name, defined) : [name]).map(resolve));
  const reading = compact ? 'the rules have no spaces, so each letter is a symbol, and' : 'nothing is quoted, so';
  source.warn(undefined, `${reading} the names with no rule are read as words: ${showSome(words)}`);
  return { productions: resolved, undefinedNames: [] };
}

function replaceNames(productions: Production[], replace: (name: string) => GrammarSymbol[]): Production[] {
  return productions.map(({ lhs, rhs, args, weight, line }) => {
    const symbols = args[0].flatMap((item) =>
      typeof item === 'string' ? { terminal: item } : replace(rhs[item.child]),
    );
    return productionOf(lhs, symbols, weight, line);
  });
}

function refuseOperators(source: Source, productions: Production[], undefinedNames: string[]): void {
  const name = undefinedNames.find((name) => /^[({[]|[?*+)}\]]$/.test(name));
  if (name === undefined) return;
  const line = productions.find(({ rhs }) => rhs.includes(name))?.line ?? 1;
  const lineStart = source.text.split('\n', line - 1).join('\n').length;
  source.refuse(
    source.text.indexOf(name, lineStart),
    `${show(name)} has no rule. If it is a word, quote it; if it is EBNF, write ::= for the arrows or choose the format ebnf`,
  );
}

/** Whether the grammar is written like `S -> aSb | ab`: nonterminals of one capital, and never a space between symbols. */
function isCompact(productions: Production[], defined: ReadonlySet<string>, words: string[]): boolean {
  const mentions = (word: string): boolean => splitLetters(word, defined).some((part) => defined.has(part));
  return (
    [...defined].every((name) => /^[A-Z][\d₀-₉'′]*$/.test(name)) &&
    productions.every(({ rhs }) => rhs.length <= 1) &&
    // "Sam" in `S -> Sam` is a word.
    words.some((word) => !/^[A-Z][a-z]{2,}$/.test(word) && mentions(word))
  );
}

function splitLetters(name: string, defined: ReadonlySet<string>): string[] {
  const parts = name.match(/[A-Z][\d₀-₉'′]*|./gu) ?? [];
  return parts.flatMap((part) => (defined.has(part) ? [part] : [...part]));
}
