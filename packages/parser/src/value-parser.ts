import { type Limits, RuleError } from '@deduce/core';
import { compileStream, Stopwatch, type Stream } from '@deduce/core/internal';
import { pendingLookahead } from '@deduce/filter/internal';
import { type Grammar, GrammarError } from '@deduce/grammar';
import { grammarError } from '@deduce/grammar/internal';
import { faultAt } from './input/fault.js';
import type { Sentence, Token } from './input/sentence.js';
import { completeRules } from './prepare/complete-rules.js';
import { PreparedGrammar, purposeFor } from './prepare/prepared-grammar.js';
import { bottomUpOrder } from './result/order.js';
import type { ParserRules, ParsingSchema, Purpose } from './schema/schema.js';
import type { Actions } from './values/actions.js';
import { ambiguityOf } from './values/ambiguity.js';
import { ParseError } from './values/errors.js';
import { evaluation, treeOf } from './values/evaluation.js';
import { shapesOf } from './values/shapes.js';

const NO_STREAM =
  'A value parser needs WebAssembly, and rules that stream. Use earley(grammar).parse(text).value(actions), which needs neither';

/**
 * Does what `parser.parse(input).value(actions)` does, for a schema whose rules say `streams`. It brings no chart, forest or
 * interpreter into a bundle, and so doesn't run where WebAssembly is forbidden. The limits hold for each input.
 */
export function createValueParser<T>(
  schema: ParsingSchema,
  grammar: Grammar,
  actions: Actions<T>,
  limits: Limits = {},
): (input: string | Iterable<string | Token>) => T {
  if (!Array.isArray(grammar?.productions)) throw new GrammarError('Expected a grammar: make one with readGrammar');
  const shapes = shapesOf(grammar);
  for (const { rhs, line } of grammar.productions) {
    const name = rhs.find((child: string) => !shapes.isNonterminal(child));
    if (name) throw grammarError({ line, reason: `"${name}" has no rule and no %token. If it is a word, quote it` });
  }
  const prepared = new PreparedGrammar(schema, grammar);
  const { numbered, lexer } = prepared;
  const evaluate = evaluation(prepared, actions);
  const compile = (purpose: Purpose): [ParserRules, Stream] => {
    const rules = completeRules(schema.build(numbered, purpose), numbered, schema);
    return [rules, compileStream(rules, pendingLookahead(numbered, rules))];
  };
  const compiled: { [purpose in Purpose]?: [ParserRules, Stream] } = {};
  const readValue = (sentence: Sentence, clock: Stopwatch, purpose: Purpose): T => {
    compiled[purpose] ??= compile(purpose);
    const [rules, stream] = compiled[purpose];
    const found = rules.streams && stream(sentence.terminals, clock);
    if (!found) throw new RuleError(NO_STREAM);
    const { derivations, furthest } = found;
    const orders = derivations.map((steps) => bottomUpOrder({ rules, grammar: numbered }, steps));
    if (orders.length === 1) return clock.building(orders[0].length, (tick) => evaluate(orders[0], sentence, tick));
    if (orders.length === 0) {
      const expected = stream(sentence.terminals.subarray(0, furthest), clock, { isPrefix: true })?.expected;
      throw new ParseError(faultAt(lexer, sentence, furthest, expected));
    }
    // The rules for long inputs have no item for some constituents, and the smallest ambiguous one may be among those.
    if (purpose === 'long') return readValue(sentence, clock, 'short');
    const trees = orders.map((order) => treeOf(prepared, order, sentence));
    throw ambiguityOf(trees, sentence, shapes);
  };
  return (input) => {
    const sentence = lexer.read(input, limits);
    if (sentence.failure) throw sentence.failure;
    return readValue(sentence, new Stopwatch(limits), purposeFor(sentence.length));
  };
}
