import { aStar, type Forest, goal, LimitError, type Limits, measure, type RuleSet, rule, weight } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import { earley } from '@deduce/earley';
import { excerpt, quote } from '@deduce/grammar/internal';
import type { Parser, Rejection } from '@deduce/parser';
import type { Dotted, Edge, Found } from './dotted.js';
import { formatFeatureProduction, formatValues } from './format.js';
import { growthLimit } from './growth.js';
import { type FeatureStructure, type FeatureValue, isVariable } from './model.js';
import { Active, featureRules, Passive } from './rules.js';
import type { Symbols } from './symbols.js';
import { System } from './system.js';
import { type Graph, LENGTH, NAME, SLASH } from './unify/graph.js';
import type { Signature } from './unify/signature.js';
import type { Conflict } from './unify/unifier.js';

/** Two values of one feature that don't unify. */
interface Clash {
  /** The path to it, such as `AGR.NUM`. The slash is `slash`. */
  readonly feature: string;
  /** The value that some tokens have, and the one that a production needs there, as a grammar would write them. */
  readonly found: string;
  readonly wanted: string;
  /** The production, with its line; none if it is the start category that needs the value. */
  readonly production?: string;
  readonly line?: number;
}

/** Why a sentence has no parse. */
export interface FeatureRejection extends Rejection {
  /** Set if the names of the categories allow a parse and their features don't. `position` is where `found` starts. */
  readonly clash?: Clash;
}

/** What the search for the fewest clashes may cost. */
const MAX_ITEMS = 100_000;
/** Passing over few conflicts at a time keeps the chart small, so that is tried first. */
const TOLERANCES = [1, 2, Infinity];
/**
 * The cost of a clash. Between two words it is likely the wrong form of one. With a value that the production itself has,
 * that may just be the wrong production, and with a slash it is another structure altogether.
 */
const COSTS = { agreement: 1, selection: 1.25, slash: 2.5 };
/** Of equally good items the widest go first, which ends the search far sooner. */
const COST_PER_TOKEN_LEFT = 1e-4;
const MAX_PRODUCTION_LENGTH = 100;

function costOf({ production, dot }: Edge, { path }: Conflict, { features }: Signature): number {
  if (path.includes(SLASH)) return COSTS.slash;
  let written: FeatureValue | undefined = production.source.rhs[dot - 1];
  for (const code of path) {
    written = (written as Partial<FeatureStructure> | undefined)?.features?.get(features.decode(code) as string);
  }
  return written === undefined || isVariable(written) ? COSTS.agreement : COSTS.selection;
}

/** The same rules, in which each conflict that `unify` passes over has a cost. */
function lenientSystem(symbols: Symbols, tolerance: number): System {
  const penalty = weight('penalty', [Active.fields.dot], ({ edges: [edge] }) =>
    edge.conflicts.reduce((total, conflict) => total - costOf(edge, conflict, system.store.signature), 0),
  );
  const { from, where } = featureRules.goal;
  const ruleSet: RuleSet = {
    rules: featureRules.rules.map(({ name, ...parts }) =>
      rule(name, ({ e }) => (name === 'Predict' || name === 'Complete' ? { ...parts, logWeight: penalty(e) } : parts)),
    ),
    goal: goal(({ _e }) => ({ from, where, logWeight: penalty(_e) })),
  };
  const system: System = new System(symbols, ruleSet, { isMerged: false, keeps: 'none', tolerance });
  return system;
}

/** A move of a dot over the child between `at` and `to`, in a production that starts at `from`. */
interface Move {
  readonly edge: Edge;
  readonly from: number;
  readonly at: number;
  readonly to: number;
}

/** Says why sentences have no parse: by the backbone if that has none, or else by the parse with the fewest clashes. */
export class Explainer {
  private backbone: Parser | undefined;
  private readonly systems: readonly System[];

  constructor(private readonly symbols: Symbols) {
    this.systems = TOLERANCES.map((tolerance) => lenientSystem(symbols, tolerance));
  }

