import type { Element, Production, Variable } from '@deduce/grammar';
import { type Draft, fail, type Source, show } from '../source.js';
import { Directives, isContinued, warnOfMissingWeights } from './directives.js';
import { ARROW, Cursor, isQuote } from './tokens.js';
import { type GrammarSymbol, productionOf, resolveUndefined } from './unquoted.js';

/** How a program writes a production, as most lines of a large grammar are. Such a line needs no tokenizer. */
const PLAIN_RULE = /^(\w+) -> ((?:\w+|"[^"\\ ]+"|'[^'\\ ]+')(?: (?:\w+|"[^"\\ ]+"|'[^'\\ ]+')){0,100}) *$/;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const PLAIN_NAME = /\w+(?= |$)/y;
const ARROW_HERE = new RegExp(ARROW, 'y');
/** A quote inside a name is a prime (`N'`), unless it opens a terminal as in `E'+'T`. */
const TERMINAL_AHEAD = `'(?:(?!${ARROW})[^\\s'|]){1,200}'|‘`;
const NAME_PART = `(?:(?!${ARROW}|${TERMINAL_AHEAD})[^\\s|"“[])`;
/** `NP|<DT-NN>`, the name that NLTK gives a binarization node, is one name and not two alternatives. */
const NAME = new RegExp(`<[^\\s<>|]+>(?=[\\s|<]|$)|${NAME_PART}+(?:\\|<[^\\s>]{0,500}>${NAME_PART}*)*`, 'y');
const FEATURES = 'features in brackets are not supported: this reads as a feature grammar, not a context-free one';

/** Reads NLTK's notation for CFGs and PCFGs, and the looser one of lecture notes. */
export function readNltk(source: Source): Draft {
  const directives = new Directives();
  const productions: Production[] = [];
  const weighted = new Set<Production>();
  // One string for each name makes every later look-up a comparison of pointers.
  const names = new Map<string, string>();
  const defined = new Set<string>();
  /** By length, the argument that all productions with no terminal share. */
  const sequences: Production['args'][] = [];
  const variables: Variable[] = [];
  const children: string[] = [];
  let lhs: string | undefined;

  const intern = (name: string): string => {
    const known = names.get(name);
    if (known !== undefined) return known;
    names.set(name, name);
    return name;
  };

  const readPlainRule = (left: string, right: string, line: number): void => {
    if (left !== lhs) {
      lhs = intern(left);
      defined.add(lhs);
    }
    // The array of fields becomes the argument, so that little is allocated.
    const fields: Element[] = right.split(' ');
    let rank = 0;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i] as string;
      const first = field.charCodeAt(0);
      if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) fields[i] = field.slice(1, -1);
      else {
        variables[rank] ??= { child: rank, component: 0 };
        children[rank] = intern(field);
        fields[i] = variables[rank++];
      }
    }
    if (rank === fields.length) sequences[rank] ??= [fields];
    const args = rank === fields.length ? sequences[rank] : [fields];
    productions.push({ lhs, rhs: children.slice(0, rank), args, weight: 1, line });
  };

  const readName = (cursor: Cursor): string => intern(cursor.take(PLAIN_NAME) ?? readUnusualName(cursor));

  const readAlternative = (cursor: Cursor, parent: string, line: number): void => {
    const symbols: GrammarSymbol[] = [];
    let weight: number | undefined;
    for (let next = cursor.peek(); next !== '' && next !== '|' && next !== '#'; next = cursor.peek()) {
      if (weight !== undefined) cursor.fail('expected | or the end of the line after a weight');
      weight = next === '[' ? cursor.weight() : undefined;
      if (weight !== undefined) continue;
      const symbol = isQuote(next) ? { terminal: cursor.quoted() } : readName(cursor);
      if (typeof symbol === 'string' || symbol.terminal !== '') symbols.push(symbol);
    }
    const production = productionOf(parent, symbols, weight ?? 1, line);
    productions.push(production);
    if (weight !== undefined) weighted.add(production);
  };

  const readLine = (text: string, offset: number, line: number): void => {
    const cursor = new Cursor(text, offset);
    const first = cursor.peek();
    if (first === '|' && lhs !== undefined) cursor.at++;
    else {
      if (isQuote(first)) cursor.fail('a left-hand side is a nonterminal, and has no quotes');
      if (first === '|' || cursor.skipArrow()) fail(offset, 'the rule has no left-hand side');
      lhs = readName(cursor);
      defined.add(lhs);
      if (!cursor.skipArrow()) cursor.fail(missingArrow(lhs, text.slice(cursor.at)));
    }
    do readAlternative(cursor, lhs, line);
    while (cursor.skip('|'));
  };

  source.eachLine((text, offset, line) => {
    const plain = PLAIN_RULE.exec(text);
    if (plain !== null) readPlainRule(plain[1], plain[2], line);
    else if (!directives.readLine(text, offset)) readLine(text, offset, line);
  }, isContinued);
  source.check();

  if (weighted.size > 0) {
    warnOfMissingWeights(
      source,
      productions.map((it) => ({ line: it.line, weight: weighted.has(it) ? it.weight : undefined })),
    );
  }
  const unknown = names.size === defined.size ? [] : [...names.keys()].filter((name) => !defined.has(name));
  if (directives.exactNames) return directives.apply({ productions, notation: 'cfg' });
  return directives.apply({ ...resolveUndefined(source, productions, defined, unknown), notation: 'cfg' });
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
