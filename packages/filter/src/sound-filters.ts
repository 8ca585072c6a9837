import { type Filter, filter, type ItemType } from '@deduce/core';
import { isOrdered, type NumberedGrammar } from '@deduce/grammar';
import { Lengths } from './lengths.js';
import { ByteSets, Lookahead } from './lookahead.js';
import type { ItemRoles, PendingRole } from './roles.js';
import { SplitGrammar } from './split-grammar.js';

/** Which filters to apply. */
export interface FilterChoice {
  /** What an item still needs must fit into the tokens that are left. */
  readonly length?: boolean;
  /** The terminals and preterminals that a pending item still needs must be in the rest of the input, in order. */
  readonly terminal?: boolean;
  /** The next token must be a left corner of what comes next; for a constituent, its neighbours must fit. */
  readonly leftCorner?: boolean;
  /** The tokens are only the beginning of a sentence: drop nothing at their end. Goes with `leftCorner` alone. */
  readonly prefix?: boolean;
}

/** The filters for one sentence, which note how far the parser got. */
export interface SentenceFilters {
  readonly filters: readonly Filter[];
  /** The greatest position of a pending item that they were asked about. */
  readonly furthest: number;
  /** With `prefix`: the dots of the pending items at the end of the tokens. */
  readonly openDots: readonly number[];
}

/** Beyond so many dots, one of them nearly always passes the terminal filter, and trying them all costs too much. */
const MAX_DOTS_FOR_TERMINALS = 4;
const YES = 1;
const NO = 2;

/** Prepares the filters that lose no derivation, for a grammar and the items of a schema. Tokens are terminal numbers. */
export function soundFilters(
  grammar: NumberedGrammar,
  roles: ItemRoles,
): (tokens: Int32Array, choice: FilterChoice) => SentenceFilters {
  const split = new SplitGrammar(grammar);
  // In an unordered grammar, a later component need not come later in the sentence.
  const lengths = isOrdered(grammar.source) ? new Lengths(split) : undefined;
  const ahead = new Lookahead(split, 1);
  // Where pending items are filtered, the constituents that they give have passed the same tests.
  const constituents = roles.pending?.length ? [] : (roles.constituents ?? []);
  const behind = constituents.length > 0 ? new Lookahead(split, -1) : ahead;
  const tables: Tables = { split, lengths, ahead, behind };
  const pending = (roles.pending ?? []).map((role) => new PendingFilter(tables, role));
  return (tokens, choice) => {
    const sentence = { filters: [] as Filter[], furthest: 0, openDots: [] as number[] };
    if (!choice.length && !choice.terminal && !choice.leftCorner) return sentence;
    for (const role of pending) sentence.filters.push(role.forSentence(tokens, choice, sentence));
    for (const type of constituents) sentence.filters.push(constituentFilter(tables, type, tokens, choice));
    return sentence;
  };
}

interface Tables {
  readonly split: SplitGrammar;
  readonly lengths: Lengths | undefined;
  readonly ahead: Lookahead;
  readonly behind: Lookahead;
}

class PendingFilter {
  private readonly dotsOf: (state: number) => readonly number[];
  /** By terminal and state: whether that terminal can come next. Worked out when first asked. */
  private readonly verdicts: ByteSets;
  /** By state: the last position that it can be at, valid for the sentence whose number is its stamp. */
  private readonly latest: Int32Array;
  private readonly stamps: Int32Array;
  /** By state: the fewest tokens that must follow, or -1 until that is known. */
  private readonly needed: Int32Array;
  private sentences = 0;

  constructor(
    private readonly tables: Tables,
    private readonly role: PendingRole,
  ) {
    const { dotCount, terminals } = tables.split.grammar;
    const count = role.states?.count ?? dotCount;
    this.dotsOf = role.states?.dots ?? ((dot) => [dot]);
    this.verdicts = new ByteSets(terminals.length + 1, () => new Uint8Array(count));
    this.latest = new Int32Array(count);
    this.stamps = new Int32Array(count);
    this.needed = new Int32Array(count).fill(-1);
  }

