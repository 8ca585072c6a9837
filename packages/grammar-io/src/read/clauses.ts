import type { Element, Production, Variable } from '@deduce/grammar';
import { type Draft, fail, type Source, show, showSome } from '../source.js';
import { BRACKETS, readClass } from './classes.js';
import { Declarations } from './declarations.js';
import { Directives, isContinued, warnOfMissingWeights } from './directives.js';
import { mayBeEmpty } from './names.js';
import { MARKED_NUMBER, takeLeadingNumbers, weightOf } from './numbers.js';
import { ARROW, Cursor, escapeCode, isEpsilon, isQuote } from './tokens.js';

interface Token {
  readonly text: string;
  readonly quoted: boolean;
  readonly offset: number;
}

interface Predicate {
  readonly name: string;
  readonly offset: number;
  args: Token[][];
}

export interface Clause {
  readonly lhs: Predicate;
  readonly rhs: Predicate[];
  readonly line: number;
  weight?: number | undefined;
  /** The mark of its `%prec`. */
  readonly prec?: string | undefined;
  /** What stands before the clause: its weight, or its number. */
  readonly number?: { readonly text: string; readonly offset: number } | undefined;
}

const PREDICATE_NAME = new RegExp(`(?:(?!${ARROW})[^\\s(),])+`, 'y');
const EMPTY_SIDE = /(?:ε|ϵ|𝜀|𝜖|λ(?![^\s(]+\()|epsilon|eps)(?=$|[\s[#.;,])(?!\s*\((?![\d.]+\)\s*$))/y;
const LEADING_WEIGHT = new RegExp(`${MARKED_NUMBER}(?=\\s+[^\\s(])`, 'y');
const NEXT_CLAUSE = new RegExp(`[^\\s(),]{1,200}\\s*\\([^()]{0,1000}\\)\\s*(?:${ARROW}|=>|⇒|:=)`, 'y');
const FINAL_WEIGHT = new RegExp(`(?!\\[)(?::\\s*)?${MARKED_NUMBER}(?=\\s*(?:;\\s*)?$|\\s+#)`, 'y');

/** Reads the papers' notation for LCFRS: `A(a X, b Y) -> A(X, Y) [0.5]`. */
export function readClauses(source: Source): Draft {
  const declarations = new Declarations(source);
  const directives = new Directives(declarations);
  const clauses: Clause[] = [];
  source.eachLine((text, offset, line) => {
    if (directives.readLine(text, offset)) return;
    const cursor = new Cursor(source, text, offset);
    do clauses.push(parseClause(cursor, line, declarations, true));
    while (!isAtEnd(cursor));
  }, isContinued);
  takeClauseNumbers(source, clauses);
  for (const clause of declarations.tokens.size > 0 ? clauses : []) bindTokens(clause, declarations.tokens);
  separateSymbols(source, clauses);
  settleBareNames(source, clauses);
  const productions: Production[] = [];
  for (const clause of clauses) source.attempt(() => productions.push(clauseProduction(clause)));
  source.check();
  warnOfMissingWeights(source, clauses);
  return directives.apply({ productions, notation: 'lcfrs' });
}

/** Reads `S(NUMBER)` as `S(X) -> NUMBER(X)`, which tells the token from a quoted word. */
function bindTokens(clause: Clause, tokens: ReadonlySet<string>): void {
  const variables = variablesOf(clause);
  const bind = (token: Token): Token => {
    if (token.quoted || !tokens.has(token.text) || variables.has(token.text)) return token;
    const variable = { ...token, text: `(${clause.rhs.length})` };
    clause.rhs.push({ name: token.text, offset: token.offset, args: [[variable]] });
    return variable;
  };
  clause.lhs.args = clause.lhs.args.map((arg) => arg.map(bind));
}

export function takeClauseNumbers(source: Source, clauses: readonly Clause[]): void {
  takeLeadingNumbers(
    source,
    clauses.flatMap((clause) => (clause.number ? { ...clause.number, alternatives: [clause] } : [])),
  );
}

/** A name on the left alone is a terminal, but λ may be ε, and `Y` may be a variable whose place on the right was forgotten. */
export function settleBareNames(source: Source, clauses: readonly Clause[]): void {
  const variables = new Set(clauses.flatMap((clause) => [...variablesOf(clause)]));
  let stray: Token | undefined;
  for (const clause of clauses) {
    const own = variablesOf(clause);
    const isFree = ({ text, quoted }: Token): boolean => !quoted && !own.has(text);
    const isEmpty = (arg: Token[]): boolean => {
      if (arg.length !== 1 || !isFree(arg[0])) return false;
      const [{ text }] = arg;
      if (!mayBeEmpty(text) || isEpsilon(text) || /^\w/.test(text)) return false;
      // Signs such as є are words in some languages, and lexicons have them with no quotes.
      const likely = /^[λ<\\]/.test(text) ? 'empty' : 'word';
      const what = `${show(text)} is read as ${likely === 'empty' ? 'the empty string' : 'a word'}`;
      return source.guess('lambda', likely, clause.line, what) === 'empty';
    };
    clause.lhs.args = clause.lhs.args.map((arg) => (isEmpty(arg) ? [] : arg));
    stray ??= clause.lhs.args.flat().find((it) => isFree(it) && (variables.has(it.text) || /^[XYZ]\d*$/.test(it.text)));
  }
  if (stray === undefined) return;
  source.warn(
    source.lineAt(stray.offset),
    `${show(stray.text)} looks like a variable, but is not on the right, so it is read as a word. Quote it if it is one`,
  );
}

const isAtEnd = (cursor: Cursor): boolean => /^#?$/.test(cursor.peek());

/** With `mayGoOn`, another clause may follow on the line, and the cursor stops before it. */
export function parseClause(cursor: Cursor, line: number, declarations?: Declarations, mayGoOn = false): Clause {
  cursor.peek();
  const start = cursor.offset;
  const before = cursor.take(LEADING_WEIGHT);
  const lhs = parsePredicate(cursor, declarations);
  if (!cursor.skipArrow() && !cursor.take(/<-+|←|⟵|:-/y)) cursor.fail(`expected an arrow (->) after ${lhs.name}(…)`);
  const rhs: Predicate[] = [];
  cursor.peek();
  if (cursor.take(EMPTY_SIDE) === undefined) {
    while (!/^[#[|.;]?$/.test(cursor.peek()) && !cursor.sees(FINAL_WEIGHT) && !cursor.sees(/%prec\s/y)) {
      const { at } = cursor;
      const predicate = parsePredicate(cursor);
      if (rhs.length > 0 && cursor.seesArrow()) {
        cursor.at = at;
        break;
      }
      rhs.push(predicate);
      cursor.skip(',');
    }
  }
  cursor.peek();
  const prec = declarations?.takePrec(cursor);
  const weight = parseWeight(cursor);
  if (!cursor.skip('.') && !cursor.skip(';')) cursor.skip(',');
  if (cursor.peek() === '|') cursor.fail('clauses have no alternatives: write each on its own line');
  if (!isAtEnd(cursor) && !(mayGoOn && cursor.sees(NEXT_CLAUSE))) cursor.fail('expected the end of the clause');
  return { lhs, rhs, line, weight, prec, number: before === undefined ? undefined : { text: before, offset: start } };
}

function parseWeight(cursor: Cursor): number | undefined {
  if (cursor.peek() === '[') return cursor.weight() ?? cursor.fail('expected a weight such as [0.5]');
  const { offset } = cursor;
  const text = cursor.take(FINAL_WEIGHT);
  return text === undefined ? undefined : weightOf(text.replace(/^:\s*/, ''), offset);
}

function parsePredicate(cursor: Cursor, declarations?: Declarations): Predicate {
  cursor.peek();
  const { offset } = cursor;
  const name = cursor.take(PREDICATE_NAME) ?? cursor.fail('expected a nonterminal with its arguments, such as A(X, Y)');
  if (!cursor.skip('(')) cursor.fail(`expected ( after ${show(name)}: in a clause, every nonterminal has arguments`);
  const args: Token[][] = [[]];
  while (!cursor.skip(')')) {
    const next = cursor.peek();
    if (next === '' || next === '(') fail(offset, `the bracket after ${show(name)} is never closed`);
    if (cursor.skip(',')) {
      args.push([]);
      continue;
    }
    const at = cursor.offset;
    // Without %characters, [a-z] is a word, as [ and ] are.
    const written = declarations?.characters ? cursor.take(BRACKETS) : undefined;
    if (written !== undefined) {
      args[args.length - 1].push({ text: readClass(cursor.source, written, at), quoted: true, offset: at });
      continue;
    }
    const quoted = isQuote(next);
    const text = quoted ? cursor.quoted() : (cursor.take(/[^\s,()"“‘]+/y) as string);
    if (text !== '') args[args.length - 1].push({ text, quoted, offset: at });
  }
  return { name, offset, args };
}

export function clauseProduction({ lhs, rhs, line, prec, weight = 1 }: Clause): Production {
  const variables = new Map<string, Variable>();
  const variableNames = rhs.map(({ name, offset, args }, child) =>
    args.map((arg, component) => {
      const [token] = arg;
      if (arg.length !== 1 || token.quoted || isEpsilon(token.text)) {
        fail(token?.offset ?? offset, `on the right, each argument of ${show(name)} must be one variable`);
      }
      if (variables.has(token.text)) fail(token.offset, `the variable ${token.text} occurs twice on the right`);
      variables.set(token.text, { child, component });
      return token.text;
    }),
  );
  const args = lhs.args.map((arg) =>
    arg
      .filter(({ text, quoted }) => quoted || !isEpsilon(text))
      .map(({ text, quoted }): Element => (quoted ? text : (variables.get(text) ?? text))),
  );
  if (prec !== undefined) args[0].push(prec);
  return { lhs: lhs.name, rhs: rhs.map(({ name }) => name), args, weight, variableNames, line };
}

const variablesOf = ({ rhs }: Clause): Set<string> =>
  new Set(rhs.flatMap(({ args }) => args.flat().map(({ text }) => text)));

const lettersOf = (text: string): string[] => text.match(/'[^']+'|\D[\d₀-₉]*|./gu) ?? [];

/** Parts the symbols of clauses written with no spaces, as in `A(aX,bY)`. */
export function separateSymbols(source: Source, clauses: readonly Clause[]): void {
  const hasSpaces = clauses.some(({ lhs }) => lhs.args.some((arg) => arg.length > 1));
  const guessed = new Set<string>();
  let hasGluedTerminal = false;
  const spell = (text: string, offset: number): Token[] => {
    const letters = source.assumed('glued') === 'whole' && text !== '' ? [text] : lettersOf(text);
    if (letters.length > 1) guessed.add(text);
    return letters.map((letter) => ({ text: letter.replace(/^'(.+)'$/, '$1'), quoted: true, offset }));
  };

  for (const clause of clauses) {
    const variables = variablesOf(clause);
    const present = new Set(clause.lhs.args.flat().map(({ text, quoted }) => (quoted ? '' : text)));
    // A name is taken apart only if it holds a variable that would otherwise be missing.
    if (variables.size > 100 || [...variables].every((name) => present.has(name))) continue;
    const longestFirst = [...variables].sort((a, b) => b.length - a.length);
    const pattern = new RegExp(
      `(${longestFirst.map((name) => name.slice(0, 100).replace(/\W/g, escapeCode)).join('|')})`,
    );
    const separate = (token: Token): Token[] => {
      const parts = token.quoted || variables.has(token.text) ? [] : token.text.split(pattern);
      if (!parts.some((part) => variables.has(part) && !present.has(part))) return [token];
      return parts.flatMap((text) => {
        if (variables.has(text) || isEpsilon(text)) return [{ ...token, text }];
        hasGluedTerminal ||= text !== '';
        return spell(text, token.offset);
      });
    };
    clause.lhs.args = clause.lhs.args.map((arg) => arg.flatMap(separate));
  }

  // Someone who writes aX, and never a space, means two terminals by ab.
  if ((hasGluedTerminal && !hasSpaces) || source.assumed('glued') === 'apart') {
    for (const clause of clauses) {
      const variables = variablesOf(clause);
      const separate = (token: Token): Token[] =>
        token.quoted || variables.has(token.text) || isEpsilon(token.text) || token.text === 'λ'
          ? [token]
          : spell(token.text, token.offset);
      clause.lhs.args = clause.lhs.args.map((arg) => arg.flatMap(separate));
    }
  }
  if (guessed.size === 0) return;
  source.guess(
    'glued',
    'apart',
    undefined,
    `symbols have no spaces, so each letter is a terminal in ${showSome(guessed)}`,
  );
}
