import { terminalsOf } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTable } from '../src/index.js';
import { tableNames } from '../src/internal.js';
import { machineOf } from './machines.js';

const fuzz = Number(process.env.DEDUCE_FUZZ);
const read = (text) => readGrammar(text, { format: 'nltk', onWarning() {} });
const explained = (text, name) => [...parseTable(read(text), name).explainConflicts()];
const stringsOf = (words, length) =>
  length === 0 ? [[]] : stringsOf(words, length - 1).flatMap((string) => words.map((word) => [...string, word]));

function checkAmbiguity(machine, conflict) {
  const { tokens, trees, actions } = conflict.ambiguity;
  const [one, other] = trees.map((tree) => machine.run(tree, tokens));
  const at = one.findIndex(({ action }, step) => JSON.stringify(action) !== JSON.stringify(other[step].action));
  expect(machine.isAt(one[at].now, tokens, conflict)).toBe(true);
  expect([one[at].action, other[at].action]).toEqual(actions);
}

test.each([...tableNames, 'll2'])('%s: each input is a shortest one, and two trees part at their conflict', (name) => {
  const seen = { inputs: 0, ambiguities: 0 };
  fc.assert(
    fc.property(randomCase({ class: 'cfg', maxLength: 0 }), ({ grammar }) => {
      const table = parseTable(grammar, name);
      const machine = machineOf(table);
      const conflicts = [...table.explainConflicts({ maxSteps: 150 })];
      expect(conflicts).toHaveLength(table.conflicts);
      for (const conflict of conflicts.slice(0, 3)) {
        const { input, position = 3, lookahead, ambiguity } = conflict;
        if (input) expect(machine.reaches(input, position, conflict, 7 + 2 * position)).not.toBe(false);
        for (let length = 0; length < Math.min(position, 3) && table.states; length++) {
          for (const prefix of stringsOf([...terminalsOf(grammar)], length)) {
            expect(machine.reaches([...prefix, ...lookahead], length, conflict, 5)).not.toBe(true);
          }
        }
        if (ambiguity) checkAmbiguity(machine, conflict);
        seen.inputs += Number(input !== undefined);
        seen.ambiguities += Number(ambiguity !== undefined);
      }
    }),
    fuzz ? { numRuns: fuzz } : { numRuns: 12, seed: 3 },
  );
  expect(Math.min(seen.inputs, seen.ambiguities)).toBeGreaterThan(2);
});

test('the shortest stack is passed over where the table would not build it on that lookahead', () => {
  // After "p n", N is reduced only before u. The conflict on v is met only after "q q n".
  const grammar = "S -> 'p' X 'u' | 'q' 'q' X 'v' | 'p' Z\nX -> A | B\nA -> N\nB -> N\nN -> 'n'\nZ -> 'n' 'z'";
  expect(explained(grammar, 'lalr1').map(({ input }) => input.join(' '))).toEqual(['p n u', 'q q n v']);
});

test('an LL input goes to the nearest place where the lookahead can come', () => {
  const grammar = "S -> 'x' 'x' 'x' A | 'y' A 'c' | 'z' 'z' A 'd'\nA -> 'a' | 'a' 'b' | B |\nB ->";
  expect(explained(grammar, 'll1').map(({ input }) => input.join(' '))).toEqual(['y c', 'z z d', 'y a', 'x x x']);
});

test('finds every ambiguity of operators and of the dangling else, and none where more lookahead would do', () => {
  const language = `
    P -> 'program' 'id' '{' L '}'
    L -> L S |
    S -> 'if' '(' E ')' S | 'if' '(' E ')' S 'else' S | 'while' '(' E ')' S | '{' L '}' | E ';'
    E -> E '+' E | E '*' E | '-' E | E '?' E ':' E | E '(' E ')' | '(' E ')' | 'id'`;
  for (const name of ['lalr1', 'lr1']) {
    const table = parseTable(read(language), name);
    const machine = machineOf(table);
    for (const conflict of table.explainConflicts()) checkAmbiguity(machine, conflict);
    expect(table.conflicts).toBeGreaterThan(16);
  }
  const palindromes = "S -> 'a' S 'a' | 'b' S 'b' |";
  for (const name of ['ll1', 'lr1']) {
    const conflicts = [...parseTable(read(palindromes), name).explainConflicts({ maxSteps: 1000 })];
    expect(new Set(conflicts.map(({ ambiguity }) => ambiguity))).toEqual(new Set([undefined]));
  }
});

test('a conflict that no input reaches has none', () => {
  expect(explained("S -> 'a'\nD -> 'd' | 'd' D", 'll1')).toEqual([
    { nonterminal: 'D', lookahead: ['d'], actions: [2, 3].map((production) => ({ kind: 'predict', production })) },
  ]);
});