  forSentence(tokens: Int32Array, choice: FilterChoice, progress: { furthest: number; openDots: number[] }): Filter {
    const { verdicts, latest, stamps, role } = this;
    const stamp = ++this.sentences;
    const edge = this.tables.split.grammar.terminals.length;
    const openAt = choice.prefix ? tokens.length : -1;
    const looksAhead = choice.leftCorner === true;
    const counts = this.tables.lengths !== undefined && (choice.length === true || choice.terminal === true);
    // One function for every choice of filters, so that the generated code that calls it stays optimised.
    const keep = (state: number, at: number): boolean => {
      if (at > progress.furthest) progress.furthest = at;
      if (at === openAt) return this.noteOpen(state, progress.openDots);
      if (looksAhead) {
        const terminal = at < tokens.length ? tokens[at] : edge;
        if ((verdicts.get(terminal)[state] || this.decide(state, terminal)) === NO) return false;
      }
      if (!counts) return true;
      if (stamps[state] !== stamp) {
        stamps[state] = stamp;
        latest[state] = this.latestStart(state, tokens, choice.terminal === true);
      }
      return at <= latest[state];
    };
    return filter(role.type, [role.state, role.at], keep as (...values: unknown[]) => boolean);
  }

  private noteOpen(state: number, openDots: number[]): true {
    for (const dot of this.dotsOf(state)) openDots.push(dot);
    return true;
  }

  private decide(state: number, terminal: number): number {
    const dots = this.dotsOf(state);
    let verdict = NO;
    for (let at = 0; at < dots.length && verdict === NO; at++)
      if (this.tables.ahead.admits(dots[at], terminal)) verdict = YES;
    this.verdicts.get(terminal)[state] = verdict;
    return verdict;
  }

  private latestStart(state: number, tokens: Int32Array, withTerminals: boolean): number {
    const dots = this.dotsOf(state);
    const lengths = this.tables.lengths as Lengths;
    if (withTerminals && dots.length <= MAX_DOTS_FOR_TERMINALS) {
      let latest = -1;
      for (const dot of dots) latest = Math.max(latest, lengths.latestStart(dot, tokens, this.tables.ahead));
      return latest;
    }
    if (this.needed[state] < 0)
      this.needed[state] = dots.reduce((least, dot) => Math.min(least, lengths.needed(dot)), 2 ** 30);
    return tokens.length - this.needed[state];
  }
}

function constituentFilter(tables: Tables, type: ItemType, tokens: Int32Array, choice: FilterChoice): Filter {
  const { split, lengths, ahead, behind } = tables;
  const { firstComponent } = split;
  const fields = Object.keys(type.fields);
  const n = tokens.length;
  const edge = split.grammar.terminals.length;
  const gaps = choice.length ? lengths?.gaps : undefined;
  const looksAround = choice.leftCorner === true;
  const fits = (symbol: number, component: number, previous: number, from: number, to: number): boolean => {
    const at = firstComponent[symbol] + component;
    if (gaps !== undefined && from - previous < gaps[at + symbol]) return false;
    if (!looksAround) return true;
    return (
      ahead.followed.get(to < n ? tokens[to] : edge)[at] === 1 &&
      behind.followed.get(from > 0 ? tokens[from - 1] : edge)[at] === 1
    );
  };
  const endsWell = (symbol: number, to: number): boolean =>
    gaps === undefined || n - to >= gaps[firstComponent[symbol + 1] + symbol];
  const anyFanOut = (...values: number[]): boolean => {
    for (let at = 1; at < values.length; at += 2) {
      if (!fits(values[0], at >> 1, at === 1 ? 0 : values[at - 1], values[at], values[at + 1])) return false;
    }
    return values.length === 1 || endsWell(values[0], values[values.length - 1]);
  };
  const fanOutOne = (symbol: number, from: number, to: number): boolean =>
    fits(symbol, 0, 0, from, to) && endsWell(symbol, to);
  return filter(type, fields, (fields.length === 3 ? fanOutOne : anyFanOut) as (...values: unknown[]) => boolean);
}
