import { compile, type Input, type Item, type Rule, type RuleSet, type RunEvent, type RunOptions } from '@deduce/core';
import { printRow } from '@deduce/core/internal';
import type { RangeVector } from '@deduce/grammar';
import { extent, positionFields } from '../schema/extent.js';
import type { ParserRules } from '../schema/schema.js';
import { runEvents } from './order.js';

/** A rule fires. */
export interface TraceStep {
  /** It derives a `new` item, a `known` one again, one that a filter has `dropped`, or the `goal`. */
  readonly kind: 'new' | 'known' | 'dropped' | 'goal';
  /** Items are numbered from 1 as they are derived; 0 for the goal and for dropped items. */
  readonly number: number;
  readonly item: Item;
  readonly rule: Rule;
  /** The numbers of the antecedents. */
  readonly from: readonly number[];
  readonly given: readonly number[];
  /** For a dropped item, each of the named filters that drops it. */
  readonly droppedBy?: readonly string[];
  /** What the schema's `stackOf` gives for the item. */
  readonly stack?: string;
  /** The production that the step applies, if any; several are parted by semicolons. */
  readonly production?: string;
  /** With no grammar: the weighted or labelled rows that the step used, in their notation. */
  readonly rows?: readonly string[];
  /** The nonterminal, if the item is a finished constituent. With no grammar, what an item of two positions has besides. */
  readonly label?: string;
  /** The ranges of the tokens that the item has consumed; an empty range gives its place where it has none. */
  readonly ranges: RangeVector;
}

/** What `successfulSteps` of @deduce/render needs besides, to cite an item of a parse in place of a dead end. */
export interface RepeatedStep extends TraceStep {
  /** If it has `given` items: the other firings that make the same step, as far as the trace has been read. */
  repeats?(): Pick<TraceStep, 'rule' | 'given'>[];
}

/** One moment of a deduction: a rule fires, or an item is taken from the agenda into the chart. */
export type TraceEvent = TraceStep | { readonly kind: 'take'; readonly number: number; readonly item: Item };

type Antecedents = Pick<TraceStep, 'from' | 'given'>;

type TracedRules = Pick<ParserRules, 'rules' | 'helpers'>;

/** What the engine can't say of a step. With no `ranges`, they are read off the item's positions. */
type Describe = (
  step: Exclude<RunEvent, { kind: 'take' }>,
  isGoal: boolean,
) => Partial<Pick<TraceStep, 'production' | 'rows' | 'label' | 'ranges' | 'stack' | 'droppedBy'>>;

/** Runs a rule set that has no grammar one item at a time, with the events of `parser.trace`. */
export function traceRules(ruleSet: RuleSet, input: Input = {}, options: RunOptions = {}): Generator<TraceEvent> {
  const run = runEvents((observe) => compile(ruleSet).start(input, { ...options, observe }));
  return numberedEvents(run, ruleSet, ({ item, rows }) => ({
    rows: rows.map(({ relation, values }) => printRow(ruleSet, relation, values)),
    label: spanLabel(item),
  }));
}

function spanLabel({ type, printed }: Item): string | undefined {
  const positions = positionFields(type);
  if (positions.length !== 2) return undefined;
  const others = Object.keys(printed).filter((name) => !positions.includes(name));
  return others.length === 0 ? type.name : `${type.name}(${others.map((name) => printed[name]).join(', ')})`;
}

/** Tells the goal from the items that the rules derive. */
export function isGoalOf({ rules }: TracedRules): (item: Item) => boolean {
  const derived = new Set(rules.map(({ derive }) => derive.type.name));
  return ({ type }) => !derived.has(type.name);
}

/** Numbers the items of a run as they are derived. */
export function* numberedEvents(
  run: Iterable<RunEvent>,
  rules: TracedRules,
  describe: Describe,
): Generator<TraceEvent | RepeatedStep> {
  const numbers = new Map<Item, number>();
  const helpers = new Set(rules.helpers?.map(({ name }) => name));
  const reachesGoal = isGoalOf(rules);
  const origins = new Map<Item, Antecedents>();
  const originOf = (item: Item): Antecedents => origins.get(item) ?? { from: [numbers.get(item) as number], given: [] };
  const cite = (from: readonly Item[], given: readonly Item[]): Antecedents => {
    const parts = from.map(originOf);
    const needed = given.flatMap((item) => [...originOf(item).from, ...originOf(item).given]);
    return { from: parts.flatMap((part) => part.from), given: [...parts.flatMap((part) => part.given), ...needed] };
  };
  for (const event of run) {
    const { item } = event;
    if (event.kind === 'take') {
      if (!origins.has(item)) yield { kind: 'take', number: numbers.get(item) as number, item };
      continue;
    }
    const antecedents = cite(event.from, event.given);
    if (helpers.has(item.type.name)) {
      if (event.kind === 'new') origins.set(item, antecedents);
      continue;
    }
    const isGoal = reachesGoal(item);
    if (event.kind === 'new' && !isGoal) numbers.set(item, numbers.size + 1);
    const { from, repeats } = event;
    const details = describe(event, isGoal);
    yield {
      kind: isGoal ? 'goal' : event.kind,
      number: numbers.get(item) ?? 0,
      item,
      rule: event.rule,
      ...antecedents,
      ...(repeats && { repeats: () => repeats.map(({ rule, given }) => ({ rule, given: cite(from, given).given })) }),
      ...details,
      ranges: details.ranges ?? (isGoal ? [[0, item.fields.length as number]] : extent(item)),
    };
  }
}
