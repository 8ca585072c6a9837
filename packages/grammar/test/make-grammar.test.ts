import {
  cfgProduction,
  fanOuts,
  formatProduction,
  GrammarError,
  isContextFree,
  makeGrammar,
  rank,
  terminalsOf,
} from '@deduce/grammar';
import { expect, it } from 'vitest';

const X = { child: 0, component: 0 };
const Y = { child: 0, component: 1 };
const clause = (args, rest) => ({ lhs: 'S', rhs: ['A'], args, variableNames: [['X', 'Y']], line: 3, ...rest });

it('fills in the defaults, and measures a grammar with an undefined symbol', () => {
  const grammar = makeGrammar({ productions: [clause([[Y, '__proto__', X]])] });
  expect(grammar).toMatchObject({ start: 'S', notation: 'lcfrs', productions: [{ weight: 1 }] });
  expect([...fanOuts(grammar)]).toEqual([
    ['S', 1],
    ['A', 2],
  ]);
  expect([isContextFree(grammar), rank(grammar), [...terminalsOf(grammar)]]).toEqual([false, 1, ['__proto__']]);
  expect(makeGrammar({ productions: [cfgProduction('constructor', [])] }).notation).toBe('cfg');
});

it.each([
  [[clause([[X, Y, X]])], 'g.lcfrs:3: in S(X Y X) -> A(X, Y): the variable X is copied'],
  [[clause([[X]])], 'g.lcfrs:3: in S(X) -> A(X, Y): the variable Y is erased'],
  [[clause([[Y]], { variableNames: undefined })], 'the variable X1 is erased'],
  [[clause([[X, Y, { child: 1, component: 0 }]])], 'the variable Y1 is not on the right-hand side'],
  [[clause([[X], [Y]])], 'the start symbol S has fan-out 2'],
  [[clause([[X, Y]], { weight: -1 })], 'the weight -1'],
  [[clause([[X, Y]], { weight: NaN })], 'the weight NaN'],
  [[clause([[X, Y]], { weight: Infinity })], 'the weight Infinity'],
  [[clause([[X, Y]]), cfgProduction('A', [])], 'A has fan-out 1 here, but fan-out 2 in S(X Y) -> A(X, Y) (line 3)'],
  [[], 'g.lcfrs: the grammar has no productions'],
])('names the fault: %#', (productions, message) => {
  const make = () => makeGrammar({ productions }, { file: 'g.lcfrs' });
  expect(make).toThrow(GrammarError);
  expect(make).toThrow(message);
});

it('rejects a start symbol that has no production', () => {
  expect(() => makeGrammar({ productions: [cfgProduction('S', [])], start: 'T' })).toThrow('T has no production');
});

it('adds the weights of a production written twice, and tells a word from a nonterminal', () => {
  const warnings = [];
  const productions = [
    cfgProduction('S', ['A']),
    cfgProduction('S', [{ terminal: 'A' }]),
    cfgProduction('S', ['A'], 0.5),
  ];
  const grammar = makeGrammar({ productions }, { onWarning: (message) => warnings.push(message) });
  expect(grammar.productions.map(({ weight }) => weight)).toEqual([1.5, 1]);
  expect(warnings).toEqual([expect.stringContaining('S -> A: the production is written twice')]);
});

it('prints productions', () => {
  expect(formatProduction(cfgProduction('S', ['A', { terminal: "it's" }]), 'cfg')).toBe(`S -> A "it's"`);
  expect(formatProduction(clause([['a', X, 'X'], [], [Y]]), 'lcfrs')).toBe("S(a X 'X', ε, Y) -> A(X, Y)");
  expect(formatProduction({ lhs: 'S', rhs: ['E'], args: [['a']] }, 'cfg')).toBe('S(a) -> E()');
  expect(formatProduction({ lhs: 'E', rhs: [], args: [] }, 'cfg')).toBe('E() -> ε');
});
