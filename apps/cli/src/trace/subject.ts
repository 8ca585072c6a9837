import type { Rule, RuleSet } from '@deduce/core';
import type { TraceEvent } from '@deduce/parser';
import type { TraceView } from '@deduce/render';
import type { GrammarFlags } from '../grammar-input.js';
import type { SearchFlags } from '../options.js';
import type { ScoreFlags } from '../scores/flags.js';
import type { InputFlags } from '../sentences.js';

export const VIEWS = ['table', 'chart', 'both', 'triangle', 'sets', 'stack'] as const;
export type ViewName = TraceView['view'];

export interface TraceFlags extends GrammarFlags, SearchFlags, InputFlags, ScoreFlags {
  readonly schema?: string;
  readonly positionsFrom?: '0' | '1';
  readonly view?: (typeof VIEWS)[number];
  readonly successful?: boolean;
  readonly format: 'text' | 'jsonl' | 'latex';
  readonly fragment?: boolean;
}

/** One sentence or input, ready to be traced. */
export interface Deduction {
  /** What it is called in messages, and in JSON. */
  readonly place: string;
  readonly key: { readonly sentence: string } | { readonly input: number };
  /** Throws if the input is bad. With `isPathAlone`, no dead end will be shown. */
  start(isPathAlone: boolean): { readonly tokens: readonly string[]; readonly events: Iterable<TraceEvent> };
  /** Why the goal is not reached, where there is more to say than the subject's `rejection`. */
  explain?(): string | undefined;
}

/** What is traced: a schema on a grammar, or a rule set that needs none. */
export interface Subject {
  /** The view that suits it. */
  readonly chart: ViewName;
  /** Whether its stack view can show a search, and not only a path. */
  readonly canBacktrack?: boolean;
  /** Why it can't have each of these views. */
  readonly refusals: Partial<Record<ViewName, string>>;
  /** What to say if the goal is not reached; absent if there is no goal. */
  readonly rejection?: string;
  readonly deductions: AsyncIterable<Deduction>;
}

/** Whether each item is made from at most one other, so that a derivation is a path. */
export function isLinear({ rules }: RuleSet): boolean {
  return rules.every(({ from, given }) => from.length <= 1 && given.length === 0);
}

/** Rules that declare no stack are taken to have one if they are linear, and each item is a structure and a position. */
export function isStackMachine(ruleSet: RuleSet): boolean {
  const kindsOf = ({ derive }: Rule): string[] => Object.values(derive.type.fields).map(({ kind }) => kind);
  return isLinear(ruleSet) && ruleSet.rules.every((rule) => kindsOf(rule).sort().join() === 'interned,position');
}