  /** The rejection stands, even if finding its cause is too much work. */
  explain(tokens: readonly string[], clock: Stopwatch): FeatureRejection {
    const limits = { ...clock.limits, maxItems: Math.min(clock.limits.maxItems ?? Infinity, MAX_ITEMS) };
    let message = 'the grammar derives no such sentence';
    try {
      this.backbone ??= earley(this.symbols.grammar.backbone, { keep: 'recognition' });
      const { backbone } = this;
      const error = clock.run(() => backbone.parse(tokens, clock.limits).error);
      if (error !== undefined) return error.kind === 'limit' ? { kind: 'no-parse', message } : error;
      message = "the categories' names allow a parse, but their features don't";
      for (const system of this.systems) {
        const move = clock.run(() => firstClash(system, tokens, limits));
        if (move !== undefined) return describe(move, tokens, system.store.signature);
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    return { kind: 'no-parse', message };
  }
}

function firstClash(system: System, tokens: readonly string[], limits: Limits): Move | undefined {
  const filters = growthLimit(system.symbols, tokens.length);
  const estimate = (from: number, to: number): number => COST_PER_TOKEN_LEFT * (to - from - tokens.length);
  const agenda = aStar(measure(Active, ['from', 'to'], estimate), measure(Passive, ['from', 'to'], estimate));
  const chart = system.start(system.sentence(tokens), { ...limits, keep: 'best', agenda, filters });
  try {
    chart.step(Infinity);
    if (!chart.accepted) return undefined;
    const [first] = movesOf(chart.forest(), system)
      .filter(({ edge }) => edge.conflicts.length > 0)
      .sort((a, b) => a.to - b.to || b.from - a.from);
    return first;
  } finally {
    chart.release();
  }
}

/** The moves of a forest's one derivation that took a child, and last that of the goal. */
function movesOf(forest: Forest, { store, symbols }: System): Move[] {
  const moves: Move[] = [];
  for (let node = forest.size - 1; node >= 0; node--) {
    const step = forest.firstStep[node];
    if (forest.firstAntecedent[step] === forest.firstAntecedent[step + 1]) continue;
    const child = forest.item(forest.antecedents[forest.firstAntecedent[step + 1] - 1]).fields;
    if (child.category === undefined) continue;
    const { dot = store.initial(symbols.top)[0].over(child.category as Found)[0], from = 0 } = forest.item(node).fields;
    moves.push({
      edge: (dot as Dotted).edges[0],
      from: from as number,
      at: child.from as number,
      to: child.to as number,
    });
  }
  return moves;
}

function describe({ edge, from, at, to }: Move, tokens: readonly string[], signature: Signature): FeatureRejection {
  const [{ path, ...values }] = edge.conflicts;
  const { source, index } = edge.production;
  const shown = (graph: Graph | undefined): string =>
    graph === undefined ? 'none' : formatValues(signature.decode(graph, 1), path.at(-1) === SLASH)[0];
  const [found, wanted] = [shown(values.found), shown(values.wanted)];
  const feature = path
    .filter((code) => code !== NAME)
    .map((code) => (code === SLASH ? 'slash' : code === LENGTH ? 'length' : signature.features.decode(code)))
    .join('.');
  const production = index < 0 ? undefined : formatFeatureProduction(source);
  const words = (first: number, last: number): string => quote(tokens.slice(first, last).join(' '));
  const child = source.rhs[edge.dot - 1] as { readonly name: string };
  const subject = at === to ? `the empty ${excerpt(child.name)}` : `the ${excerpt(child.name)} ${words(at, to)}`;
  const isShort = production !== undefined && production.length <= MAX_PRODUCTION_LENGTH;
  const owner =
    production === undefined
      ? 'the start category'
      : isShort
        ? production
        : `a production of ${excerpt(source.lhs.name)}`;
  const needs = `${owner}${source.line === undefined ? '' : ` (line ${source.line})`} needs`;
  const has = (value: string, graph: Graph | undefined): string => {
    if (graph === undefined) return `no ${excerpt(feature)}`;
    const sign = value === 'True' ? '+' : value === 'False' ? '-' : undefined;
    return sign ? sign + excerpt(feature) : `${excerpt(feature)}=${excerpt(value)}`;
  };
  return {
    kind: 'no-parse',
    message: `${subject} at position ${at} has ${has(found, values.found)}, but ${from < at ? `after ${words(from, at)}, ` : ''}${needs} ${has(wanted, values.wanted)}`,
    position: at,
    clash: { feature, found, wanted, ...(production && { production, line: source.line }) },
  };
}
