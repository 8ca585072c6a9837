import { compile, end, type Input, type Join, type Plan, type Rule, type RuleSet, table } from '@deduce/core';
import { inputsOf } from '@deduce/core/internal';
import { terminal, word } from '@deduce/parser';
import { freePositions, hiddenBy } from './positions.js';

/** A worst-case bound for an input of length n and fixed tables. A call of a function counts as constant time. */
export interface Bound {
  /** Absent where the bound is unknown. */
  readonly exponent?: number;
  /** Such as `O(n³)`, or `unknown`. */
  readonly text: string;
}

/** What one rule costs, and how its firings are found. */
export interface RuleExplanation {
  readonly rule: Rule;
  readonly time: Bound;
  /** The positions that can be chosen independently of each other. */
  readonly freePositions: readonly string[];
  readonly joins: readonly Join[];
}

/** What can be told of a rule set without running it. */
export interface Explanation {
  /** The rules, and then the goals. */
  readonly rules: readonly RuleExplanation[];
  /** How often the rules can fire. */
  readonly time: Bound;
  /** How many items there can be. A whole forest takes as much space as time. */
  readonly space: Bound;
  /** What hides the bounds, where they are unknown. */
  readonly unknownBecause?: string;
  /** One for each look-up that has no index. */
  readonly warnings: readonly string[];
  /** The back end for the best derivation, and that for sums. */
  readonly plans?: { readonly best: Plan; readonly sum: Plan };
}

/** Works out the back ends, indexes and bounds of a rule set, such as `parser.rules()`. By default its tables are dense. */
export function explain(ruleSet: RuleSet, input?: Input): Explanation {
  const engine = compile(ruleSet);
  const joins = engine.joins();
  const planned = input ?? sentenceFor(ruleSet);
  const analysed = [ruleSet.rules, ruleSet.goal]
    .flat()
    .map((rule) => ({ rule, hidden: hiddenBy(rule, ruleSet), ...freePositions(rule, ruleSet) }));
  const unknownBecause = analysed.find(({ hidden }) => hidden)?.hidden;
  const worst = (exponents: number[]): Bound => bound(unknownBecause ? undefined : Math.max(0, ...exponents));
  return {
    rules: analysed.map(({ rule, hidden, firing }) => ({
      rule,
      time: bound(hidden ? undefined : firing.length),
      freePositions: firing,
      joins: joins.filter((join) => join.rule === rule),
    })),
    time: worst(analysed.map(({ firing }) => firing.length)),
    space: worst(analysed.map(({ consequent }) => consequent)),
    unknownBecause,
    warnings: [...new Set(joins.flatMap((join) => warningsFor(join, ruleSet)))],
    plans: { best: engine.plan(planned, { keep: 'best' }), sum: engine.plan(planned, { keep: 'sum' }) },
  };
}

/** For the rules of a parser, a sentence: its words are no dense table. */
function sentenceFor(ruleSet: RuleSet): Input | undefined {
  const terminals = ruleSet.domains?.find(({ domain }) => domain.name === terminal.name);
  if (!terminals || !inputsOf(ruleSet).relations.some(({ name }) => name === word.name)) return undefined;
  return { length: 2, tables: [table(word, terminals.size === 0 ? [] : [0, 1].map((at) => [at, 0, at + 1]))] };
}

function bound(exponent: number | undefined): Bound {
  if (exponent === undefined) return { text: 'unknown' };
  const power = exponent === 1 ? '' : `${exponent}`.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return { exponent, text: exponent === 0 ? 'O(1)' : `O(n${power})` };
}

function warningsFor({ rule, trigger, lookups }: Join, { tables = [] }: RuleSet): string[] {
  const hasOneRow = (source: string): boolean =>
    source.split('.').at(-1) === end.name ||
    tables.some(({ relation, rows }) => {
      const perRow = rows instanceof Int32Array ? Object.keys(relation.fields).length : 1;
      return relation.name === source && rows.length <= perRow;
    });
  // An axiom is there to list its tables, once.
  if (trigger === undefined) return [];
  return lookups
    .filter(({ source, keys }) => keys.length === 0 && !hasOneRow(source))
    .map(({ source }) => `${rule.name} has no index on ${source}: each new ${trigger} is tried with all of it`);
}
