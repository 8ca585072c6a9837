import { readFileSync } from 'node:fs';
import { readGrammar } from '@deduce/grammar-io';
import { describe, expect, test } from 'vitest';
import { dataPath, hasData } from '../../../tooling/testing/data.js';
import { firstAndFollow, parseTable, tableToDot, tableToLatex, tableToText } from '../src/index.js';
import { setsGrid, statesGrid, tableGrid, tableNames } from '../src/internal.js';

const read = (text) => readGrammar(text, { format: 'nltk', onWarning() {} });
const expressions = read("E -> E '+' T | T\nT -> T '*' F | F\nF -> '(' E ')' | 'id'");
const compact = ({ head, rows }) => [head, ...rows].map((row) => row.map((cell) => cell || '.').join(' '));

test.skipIf(!hasData)('gives the published answers for 56 grammars', () => {
  const cases = readFileSync(dataPath('tables/cases.jsonl'), 'utf8').trim().split('\n');
  expect(cases).toHaveLength(56);
  for (const published of cases.map((line) => JSON.parse(line))) {
    for (const name of tableNames) {
      const table = parseTable(read(published.grammar), name);
      const { member, conflicts, states, conflict_states } = published[name];
      const place = `${published.name} ${name}`;
      expect([table.member, table.conflicts, table.states], place).toEqual([member, conflicts, states]);
      const clashes = table.rows().map(({ cells }) => cells.filter(({ actions }) => actions.length > 1).length);
      expect(
        clashes.reduce((a, b) => a + b),
        place,
      ).toBe(conflicts);
      if (states) expect(clashes.filter(Boolean), place).toHaveLength(conflict_states);
    }
  }
});

test("numbers the states of the textbook's SLR table as the textbook does", () => {
  expect(compact(tableGrid(parseTable(expressions, 'slr1')))).toEqual([
    'SLR(1) + * ( ) id $ E T F',
    '0 . . s4 . s5 . 1 2 3',
    '1 s6 . . . . acc . . .',
    '2 r2 s7 . r2 . r2 . . .',
    '3 r4 r4 . r4 . r4 . . .',
    '4 . . s4 . s5 . 8 2 3',
    '5 r6 r6 . r6 . r6 . . .',
    '6 . . s4 . s5 . . 9 3',
    '7 . . s4 . s5 . . . 10',
    '8 s6 . . s11 . . . . .',
    '9 r1 s7 . r1 . r1 . . .',
    '10 r3 r3 . r3 . r3 . . .',
    '11 r5 r5 . r5 . r5 . . .',
  ]);
});

test('FIRST and FOLLOW, for one token and for two', () => {
  const grammar = read("S -> A 'b' S | 'c'\nA -> 'a' |");
  expect(setsGrid(grammar, firstAndFollow(grammar)).rows).toEqual([
    ['S', 'b, c, a', '$'],
    ['A', 'a, ε', 'b'],
  ]);
  expect(setsGrid(grammar, firstAndFollow(grammar, 2), 2).rows).toEqual([
    ['S', 'b b, b c, b a, c, a b', '$'],
    ['A', 'a, ε', 'b b, b c, b a'],
  ]);
});

describe('LL(k)', () => {
  const least = (text) => [1, 2, 3, 4].find((k) => parseTable(read(text), `ll${k}`).member);

  test('finds the least k', () => {
    expect(least("S -> 'a' 'a' 'b' | 'a' 'a' 'c'")).toBe(3);
    expect(least("S -> 'a' | 'a' S")).toBe(2);
    expect(least("S -> A 'b' | A 'c'\nA -> 'a' A |")).toBeUndefined();
    expect(least('S -> E\nE -> E')).toBeUndefined();
  });

  test('is not just strong LL(k)', () => {
    const table = parseTable(read("S -> 'a' A 'a' 'a' | 'b' A 'b' 'a'\nA -> 'b' |"), 'll2');
    expect(table.member).toBe(true);
    expect(compact(tableGrid(table))).toEqual([
      'LL(2) a a a b b a b b',
      'S 1 1 . 2',
      'A before a a 4 . 3 .',
      'A before b a . . 4 3',
    ]);
  });
});

test('an LR(1) closure stops before a symbol that derives nothing, and LALR(1) has its cores', () => {
  const grammar = read("S -> A B | 'c'\nA -> 'a'\nB -> B 'b'");
  expect(['lr0', 'lalr1', 'lr1'].map((name) => parseTable(grammar, name).states)).toEqual([7, 6, 6]);
});

