import { describe, expect, it } from 'vitest';
import { formatFeatureProduction } from '../src/format.js';
import { readFeatureGrammar } from '../src/index.js';
import { checkFeatures, isFeatureGrammar } from '../src/internal.js';

const shown = (text) => readFeatureGrammar(text).productions.map((production) => formatFeatureProduction(production));

describe('the reader', () => {
  it.each([
    ["S[ B=x , A='x', +C,-D, E=-3, F='3', G=None, H=True, ]->'a'", "S[A=x,B=x,+C,-D,E=-3,F='3',G=None,+H] -> 'a'"],
    ['S[-INV]/?x -> NP VP /?x', 'S[-INV]/?x -> NP VP/?x'],
    ['S[A=‘x’] –> ‘don’t’ “b” ϵ', "S[A=x] -> 'don’t' 'b'"],
    ['NP/NP[+WH]/PP ->', 'NP/NP[+WH]/PP -> ε'],
    ['S[A=(1)[N=sg], B->(1), C=(2)[SELF->(2)]] -> A[X=(1)[]]', 'S[A=#1[N=sg],B=#1,C=#2[SELF=#2]] -> A[X=[]]'],
    ['S[L=[a, -1, [N=?n]], K=NP[], M=NP] → ε', 'S[K=NP[],L=[a,-1,[N=?n]],M=NP] -> ε'],
    ['S[A=[*type*=NP, *slash*=PP]] -> "it\'s" # a comment', 'S[A=NP[]/PP] -> "it\'s"'],
    ["S[A='a b\\'#', __proto__=ü] -> \\\r\n  Ä-B '#'", "S[A='a\\x20b\\'#',__proto__=ü] -> Ä-B '#'"],
  ])('reads %s', (text, expected) => {
    expect(shown(text)).toEqual([expected]);
  });

  it('reads alternatives, and takes the start from the option, the directive or the first production', () => {
    const text = "A[+X] -> 'a' | | B\nB -> 'b'";
    expect(shown(text)).toEqual(["A[+X] -> 'a'", 'A[+X] -> ε', 'A[+X] -> B', "B -> 'b'"]);
    expect(readFeatureGrammar(text).start).toEqual({ name: 'A', features: new Map([['X', true]]) });
    expect(readFeatureGrammar(`\ufeff% start B\n${text}`).start.name).toBe('B');
    expect(readFeatureGrammar(`%start B\n${text}`, { start: 'A[-X]' }).start.features.get('X')).toBe(false);
  });

  it.each([
    ['S[SEM=<\\x.(a(x) -> b(x))>] -> A', 'SEM has the lambda term <\\x.(a(x) -> b(x))>, and lambda terms are not'],
    ['S[SEM=(?a + WHERE + ?b)] -> A', 'SEM has the string tuple (?a + WHERE + ?b), and string tuples are not'],
    ['S[X={a, b}] -> A', 'X has the set {a, b}'],
    ['S[X=a -> A', 'expected a comma or ], but found "-> A"'],
    ['S[X=a, X=b] -> A', 'the feature X is given twice'],
    ['S[sg, X=a] -> A', 'expected = and a value after the feature sg'],
    ['S[X=] -> A', 'expected a value for X'],
    ['S[X=(1)[]] -> A[Y->(1)]', 'no earlier value of this category has the tag (1)'],
    ['S[X=(1)[], Y=(1)[]] -> A', 'the tag (1) is on two values'],
    ['S[X=(1)sg] -> A', 'only a value in brackets can have a tag'],
    ['S -> NP [NUM=sg]', 'with no space before its bracket'],
    ['S -> ?x', 'a category needs a name'],
    ['S -> A [0.5]', 'a feature grammar has no weights'],
    ["S -> 'a", 'the quote is not closed'],
    ["S -> ''", 'a word cannot be empty'],
    ['S A', 'expected ->'],
    ['%token X', 'the only directive'],
    [`S${'[A='.repeat(100_000)}`, 'nested more than 200 deep'],
  ])('names the line of fault %#', (line, reason) => {
    const read = () => readFeatureGrammar(`A -> \\\n'a'\n${line}`, { file: 'g.fcfg' });
    expect(read).toThrow(reason);
    expect(read).toThrow(/^g\.fcfg:3: /);
  });

  it('refuses no productions and a start with none, and warns of a name with none', () => {
    expect(() => readFeatureGrammar('# nothing')).toThrow('no productions');
    expect(() => readFeatureGrammar("%start T\nS -> 'a'")).toThrow('the start symbol T has no production');
    expect(() => readFeatureGrammar("S -> 'a'", { start: 'S[' })).toThrow('in the start category');
    const warnings = [];
    readFeatureGrammar("S -> 'a'\nS[+X] -> dog", { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/^line 2: "dog" has no production/)]);
  });
});

it('tells a feature grammar from other notations', () => {
  const features = ['S -> NP[NUM=?n]', "S -> A\n  V[ +AUX] -> 'do'", 'S/?x -> NP VP/?x'];
  const others = ['S -> NP VP [0.5]', "S -> 'a[b=c]' # N[x=y]", 'S → f[]', 'S -> a[b] | S/NP', '# S -> A[x=y]'];
  expect([...features, ...others].filter(isFeatureGrammar)).toEqual(features);
});

it('lists the values of each feature, and the categories that nothing fits', () => {
  const { features, unmatched } = checkFeatures(
    readFeatureGrammar("S -> N[AGR=[NUM=pl]] | N[+X]\nS -> N/N Undefined\nN[AGR=[NUM=sg], -X] -> 'a'\nS -> N[AGR=?a]"),
  );
  expect(Object.fromEntries(features)).toEqual({ AGR: [], NUM: ['pl', 'sg'], X: ['+', '-'] });
  expect(unmatched).toEqual([
    { category: 'N[AGR=[NUM=pl]]', line: 1 },
    { category: 'N[+X]', line: 1 },
    { category: 'N/N', line: 2 },
  ]);
});
