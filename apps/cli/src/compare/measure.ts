import type { BackEnd, RunStats } from '@deduce/core';
import type { GrammarFlags } from '../grammar-input.js';
import type { LimitFlags } from '../options.js';
import type { ScoreFlags } from '../scores/flags.js';
import type { InputFlags } from '../sentences.js';

export interface CompareFlags extends GrammarFlags, LimitFlags, InputFlags, ScoreFlags {
  readonly schema?: readonly string[];
  /** `undefined` stands for a schema's default filters. */
  readonly filter?: readonly (readonly string[] | undefined)[];
  readonly backEnd?: BackEnd;
  readonly best?: boolean;
  readonly format: 'text' | 'jsonl';
}

/** What one contender answered for one input, and at what cost. */
export interface Measurement extends RunStats {
  /** The answers are absent where a limit was hit. */
  readonly accepted?: boolean;
  readonly count?: string;
  /** The best derivation's log weight, under the name that `parse` or `run` has for it. */
  readonly logProb?: number;
  readonly logWeight?: number;
  readonly inside?: number;
  readonly limit?: string;
  readonly ms: number;
}

/** A schema with one choice of filters, or a rule set with one back end. */
export interface Contender<Input> {
  /** The fields that tell it from the others. */
  readonly names: Readonly<Record<string, string>>;
  /** Sums over all derivations, or under --best finds the best. */
  run(input: Input): Measurement;
}

/** One input, with what it is called in JSON and in text. */
export interface Case<Input> {
  readonly input: Input;
  readonly key: Readonly<Record<string, unknown>>;
  readonly title: string;
}

export interface Contest<Input> {
  /** What an input is called, and what a count is of. */
  readonly noun: string;
  readonly counted: string;
  /** For the contenders' names. */
  readonly headings: readonly string[];
  readonly contenders: readonly Contender<Input>[];
  readonly cases: AsyncIterable<Case<Input>>;
}

/** A first run includes generating the code, so an input that takes less than this many ms is timed on a second. */
const RETIME_BELOW = 250;

export function measure<Input>(contender: Contender<Input>, input: Input): Measurement {
  const first = contender.run(input);
  const last = first.ms < RETIME_BELOW && first.limit === undefined ? contender.run(input) : first;
  return { ...last, ms: Number(last.ms.toFixed(3)) };
}

/** Whether all who finished give the same answers. */
export function agree(measurements: readonly Measurement[]): boolean {
  const [first, ...others] = measurements.filter(({ limit }) => limit === undefined);
  const isClose = (a = -Infinity, b = -Infinity): boolean =>
    a === b || Math.abs(a - b) <= 1e-9 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
  return others.every(
    (other) =>
      other.accepted === first.accepted &&
      other.count === first.count &&
      (['logProb', 'logWeight', 'inside'] as const).every((field) => isClose(other[field], first[field])),
  );
}