test('precedence removes conflicts, and overlapping classes of characters make them', () => {
  const productions = "E -> E '+' E | E '*' E | '(' E ')' | 'n'";
  expect(parseTable(read(productions), 'lalr1').conflicts).toBe(4);
  expect(parseTable(read(`%left '+'\n%left '*'\n${productions}`), 'lalr1').conflicts).toBe(0);
  const classes = readGrammar('S ::= [a-m] "x" | [h-z] "y"', { format: 'ebnf', characters: true });
  expect(parseTable(classes, 'll1').member).toBe(false);
});

test('a terminal is never taken for the end, a nonterminal or a dot', () => {
  const table = parseTable(read("S -> '$' 'S' | '•' 'a b' | '$' \"'\" __proto__\n__proto__ ->"), 'lalr1');
  expect(tableGrid(table).head).toEqual(['LALR(1)', "'$'", "'S'", "'•'", "'a b'", `"'"`, '$', 'S', '__proto__']);
  expect(statesGrid(table).rows[1]).toEqual(['', "S → • '$' 'S'", '$']);
});

test('shows a conflict, and marks its state in the automaton', () => {
  const table = parseTable(read("S -> 'if' S | 'if' S 'else' S | 'x'"), 'lalr1');
  expect(tableToText(table, { view: ['conflicts'] })).toBe(
    [
      'LALR(1)      Conflict in state 4, on else',
      '───────────  ──────────────────────────────',
      'shift 5      S → if S • else S',
      'reduce 1     S → if S •',
      'input        if x • else',
      'ambiguous    if if x else x',
      'by shift 5   [S if [S if [S x] else [S x]]]',
      'by reduce 1  [S if [S if [S x]] else [S x]]',
    ].join('\n'),
  );
  const dot = tableToDot(table);
  expect(dot.match(/^ {2}n\d+(?= \[.*color=)/gm)).toEqual(['  n4']);
  expect(dot).toContain('n4 -> n5 [label="else"];');
});

test('writes the views that are asked for, and keeps a terminal text in LaTeX and DOT', () => {
  const grammar = read("S -> '%' | '\"'");
  const heads = (name, view?) => tableToText(parseTable(grammar, name), { view }).match(/^.*(?=\n─)/gm);
  expect(heads('ll1')).toEqual(['#  Production', `LL(1) │ % │ '"' │ $`]);
  expect(heads('ll2', ['states', 'sets'])).toEqual(['   FIRST(2)  FOLLOW(2)']);
  expect(() => heads('lr0', ['rows'])).toThrow('There is no view "rows"');
  const table = parseTable(grammar, 'lr0');
  expect(tableToLatex(table, { view: ['table'] })).toContain('{LR(0)} & {{\\%}}');
  expect(tableToLatex(table, { document: true })).toMatch(/^\\documentclass/);
  expect(tableToDot(table)).toContain(`[label="'\\"'"]`);
});

describe('refuses', () => {
  test('an automaton with exponentially many states, and as many lookaheads', () => {
    const letters = Array.from({ length: 24 }, (_, at) => at);
    const others = (at) => letters.filter((other) => other !== at).map((other) => `'a${other}' A${at}`);
    const grammar = read(letters.map((at) => `S -> A${at}\nA${at} -> ${others(at).join(' | ')} | 'b'`).join('\n'));
    for (const name of ['lr0', 'lr1', 'll9']) {
      expect(() => parseTable(grammar, name, { maxSize: 50_000 })).toThrow(/table would pass the size limit of 50000/);
    }
  });

  test('an LCFRS, by its line, and a table that does not exist', () => {
    const copy = readGrammar('S(X Y) -> A(X, Y)\nA(a, a) -> ε');
    expect(() => parseTable(copy, 'lr0')).toThrow(/^line 1: .* need a context-free grammar/);
    expect(() => parseTable(expressions, 'll0')).toThrow(/no table "ll0"/);
  });
});

test('lists nonterminals in the order of their productions, under a start symbol that looks like none of them', () => {
  const grammar = read("E -> T E'\nE' -> '+' T E' |\nT -> 'id'");
  const names = ['E', "E'", 'T'];
  expect(firstAndFollow(grammar).map(({ nonterminal }) => nonterminal)).toEqual(names);
  expect(tableGrid(parseTable(grammar, 'll1')).rows.map(([name]) => name)).toEqual(names);
  const table = parseTable(grammar, 'lr0');
  expect(tableGrid(table).head.slice(-3)).toEqual(names);
  expect(statesGrid(table).rows[0][1]).toBe('E′′ → • E');
});
