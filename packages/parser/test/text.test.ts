import { earley } from '@deduce/earley';
import { formatTree, leaves } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const parser = earley(
  readGrammar(String.raw`
%token NAME /\p{L}+/
%token HEX /[\da-f]+/i
%ignore /\s+|#.*/
S -> 'if' NAME '<' HEX | 'if' NAME '<=' NAME | '(' S ')'`),
);
const typesOf = (text) => parser.scan(text).map(({ type }) => type);

describe('the scanner', () => {
  test('takes the longest match, then a quoted terminal, then the first declared', () => {
    expect(typesOf('if iffy <=< face F00 #if\n𝒜é ?')).toEqual([
      'if',
      'NAME',
      '<=',
      '<',
      'NAME',
      'HEX',
      'NAME',
      undefined,
    ]);
  });

  test('finds what trying every pattern at every place finds', () => {
    const sources = String.raw`a+ (?:ab)*c [^a]b? (?<=a)b+ (?!a). \bb|c{2} (a|b)\1 (?<x>c?)\k<x>a (?=(b+))\1 ^a.$ \u{1D49C}+ \ud835\udc9cb [\]c]a \x41`;
    const pattern = fc.tuple(fc.constantFrom(...sources.split(' ')), fc.constantFrom('', 'i', 'ms'));
    const text = fc.string({ unit: fc.constantFrom(...'aAbc]\n𝒜'), minLength: 10 });
    fc.assert(
      fc.property(fc.array(pattern, { minLength: 1, maxLength: 4 }), text, (patterns, input) => {
        const declared = patterns.map(([source, flags], at) => `%token T${at} /${source}/${flags}\n`);
        const expected = [];
        for (let at = 0; at < input.length; at += expected.at(-1)[1].length) {
          const matches = [['ab', ''], ...patterns].map(([source, flags], index) => [
            index === 0 ? 'ab' : `T${index - 1}`,
            Object.assign(new RegExp(source, `${flags}uy`), { lastIndex: at }).exec(input)?.[0] ?? '',
          ]);
          const [longest] = matches.sort((a, b) => b[1].length - a[1].length);
          expected.push(longest[1] === '' ? [undefined, String.fromCodePoint(input.codePointAt(at))] : longest);
        }
        const found = earley(readGrammar(`${declared.join('')}S -> 'ab'`)).scan(input);
        expect(found.map(({ type, text }) => [type, text])).toEqual(expected);
      }),
      { numRuns: 200, seed: 1 },
    );
  });

  test('gives each token its text and place, in characters and after any line end', () => {
    const result = parser.parse('(\r\n\rif 𝒜𝒜 < 1f)');
    expect(formatTree(result.best()[0].tree, 'bracket')).toBe('(S -LRB- (S if 𝒜𝒜 < 1f) -RRB-)');
    expect(JSON.parse(JSON.stringify(result.token(4)))).toEqual({
      type: 'HEX',
      text: '1f',
      value: '1f',
      offset: 14,
      line: 3,
      column: 9,
    });
    expect(() => result.token(6)).toThrow(RangeError);
  });

  test('takes nesting 100,000 deep', () => {
    const result = parser.parse(`${'('.repeat(100_000)}if a<1${')'.repeat(100_000)}`);
    expect(leaves(result.best()[0].tree)[100_001]).toEqual({ token: 'a', index: 100_001 });
  });

  test('stops at the limits', () => {
    const signal = AbortSignal.abort();
    expect(parser.parse('if a<1', { signal }).error).toEqual({ kind: 'limit', message: 'the run was aborted' });
    // Each token makes the pattern look through all the rest.
    const slow = earley(readGrammar("%token B /a+b/\nS -> B | S 'a' | 'a'"));
    expect(slow.parse('a'.repeat(300_000), { timeout: 0.01 }).error.kind).toBe('limit');
  });
});

describe('a rejection', () => {
  test('has its line and column, an excerpt and the expected tokens', () => {
    expect(parser.parse('(\n if 𝒜 if <\n)').error).toEqual({
      kind: 'no-parse',
      message: 'unexpected "if" at line 2, column 7; expected "<", "<="\n   if 𝒜 if <\n        ^',
      position: 3,
      expected: ['<', '<='],
      line: 2,
      column: 7,
      offset: 9,
      excerpt: ' if 𝒜 if <\n      ^',
    });
  });

  test.each([
    ['if a < ? )', /^no token matches "\?" at line 1, column 8; expected HEX\n/],
    ['if if ?', /^unexpected "if" at line 1, column 4; expected NAME\n/],
    ['if a <\n', /^unexpected end of text at line 2, column 1; expected HEX\n/],
    ['if a<1 )', /^unexpected "\)" at line 1, column 8; expected the end of the text\n/],
    [`${'('.repeat(500)})${'a'.repeat(500)}`, /column 501;.*\n {2}…\({40}\)a{39}…\n {43}\^$/],
  ])('of %j', (text, message) => expect(parser.parse(text).error.message).toMatch(message));

  test('names classes as the grammar has them', () => {
    const feeding = earley(readGrammar("s ::= 'x' ([a-z] | [0-9]) | 'e' [eE] | '7'")).begin();
    feeding.feed('x');
    expect(feeding.expected()).toEqual(['[0-9]', '[a-z]']);
  });
});

describe("one's own tokens", () => {
  const own = earley(readGrammar("S -> 'name' '=' 'number'"));
  const token = (type, text, col, value = text) => ({ type, text, value, offset: col + 9, line: 2, col });
  const tokens = [token('name', 'number', 1), token('op', '=', 8), token('number', '0x1', 9, 1)];

  test('match by type, else by text, and are kept', () => {
    const feeding = own.begin();
    expect(tokens.map((each) => feeding.feed(each))).toEqual([true, true, true]);
    for (const result of [own.parse(tokens), own.parse(tokens.values()), feeding.result()]) {
      expect(formatTree(result.best()[0].tree, 'bracket')).toBe('(S number = 0x1)');
      expect(result.token(2)).toBe(tokens[2]);
    }
  });

  test('give a rejection their place', () => {
    expect(own.parse([tokens[0], tokens[2]]).error).toMatchObject({
      line: 2,
      column: 9,
      excerpt: 'number 0x1\n       ^',
    });
    expect(own.parse(tokens.slice(0, 2)).error).toMatchObject({ line: 2, column: 9, offset: 18, expected: ['number'] });
  });

  test('may be those of scan, or texts, under a grammar with patterns', () => {
    expect(parser.parse(parser.scan('if a <= b')).accepted).toBe(true);
    expect(() => parser.scan(new Uint8Array(1))).toThrow('Expected a string');
    expect(parser.parse([token('NAME', 'if', 1), 'NAME', '<', { type: 'HEX', text: '' }]).accepted).toBe(true);
    expect(parser.parse(['if', 'a b', '<', '1']).error).toMatchObject({ kind: 'unknown-word', position: 1 });
  });

  test('may be made up, of any terminal', () => {
    expect(parser.parse(['if', 'NAME', '<', 'HEX'].map((type) => ({ type, text: '' }))).accepted).toBe(true);
  });

  test('are named in a message even if there is nothing to see', () => {
    expect(own.parse([token('INDENT', '', 1)]).error.message).toContain('unexpected "INDENT" at line 2');
    expect(parser.parse('if\u200b').error.message).toContain('no token matches U+200B at line 1');
  });
});
