import { earley } from '@deduce/earley';
import { formatTree, makeGrammar, terminalsOf, toChomskyNormalForm } from '@deduce/grammar';
import { characterClass } from '@deduce/grammar/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectGrammarFormat, readGrammar, writeGrammar } from '../src/index.js';
import { read } from './support.js';

const DECLARED = String.raw`%token NUM /\d+|[/#'(*]::=/i # a comment
%ignore /\s+/
%left '+' -
%right NEG
`;
const withoutLines = (value) =>
  JSON.parse(JSON.stringify(value, (key, it) => (key === 'line' || key === 'variableNames' ? undefined : it)));
const accepted = (grammar, ...texts) => texts.filter((text) => earley(grammar).parse(text).accepted);

describe('declarations', () => {
  test.each([
    ['nltk', `${DECLARED}E -> E '+' E | E '-' E | '-' E %prec NEG | NUM`],
    ['nltk', `E -> E + E | E - E | - E %prec NEG | NUM\n${DECLARED}`],
    ['ebnf', `${DECLARED}E ::= E '+' E | E '-' E | '-' E %prec NEG | NUM /* or so */`],
    ['ebnf', `${DECLARED}<E> ::= <E> + <E> | <E> - <E> | - <E> %prec NEG | <NUM>`],
    ['ebnf', `${DECLARED}E : E '+' E | E '-' E | '-' E %prec NEG | NUM ;`],
    ['yacc', `${DECLARED.replace(' -', " '-'")}%%\nE : E '+' E | E '-' E | '-' E %prec NEG { $$ = -$2; } | NUM ;`],
    ['clauses', `${DECLARED}E(X + Y) -> E(X) E(Y)\nE(X - Y) -> E(X) E(Y)\nE(- X) -> E(X) %prec NEG\nE(NUM) -> ε`],
  ])('are read in %s', (format, text) => {
    expect(detectGrammarFormat(text)).toBe(format);
    const { grammar, warnings } = read(text, { assume: ['names=words'] });
    expect(withoutLines(grammar)).toMatchObject({
      patterns: [{ name: 'NUM', pattern: String.raw`\d+|[/#'(*]::=`, flags: 'i' }, { pattern: String.raw`\s+` }],
      precedence: [
        { associativity: 'left', terminals: ['+', '-'] },
        { associativity: 'right', terminals: ['NEG'] },
      ],
      productions: [{ rhs: ['E', 'E'] }, {}, { precedence: 'NEG', args: [['-', {}]] }, { rhs: [], args: [['NUM']] }],
    });
    expect(warnings.filter((it) => !it.includes('--assume'))).toEqual([]);
  });

  test.each([
    ['%token A /(a/', 'the pattern /(a/ is invalid: unterminated group'],
    ['%token A /\\q/', 'is invalid'],
    ['%token A /[a/', 'never closed'],
    ['%token A /a*/', 'matches the empty string'],
    ['%token A /a|(?=b)/', 'matches the empty string'],
    ['%ignore /\\b/', 'matches the empty string'],
    ['%ignore //', 'matches the empty string'],
    ['%token A /a/g', 'only i, m and s'],
    ['%token A', 'expected a pattern'],
    ['%token /a/', 'expected a name'],
    ['%token A /a/ B /b/', 'expected the end of the line'],
    ['%token T /u/', 'declared twice'],
    ['%left', 'expected operators'],
    ["%left 'a' 'a'", 'declared twice'],
    ["T -> 'a'", 'cannot have a rule too'],
    ["S -> 'a' %prec X\n%left 'a'", '%prec X needs'],
  ])('%s is refused with its line', (line, cause) => {
    expect(() => read(`%token T /t/\nS -> T\n${line}`)).toThrow(/^g:3: /);
    expect(() => read(`%token T /t/\nS -> T\n${line}`)).toThrow(cause);
  });

  test('a quoted word is not the token of its name', () => {
    for (const rule of ["S -> 'number' number", "S ::= ('number' number)+", "S('number' number) -> ε"]) {
      const grammar = readGrammar(`%token number /\\d+/\n%token id /[a-z]+/\n${rule}`);
      for (const each of [grammar, readGrammar(writeGrammar(grammar, 'nltk').text)]) {
        expect(accepted(each, 'number1', '1number', 'numbernumber', 'id1')).toEqual(['number1']);
      }
    }
  });

  test('what is declared and not used is warned of', () => {
    expect(read("%token A /a/\n%left '*'\nS -> 'A'").warnings).toEqual([
      'g:2: the precedence of "*" applies to no rule',
      'g:1: the token "A" is in no rule; in quotes its name is a word',
    ]);
  });

  test('yacc keeps every parse unless it is told to apply its precedence', () => {
    const text = `%token PLUS "+"\n%left PLUS\n%precedence NEG\n%%\ne : e "+" e | '-' e %prec NEG | 'x' ;`;
    expect(writeGrammar(readGrammar(text), 'json').text).toContain('"version": 1');
    expect(withoutLines(readGrammar(text, { assume: ['precedence=apply'] }).precedence)).toEqual([
      { associativity: 'left', terminals: ['+'] },
      { associativity: 'precedence', terminals: ['NEG'] },
    ]);
  });
});

