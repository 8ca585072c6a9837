import { expect, test } from 'vitest';
import { QUESTIONS } from '../src/assumptions.js';
import { writeGrammar } from '../src/index.js';
import { read } from './support.js';

/** A text, how it is read, another answer, and how it is read then. */
const GUESSES = [
  ["s ::= N '+' s?", "s -> 'N' '+' s-1", 'names=nonterminals', "s -> N '+' s-1"],
  ["S -> N '+'", "S -> N '+'", 'names=words', "S -> 'N' '+'"],
  ['# c\n1\tS\ta b', "S -> 'a' 'b'", 'names=nonterminals', 'S -> a b'],
  ['s ---> [a, a]. a ---> [x].', 's -> a a', 'lists=words', "s -> 'a' 'a'"],
  ['S -> λ | a', 'S -> ε', 'lambda=word', "S -> 'λ'"],
  ["s ::= null | 'a'+", 's -> ε', 'lambda=word', "s -> 'null'"],
  ['S(λ) -> ε', 'S(ε) -> ε', 'lambda=word', 'S(λ) -> ε'],
  ['S -> a 0.5 | b 0.5', "S -> 'a' [0.5]", 'numbers=words', "S -> 'a' '0.5'"],
  ['S -> 1/4 a | 3/4 b', "S -> 'a' [0.25]", 'numbers=words', "S -> '1/4' 'a'"],
  ['S -> a(0.5) | b ( p=0.5 )', "S -> 'a' [0.5]", 'numbers=words', "S -> 'a(0.5)'"],
  ['S -> a, 0.5', "S -> 'a' [0.5]", 'numbers=words', "S -> 'a,' '0.5'"],
  ['S -> a 3 | b 2', "S -> 'a' '3'", 'numbers=weights', "S -> 'a' [3]"],
  ['S -> cat 3 | dog 2', "S -> 'cat' [3]", 'numbers=words', "S -> 'cat' '3'"],
  ['<s> ::= <null> | a', 's -> ε', 'lambda=word', "s -> 'null'"],
  [
    '<s> ::= { <t> } + ( <t> ) * x\n<t> ::= x <t> | x',
    "s -> '{' t '}' '+' '(' t ')' '*' 'x'",
    'operators=ebnf',
    "s -> s-1 '+' '(' t ')' '*' 'x'",
  ],
  ['<e> ::= <e> [ <e> ] | x', "e -> e '[' e ']'", 'operators=ebnf', 'e -> e e-1'],
  ['s : a=b ;', "s -> 'a=b'", 'names=nonterminals', 's -> a=b'],
  ['S -> a (2)\nS -> b (3)', "S -> 'a'", 'numbers=weights', "S -> 'a' [2]"],
  ['3 S -> a\n2 S -> b', "S -> 'a' [3]", 'numbers=labels', "S -> 'a'"],
  ['S -> aSb | c', "S -> 'a' S 'b'", 'glued=whole', "S -> 'aSb'"],
  ['S -> aSb | c d', "S -> 'aSb'", 'glued=apart', "S -> 'a' S 'b'"],
  ['E -> (E+id) | id', "E -> '(' E '+' 'id' ')'", 'glued=whole', "E -> '(E+id)'"],
  ['S(abX) -> S(X)\nS(c) -> ε', 'S(a b X) -> S(X)', 'glued=whole', 'S(ab X) -> S(X)'],
  ['<s> ::= <t> { , <t> }\n<t> ::= x', 's -> t s-1', 'operators=words', "s -> t '{' ',' t '}'"],
  ['<s> ::= { <t> }\n<t> ::= x <t> | x', "s -> '{' t '}'", 'operators=ebnf', 's -> s-1'],
  ['<s> ::= <t> *\n<t> ::= x', "s -> t '*'", 'operators=ebnf', 's -> s-1'],
  ["e ::= e + t | t\nt ::= 'x'", "e -> e '+' t", 'operators=ebnf', 'e -> e-1 t'],
  ['S -> A* b\nA -> a', "S -> S-1 'b'", 'operators=words', "S -> A '*' 'b'"],
  ['NP -> (D) n\nD -> the', "NP -> NP-1 'n'", 'parentheses=groups', "NP -> D 'n'"],
  ["s ::= 'f' ( t )\nt ::= 'x'", "s -> 'f' '(' t ')'", 'parentheses=groups', "s -> 'f' t"],
  ["s ::= [sign] 'x'", "s -> s-1 'x'", 'brackets=classes', "s -> '[gins]' 'x'"],
  ['S -> [01]', "S -> '[01]'", 'digits=weight', 'S -> ε'],
  ['S -> [01] [0.5] | S S [0.5]', "S -> '[01]' [0.5]", 'digits=weight', /expected a weight/],
  ['S -> [123]', 'S -> ε [123]', 'digits=class', "S -> '[1-3]'"],
  ["%left '+'\n%%\ne : e '+' e | 'x' ;", "e -> e '+' e", 'precedence=apply', "e -> e '+' e"],
  ["s ::= {'a'} {'b'}*", 's -> s-1 s-2', 'braces=groups', "s -> 'a' s-1"],
  ["s ::= 'a', 'b'+", "s -> 'a' s-1", 'commas=words', "s -> 'a' ',' s-1"],
  ["s ::= 'a' 'b' , 'c'+", "s -> 'a' 'b' ',' s-1", 'commas=separators', "s -> 'a' 'b' s-1"],
  ['S -> S || a | b', "S -> S '||' 'a'", 'bars=alternatives', 'S -> S'],
  ['S -> a .\nS -> b .', "S -> 'a'", 'endings=words', "S -> 'a' '.'"],
  ['<s> ::= a ;\n<s> ::= b ;', "s -> 'a'", 'endings=words', "s -> 'a' ';'"],
  ["S -> '\\top'", "S -> '\\top'", 'backslashes=escapes', "S -> '\top'"],
  ["S -> 'a\\tb'", "S -> 'a\tb'", 'backslashes=plain', "S -> 'a\\tb'"],
  ["S -> 'a\\' 'b'", `S -> "a' " b'`, 'backslashes=plain', "S -> 'a\\' 'b'"],
  ['S -> #\nS -> a', "S -> '#'", 'comment-signs=comments', 'S -> ε'],
  ['S -> a # S | b', "S -> 'a'", 'comment-signs=symbols', "S -> 'a' '#' S"],
  ['<s> ::= a ; the start', "s -> 'a' ';' 'the' 'start'", 'comment-signs=comments', "s -> 'a'"],
  ['<s> ::= a -- or else\n  | b', "s -> 'a' '--' 'or' 'else'", 'comment-signs=comments', "s -> 'a'"],
  ['<s> ::= <t> (0.5) | b (0.5)\n<t> ::= a', "s -> t '(' '0.5' ')'", 'numbers=weights', /EBNF has no weights/],
  ['S -> version 2.0 | N\nN -> 3.14 | 2.5', "S -> 'version' '2.0'", 'numbers=weights', "S -> 'version' [2]"],
  ['S(<empty>) -> ε', 'S(ε) -> ε', 'lambda=word', "S('<empty>') -> ε"],
  ['S(Λ) -> ε', "S('Λ') -> ε", 'lambda=empty', 'S(ε) -> ε'],
  ['1\tS\t# 5\n0\tT\ta b', 'S -> ε', 'comment-signs=symbols', "S -> '#' '5'"],
  ['<s> ::= a // <s>', "s -> 'a'", 'comment-signs=symbols', "s -> 'a' '//' s"],
];

