import type { Filter, ItemType } from '@deduce/core';
import type { FilterChoice } from './choice.js';
import type { PendingRole } from './roles.js';
import { NEEDS, REFUSES, type StateFacts } from './state-facts.js';

/** One sentence, with what its filters have noted. */
export interface Sentence {
  readonly number: number;
  readonly tokens: Int32Array;
  /** The number that stands for its end. */
  readonly edge: number;
  readonly expected: Set<number>;
  furthest: number;
}

/**
 * Keeps the pending items of one type whose remainder can match the rest of a sentence. It is a class, and one for
 * every choice of filters, so that the generated code that calls it stays optimised from sentence to sentence.
 */
export class PendingFilter implements Filter {
  readonly type: ItemType;
  readonly fields: readonly string[];
  private readonly openAt: number;
  private readonly looksAhead: boolean;
  private readonly counts: boolean;
  private readonly seeksTerminals: boolean;

  constructor(
    role: PendingRole,
    private readonly facts: StateFacts,
    private readonly sentence: Sentence,
    choice: FilterChoice,
  ) {
    this.type = role.type;
    this.fields = [role.state, role.at];
    this.openAt = choice.prefix ? sentence.tokens.length : -1;
    this.looksAhead = choice.leftCorner === true;
    this.seeksTerminals = choice.terminal === true;
    this.counts = choice.length === true || this.seeksTerminals;
  }

  apply(state: number, at: number): boolean {
    const { sentence } = this;
    const { tokens } = sentence;
    if (at > sentence.furthest) sentence.furthest = at;
    if (this.looksAhead && at !== this.openAt) {
      const verdict = this.facts.knownVerdict(state, at < tokens.length ? tokens[at] : sentence.edge);
      if (verdict === REFUSES) return false;
      if (verdict >= NEEDS) return !this.counts || at + verdict - NEEDS <= tokens.length;
    }
    return this.examine(state, at);
  }

  private examine(state: number, at: number): boolean {
    const { facts, sentence } = this;
    const { tokens } = sentence;
    if (at === this.openAt) {
      facts.addNextTerminals(state, sentence.expected);
      return true;
    }
    if (this.looksAhead && !facts.admits(state, at < tokens.length ? tokens[at] : sentence.edge)) return false;
    if (this.counts && at + facts.needed(state) > tokens.length) return false;
    return !this.seeksTerminals || at <= facts.latestStart(state, tokens, sentence.number);
  }
}
