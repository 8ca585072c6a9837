import type { Rule } from '@deduce/core';
import type { TraceEvent, TraceOptions, TraceStep } from '@deduce/parser';
import type { RepeatedStep } from '@deduce/parser/internal';
import { successfulSteps } from '@deduce/render';

/** A rule fires. */
export interface Firing extends Omit<TraceStep, 'item' | 'rule'> {
  /** The consequent in the schema's notation; `accept` for the goal, which covers the whole sentence. */
  readonly text: string;
  /** An index into the rules that `recordReplay` returns. */
  readonly rule: number;
}

/** A rule fires, or an item is taken from the agenda into the chart. */
type Moment = Firing | { readonly kind: 'take'; readonly number: number };

/** The life of an item. Times are indexes into `Replay.moments`. */
interface ItemHistory {
  /** When it was derived, and each time that it was derived again. */
  readonly derived: readonly number[];
  /** When it went into the chart; Infinity if it never did. */
  readonly taken: number;
}

/** A deduction as plain data, which can cross to another thread and be read at any moment. */
export interface Replay {
  readonly moments: readonly Moment[];
  /** Item number n is at index n − 1. */
  readonly items: readonly ItemHistory[];
  /** Why the record ends before the deduction does. */
  readonly cutShort?: string;
}

/** A parser, or what stands for one where there is no grammar. */
export interface Tracer {
  trace(sentence: string | readonly string[], options: TraceOptions): Iterable<TraceEvent>;
}

/** Options of `recordReplay`. */
export interface ReplayOptions extends TraceOptions {
  /** Keeps only the steps of parses. */
  readonly successful?: boolean;
  /** Where to cut the record short. Default: never. */
  readonly maxMoments?: number;
}

/** Traces a sentence. A limit cuts the record short rather than throws. `events` is for the other views of a trace. */
export function recordReplay(
  parser: Tracer,
  sentence: string | readonly string[],
  options: ReplayOptions = {},
): { replay: Replay; rules: Rule[]; events: TraceEvent[] } {
  const { events: all, cutShort } = collect(parser, sentence, options);
  const events = options.successful ? successfulOnly(all) : all;
  const rules = new Map<Rule, number>();
  const items: { derived: number[]; taken: number }[] = [];
  const moments = events.map((event, time): Moment => {
    if (event.kind === 'take') {
      items[event.number - 1].taken = time;
      return { kind: 'take', number: event.number };
    }
    const { item, rule, repeats: _, ...step }: RepeatedStep = event;
    if (step.kind === 'new') items.push({ derived: [time], taken: options.successful ? time : Infinity });
    if (step.kind === 'known') items[step.number - 1].derived.push(time);
    if (!rules.has(rule)) rules.set(rule, rules.size);
    return { ...step, text: String(item), rule: rules.get(rule) as number };
  });
  return { replay: { moments, items, cutShort }, rules: [...rules.keys()], events };
}

/** The step that first derived an item. */
export function originOf({ moments, items }: Replay, number: number): Firing {
  return moments[items[number - 1].derived[0]] as Firing;
}

/** How a deduction stands just after a moment. */
export interface Standing {
  /** Items 1 to `derived` exist. */
  readonly derived: number;
  /** The numbers of those that wait, in the order in which they will be taken. */
  readonly agenda: readonly number[];
  /** For each item that a filter has dropped, the first time that it did. */
  readonly dropped: readonly number[];
}

/** Reads a replay at any time, in one pass over it. */
export function standingAt({ moments, items }: Replay, time: number): Standing {
  const dropped = new Map<string, number>();
  const agenda: number[] = [];
  let derived = 0;
  moments.forEach((moment, at) => {
    const { kind, number } = moment;
    if (at > time) {
      if (kind === 'take' && number <= derived) agenda.push(number);
    } else if (kind === 'new') derived = number;
    else if (kind === 'dropped' && !dropped.has(moment.text)) dropped.set(moment.text, at);
  });
  for (let number = 1; number <= derived; number++) if (items[number - 1].taken === Infinity) agenda.push(number);
  return { derived, agenda, dropped: [...dropped.values()] };
}

function collect(
  parser: Tracer,
  sentence: string | readonly string[],
  { maxMoments = Infinity, ...options }: ReplayOptions,
): { events: TraceEvent[]; cutShort?: string } {
  const events: TraceEvent[] = [];
  try {
    for (const event of parser.trace(sentence, options)) {
      if (events.length >= maxMoments) return { events, cutShort: 'the record is full' };
      events.push(event);
    }
    return { events };
  } catch (error) {
    if ((error as Error)?.name !== 'LimitError') throw error;
    return { events, cutShort: (error as Error).message };
  }
}

/** The steps of the parses, numbered afresh. Each item goes into the chart at once. */
function successfulOnly(events: readonly TraceEvent[]): TraceStep[] {
  const steps = successfulSteps(events);
  const numbers = new Map(steps.filter(({ kind }) => kind === 'new').map(({ number }, at) => [number, at + 1]));
  const renumber = (number: number): number => numbers.get(number) ?? 0;
  return steps.map((step) => ({
    ...step,
    number: renumber(step.number),
    from: step.from.map(renumber),
    given: step.given.map(renumber),
  }));
}
