import { type Chart, compile, fifo, type Item, lifo, position, type RuleSet } from '@deduce/core';
import { printRow } from '@deduce/core/internal';
import type { RangeVector } from '@deduce/grammar';
import { type TraceEvent, traceRules } from '@deduce/parser';
import { latexDocument, marginalsToSvg, rowsToLatex, rowsToSvg } from '@deduce/render';
import { marginalsToLatex, svgDocument } from '@deduce/render/internal';
import { ruleSetNamed } from '../rule-sets.js';
import type { Job } from '../state/settings.js';
import { loadSchema } from './load-schema.js';
import { ruleWarnings } from './problems.js';
import type { MarginalsPicture, TreePicture, Verdict } from './protocol.js';
import { scoreInput } from './score-input.js';
import { limitsOf, type Session } from './session.js';
import { drawable, Obstacle } from './views/maker.js';

/** Reads an item's positions in the sentence as pairs. Where they are words, a range ends after the second. */
function rangesOf({ type, fields }: Item, countsWords = false): RangeVector {
  const own = Object.keys(fields).flatMap((name) =>
    type.fields[name].name === position.name ? (fields[name] as number) : [],
  );
  const inPairs = own.length % 2 === 0 && own.every((it, at) => at === 0 || own[at - 1] <= it);
  const ranges = inPairs
    ? own.flatMap((to, at) => (at % 2 === 1 ? [[own[at - 1], to]] : []))
    : own.length === 0
      ? []
      : [[Math.min(...own), Math.max(...own)]];
  return ranges.map(([from, to]) => [from, countsWords ? to + 1 : to]);
}

/** Opens the job of a rule set with no grammar. */
export function openScores(job: Job): Session {
  const source = ruleSetNamed(job.schema);
  const loaded = loadSchema<RuleSet>(source, job.edits);
  const engine = compile(loaded);
  const ruleSet = { ...loaded, goal: [loaded.goal ?? []].flat() };
  const { input, ...words } = scoreInput(ruleSet, job);
  const { tokens } = words;
  const shown = source.countsWords ? ['ROOT', ...tokens] : tokens;
  const limits = limitsOf(job);
  let chart: Chart;

  function* trace(): Generator<TraceEvent> {
    const agenda = job.agenda === 'lifo' ? lifo() : fifo();
    for (const event of traceRules(ruleSet, input, { ...limits, agenda })) {
      if (event.kind === 'take') yield event;
      else
        yield {
          ...event,
          ranges: event.kind === 'goal' ? [[0, shown.length]] : rangesOf(event.item, source.countsWords),
        };
    }
  }

  function verdict(): Verdict {
    if (ruleSet.goal.length === 0)
      return { tokens, error: { kind: 'no-parse', message: 'The rules have no goal. Steps shows their items.' } };
    try {
      chart ??= engine.run(input, { ...limits, keep: 'sum' });
      if (chart.accepted) return { tokens, count: String(chart.count()) };
      return { tokens, error: { kind: 'no-parse', message: 'The goal has no derivation.' } };
    } catch (error) {
      if ((error as Error)?.name !== 'LimitError') throw error;
      return { tokens, error: { kind: 'limit', message: (error as Error).message } };
    }
  }

  function tree(rank: number): TreePicture {
    if (input.tables.length === 0) throw new Obstacle('The rules read no table, so a derivation has no rows to draw.');
    const derivations = chart.best(rank);
    const last = derivations[derivations.length - 1];
    const used = input.tables
      .map(({ relation }) => ({ rows: last.rows(relation), options: { ruleSet, relation, ...words } }))
      .filter(({ rows }, at) => at === 0 || rows.length > 0);
    const svg = drawable(svgDocument(used.map(({ rows, options }) => rowsToSvg(rows, options))));
    const latex = latexDocument(used.map(({ rows, options }) => rowsToLatex(rows, options)));
    const texts = used.flatMap(({ rows, options }) => rows.map((row) => printRow(ruleSet, options.relation, row)));
    return { rank: derivations.length, svg, latex, brackets: texts.join(', '), logProb: last.logWeight };
  }

  function marginals(): MarginalsPicture {
    if (input.tables.length === 0) throw new Obstacle('The rules read no table, so there are no marginals.');
    const best = chart.best();
    const maps = input.tables.map(
      (it) => [it, chart.marginals(it.relation), { ruleSet, ...words, marked: best?.rows(it.relation) }] as const,
    );
    const svg = drawable(svgDocument(maps.map((args) => marginalsToSvg(...args))));
    return { svg, latex: latexDocument(maps.map((args) => marginalsToLatex(...args))), inside: chart.inside() };
  }

  return {
    tokens,
    ruleSet,
    warnings: ruleWarnings(engine.warnings(), job.edits),
    filterNames: [],
    traced: { tracer: { trace }, tokens: shown, options: {} },
    verdict,
    tree,
    marginals,
    forest: () => ({
      forest: engine.run(input, { ...limits, keep: 'forest' }).forest(),
      options: {
        sentence: {
          tokens: shown,
          // An item with one position, as in a chain, has read all that comes before it.
          rangesOf: (item) =>
            source.charts[0] === 'sets' ? [[0, rangesOf(item)[0]?.[1] ?? 0]] : rangesOf(item, source.countsWords),
        },
      },
    }),
  };
}