test("parentheses group in a text's grammar with quoted signs, though they are a linguist's option", () => {
  const rules = "S -> '-' ('a' 'b') 'c'*";
  expect(accepted(readGrammar(`%ignore / /\n${rules}`), '-', '- a b')).toEqual(['- a b']);
  expect(accepted(readGrammar(rules), '-', '- a b')).toEqual(['-', '- a b']);
});

describe('characters', () => {
  test.each([
    ["s ::= [^a] 'xy'", "s -> '[^a]' 'x' 'y'"],
    ['s ::= [+-] [eE] [a-c ]+', "s -> '[+#x2D]' '[Ee]' s-1"],
    ["s ::= 'a'..'z' #x41 [#x0-#x10FFFF]", "s -> '[a-z]' 'A' '[#x0-#x10FFFF]'"],
    ['S -> [01] [ \\t\\n] [^\\]\\\\]', "S -> '[01]' '[#x9#xA#x20]' '[^#x5C#x5D]'"],
    ["s ::= [-'()+#@] [^<`\\]-[#x0-#x20]", `s -> "[#x23'-)+#x2D@]" '[a-#x10FFFF!-;=-#x5B#x5D-_]'`],
    ["s ::= c - ('a' | [x-z])\nc ::= [a-m] | [n-z]", "s -> '[b-w]'"],
    ["s ::= ([abc] - [b]) [t] [xy]+\nt ::= 'z'", "s -> '[ac]' s-1 s-2"],
    ['s ::= [ab]+ [cd] - [d]', "s -> s-1 'c'"],
    ['S -> [ab] #x20 [α-ω] [𝒜-𝒵] # c', "S -> '[ab]' ' ' '[#x3B1-#x3C9]' '[#x1D49C-#x1D4B5]'"],
    [`s ::= '0' ['1'-'9'] ["_", "a"-"f"] [' ' 'x'-'z']`, "s -> '0' '[1-9]' '[a-f_]' '[x-z#x20]'"],
    ["s ::= ['0'..'9' '.'] [^'a'-'z']", "s -> '[0-9.]' '[^a-z]'"],
    ['s = ["0".."9"] ["1" … "9" "x" s] .', 's -> s-1 s-2'],
    ["s ::= [a-d] - 'a' - 'b'", "s -> '[cd]'"],
    ['S ::= [ab] | [bc]', "S -> '[ab]'"],
    ['s = %x30-39 "a-" %s"b" %d65.66', "s -> '[0-9]' '[Aa]' '-' 'b' 'A' 'B'"],
    ["%characters\nS([a-c] X 'de') -> S(X)", "S('[a-c]' X d e) -> S(X)"],
  ])('%j', (text, first) => {
    const { grammar, rules } = read(text);
    expect([grammar.characters, rules[0]]).toEqual([true, first]);
  });

  test.each([
    ['s = %x39-30', 'runs backwards'],
    ['s = %x0-110000', 'no character has this code'],
    ['s ::= [a-z\\d] [0-9]', 'cannot have \\d'],
    ["s ::= t - [a-z]\nt ::= 'a' t | 'b'", '"t" is recursive'],
    ["s ::= 'a' [\\s]*", 'cannot have \\s'],
    ["s ::= [0-9] | 'a' - 'z'", 'write ranges of characters as classes'],
    ['<d> ::= "0"-"9"', 'write ranges of characters as classes'],
    ['s ::= [0-9] | #x41-#x5A', 'write ranges of characters as classes'],
    ['s ::= [a-c] - [a-z]', 'leaves nothing'],
    [`s ::= [a-b]* - ([a-b]* 'a' ${'[a-b] '.repeat(30)})`, 'too intricate'],
    ['%ignore / /\ns ::= [a-z]+', 'classes or patterns, not both'],
  ])('%j is refused', (text, cause) => expect(() => read(text)).toThrow(cause));

  test('ABNF has its core rules, and strings in either case, only as characters', () => {
    const text = 'hex = "0x" 1*HEXDIG CRLF\nCR = "<"';
    expect([...terminalsOf(readGrammar(text))]).toEqual(['0x', 'CRLF', 'HEXDIG', '<']);
    const grammar = readGrammar(text, { characters: true });
    expect(accepted(grammar, '0Xa1F<\n', '0xg<\n', '0x1\r\n')).toEqual(['0Xa1F<\n']);
    expect(accepted(readGrammar('s = "a" DIGIT', { characters: true }), 'A1', 'aDIGIT')).toEqual(['A1']);
  });

  test("an RFC's page breaks are passed over", () => {
    const text =
      '   a = %x30-31\n\nRoe & Doe   Standards Track   [Page 4]\n\f\nRFC 1   Digits   May 2005\n\n     / "x"';
    expect(read(text).rules).toEqual(["a -> '[01]'", "a -> '[Xx]'"]);
  });

  test('an exception between repetitions derives each string once, and leaves no node', () => {
    const parser = earley(readGrammar("s ::= '<' (c* - (c* 'ab' c* | 'bb')) '>'\nc ::= [a-c] | 'a'"));
    for (let texts = ['']; texts[0].length < 5; texts = texts.flatMap((it) => [`${it}a`, `${it}b`, `${it}c`])) {
      for (const text of texts) expect(parser.parse(`<${text}>`).count()).toBe(/ab|^bb$/.test(text) ? 0n : 1n);
    }
    expect(formatTree(parser.parse('<ba>').best()[0].tree, 'bracket')).toBe('(s < b a >)');
  });
});

