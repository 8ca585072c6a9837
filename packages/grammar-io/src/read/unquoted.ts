import { type Source, show, showSome } from '../source.js';
import { CLASS_MARK } from './declarations.js';
import { type Alternatives, emptyNames, replaceNames, symbolsOfNames, unknownNames } from './names.js';
import { isNumber, takeBareNumbers } from './numbers.js';

/** The rules of a file in NLTK's notation that uses names with no rule. */
export interface Unsettled extends Alternatives {
  readonly source: Source;
  readonly isQuoted: boolean;
}

export const RANGE_REFUSAL =
  'write ranges of characters as classes, such as [a-z]. In a grammar of words, list each word';

const isSigns = (name: string): boolean => /^[^\p{L}\p{N}]+$/u.test(name);

/** Whether nothing in a name suggests a weight, an operator or several symbols. */
export const isPlainName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

/** Whether rules such as `NP -> (Det) Adj* N` are EBNF, though they have NLTK's arrow. */
export function isEbnf(rules: Unsettled): boolean {
  const { source, alternatives, defined, isQuoted } = rules;
  if (alternatives.some(({ weight }) => weight !== undefined)) return false;
  const names = unknownNames(rules);
  if ([...names.keys()].some((name) => isNumber(name) && name.includes('.'))) return false;
  const coreOf = (name: string): string => /^[([{]{0,9}(.*?)[)\]}?*+]{0,9}$/.exec(name)?.[1] ?? '';
  const hasClasses = alternatives.some(({ symbols }) =>
    symbols.some((it) => typeof it !== 'string' && it.terminal.startsWith(CLASS_MARK)),
  );
  // Classes come from EBNF, and so do the signs and codes beside them.
  if (
    hasClasses &&
    source.assumed('operators') !== 'words' &&
    [...names.keys()].some((name) => /[-()?*+{}[]/.test(name))
  )
    return true;
  const marksQuote = isQuoted && /['"][?*+](?:\s|$)/m.test(source.text);
  const marked = [...names.keys()].filter(
    (name) => defined.has(coreOf(name)) || /[)\]}][?*+]$/.test(name) || (marksQuote && /^[?*+]$/.test(name)),
  );
  if (marked.length === 0) return source.assumed('operators') === 'ebnf';
  // In F -> (E), R -> R* and S -> if (E) S ; the signs are words.
  const hasWords =
    alternatives.some(({ lhs, symbols }) => {
      const text = symbols.map((it) => (typeof it === 'string' ? it : "''")).join(' ');
      return (
        /^\([^()]*\)$/.test(text) ||
        (!isQuoted && symbols.some((it) => typeof it === 'string' && it !== lhs && coreOf(it) === lhs))
      );
    }) ||
    (!isQuoted &&
      !marked.some((name) => /[?*+]$/.test(name)) &&
      [...names.keys()].some((name) => isSigns(name) && !/[()[\]{}]/.test(name)));
  if (hasWords) return source.assumed('operators') === 'ebnf';
  const what = `${show(marked[0])} has no rule, so the file is read as EBNF`;
  return source.guess('operators', 'ebnf', names.get(marked[0]), what) === 'ebnf';
}

/** Whether a name such as `[abc]`, which holds no nonterminal, is a class. */
export function hasClasses(rules: Unsettled): boolean {
  const { source, defined } = rules;
  if (source.assumed('operators') === 'words' || source.assumed('names') === 'words') return false;
  const holdsRule = (name: string): boolean =>
    [name.slice(1, -1), ...lettersOf(name, defined)].some((part) => defined.has(part));
  const [name, line] = [...unknownNames(rules)].find(([it]) => /^\[\w+\]$/.test(it) && !holdsRule(it)) ?? [];
  if (name === undefined) return false;
  source.guess('operators', 'ebnf', line, `${name} is read as a class, so each character is a token`);
  return true;
}

/** Decides what the names with no rule are: weights, ε, several symbols, words, or nonterminals that derive nothing. */
export function settleNames(rules: Unsettled, hasTokenNames: boolean): void {
  const { source, alternatives, isQuoted } = rules;
  const unknown = [...unknownNames(rules).keys()];
  const numbers = unknown.filter(isNumber);
  const hasWords = isQuoted || unknown.some((name) => /^[a-z]{3}/i.test(name));
  if (numbers.length > 0) takeBareNumbers(source, alternatives, new Set(numbers), hasWords);
  const empty = emptyNames(source, [...unknownNames(rules).keys()], isQuoted, () => alternatives);
  replaceNames(rules, (name) => (empty.has(name) ? [] : [name]));
  refuseUnsupported(rules);
  if (!isQuoted || source.assumed('operators') === 'words') separateGlued(rules);
  const isLikely = !isQuoted || hasTokenNames || source.assumed('operators') === 'words';
  replaceNames(rules, symbolsOfNames(source, unknownNames(rules), new Set(), isLikely));
}

