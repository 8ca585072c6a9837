import { AmbiguityError, earley, ParseError, valueParser } from '@deduce/earley';
import { formatTree, isLeaf, leaves } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { createParser, createValueParser } from '@deduce/parser';
import { bruteForce, randomCase } from '@deduce/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allSchemas } from '../schemas.js';

const chains = allSchemas.find(({ name }) => name === 'earley-folded (long)');
const show = (tree) => (isLeaf(tree) ? tree.token : `(${tree.label} ${tree.children.map(show).join(' ')})`);

/** Actions whose value is the tree, as `show` writes it. */
const printing = ({ productions }) =>
  Object.fromEntries(
    productions.map(({ lhs }) => [lhs, (...children) => `(${lhs} ${children.map((it) => it.text ?? it).join(' ')})`]),
  );

function outcome(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof AmbiguityError)) throw error;
    return { error };
  }
}

/** The fewest tokens that one nonterminal covers in two ways, in some trees. */
function smallestAmbiguity(trees) {
  const readings = new Map();
  let least = Infinity;
  for (const nodes = [...trees]; nodes.length > 0; ) {
    const node = nodes.pop();
    const covered = leaves(node).map(({ index }) => index);
    const key = `${node.label} ${covered}`;
    if ((readings.get(key) ?? show(node)) !== show(node)) least = Math.min(least, covered.length);
    readings.set(key, show(node));
    nodes.push(...node.children.filter((child) => !isLeaf(child)));
  }
  return least;
}

test('a value, a rejection and an ambiguity are those of brute force, with a chart and without', () => {
  const seen = { 0: 0, 1: 0, several: 0 };
  fc.assert(
    fc.property(randomCase({ class: 'cfg', maxLength: 6 }), ({ grammar, tokens }) => {
      const { count, trees } = bruteForce(grammar, tokens);
      const [parser, actions] = [earley(grammar), printing(grammar)];
      seen[count <= 1n ? count : 'several']++;
      const ways = [
        () => valueParser(grammar, actions)(tokens),
        () => createValueParser(chains, grammar, actions)(tokens),
        () => parser.parse(tokens).value(actions),
        () => parser.parse(tokens, { keep: 'forest' }).value(actions),
      ];
      for (const [way, { value, error }] of ways.map(outcome).entries()) {
        if (count === 1n) expect(value).toBe(show(trees[0].tree));
        else if (count === 0n) expect({ ...error, message: error.message }).toMatchObject(parser.parse(tokens).error);
        else {
          const [first, second] = error.readings;
          expect(show(first)).not.toBe(show(second));
          const stretch = Array.from({ length: error.to - error.from }, (_, at) => error.from + at);
          for (const tree of error.readings) expect(leaves(tree).map(({ index }) => index)).toEqual(stretch);
          // Chains alone don't find the smallest stretch: a long input is gone through again without them.
          if (way === 1 || !trees || grammar.productions.some(({ args }) => args[0].length === 0)) continue;
          expect(stretch.length).toBeLessThanOrEqual(smallestAmbiguity(trees.map(({ tree }) => tree)));
        }
      }
    }),
    { seed: 3, numRuns: Number(process.env.DEDUCE_FUZZ) || 50 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(4);
});

describe.each(allSchemas)('$name', (schema) => {
  const { grammars, excludes = [] } = schema;

  test("each parse's value follows its tree", () => {
    const options = {
      class: grammars === 'cnf' ? 'cnf' : 'cfg',
      empty: !excludes.includes('empty'),
      leftRecursion: !excludes.includes('left-recursion'),
      maxLength: 4,
    };
    fc.assert(
      fc.property(randomCase(options), ({ grammar, tokens }) => {
        for (const parse of createParser(schema, grammar).parse(tokens).best(3)) {
          expect(parse.value(printing(grammar))).toBe(show(parse.tree));
        }
      }),
      { seed: 3, numRuns: 6 },
    );
  });

  test.skipIf(grammars === 'cnf' || excludes.includes('left-recursion'))('precedence settles trees and sums', () => {
    const grammar = readGrammar("%left '+'\n%right '^'\nE -> E '+' E [0.5] | E '^' E [0.25] | 'n' [1]");
    const result = createParser(schema, grammar).parse('n + n ^ n ^ n + n');
    expect(result.count()).toBe(1n);
    expect(formatTree(result.best()[0].tree, 'bracket')).toBe('(E (E (E n) + (E (E n) ^ (E (E n) ^ (E n)))) + (E n))');
    expect(result.inside()).toBeCloseTo(Math.log(1 / 64), 9);
    expect([...result.expectedCounts()].map(Math.round)).toEqual([2, 2, 5]);
    expect(result.marginals().map(({ label }) => label)).toEqual(new Array(9).fill('E'));
  });
});

/** Shifts and reduces as yacc does. `undefined` for a chain of operators that don't associate. */
function byPrecedence(tokens, operators) {
  const stack = [];
  for (const token of [...tokens, undefined]) {
    const next = operators[token];
    const takesOperand = token === undefined || (next && next.form !== 'prefix');
    while (takesOperand && stack.length > 1) {
      const waiting = operators[stack.at(-2)];
      if (next?.level === waiting.level && waiting.associativity === 'nonassoc') return undefined;
      if (next?.level > waiting.level || (next?.level === waiting.level && waiting.associativity === 'right')) break;
      stack.push(`(E ${stack.splice(waiting.form === 'prefix' ? -2 : -3).join(' ')})`);
    }
    if (next?.form === 'postfix') stack.push(`(E ${stack.pop()} ${token})`);
    else if (token !== undefined) stack.push(next ? token : '(E n)');
  }
  return stack[0];
}

test('any table of prefix, infix and postfix operators gives the tree that yacc does', () => {
  const level = fc.record({
    associativity: fc.constantFrom('left', 'right', 'nonassoc'),
    forms: fc.array(fc.constantFrom('infix', 'infix', 'prefix', 'postfix'), { minLength: 1, maxLength: 2 }),
  });
  const choices = fc.array(fc.array(fc.nat(99), { maxLength: 9 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(fc.array(level, { minLength: 1, maxLength: 5 }), choices, (levels, sentences) => {
      const operators = {};
      const lines = levels.map(({ associativity, forms }, level) => {
        for (const [at, form] of forms.entries()) operators[`o${level}${at}`] = { level, associativity, form };
        return `%${associativity} ${forms.map((_, at) => `'o${level}${at}'`).join(' ')}`;
      });
      const names = Object.keys(operators);
      for (const name of names) {
        const { form } = operators[name];
        lines.push(`E -> ${form === 'prefix' ? '' : 'E'} '${name}' ${form === 'postfix' ? '' : 'E'}`);
      }
      const grammar = readGrammar([...lines, "E -> 'n'"].join('\n'));
      const evaluate = valueParser(grammar, printing(grammar));
      for (const picks of sentences) {
        const tokens = [];
        let hasOperand = false;
        for (const name of picks.map((pick) => names[pick % names.length])) {
          const { form } = operators[name];
          if (form === 'prefix' && hasOperand) continue;
          tokens.push(...(form === 'prefix' || hasOperand ? [name] : ['n', name]));
          hasOperand = form === 'postfix';
        }
        if (!hasOperand) tokens.push('n');
        const { value, error } = outcome(() => evaluate(tokens));
        expect(value).toBe(byPrecedence(tokens, operators));
        expect(error).not.toBeInstanceOf(AmbiguityError);
      }
    }),
    { seed: 3, numRuns: Number(process.env.DEDUCE_FUZZ) || 25 },
  );
});
