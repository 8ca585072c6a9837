import type { Item } from '@deduce/core';
import { createParser, schema, type TraceEvent, type TraceOptions } from '@deduce/parser';
import type { Dotted } from './dotted.js';
import { formatFeatureProduction } from './format.js';
import { growthLimit } from './growth.js';
import type { FeatureParserOptions } from './result.js';
import type { System } from './system.js';

/** Options of a trace. */
export type FeatureTraceOptions = FeatureParserOptions & Pick<TraceOptions, 'positionsFrom'>;

/** A trace prints each category, so those that grow must be stopped sooner than in a parse. */
const MAX_TRACED_FEATURES = 2000;

/** Traces the rules as a schema for the backbone, which gives them the orders and the numbering of any other. */
export function tracerOf(
  system: System,
): (tokens: readonly string[], options: FeatureTraceOptions) => Generator<TraceEvent> {
  const features = schema({
    name: 'features',
    grammars: 'cfg',
    agenda: 'word-by-word',
    build: ({ terminals }) => ({
      ...system.ruleSet,
      inputTables: (tokens) => system.sentence(Array.from(tokens, (token) => terminals[token])).tables ?? [],
    }),
  });
  const parser = createParser(features, system.symbols.grammar.backbone);
  return (tokens, options) => {
    const filters = growthLimit(system.symbols, tokens.length, { most: MAX_TRACED_FEATURES });
    return described(parser.trace(tokens, { ...options, filters }));
  };
}

/** Gives a finished category its label, and the production as it is written. */
function* described(events: Iterable<TraceEvent>): Generator<TraceEvent> {
  const items = new Map<number, Item>();
  for (const event of events) {
    if (event.kind === 'new') items.set(event.number, event.item);
    if (event.kind === 'take' || event.item.fields.category === undefined) {
      yield event;
      continue;
    }
    const finished = items.get(event.from[0])?.fields.dot as Dotted | undefined;
    const production = finished && formatFeatureProduction(finished.edges[0].production.source, '→');
    yield { ...event, label: event.item.printed.category, production };
  }
}
