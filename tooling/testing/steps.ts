import { loadGrammar } from '@deduce/grammar-io/node';
import { createParser, type Parser, type ParsingSchema, type TraceEvent } from '@deduce/parser';
import { casePath } from './data.js';

/** A parser for one of the project's own small grammars. */
export const parserFor = (schema: ParsingSchema, name: string): Parser =>
  createParser(schema, loadGrammar(casePath(name)));

/** The new items of a trace, in order. */
export const newItems = (events: Iterable<TraceEvent>): string[] =>
  [...events].filter(({ kind }) => kind === 'new').map(({ item }) => String(item));

/** Each step as `Rule: antecedents ⊢ item`, which does not depend on how the items are numbered. */
export function inferences(events: Iterable<TraceEvent>): string[] {
  const steps = [...events]
    .filter((event) => event.kind !== 'take')
    .filter(({ kind }) => kind === 'new' || kind === 'known');
  const items = new Map(steps.map(({ number, item }) => [number, String(item)]));
  return steps.map((step) => {
    const antecedents = [...step.from.map((it) => items.get(it)), ...step.given.map((it) => `given ${items.get(it)}`)];
    return [`${step.rule.name}:`, ...antecedents, '⊢', step.item].join(' ');
  });
}