test.each(GUESSES)('%j is read as %j, with a warning that offers %s', (text, rule, answer, other) => {
  const { rules, warnings } = read(text);
  expect(rules[0]).toBe(rule);
  expect(warnings).toContainEqual(expect.stringMatching(new RegExp(`give --assume .*${answer}`)));
  const answered = () => read(text, { assume: [answer] });
  if (other instanceof RegExp) return expect(answered).toThrow(other);
  expect(answered().rules[0]).toBe(other);
  expect(answered().warnings.join()).not.toContain(`${answer.split('=')[0]}=`);
  expect(read(`# %assume ${answer}\n${text}`).rules).toEqual(answered().rules);
});

test('every question is asked somewhere', () => {
  expect(new Set(GUESSES.map(([, , answer]) => answer.split('=')[0]))).toEqual(new Set(Object.keys(QUESTIONS)));
});

test('an unknown question or answer is refused', () => {
  expect(() => read('S -> a', { assume: ['names=x'] })).toThrow('expected names=words or names=nonterminals');
  expect(() => read('S -> a', { assume: ['constructor'] })).toThrow('one of names, lambda');
  expect(() => read('S -> a\n# %assume bars=no')).toThrow(/^g:2: cannot assume/);
});

test.each([
  ['V -> true | null', "V -> 'null'"],
  ['T -> x | λ x . T', "T -> 'λ' 'x' '.' T"],
  ['N -> 2.5 | 3.14', "N -> '3.14'"],
  ['A -> x | A-level', "A -> 'A-level'"],
  ["S -> 'a'\nS -> 'b' # a note on S", "S -> 'b'"],
])('%j is what it seems', (text, rule) => {
  const { rules, warnings } = read(text, { assume: ['names=words', 'glued=whole'] });
  expect([rules[1], warnings]).toEqual([rule, []]);
});

