import type {
  BackEnd,
  Chart,
  ChartDerivation,
  Engine,
  Item,
  ItemType,
  Relation,
  RunOptions,
  Table,
} from '@deduce/core';
import { heapSignal } from '../batch/heap.js';
import { TooLargeError, unlessDivergent } from '../errors.js';
import { limitsOf } from '../options.js';
import type { CheckedInput } from '../scores/check.js';
import { isPresent } from '../scores/task.js';
import type { RunFlags } from './job.js';

type Rows = readonly (readonly unknown[])[];

/** A derivation, as the rows that it used. */
export interface Found {
  readonly logWeight: number;
  readonly rows: ReadonlyMap<Relation, Rows>;
}

/** A number for each row of a table. */
export interface ByRow {
  readonly table: Table;
  readonly values: Float64Array;
  /** The shape that the table had in its batch. */
  readonly padded?: readonly number[];
}

export interface Failure {
  readonly kind: 'no-parse' | 'limit' | 'bad-input';
  readonly message: string;
}

/** The answers that were asked for about one input. A limit or a bad input leaves only the error. */
export interface Findings {
  readonly count?: bigint | 'infinite';
  /** Infinity if the sum diverges. */
  readonly inside?: number;
  readonly entropy?: number;
  readonly best?: readonly Found[];
  readonly samples?: readonly Found[];
  readonly marginals?: readonly ByRow[];
  readonly maxMarginals?: readonly ByRow[];
  /** With no goal: all that was derived, with the log weight of each item's best derivation. */
  readonly items?: ReadonlyMap<ItemType, readonly { readonly item: Item; readonly logWeight: number }[]>;
  readonly error?: Failure;
  readonly stats?: { readonly backEnd?: BackEnd; readonly items: number; readonly steps: number; readonly ms: number };
}

/** What is asked of each input. `fixed` are the rule set's own tables. */
export interface Inquiry {
  readonly engine: Engine;
  readonly options: RunOptions;
  readonly hasGoal: boolean;
  readonly fixed: readonly Table[];
  readonly flags: RunFlags;
}

type Warn = (message: string) => void;

/** An input's results are held until they are written. Past these, filling the heap would only waste time. */
const MAX_TOKENS_IN_DERIVATIONS = 4_000_000;
const SEED_STRIDE = 1_000_003;
const MAX_LISTED_ITEMS = 2_000_000;

export function asksForSums({ count, inside, entropy, sample, marginals, maxMarginals }: RunFlags): boolean {
  return Boolean(count || inside || entropy || sample || marginals || maxMarginals);
}

export function runOptions(flags: RunFlags): RunOptions {
  const keep = asksForSums(flags) || (flags.best ?? 1) > 1 ? 'sum' : 'best';
  return { ...limitsOf(flags, flags.jobs), signal: heapSignal(), keep, backEnd: flags.backEnd };
}

/** Runs the rules on the input of this number. A limit is thrown. */
export function find(inquiry: Inquiry, checked: CheckedInput, number: number, warn: Warn): Findings {
  const { engine, options, hasGoal, flags } = inquiry;
  // Planning takes a good part of a short run, and only JSON shows the result.
  const backEnd = flags.format === 'jsonl' ? engine.plan(checked.input, options).backEnd : undefined;
  // Inputs of one length would draw alike from one seed.
  const seed = (flags.seed ?? 1) + SEED_STRIDE * (number - 1);
  const began = performance.now();
  const chart = engine.run(checked.input, options);
  try {
    const answers = hasGoal ? ask(chart, inquiry, checked, seed, warn) : { items: itemsOf(chart) };
    const ms = Number((performance.now() - began).toFixed(3));
    const { items, steps } = chart.stats;
    return {
      ...answers,
      error: hasGoal && !chart.accepted ? { kind: 'no-parse', message: 'the goal has no derivation' } : undefined,
      stats: { backEnd, items, steps, ms },
    };
  } finally {
    chart.release();
  }
}

function ask(
  chart: Chart,
  { fixed, flags }: Inquiry,
  { input, given }: CheckedInput,
  seed: number,
  warn: Warn,
): Findings {
  const tables = [...input.tables, ...fixed];
  const most = Math.max(1, Math.floor(MAX_TOKENS_IN_DERIVATIONS / (input.length + 1)));
  const found = (derivations: readonly ChartDerivation[]): Found[] => {
    if (derivations.length > most) {
      throw new TooLargeError(`too many derivations to hold: for an input of this length, ask for ${most} at most`);
    }
    return derivations.map((derivation) => {
      const rows = tables.map(({ relation }) => [relation, derivation.rows(relation)] as const);
      // An input's relation is listed even if no row of it is used.
      return {
        logWeight: derivation.logWeight,
        rows: new Map(rows.filter(([, used], at) => at < input.tables.length || used.length > 0)),
      };
    });
  };
  const byRow = (names: readonly string[], question: 'marginals' | 'maxMarginals'): ByRow[] =>
    tables
      .filter(({ relation }) => names.includes(relation.name))
      .map((table) => asGiven(table, chart[question](table.relation), given, question === 'marginals' ? 0 : -Infinity));
  const answer = <Asked, T>(
    asked: Asked | undefined | false,
    compute: (asked: Asked) => T,
    divergent?: T,
  ): T | undefined => (asked ? unlessDivergent(() => compute(asked), divergent, warn) : undefined);
  const best = flags.best ?? (asksForSums(flags) ? undefined : 1);
  return {
    count: answer(flags.count, () => chart.count()),
    inside: answer(flags.inside, () => chart.inside(), Infinity),
    entropy: answer(flags.entropy && chart.accepted, () => chart.entropy()),
    best: answer(best, (k) => found(chart.best(Math.min(k, most + 1))), []),
    samples: answer(flags.sample, (count) => found(take(chart.samples(seed), Math.min(count, most + 1))), []),
    marginals: answer(flags.marginals, (names) => byRow(names, 'marginals')),
    maxMarginals: answer(flags.maxMarginals, (names) => byRow(names, 'maxMarginals')),
  };
}

/** Puts back the rows that were left out, with the number `none`. */
function asGiven(table: Table, values: Float64Array, given: CheckedInput['given'], none: number): ByRow {
  const { relation } = table;
  const rows = given.get(relation.name);
  if (rows === undefined || 'shape' in rows) return { table, values, padded: rows?.padded };
  let next = 0;
  return {
    table: { relation, rows },
    values: Float64Array.from(rows, (row) => (isPresent(row) ? values[next++] : none)),
  };
}

function take<T>(values: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const value of values) if (taken.push(value) === count) break;
  return taken;
}

function itemsOf(chart: Chart): Findings['items'] {
  const count = chart.stats.items;
  if (count > MAX_LISTED_ITEMS)
    throw new TooLargeError(`there are ${count} items, and at most ${MAX_LISTED_ITEMS} can be listed`);
  const byType = new Map<ItemType, { item: Item; logWeight: number }[]>();
  for (const item of chart.items()) {
    if (!byType.has(item.type)) byType.set(item.type, []);
    byType.get(item.type)?.push({ item, logWeight: chart.logWeight(item) });
  }
  return byType;
}