function refuseUnsupported(rules: Unsettled): void {
  const { source, alternatives, defined, isQuoted } = rules;
  if (source.assumed('operators') === 'words' || source.assumed('names') === 'words') return;
  for (const [name, line] of unknownNames(rules)) {
    const refuse = (cause: string): never =>
      source.refuse(
        source.offsetOf(name, line),
        `${cause}. If it is a word, quote it, or give --assume operators=words`,
      );
    if (isQuoted && /^[({[]|[?*+)}\]]$/.test(name))
      refuse(`${show(name)} has no rule. If it is EBNF, give --grammar-format ebnf`);
  }
  const only = (at: number): string => {
    const [symbol, ...others] = alternatives[at]?.symbols ?? [];
    return others.length > 0 || symbol === undefined ? '' : typeof symbol === 'string' ? symbol : symbol.terminal;
  };
  for (const [at, { symbols, line }] of alternatives.entries()) {
    const isRange =
      typeof symbols[0] === 'string' &&
      /^(?:\.{2,3}|…)$/.test(only(at)) &&
      /^\w\n\w$/.test(`${only(at - 1)}\n${only(at + 1)}`);
    if (isRange && !defined.has(only(at))) source.refuse(source.offsetOf(only(at), line), RANGE_REFUSAL);
  }
}

/** Takes apart `aSb`, if the nonterminals are capitals and no symbols have spaces between them, and else `(E)` and `E+T`. */
function separateGlued(rules: Unsettled): void {
  const { source, alternatives, defined } = rules;
  const names = [...unknownNames(rules)];
  const holdsRule = (parts: readonly string[]): boolean => parts.some((part) => defined.has(part));
  const hasCapitals = [...defined].every((name) => /^[A-Z][\d₀-₉'′]*$/.test(name));
  // "Sam" in `S -> Sam` is a word.
  const spelled = hasCapitals
    ? names.filter(([name]) => !/^[A-Z][a-z]{2,}$/.test(name) && holdsRule(lettersOf(name, defined)))
    : [];
  const atSigns = (name: string): string[] => {
    const parts = name.match(/[\p{L}\p{N}_]+['′]*|[()[\]{},;]|[^\p{L}\p{N}_()[\]{},;]+/gu) ?? [];
    // A-level is a word, though A is a nonterminal.
    return holdsRule(parts.filter((part) => !isSigns(part))) && !/\p{L}[-'’.]\p{Ll}/u.test(name) ? parts : [name];
  };
  // In E -> E+E | id only signs are glued, so id is one word.
  const mixed = spelled.filter(([name]) =>
    atSigns(name).some((part) => !defined.has(part) && holdsRule(lettersOf(part, defined))),
  );
  const isCompact =
    source.assumed('glued') === 'apart'
      ? hasCapitals
      : mixed.length > 0 && alternatives.every(({ symbols }) => symbols.length <= 1);
  const partsOf = (name: string): string[] =>
    isCompact || (spelled.length > 0 && /^[()[\]{}]+$/.test(name)) ? lettersOf(name, defined) : atSigns(name);
  const glued = names.filter(([name]) => partsOf(name).length > 1);
  if (glued.length === 0) {
    if (spelled.length > 0)
      source.guess('glued', 'whole', spelled[0][1], `${show(spelled[0][0])} is read as one symbol`);
    return;
  }
  const examples = showSome(glued.map(([name]) => name));
  const what = isCompact
    ? `the rules have no spaces, so each letter is a symbol in ${examples}`
    : `signs and nonterminals are read apart in ${examples}`;
  if (source.guess('glued', 'apart', glued[0][1], what) === 'apart') replaceNames(rules, partsOf);
}

function lettersOf(name: string, defined: ReadonlySet<string>): string[] {
  const parts = name.match(/[A-Z][\d₀-₉'′]*|./gu) ?? [];
  return parts.flatMap((part) => (defined.has(part) ? [part] : [...part]));
}
