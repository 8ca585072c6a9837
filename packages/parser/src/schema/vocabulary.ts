import {
  type DomainValues,
  domain,
  position,
  type Relation,
  type Row,
  relation,
  type Table,
  table,
} from '@deduce/core';
import { formatDotted, type NumberedElement, type NumberedGrammar, type NumberedProduction } from '@deduce/grammar';

/** The grammar's nonterminals. */
export const nonterminal = domain('nonterminal');
/** The grammar's terminals. */
export const terminal = domain('terminal');
/** The grammar's productions with a dot in them, such as `S → NP • VP`. */
export const dotted = domain('dotted');

/** `word(i, a, j)`: the token between positions i and j = i + 1 is a. In an automaton, an arc from i to j reads it. */
export const word = relation('word', { from: position, token: terminal, to: position }, { unique: 'from' });
/** `start(S)`: S is the start symbol. */
export const start = relation('start', { symbol: nonterminal });

/** `empty(A)`: the production A → ε. */
export const empty = relation('empty', { parent: nonterminal }, { notation: (s) => `${s.parent} → ε` });
/** `lexical(A, a)`: the production A → a. */
export const lexical = relation(
  'lexical',
  { parent: nonterminal, token: terminal },
  { notation: (s) => `${s.parent} → ${s.token}` },
);
/** `unary(A, B)`: the production A → B. */
export const unary = relation(
  'unary',
  { parent: nonterminal, child: nonterminal },
  { notation: (s) => `${s.parent} → ${s.child}` },
);
/** `binary(A, B, C)`: the production A → B C. */
export const binary = relation(
  'binary',
  { parent: nonterminal, left: nonterminal, right: nonterminal },
  { notation: (s) => `${s.parent} → ${s.left} ${s.right}` },
);

/** `initial(A, d)`: d is A → • α. */
export const initial = relation('initial', { parent: nonterminal, dot: dotted });
/** `beforeTerminal(d, a, e)`: d is A → α • a β, and e is A → α a • β. */
export const beforeTerminal = relation('beforeTerminal', { dot: dotted, token: terminal, next: dotted });
/** `beforeNonterminal(d, B, e)`: d is A → α • B β, and e is A → α B • β. */
export const beforeNonterminal = relation('beforeNonterminal', { dot: dotted, symbol: nonterminal, next: dotted });
/** `finished(d, A)`: d is A → α •. This is the row that stands for the production. */
export const finished = relation('finished', { dot: dotted, parent: nonterminal });

/** A row that stands for a production: a step that uses it takes the production's weight and makes its tree node. */
export function productionRow(production: NumberedProduction, values: readonly unknown[]): Row {
  return { values, logWeight: production.logWeight, label: production.index };
}

type RowsOf = (production: NumberedProduction, symbols: readonly NumberedElement[]) => Row[];

const ofForm =
  (...areTerminals: boolean[]): RowsOf =>
  (production, symbols) =>
    symbols.length === areTerminals.length && symbols.every(({ isTerminal }, at) => isTerminal === areTerminals[at])
      ? [productionRow(production, [production.lhs, ...symbols.map(({ symbol }) => symbol)])]
      : [];

const before =
  (terminals: boolean): RowsOf =>
  ({ firstDot }, symbols) =>
    symbols.flatMap(({ isTerminal, symbol }, at) =>
      isTerminal === terminals ? [[firstDot + at, symbol, firstDot + at + 1]] : [],
    );

const CONTEXT_FREE_TABLES: readonly [Relation, RowsOf][] = [
  [empty, ofForm()],
  [lexical, ofForm(true)],
  [unary, ofForm(false)],
  [binary, ofForm(false, false)],
  [initial, ({ lhs, firstDot }) => [[lhs, firstDot]]],
  [beforeTerminal, before(true)],
  [beforeNonterminal, before(false)],
  [finished, (production, { length }) => [productionRow(production, [production.firstDot + length, production.lhs])]],
];

/** The tables of those of the relations above that `isWanted` names. */
export function standardTables(grammar: NumberedGrammar, isWanted: (name: string) => boolean): Table[] {
  // Not made by `table`, which would bring the code for dense tables into a bundle.
  const tables = CONTEXT_FREE_TABLES.filter(([{ name }]) => isWanted(name)).map(([relation, rowsOf]) => ({
    relation,
    rows: grammar.productions.flatMap((it) => (it.args.length === 1 ? rowsOf(it, it.args[0]) : [])),
  }));
  return isWanted(start.name) ? [...tables, { relation: start, rows: [[grammar.start]] }] : tables;
}

export function standardDomains(grammar: NumberedGrammar): DomainValues[] {
  return [
    nonterminal.of(grammar.nonterminals),
    terminal.of(grammar.terminals),
    dotted.of(grammar.dotCount, (dot) => formatDotted(grammar, dot)),
  ];
}

/** The table of `word` for tokens that begin at position `from`. */
export function wordTable(tokens: ArrayLike<number>, from = 0): Table {
  const rows = new Int32Array(3 * tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    rows[3 * at] = from + at;
    rows[3 * at + 1] = tokens[at];
    rows[3 * at + 2] = from + at + 1;
  }
  return table(word, rows);
}
