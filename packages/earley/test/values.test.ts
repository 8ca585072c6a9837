import { readEbnf, readGrammar, readNltk, writeGrammar } from '@deduce/grammar-io';
import { describe, expect, test, vi } from 'vitest';
import { earley, valueParser } from '../src/index.js';

const TOKENS = '%token n /\\d+/\n%ignore /\\s+/\n';
const texts = (value) => (Array.isArray(value) ? value.map(texts) : value?.text);
const bracketed = (value) => (Array.isArray(value) ? `[${value.map(bracketed).join(' ')}]` : value.text);
const read = (rules, text) => bracketed(valueParser(readGrammar(TOKENS + rules), {})(text));

function thrown(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

describe('actions', () => {
  const grammar = readGrammar(`${TOKENS}S -> S '+' T | T\nT -> n | '(' S ')' | 'nil'`);

  test("a production's goes before its nonterminal's, in whatever way its key is spaced or quoted", () => {
    const actions = { 'T->"(" S ")"': (_, sum) => sum, T: () => 0, "T -> 'n'": ({ text }) => Number(text) };
    expect(valueParser(grammar, { ...actions, "S ::= S '+' T": (a, _, b) => a + b })('1 + (20 + nil)')).toBe(21);
  });

  test('get tokens with their places, and those of a lexer as they are', () => {
    expect(valueParser(grammar, {})('1 +\n 23')[2]).toMatchObject({ type: 'n', text: '23', line: 2, column: 2 });
    const own = { type: 'n', text: '7', value: 7 };
    expect(valueParser(grammar, {})([own])).toBe(own);
  });

  test('run on the one parse alone, and not at all if there is none or several', () => {
    const [A, B] = [vi.fn(), vi.fn()];
    const parser = earley(readGrammar("S -> A 'x' 'y' | B 'x' 'z' | A | B\nA -> 'a'\nB -> 'a'"));
    parser.parse('a x y').value({ A, B });
    expect(() => parser.parse('a').value({ A, B })).toThrow('two readings');
    expect(() => parser.parse('a x').value({ A, B })).toThrow('unexpected end');
    expect([A.mock.calls.length, B.mock.calls.length]).toEqual([1, 0]);
  });

  test('that name nothing are refused', () => {
    expect(() => valueParser(grammar, { Sum() {} })).toThrow('The action "Sum" names no nonterminal');
    expect(() => valueParser(grammar, { "S -> S '-' T"() {} })).toThrow(
      /no production.*\n {2}S -> S "\+" T\n {2}S -> T/,
    );
    expect(() => valueParser(grammar, { 'T -> m'() {} })).toThrow('\n  T -> n\n  T -> "(" S ")"');
    expect(() => valueParser(grammar, { 'T -> n'() {}, 'T -> n+'() {} })).toThrow('the same production as "T -> n"');
    for (const actions of [new Map(), new (class {})(), null])
      expect(() => valueParser(grammar, actions)).toThrow('a plain object');
    expect(() => valueParser(grammar, { S: 1 })).toThrow('not a function');
    expect(() => valueParser(readGrammar('S(X Y) -> A(X, Y)\nA(a, b) -> ε'), {})).toThrow('context-free');
  });

  test('may call their own parser', () => {
    const twice = valueParser(grammar, { "T -> 'nil'": () => twice('4'), 'T -> n': ({ text }) => 2 * text });
    expect(twice('nil')).toBe(8);
  });

  test.each([
    ["S ::= n* ';'", ';', [[], ';']],
    ["S ::= n+ ';'", '1 2 ;', [['1', '2'], ';']],
    ["S ::= '[' (n (',' n)*)? ']'", '[1,2]', ['[', '1', [[',', '2']], ']']],
    ["S ::= '[' (n (',' n)*)? ']'", '[]', ['[', undefined, undefined, ']']],
    ["S ::= '-'? n ('a' | 'b' n) ';'", '1 a;', [undefined, '1', 'a', undefined, ';']],
    [
      "S ::= (n+ ';')*",
      '1 2; 3;',
      [
        [['1', '2'], ';'],
        [['3'], ';'],
      ],
    ],
  ])('of %s get repetitions as arrays, and a place for each symbol: %s', (rule, text, children) => {
    const only = (...all) => (all.length === 1 ? all[0] : all);
    expect(texts(valueParser(readGrammar(TOKENS + rule), { S: only })(text))).toEqual(children);
  });

  test.each(["'x'* [a-z]? 'x'*", "'x'? 'x'? [a-z] 'x'?", "[a-z]+ - 'xml'"])('of %s have no places', (body) => {
    const grammar = readEbnf(`S ::= ${body}`);
    for (const actions of [{}, { S() {} }, { [`S -> ${body}`]() {} }])
      expect(() => valueParser(grammar, actions)).toThrow(/of S have no fixed places.*"S -> \.\.\."/);
    for (const each of [grammar, readGrammar(writeGrammar(grammar, 'json').text)])
      expect(valueParser(each, { 'S -> ...': (...all) => texts(all) })('xax')).toEqual([...'xax']);
  });

  test('name an alternative of EBNF as it is written', () => {
    const actions = {
      "S -> '[' (n (',' n)*)? ']'": () => 'list',
      'S -> n+': (all) => all.length,
      'S -> "x" n': () => 0,
    };
    const evaluate = valueParser(readGrammar(`${TOKENS}S ::= '[' (n (',' n)*)? ']' | n+ | 'x' n`), actions);
    expect(['[1]', '1 2 3', 'x 1'].map((text) => evaluate(text))).toEqual(['list', 3, 0]);
  });

  test.each([
    [`${TOKENS}%left NEG\nS -> '-' S %prec NEG | n`, "S -> '-' S %prec NEG", '-1'],
    [`${TOKENS}S -> 'n' | n`, "S -> 'n'", 'n'],
    [`${TOKENS}S ::= (n (',' n)*)? | 'x'`, "S -> (n (',' n)*)?", ''],
    [`${TOKENS}S ::= '-'?`, "S -> '-'?", ''],
    [`${TOKENS}S ::= n | ('+' | '-' n)?`, "S -> ('+' | '-' n)?", ''],
    [`${TOKENS}S ::= '<' '>' | ('<' | '>')`, "S -> ('<' | '>')", '>'],
    ['S ::= [^"a-z] [0-9]* #x41', 'S -> [^"a-z] [0-9]* #x41', '_12A'],
    ["S ::= [1-9] | 'true'", "S -> 'true'", 'true'],
  ])('of %j have the key %s', (rules, key, text) => {
    expect(valueParser(readGrammar(rules), { [key]: () => 'named' })(text)).toBe('named');
  });

  test('get each character of a grammar of characters', () => {
    const digits = valueParser(readGrammar("N ::= [1-9] [0-9]* | '0'"), { N: (...all) => texts(all).flat().join('.') });
    expect(digits('905')).toBe('9.0.5');
  });
});

describe('precedence', () => {
  const IF = "S -> 'if' n 'then' S | 'if' n 'then' S 'else' S | 'do' S | n";
  test.each([
    [
      "%left '-'\n%left '*'\n%right NEG\nE -> E '-' E | E '*' E | '-' E %prec NEG | n",
      '1 - - 2 * 3',
      '[1 - [[- 2] * 3]]',
    ],
    ["%left '+'\n%left '*'\nE -> E Op E | n\nOp -> '+' | '*'", '1 + 2 * 3 + 4', '[[1 + [2 * 3]] + 4]'],
    ["%left '+' '-'\n%left '*'\nE ::= E ('+' | '-' | '*') E | n", '1 - 2 * 3 + 4', '[[1 - [2 * 3]] + 4]'],
    ["%left '+'\n%left '*'\nE -> S | P | n\nS -> E '+' E\nP -> E '*' E", '1 * 2 + 3 * 4', '[[1 * 2] + [3 * 4]]'],
    [
      "%right '?' ':'\n%left '+'\nE -> E '?' E ':' E | E '+' E | n",
      '1 ? 2 : 3 ? 4 : 5 + 6',
      '[1 ? 2 : [3 ? 4 : [5 + 6]]]',
    ],
    ["%left '+'\n%left APPLY\nE -> E E %prec APPLY | E '+' E | n", '1 2 3 + 4', '[[[1 2] 3] + 4]'],
    ["%left '+'\n%left '['\nE -> E '[' E ']' | E '+' E | n", '1 + 2 [ 3 + 4 ]', '[1 + [2 [ [3 + 4] ]]]'],
    [
      `%nonassoc 'then'\n%nonassoc 'else'\n${IF}`,
      'if 1 then do if 2 then 3 else 4',
      '[if 1 then [do [if 2 then 3 else 4]]]',
    ],
    [
      "%nonassoc 'then'\n%nonassoc 'else'\nS ::= 'if' n 'then' S ('else' S)? | 'do' S | n",
      'if 1 then do if 2 then 3 else 4 else 5',
      '[if 1 then [do [if 2 then 3 else 4]] else 5]',
    ],
    [
      "%right 'then' 'else'\n%left '+'\nE -> 'if' n 'then' E Else | E '+' E | n\nElse -> 'else' E | ε",
      'if 1 then if 2 then 3 + 4 else 5 + 6',
      '[if 1 then [if 2 then [3 + 4] [else [5 + 6]]] []]',
    ],
    ["%right '+'\n%left '-'\nE -> E '+' T | T\nT -> '-' T | n", '- 1 + 2 + 3', '[[[- 1] + 2] + 3]'],
  ])('%j reads %s', (rules, text, expected) => expect(read(rules, text)).toBe(expected));

  test('%nonassoc rejects a chain at its second operator, and %precedence leaves it open', () => {
    expect(thrown(() => read("%nonassoc '<'\nE -> E '<' E | n", '1 < 2 < 3'))).toMatchObject({ column: 7 });
    expect(thrown(() => read("%precedence '<'\nE -> E '<' E | n", '1 < 2 < 3')).name).toBe('AmbiguityError');
  });

  test.each(['+', '^', '+ 1 *'])('a chain of %s takes a linear number of steps', (operator) => {
    const rules = "%left '+'\n%left '*'\n%right '^'\nE -> E '+' E | E '*' E | E '^' E | n";
    const parser = earley(readGrammar(TOKENS + rules));
    const [short, long] = [200, 2000].map((n) => parser.parse(`${`1 ${operator} `.repeat(n)}1`));
    expect([short.count(), long.count()]).toEqual([1n, 1n]);
    expect(long.stats.steps / short.stats.steps).toBeLessThan(10.1);
  });
});

describe('errors', () => {
  const grammar = readGrammar(`${TOKENS}%left '*'\nE -> E '+' E | E '*' E | '(' E ')' | n`);
  const ways = [valueParser(grammar, {}), (text) => earley(grammar).parse(text, { interpret: true }).value({})];

  test.each(ways)('an ambiguity shows the smallest stretch with two readings', (evaluate) => {
    const error = thrown(() => evaluate('(0 + 1 + (2 * 2)) *\n  (3+4+5)'));
    expect(error).toMatchObject({ name: 'AmbiguityError', from: 13, to: 18, line: 2, column: 4 });
    const [first, ...readings] = error.message.split('\n  ');
    expect(first).toBe('"3+4+5" at line 2, column 4 has two readings as E:');
    expect(readings.sort()).toEqual(['(E (E (E 3) + (E 4)) + (E 5))', '(E (E 3) + (E (E 4) + (E 5)))']);
  });

  test('an ambiguity in a long or a fed text is as small', () => {
    const rules = readGrammar("S -> A\nA -> 'a' | S S | A ';'");
    const tokens = [...'aaaaa', ...';'.repeat(260)];
    const feeding = earley(rules).begin();
    for (const token of 'aaaa') feeding.feed(token);
    const works = [
      () => valueParser(rules, {})(tokens),
      () => earley(rules).parse(tokens).value({}),
      () => feeding.result().value({}),
    ];
    expect(works.map(thrown).map(({ from, to }) => to - from)).toEqual([3, 3, 3]);
  });

  test('an ambiguity in a long chain is found with a linear number of items, and a fault there is still one', () => {
    const chain = '(1)+'.repeat(1000);
    const error = thrown(() => valueParser(grammar, {}, { maxItems: 200_000 })(`${chain}2+3+4+${chain}5`));
    expect(error).toMatchObject({ name: 'AmbiguityError', from: 4000, to: 4005 });
    expect(thrown(() => valueParser(grammar, {})('1+'.repeat(80)))).toMatchObject({
      name: 'ParseError',
      position: 160,
    });
  });

  test('an ambiguity between repetitions is as small, and is found with a linear number of items', () => {
    const words = valueParser(readGrammar('S ::= W*\nW ::= [a-z]+'), {}, { maxItems: 400_000 });
    expect(thrown(() => words('abc'.repeat(1000)))).toMatchObject({ name: 'AmbiguityError', from: 0, to: 2 });
  });

  test.each(["S -> '-' Valeu", "S ::= '-' Valeu", 'S -> n Valeu', 'S ::= Valeu*'])('%s is refused', (rule) => {
    expect(() => read(`${rule}\nValue -> n`, '')).toThrow('line 3: "Valeu" has no rule');
  });

  test('without WebAssembly, a value parser names the way that works', () => {
    vi.stubGlobal('WebAssembly', undefined);
    const error = thrown(() => valueParser(grammar, {})('1*2'));
    const value = earley(grammar).parse('1*2').value({});
    vi.unstubAllGlobals();
    expect([error.message, bracketed(value)]).toEqual([expect.stringContaining('.value(actions)'), '[1 * 2]']);
  });

  test('a byte order mark is no part of a text, and bytes are no text', () => {
    const evaluate = valueParser(readGrammar("%token field /[^,]+/\nRow -> field ',' field"), {});
    expect(evaluate('\ufeffa,b')[0]).toMatchObject({ text: 'a', offset: 1, line: 1, column: 1 });
    expect(thrown(() => evaluate('\ufeffa,,')).excerpt).toBe('a,,\n  ^');
    expect(() => evaluate(new Uint8Array(1))).toThrow('Expected a string or tokens');
  });

  test('an ambiguity in a list shows the rounds that differ', () => {
    const evaluate = valueParser(readGrammar("S ::= (A | 'x')*\nA ::= 'a' | 'b' | 'a' 'b'"), {});
    expect(thrown(() => evaluate('x x a b x')).message).toContain('"a b" at position 2');
  });

  test.each(ways)('a rejection has its place', (evaluate) => {
    expect(thrown(() => evaluate('1 *\n2 3'))).toMatchObject({ name: 'ParseError', line: 2, expected: ['*', '+'] });
    expect(thrown(() => evaluate('1 * ?'))).toMatchObject({ kind: 'unknown-word', column: 5, expected: ['(', 'n'] });
    expect(thrown(() => evaluate(''))).toMatchObject({ kind: 'no-parse', position: 0 });
  });

  test.each([{ maxItems: 1000 }, { maxMemory: 100_000 }, { timeout: 0 }])('a value parser keeps to %o', (limits) => {
    expect(thrown(() => valueParser(grammar, {}, limits)(`${'1*'.repeat(5000)}1`)).name).toBe('LimitError');
  });
});

test('nesting 100,000 deep has its value', () => {
  const grammar = readGrammar(`${TOKENS}E -> '(' E ')' | '-' E | n`);
  const depth = valueParser(grammar, { E: (_, inner = -1) => inner + 1 });
  expect(depth(`${'('.repeat(100_000)}1${')'.repeat(100_000)}`)).toBe(100_000);
  expect(depth(`${'-'.repeat(100_000)}1`)).toBe(100_000);
});

test('a position with many thousands of items has its value too', () => {
  const names = Array.from({ length: 4000 }, (_, at) => `A${at}`);
  const rules = names.map((name) => `S -> ${name} '${name}'\n${name} -> 'a'`).join('\n');
  expect(texts(valueParser(readGrammar(rules), {})('a A77'))).toEqual(['a', 'A77']);
});

test('a tree that is too large to write out is a limit, and still has its count', () => {
  const halves = Array.from({ length: 30 }, (_, at) => `A${at} -> A${at + 1} A${at + 1}`);
  const result = earley(readGrammar(`S -> S 'a' | A0\n${halves.join('\n')}\nA30 -> ε`)).parse('a '.repeat(300));
  expect(result.count()).toBe(1n);
  expect(() => result.value({})).toThrow('too large');
});

test('the readers of one format read as readGrammar does', () => {
  const [plain, marked] = [`${TOKENS}%left '+'\nE -> E '+' E | n`, `${TOKENS}E -> n ('+' n)*`];
  expect([readNltk(plain), readEbnf(marked)]).toEqual([readGrammar(plain), readGrammar(marked)]);
  expect(() => readNltk(marked)).toThrow('readEbnf');
});
