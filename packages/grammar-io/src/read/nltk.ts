import { cfgProduction } from '@deduce/grammar';
import { type Draft, fail, type Source, show, showSome } from '../source.js';
import { Directives, isContinued, warnOfMissingWeights } from './directives.js';
import { ARROW, Cursor, isEpsilon, isQuote } from './tokens.js';

type GrammarSymbol = string | { terminal: string };

interface Alternative {
  readonly lhs: string;
  readonly line: number;
  readonly offset: number;
  symbols: GrammarSymbol[];
  weight?: number;
}

const PLAIN_NAME = /\w+(?= |$)/y;
const ARROW_HERE = new RegExp(ARROW, 'y');
/** A quote inside a name is a prime (`N'`), unless it opens a terminal as in `E'+'T`. */
const TERMINAL_AHEAD = `'(?:(?!${ARROW})[^\\s'|]){1,200}'|‘`;
const NAME_PART = `(?:(?!${ARROW}|${TERMINAL_AHEAD})[^\\s|"“[])`;
/** `NP|<DT-NN>`, the name that NLTK gives a binarization node, is one name and not two alternatives. */
const NAME = new RegExp(`<[^\\s<>|]+>(?=[\\s|<]|$)|${NAME_PART}+(?:\\|<[^\\s>]*>${NAME_PART}*)*`, 'y');
const FEATURES = 'features in brackets are not supported: this reads as a feature grammar, not a context-free one';

/** Reads NLTK's notation for CFGs and PCFGs, and the looser one of lecture notes. */
export function readNltk(source: Source): Draft {
  const directives = new Directives();
  const alternatives: Alternative[] = [];
  // One string for each name makes every later look-up a comparison of pointers.
  const names = new Map<string, string>();
  let hasQuotes = false;
  let lhs: string | undefined;

  const readName = (cursor: Cursor): string => {
    const name = cursor.take(PLAIN_NAME) ?? readUnusualName(cursor);
    const known = names.get(name);
    if (known === undefined) names.set(name, name);
    return known ?? name;
  };

  const readAlternative = (cursor: Cursor, alternative: Alternative): void => {
    for (let next = cursor.peek(); next !== '' && next !== '|' && next !== '#'; next = cursor.peek()) {
      if (alternative.weight !== undefined) cursor.fail('expected | or the end of the line after a weight');
      const weight = next === '[' ? cursor.weight() : undefined;
      if (weight !== undefined) alternative.weight = weight;
      else if (!isQuote(next)) alternative.symbols.push(readName(cursor));
      else {
        const terminal = cursor.quoted();
        if (terminal !== '') alternative.symbols.push({ terminal });
        hasQuotes ||= terminal !== '';
      }
    }
    alternatives.push(alternative);
  };

  source.eachLine((text, offset, line) => {
    const cursor = new Cursor(text, offset);
    const first = cursor.peek();
    if ((first === '#' || first === '%' || first === '/') && directives.readLine(text, offset)) return;
    if (first === '|' && lhs !== undefined) cursor.at++;
    else {
      if (isQuote(first)) cursor.fail('a left-hand side is a nonterminal, and has no quotes');
      if (first === '|' || cursor.skipArrow()) fail(offset, 'the rule has no left-hand side');
      lhs = readName(cursor);
      if (!cursor.skipArrow()) cursor.fail(missingArrow(lhs, text.slice(cursor.at)));
    }
    do readAlternative(cursor, { lhs, line, offset, symbols: [], weight: undefined });
    while (cursor.skip('|'));
  }, isContinued);
  source.check();

  if (!directives.exactNames) resolveUndefined(source, alternatives, names, hasQuotes);
  warnOfMissingWeights(source, alternatives);
  const productions = alternatives.map(({ lhs, symbols, weight = 1, line }) => {
    const { rhs, args } = cfgProduction(lhs, symbols, weight);
    return { lhs, rhs, args, weight, line };
  });
  return directives.apply({ productions, notation: 'cfg' });
}

