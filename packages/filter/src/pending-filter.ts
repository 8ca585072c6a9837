import { type Filter, filter } from '@deduce/core';
import type { FilterChoice, Tables } from './choice.js';
import type { Lengths } from './lengths.js';
import { ByteSets } from './lookahead.js';
import type { PendingRole } from './roles.js';
import { END } from './split-grammar.js';

const YES = 1;
const NO = 2;

/*
 * What is known of each state, side by side for the cache's sake: the fewest tokens that must follow plus 1 (0 until
 * worked out); its dot, or -1 if it has several; and the last position that it can be at, with the number of the
 * sentence for which that holds.
 */
const NEEDED = 0;
const SOLE_DOT = 1;
const LATEST = 2;
const SENTENCE = 3;
const FACTS = 4;

/** Keeps the pending items of one type whose remainder can match the rest of the input. */
export class PendingFilter {
  private readonly dotsOf: (state: number) => readonly number[];
  /** By terminal and state: whether that terminal can come next. Worked out when first asked. */
  private readonly verdicts: ByteSets;
  private readonly facts: Int32Array;
  /** By state: enough of its dots to tell what can come next. */
  private readonly leading: (readonly number[] | undefined)[];
  private sentences = 0;

  constructor(
    private readonly tables: Tables,
    private readonly role: PendingRole,
  ) {
    const { dotCount, terminals } = tables.split.grammar;
    const count = role.states?.count ?? dotCount;
    this.dotsOf = role.states?.dots ?? ((dot) => [dot]);
    this.verdicts = new ByteSets(terminals.length + 1, () => new Uint8Array(count));
    this.facts = new Int32Array(FACTS * count);
    this.leading = new Array(count).fill(undefined);
  }

  forSentence(tokens: Int32Array, choice: FilterChoice, progress: { furthest: number; expected: Set<number> }): Filter {
    const { verdicts, facts, role } = this;
    const sentence = ++this.sentences;
    const n = tokens.length;
    const edge = this.tables.split.grammar.terminals.length;
    const openAt = choice.prefix ? n : -1;
    const looksAhead = choice.leftCorner === true;
    const seeksTerminals = choice.terminal === true;
    const counts = this.tables.lengths !== undefined && (choice.length === true || seeksTerminals);
    // One function for every choice of filters, so that the generated code that calls it stays optimised.
    const keep = (state: number, at: number): boolean => {
      if (at > progress.furthest) progress.furthest = at;
      if (at === openAt) return this.noteOpen(state, progress.expected);
      if (looksAhead) {
        const terminal = at < n ? tokens[at] : edge;
        if ((verdicts.get(terminal)[state] || this.decide(state, terminal)) === NO) return false;
      }
      if (!counts) return true;
      if (facts[FACTS * state + SENTENCE] !== sentence) this.findLatest(state, tokens, seeksTerminals, sentence);
      return at <= facts[FACTS * state + LATEST];
    };
    return filter(role.type, [role.state, role.at], keep as (...values: unknown[]) => boolean);
  }

  private noteOpen(state: number, expected: Set<number>): true {
    const { next, componentCount } = this.tables.split;
    for (const dot of this.leadingDots(state))
      if (next[dot] >= componentCount) expected.add(next[dot] - componentCount);
    return true;
  }

  private leadingDots(state: number): readonly number[] {
    let dots = this.leading[state];
    if (dots === undefined) {
      const { next, shortest } = this.tables.split;
      const seen = new Set<number>();
      const isTelling = (dot: number): boolean =>
        next[dot] === END || shortest[next[dot]] === 0 || seen.size < seen.add(next[dot]).size;
      dots = this.dotsOf(state);
      if (dots.length > 1) dots = dots.filter(isTelling);
      this.leading[state] = dots;
    }
    return dots;
  }

  private decide(state: number, terminal: number): number {
    const dots = this.leadingDots(state);
    let verdict = NO;
    for (let at = 0; at < dots.length && verdict === NO; at++) {
      if (this.tables.ahead.admits(dots[at], terminal)) verdict = YES;
    }
    this.verdicts.get(terminal)[state] = verdict;
    return verdict;
  }

  /** Of a state with several dots, one nearly always has its terminals, so such a state is held to its length alone. */
  private findLatest(state: number, tokens: Int32Array, seeksTerminals: boolean, sentence: number): void {
    const { facts } = this;
    const lengths = this.tables.lengths as Lengths;
    const at = FACTS * state;
    if (facts[at + NEEDED] === 0) {
      const dots = this.dotsOf(state);
      facts[at + NEEDED] = 1 + dots.reduce((least, dot) => Math.min(least, lengths.needed[dot]), 2 ** 29);
      facts[at + SOLE_DOT] = dots.length === 1 ? dots[0] : -1;
    }
    const latest = tokens.length + 1 - facts[at + NEEDED];
    const searches = seeksTerminals && latest >= 0 && facts[at + SOLE_DOT] >= 0;
    facts[at + LATEST] = searches ? lengths.latestStart(facts[at + SOLE_DOT], tokens, this.tables.ahead) : latest;
    facts[at + SENTENCE] = sentence;
  }
}