test.each([
  ["S -> A $,\nA -> 'a' $,\n$, -> ','", 'S -> A $,'],
  ["S -> A $.\nA -> 'a' $.\n$. -> '.' | $. $.", 'S -> A $.'],
  ['S -> A ,\nA -> a ,\nA -> b', "S -> A ','"],
  ["S -> '[01]' ','\nS -> ','\nS -> 'a'", "S -> '[01]' ','"],
  ["S -> [02] | 'a' S [08]", 'S -> ε [2]'],
  ["S -> 'a' u'b'\nu -> 'c'", "S -> 'a' u 'b'"],
  ["S -> '\\tfoo'", "S -> '\tfoo'"],
])('%j means what it did in the first release', (text, rule) => {
  expect(read(text).rules[0]).toBe(rule);
});

test('a start symbol is warned of if another reaches more, and all', () => {
  const text = "A -> 'a'\nB -> A\nS -> B T\nT -> 't'";
  expect(read(text).warnings).toEqual([expect.stringMatching(/^g:1: the start symbol is "A".*--start "S"/)]);
  expect(read(text, { start: 'A' }).warnings).toEqual([]);
  expect(read(`%start A\n${text}`).warnings).toEqual([]);
  expect(read(`${text}\nU -> 'u'`).warnings).toEqual([]);
  expect(read(writeGrammar(read(text).grammar, 'nltk').text).warnings).toEqual([]);
  expect(read('1 X N', { lexicon: 'a\tN 1' }).warnings).toEqual([expect.stringMatching(/"X" is taken.*--start/)]);
});

test('a variable that is missing on the right is warned of', () => {
  expect(read('S(X Y) -> A(X)\nA(a) -> ε').warnings).toEqual([
    expect.stringMatching(/^g:1: "Y" looks like a variable/),
  ]);
});

test("the counts of treetools' lexicon are normalised with those of its rules", () => {
  const lexicon = 'a\tN 1 V 2\nb\tN 3\n';
  const weights = (text) => read(text, { lexicon }).grammar.productions.map(({ lhs, weight }) => `${lhs} ${weight}`);
  expect(weights('C:3 S1([0][1]) --> N1([0]) V1([1])\nC:1 S1([0]) --> V1([0])')).toEqual([
    'S1 0.75',
    'S1 0.25',
    'N1 0.25',
    'V1 1',
    'N1 0.75',
  ]);
  expect(weights(' f : S <- N V\n f = s\n f 3\n g : S <- V\n g = t\n g 1\n s -> 0:0 1:0\n t -> 0:0')).toEqual([
    'S 0.75',
    'S 0.25',
    'N 0.25',
    'V 1',
    'N 0.75',
  ]);
});

test.each([
  ["s ::= (#x20 | #x9)+ 'a'", /^g:1: a code of white space is a word/],
  ['<d> ::= 0-9', /0-9 is read as one word/],
  ["%token n /x/\nE ::=\n  | n\n  | '-' E", /^g:2: a \| before the first/],
  ["%token n /x/\nE\n  = | n+\n  | '-' E", /^g:2: a \| before the first/],
  ['crlf = %x0D.0A', /a code of white space is a word/],
  ["s ::= 'it''s'+", /a doubled quote ends one word/],
  ['<s> ::= <t>^+\n<t> ::= a', /"\^\+" after a name is read as a word/],
  ['<s> ::= <t>opt b\n<t> ::= a', /"opt" after a name is read as a word/],
  ["S -> 'a' S\nS -> 'ε'", /^g:2: "ε" in quotes is a word/],
])('%j loads, with one warning of a likely mistake', (text, warning) => {
  expect(read(text).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each(["S -> 'α' | 'ε'", '<s> ::= for ( a ; b ; c ) <s> | x ; y'])('%j gets no warning', (text) =>
  expect(read(text).warnings).toEqual([]),
);

test("a list with separators, a ** ',', is not taken for a repetition", () => {
  expect(() => read("s ::= 'a' ** ','")).toThrow(/g:1: lists with separators/);
  expect(() => read('s ::= #x110000+')).toThrow(/no character has this code/);
});

test('a comment may start with a bar, and a class that holds quotes is called a class', () => {
  expect(read('s = "a" (* | parts two *), "b";').rules).toEqual(["s -> 'a' 'b'"]);
  expect(read('<s> ::= (* | /) a (+ | *)').rules).toContain("s-1 -> '*'");
  expect(read(`s ::= ('x' [tbn\\"'] ['"])`).rules).toEqual([`s -> 'x' '[bnt"\\'#x5C]' '["\\']'`]);
  expect(read(`s ::= ['"'] {'a'}`).rules).toContain(`s-1 -> '"'`);
});