describe('writing', () => {
  const calculator = readGrammar(`${DECLARED}E -> E '+' E | E '-' E | '-' E %prec NEG [0.5] | NUM`);
  const comesBack = (grammar) => {
    for (const format of ['nltk', 'clauses', 'json']) {
      const back = readGrammar(writeGrammar(grammar, format).text);
      expect(withoutLines({ ...back, notation: 'cfg' })).toEqual(withoutLines(grammar));
    }
  };

  test('declarations come back, also after a transformation', () => {
    comesBack(calculator);
    const normal = toChomskyNormalForm(calculator);
    comesBack(normal);
    expect(earley(normal).parse('1 + -2 - 3 + 4').count()).toBe(1n);
    expect(() => writeGrammar(calculator, 'pmcfg')).toThrow("the format pmcfg can't hold patterns");
  });

  test('any class and any name of a token come back', () => {
    const code = fc.oneof(fc.integer({ min: 0, max: 0x7f }), fc.constantFrom(0x301, 0xd800, 0x200b, 0x10ffff));
    const range = fc.tuple(code, fc.nat(3)).map(([first, more]) => [first, Math.min(first + more, 0x10ffff)]);
    const terminal = fc.array(range, { minLength: 1, maxLength: 4 }).map((ranges) => characterClass(ranges));
    const of = (terminals) => [{ lhs: 'S', rhs: [], args: [terminals] }];
    fc.assert(
      fc.property(fc.array(terminal, { minLength: 1 }), fc.string({ minLength: 1 }), (terminals, name) => {
        comesBack(makeGrammar({ productions: of(terminals), characters: true }));
        if (name !== 'S') comesBack(makeGrammar({ productions: of([name, 'x']), patterns: [{ name, pattern: 'a' }] }));
      }),
      { numRuns: 60, seed: 1 },
    );
  });

  test('JSON has version 2 only where it is needed, and refuses what is malformed', () => {
    const json = JSON.parse(writeGrammar(calculator, 'json').text);
    expect([json.version, JSON.parse(writeGrammar(readGrammar("S -> 'a'"), 'json').text).version]).toEqual([2, 1]);
    const changed = (fields) => () => read(JSON.stringify({ ...json, ...fields }));
    expect(changed({ patterns: [{ name: 'NUM' }] })).toThrow('"patterns" must be');
    expect(changed({ patterns: [{ pattern: 'a?' }] })).toThrow('matches the empty string');
    expect(changed({ precedence: [{ associativity: 'up', terminals: ['+'] }] })).toThrow('"precedence" must be');
    expect(changed({ patterns: [], characters: true })).toThrow('NUM is not one character or a class');
  });
});
