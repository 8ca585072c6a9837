import type { Agenda, Filter, Item } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import { formatProduction } from '@deduce/grammar';
import { type ParserOptions, runOptions, type TraceOptions } from '../options.js';
import type { Prepared } from '../prepare/prepared.js';
import type { System } from '../prepare/system.js';
import { positionFields } from '../schema/extent.js';
import type { AgendaName, ParserRules } from '../schema/schema.js';
import { beamAgenda, namedAgenda } from '../search/agendas.js';
import { isGoalOf, numberedEvents, type TraceEvent } from './events.js';
import { inTurn, runEvents } from './order.js';

/** Runs the textbook rules one item at a time. */
export function* trace(prepared: Prepared, tokens: Int32Array, options: TraceOptions): Generator<TraceEvent> {
  const system = prepared.system('textbook').forTokens(tokens);
  const { rules } = system;
  const { filters = [], positionsFrom = 0 } = options;
  const { productions, notation } = system.grammar.source;
  const shown = (label: number): string =>
    label < productions.length
      ? formatProduction(productions[label], notation).replace(' -> ', ' → ')
      : `label ${label}`;
  const agenda = traceAgenda(prepared, system, tokens, options);
  const run = runEvents((observe) =>
    system.engine.start(system.input(tokens), {
      ...runOptions(options),
      agenda: typeof agenda === 'string' ? finish(namedAgenda(agenda, system, tokens, options.maxMemory)) : agenda,
      filters: system.filters(tokens, filters).filters,
      observe,
    }),
  );
  const blame = blamer(system, tokens, filters, agenda);
  const ordered = agenda === 'word-by-word' ? inTurn(run, isGoalOf(rules)) : run;
  const events = numberedEvents(ordered, rules, ({ kind, item, rows }, isGoal) => {
    const applied = rows.flatMap(({ label }) => (label < 0 ? [] : [shown(label)]));
    const constituent = isGoal ? undefined : system.constituentOf(item);
    return {
      production: applied.length === 0 ? undefined : applied.join('; '),
      label: constituent && system.grammar.nonterminals[constituent.symbol],
      ranges: isGoal ? undefined : system.rangesOf(item),
      ...(rules.stackOf && !isGoal && { stack: rules.stackOf(item) }),
      ...(kind === 'dropped' && { droppedBy: blame(item) }),
    };
  });
  const shift = shifter(rules, positionsFrom);
  for (const event of events) {
    yield positionsFrom === 0 || event.kind === 'goal' ? event : { ...event, item: shift(event.item) };
  }
}

/** The schema's own order, unless the options name another. The bound filter shows as A*. */
function traceAgenda(
  prepared: Prepared,
  system: System,
  tokens: Int32Array,
  options: ParserOptions,
): AgendaName | Agenda {
  if (options.beam) return beamAgenda(options.beam, system, tokens.length);
  const isBounded = options.filters?.includes('bound') && !prepared.gainsWeight;
  return options.agenda ?? (isBounded ? 'a-star' : (prepared.schema.agenda ?? 'diagonal'));
}

/** A run has the sound filters as one, so each is made again alone, to see which of them drop an item. */
function blamer(
  system: System,
  tokens: Int32Array,
  chosen: readonly (string | Filter)[],
  agenda: AgendaName | Agenda,
): (item: Item) => string[] {
  let alone: (readonly Filter[])[] | undefined;
  return (item) => {
    alone ??= chosen.map((entry) => system.filters(tokens, [entry]).filters);
    const drops = (filter: Filter): boolean =>
      filter.type.name === item.type.name && !filter.apply(...filter.fields.map((name) => item.fields[name]));
    const culprits = chosen.filter((_, at) => alone?.[at].some(drops));
    // A* drops what the bound gives no hope.
    if (culprits.length === 0 && agenda === 'a-star') return ['bound'];
    return culprits.filter((entry) => typeof entry === 'string');
  };
}

/** Gives an item that prints with its positions moved. Its `fields` stay as they are. */
function shifter(rules: ParserRules, offset: number): (item: Item) => Item {
  const made = new WeakMap<Item, Item>();
  const shift = ({ type, fields, printed: plain }: Item): Item => {
    const [moved, printed] = [{ ...fields }, { ...plain }];
    for (const name of positionFields(type)) {
      moved[name] = (fields[name] as number) + offset;
      printed[name] = String(moved[name]);
    }
    const plainly = (): string => type.notation(printed);
    const text = rules.print?.({ type, fields: moved, printed, toString: plainly }, offset) ?? plainly();
    return { type, fields, printed, toString: () => text };
  };
  return (item) => made.get(item) ?? (made.set(item, shift(item)).get(item) as Item);
}
