import type { ParserRules, TraceEvent } from '@deduce/parser';
import { cykTriangle, earleySets, stackRun, type TraceView, traceTable, traceToLatex } from '@deduce/render';
import { type Replay, recordReplay } from '../../replay.js';
import { type ChartKind, ruleSetNamed } from '../../rule-sets.js';
import { Obstacle, type ViewMaker } from './maker.js';
import { type TypesetRule, typeset } from './rules.js';

// Bounds on what is handed to the page, so that showing an answer never freezes it.
const MAX_MOMENTS = 50_000;
const MAX_LATEX_MOMENTS = 5000;
const MAX_TRIANGLE = { tokens: 30, items: 1500 };

export interface Deduction {
  readonly tokens: readonly string[];
  /** Whether positions are the tokens themselves. The ranges of the steps lie between them all the same. */
  readonly countsWords?: boolean;
  readonly positionsFrom: 0 | 1;
  readonly successful: boolean;
  /** Whether a stack machine goes depth first. */
  readonly backtracking: boolean;
  /** Whether a stack has its top on the left. */
  readonly isTopDown: boolean;
  readonly replay: Replay;
  /** The layouts on offer, the usual one first. */
  readonly charts: readonly ChartKind[];
  /** The rules that the steps cite. */
  readonly rules: readonly TypesetRule[];
  /** The items of each span. Absent if the schema has no use for it, or it is too large to show. */
  readonly triangle?: readonly { readonly from: number; readonly to: number; readonly items: readonly number[] }[];
  /** The items that have got to each position. Absent if the schema has no use for them. */
  readonly sets?: readonly (readonly number[])[];
  /** Each chart as a document, unless the deduction is too long for one. */
  readonly latex?: Readonly<Record<ChartKind, string>>;
}

export const steps: ViewMaker<Deduction> = {
  // The steps are what shows why a parse runs away.
  needsParse: false,
  make({ traced, ruleSet }, { job, successful, positionsFrom: wanted }) {
    if (traced === undefined) return undefined;
    const { tracer, tokens, options } = traced;
    const { charts: suited, countsWords, isScored } = ruleSetNamed(job.schema);
    const positionsFrom = isScored ? 0 : wanted;
    const { filters: own = {}, stackOf, read } = ruleSet as ParserRules;
    const { replay, rules, events } = recordReplay(tracer, tokens, {
      ...options,
      // A stack machine's dead ends are exponentially many, and its own filters spare most of them.
      ...(successful && stackOf && { filters: [...(options.filters ?? []), ...Object.keys(own)] }),
      successful,
      positionsFrom,
      maxMoments: MAX_MOMENTS,
    });
    if (events.length === 0) {
      if (!successful) throw new Obstacle('No rule fires on this sentence.');
      const remedy = { label: 'Show every step', change: { successful: false } };
      throw new Obstacle(
        `No step belongs to a parse${replay.cutShort ? ` so far, and ${replay.cutShort}` : ''}.`,
        remedy,
      );
    }
    const fits = tokens.length <= MAX_TRIANGLE.tokens && replay.items.length <= MAX_TRIANGLE.items;
    const charts = suited.filter((chart) => chart !== 'triangle' || fits);
    if (events.some((event) => event.kind === 'new' && event.stack !== undefined)) charts.unshift('stack');
    const backtracking =
      job.agenda === 'depth-first' &&
      !successful &&
      rules.every(({ from, given }) => from.length <= 1 && given.length === 0);
    return {
      tokens,
      countsWords,
      positionsFrom,
      successful,
      backtracking,
      isTopDown: read === 'top-down',
      replay,
      charts,
      rules: rules.map(typeset),
      triangle: charts.includes('triangle') ? triangleOf(events, tokens) : undefined,
      sets: charts.includes('sets') ? setsOf(events, tokens) : undefined,
      latex:
        events.length <= MAX_LATEX_MOMENTS
          ? latexOf(events, tokens, charts, { positionsFrom, backtracking })
          : undefined,
    };
  },
};

/** The triangle has labels, and a click needs their items. */
function triangleOf(events: readonly TraceEvent[], tokens: readonly string[]): Deduction['triangle'] {
  const numbers = new Map(events.flatMap((it) => (it.kind === 'new' ? [[`${it.ranges} ${it.label}`, it.number]] : [])));
  return cykTriangle(events, tokens).cells.map(({ from, to, labels }) => {
    return { from, to, items: labels.map((label) => numbers.get(`${from},${to} ${label}`) as number) };
  });
}

function setsOf(events: readonly TraceEvent[], tokens: readonly string[]): Deduction['sets'] {
  return earleySets(events, tokens).sets.map((rows) => rows.flatMap((row) => (row.kind === 'new' ? row.number : [])));
}

function latexOf(
  events: readonly TraceEvent[],
  tokens: readonly string[],
  charts: readonly ChartKind[],
  options: Pick<Deduction, 'positionsFrom' | 'backtracking'>,
): Deduction['latex'] {
  const write = (view: TraceView): string => traceToLatex(view, { document: true });
  const table = write(traceTable(events));
  return {
    table,
    ranges: table,
    triangle: charts.includes('triangle') ? write(cykTriangle(events, tokens, options)) : table,
    sets: charts.includes('sets') ? write(earleySets(events, tokens, options)) : table,
    stack: charts.includes('stack') ? write(stackRun(events, tokens, options)) : table,
  };
}
