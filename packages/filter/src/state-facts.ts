import { ByteSets } from './byte-sets.js';
import type { Lengths } from './lengths.js';
import type { PendingRole } from './roles.js';
import { END } from './split-grammar.js';
import type { Tables } from './tables.js';

/**
 * A verdict on a state and the next terminal, in one byte, so that most items are settled by one read. From `NEEDS` on,
 * it admits the terminal, has no terminals to seek, and needs `verdict - NEEDS` tokens.
 */
export const REFUSES = 1;
const ADMITS = 2;
export const NEEDS = 3;

/*
 * What is known of each state, side by side for the cache's sake: the fewest tokens that must follow plus 1 (0 until
 * the state is first seen); the dot to seek terminals for, or -1; the last position from which they are there, with the
 * number of the sentence for which that holds; and where its leading dots begin and end in `leading`.
 */
const NEEDED = 0;
const SOUGHT_DOT = 1;
const LATEST = 2;
const SENTENCE = 3;
const FIRST_LEADING = 4;
const END_LEADING = 5;
const FACTS = 6;

/** What can follow each state of a pending item. It is worked out when first asked, since a sentence meets few states. */
export class StateFacts {
  private readonly facts: Int32Array;
  /** By terminal and state; 0 until it is asked for. */
  private readonly verdicts: ByteSets;
  /** For each state, enough of its dots to tell what can come next. */
  private readonly leading: number[] = [];
  /** By symbol: the last state, plus 1, that was found to have a dot before it. */
  private readonly lastSeenIn: Int32Array;

  constructor(
    private readonly tables: Tables,
    private readonly states: PendingRole['states'],
  ) {
    const { grammar, symbolCount } = tables.split;
    const count = states?.count ?? grammar.dotCount;
    this.facts = new Int32Array(FACTS * count);
    this.verdicts = new ByteSets(grammar.terminals.length + 1, () => new Uint8Array(count));
    this.lastSeenIn = new Int32Array(symbolCount);
  }

  /** 0 if there is none yet. */
  knownVerdict(state: number, terminal: number): number {
    return this.verdicts.peek(terminal)?.[state] ?? 0;
  }

  admits(state: number, terminal: number): boolean {
    const verdicts = this.verdicts.get(terminal);
    if (verdicts[state] === 0) verdicts[state] = this.decide(state, terminal);
    return verdicts[state] !== REFUSES;
  }

  needed(state: number): number {
    return this.facts[this.known(state) + NEEDED] - 1;
  }

  /** The last position from which the state's terminals are in a sentence. `sentence` tells it from the others. */
  latestStart(state: number, tokens: Int32Array, sentence: number): number {
    const { facts } = this;
    const at = this.known(state);
    if (facts[at + SOUGHT_DOT] < 0) return tokens.length;
    if (facts[at + SENTENCE] !== sentence) {
      facts[at + SENTENCE] = sentence;
      facts[at + LATEST] = (this.tables.lengths as Lengths).latestStart(
        facts[at + SOUGHT_DOT],
        tokens,
        this.tables.ahead,
      );
    }
    return facts[at + LATEST];
  }

  addNextTerminals(state: number, terminals: Set<number>): void {
    const { next, componentCount } = this.tables.split;
    const at = this.known(state);
    for (let dot = this.facts[at + FIRST_LEADING]; dot < this.facts[at + END_LEADING]; dot++) {
      if (next[this.leading[dot]] >= componentCount) terminals.add(next[this.leading[dot]] - componentCount);
    }
  }

  private decide(state: number, terminal: number): number {
    const at = this.known(state);
    for (let dot = this.facts[at + FIRST_LEADING]; dot < this.facts[at + END_LEADING]; dot++) {
      if (!this.tables.ahead.admits(this.leading[dot], terminal)) continue;
      const verdict = NEEDS + this.facts[at + NEEDED] - 1;
      return verdict > 255 || this.facts[at + SOUGHT_DOT] >= 0 ? ADMITS : verdict;
    }
    return REFUSES;
  }

  /** Where a state's facts are. */
  private known(state: number): number {
    if (this.facts[FACTS * state + NEEDED] === 0) this.learn(state);
    return FACTS * state;
  }

  private learn(state: number): void {
    const { facts, leading, lastSeenIn } = this;
    const { lengths, split } = this.tables;
    const dots = this.states === undefined ? [state] : this.states.dots(state);
    const at = FACTS * state;
    let needed = 2 ** 29;
    facts[at + FIRST_LEADING] = leading.length;
    for (let index = 0; index < dots.length; index++) {
      const symbol = split.next[dots[index]];
      needed = Math.min(needed, lengths === undefined ? 0 : lengths.needed[dots[index]]);
      if (symbol !== END && split.shortest[symbol] > 0) {
        if (lastSeenIn[symbol] === state + 1) continue;
        lastSeenIn[symbol] = state + 1;
      }
      leading.push(dots[index]);
    }
    facts[at + END_LEADING] = leading.length;
    facts[at + NEEDED] = needed + 1;
    // Of several dots, one nearly always has its terminals.
    facts[at + SOUGHT_DOT] = dots.length === 1 && lengths?.seeksTerminals(dots[0]) ? dots[0] : -1;
  }
}
