import { type Grammar, type GrammarInput, type GrammarOptions, makeGrammar, undefinedSymbols } from '@deduce/grammar';
import { grouped } from '@deduce/grammar/internal';
import { deriveNothing } from './read/names.js';
import { ROOT_LABELS } from './read/treebank.js';
import { type Draft, type Source, show } from './source.js';

/** A rule with one alternative to a line, and a bar before each, as TypeScript writes a union. */
const LEADING_BAR =
  /^[^\S\n]*[^\s'"#%|]{1,200}\s*(?:-+>|→|:{0,2}=|:)(?:\s|(?:#|\/\/).*\n)*(?:^[^\S\n]*\||\|.*\n\s*\|)/m;

/** Checks what a reader found, and warns of likely mistakes. `quotesWords` is for the formats in which ε needs none. */
export function grammarOf(
  source: Source,
  draft: Draft,
  { start = draft.start, onWarning }: Pick<GrammarInput, 'start'> & GrammarOptions,
  quotesWords: boolean,
): Grammar {
  const grammar = makeGrammar({ ...draft, start: start ?? draft.likelyStart }, { file: source.file, onWarning });
  if (!onWarning) return grammar;
  if (!draft.hasSettledNames) warnOfUndefined(source, grammar);
  if (quotesWords) warnOfQuotedEpsilon(source, grammar);
  const bar = quotesWords && (grammar.patterns || grammar.characters) && LEADING_BAR.exec(source.text);
  if (bar) source.warnOnce(bar.index, 'a | before the first alternative adds an empty one. Drop it, or write ε |');
  if (start === undefined) warnOfStart(source, grammar, draft.likelyStart !== undefined);
  return grammar;
}

function warnOfUndefined(source: Source, grammar: Grammar): void {
  const missing = new Set(undefinedSymbols(grammar));
  if (missing.size === 0) return;
  source.warn(
    grammar.productions.find(({ rhs }) => rhs.some((name) => missing.has(name)))?.line,
    deriveNothing(missing),
  );
}

/** In a file with no other Greek, `'ε'` as a whole alternative is likelier meant as the empty string than as a word. */
function warnOfQuotedEpsilon(source: Source, { productions }: Grammar): void {
  if (
    !/['"]ε['"]/.test(source.text) ||
    /[α-δζ-ω]|%exact-names/.test(source.text) ||
    source.assumed('lambda') === 'word'
  )
    return;
  const found = productions.find(({ args }) => args.length === 1 && args[0].length === 1 && args[0][0] === 'ε');
  if (found)
    source.warn(found.line, '"ε" in quotes is a word. For the empty string drop them; else give --assume lambda=word');
}

/** A symbol from which every rule can be reached, if the start symbol is no such one. */
export function betterStart({ start, productions }: Grammar): string | undefined {
  const bodies = grouped(productions, ({ lhs }) => lhs);
  const reach = (root: string, reached: Set<string>): Set<string> => {
    const pending = [root];
    reached.add(root);
    for (const symbol of pending) {
      for (const { rhs } of bodies.get(symbol) ?? []) {
        for (const child of rhs) {
          if (reached.has(child) || !bodies.has(child)) continue;
          reached.add(child);
          pending.push(child);
        }
      }
    }
    return reached;
  };
  // If any symbol reaches all, then so does the last one from which a search had to start anew.
  const reached = reach(start, new Set());
  let last: string | undefined;
  for (const symbol of bodies.keys()) {
    if (reached.has(symbol)) continue;
    reach(symbol, reached);
    last = symbol;
  }
  return last !== undefined && reach(last, new Set()).size === bodies.size ? last : undefined;
}

/** For a file that names no start symbol. `isGuessed` if the format doesn't take the first left-hand side. */
function warnOfStart(source: Source, grammar: Grammar, isGuessed: boolean): void {
  const { start, productions } = grammar;
  if (isGuessed && (start === 'S' || ROOT_LABELS.includes(start))) return;
  const better = betterStart(grammar);
  const { line } = productions.find(({ lhs }) => lhs === start) ?? {};
  if (better !== undefined) {
    const why = `the start symbol is ${show(start)}, which leaves rules unreached, while ${show(better)} reaches all`;
    source.warn(line, `${why}. To start there, give --start ${show(better)}`);
  } else if (isGuessed && productions.some(({ rhs }) => rhs.length > 0)) {
    source.warn(line, `the file names no start symbol, so ${show(start)} is taken. If that is wrong, give --start`);
  }
}