function readUnusualName(cursor: Cursor): string {
  const { offset } = cursor;
  if (cursor.take(ARROW_HERE)) fail(offset, 'a second arrow: put each rule on its own line, or quote the arrow');
  const name = cursor.take(NAME) ?? cursor.take(/\[/y) ?? cursor.fail('expected a symbol');
  const end = cursor.at;
  if (name === '[' && cursor.take(/[-+.]?\d/y)) fail(offset, 'expected a weight such as [0.5]');
  if (name !== '[' && cursor.take(/\[\s*(?:[-+?][A-Za-z]|[A-Za-z_]\w*\s*[=\]]|\])/y)) fail(offset, FEATURES);
  cursor.at = end;
  return name;
}

function missingArrow(lhs: string, rest: string): string {
  if (new RegExp(ARROW).test(rest)) return 'a left-hand side is one nonterminal, so an arrow (->) must come here';
  return `expected an arrow (->) after ${show(lhs)}`;
}

/** Decides what the names with no rule are: ε, words, or nonterminals that derive nothing. */
function resolveUndefined(
  source: Source,
  alternatives: Alternative[],
  names: ReadonlyMap<string, string>,
  hasQuotes: boolean,
): void {
  const defined = new Set(alternatives.map(({ lhs }) => lhs));
  const unknown = new Set([...names.keys()].filter((name) => !defined.has(name)));
  const isEmpty = (symbol: GrammarSymbol): boolean =>
    typeof symbol === 'string' && isEpsilon(symbol) && !defined.has(symbol);
  if ([...unknown].some(isEmpty)) {
    for (const alternative of alternatives) alternative.symbols = alternative.symbols.filter((s) => !isEmpty(s));
  }
  const words = [...unknown].filter((name) => !isEpsilon(name));
  if (words.length === 0) return;
  if (hasQuotes) {
    refuseOperators(source, alternatives, words);
    return;
  }

  const compact = isCompact(alternatives, defined, words);
  const terminals = new Set<string>();
  for (const alternative of alternatives) {
    const bare = alternative.symbols as string[];
    alternative.symbols = (compact ? bare.flatMap((name) => splitLetters(name, defined)) : bare).map((name) => {
      if (defined.has(name)) return name;
      terminals.add(name);
      return { terminal: name };
    });
  }
  const reading = compact ? 'the rules have no spaces, so each letter is a symbol, and' : 'nothing is quoted, so';
  source.warn(undefined, `${reading} the names with no rule are read as words: ${showSome(terminals)}`);
}

function refuseOperators(source: Source, alternatives: Alternative[], undefinedNames: string[]): void {
  const name = undefinedNames.find((name) => /^[({[]|[?*+)}\]]$/.test(name));
  if (name === undefined) return;
  const { offset } = alternatives.find(({ symbols }) => symbols.includes(name)) as Alternative;
  source.refuse(
    source.text.indexOf(name, offset),
    `${show(name)} has no rule. If it is a word, quote it; if it is EBNF, write ::= for the arrows or choose the format ebnf`,
  );
}

/** Whether the grammar is written like `S -> aSb | ab`: nonterminals of one capital, and never a space between symbols. */
function isCompact(alternatives: Alternative[], defined: ReadonlySet<string>, words: string[]): boolean {
  const mentions = (word: string): boolean => splitLetters(word, defined).some((part) => defined.has(part));
  return (
    [...defined].every((name) => /^[A-Z][\d₀-₉'′]*$/.test(name)) &&
    alternatives.every(({ symbols }) => symbols.length <= 1) &&
    // "Sam" in `S -> Sam` is a word.
    words.some((word) => !/^[A-Z][a-z]{2,}$/.test(word) && mentions(word))
  );
}

function splitLetters(name: string, defined: ReadonlySet<string>): string[] {
  const parts = name.match(/[A-Z][\d₀-₉'′]*|./gu) ?? [];
  return parts.flatMap((part) => (defined.has(part) ? [part] : [...part]));
}
