import type { Stopwatch } from '@deduce/core/internal';
import type { SentenceOrAutomaton } from '../prepare/intersection.js';
import type { Prepared } from '../prepare/prepared.js';
import type { System } from '../prepare/system.js';

/** What a derivation is read against: one sentence, under one rule set. */
export interface Subject {
  readonly prepared: Prepared;
  readonly system: System;
  /** With an automaton, each derivation has a sentence of its own. */
  readonly sentence: SentenceOrAutomaton;
  /** In such a sentence, the index that a position of the chart stands for. */
  indexOf?(position: number): number;
  readonly clock: Stopwatch;
}
