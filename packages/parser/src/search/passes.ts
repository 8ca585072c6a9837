import type { Forest, LimitError, RunStats } from '@deduce/core';
import { finish, isLimit } from '@deduce/core/internal';
import type { Rejection } from '../input/fault.js';
import type { ParserOptions } from '../options.js';
import type { SentenceOrAutomaton } from '../prepare/intersection.js';
import type { Prepared } from '../prepare/prepared.js';
import { purposeFor } from '../prepare/prepared-grammar.js';
import type { System } from '../prepare/system.js';
import { boundedPass } from './bounded.js';
import { type Pass, REJECTED, Search } from './search.js';

const WANTED = { recognition: 0, best: 1, forest: Infinity };

/** What an incremental parser knows already, so that its result needs no pass of its own. */
export interface Fed {
  readonly system: System;
  readonly stats: RunStats & { readonly ms: number };
  pass(): Pass;
  error(): Rejection;
}

/** A way to answer one question with no agenda, if it applies. */
type Shortcut = () => Pass | undefined;

/** A search that remembers what it has found, and makes another pass only for a question that needs more. */
export class Passes extends Search {
  /** What the first pass came to. */
  verdict: boolean | LimitError | undefined;
  /** Whether a stream has been through the sentence, and so can find its fault. */
  isStreamed = false;
  /** Set once a stream has given up, or found several derivations. */
  private needsChart = false;
  private latest: Pass | undefined;

  constructor(
    prepared: Prepared,
    sentence: SentenceOrAutomaton,
    options: ParserOptions,
    readonly fed?: Fed,
  ) {
    super(prepared, sentence, options);
    this.verdict = sentence.failure;
  }

  get system(): System {
    return this.fed?.system ?? this.sentence.intersection?.system ?? this.prepared.systemFor(this.tokens);
  }

  /** Makes the first pass. A limit is left as the verdict. */
  *decide(): Generator<void, void> {
    try {
      yield* this.passing(WANTED[this.options.keep ?? 'best']);
    } catch (error) {
      if (!isLimit(error)) throw error;
    }
  }

  /** A pass that holds the `wanted` best derivations, or else what the shortcut gives. */
  holding(wanted: number, shortcut?: Shortcut): Pass {
    const { latest } = this;
    return latest !== undefined && latest.holds >= wanted ? latest : finish(this.passing(wanted, shortcut));
  }

  /** Reads the whole forest, under the limits. */
  readForest<T>(read: (forest: Forest) => T): T {
    const forest = this.clock.watched(this.holding(Infinity).forest as Forest);
    return this.clock.run(() => read(forest));
  }

  /** A shortcut for rules that stream. A `deterministic` one is tried only where one parse is likely, and gives up early. */
  stream(deterministic: boolean): Pass | undefined {
    const { prepared, sentence, clock, latest } = this;
    const { filters, agenda, beam, keep, interpret } = this.options;
    if (latest?.few !== undefined) return latest;
    if (filters || agenda || beam !== undefined || keep === 'forest' || interpret || clock.isPaced) return undefined;
    if (deterministic && (this.needsChart || (!prepared.lexer.scanner && purposeFor(sentence.length) === 'short')))
      return undefined;
    const found = sentence.intersection ? undefined : this.system.stream?.(this.tokens, clock, { deterministic });
    this.needsChart = found === undefined || found.derivations.length > 1;
    if (found === undefined) return undefined;
    const { derivations: few, furthest, stats } = found;
    this.add(stats);
    this.furthest = furthest;
    this.isStreamed = true;
    return { accepted: few.length > 0, best: few[0], few, holds: this.needsChart ? 0 : 1 };
  }

  /** Every pass over the sentence is made here, in the first way that applies. */
  private *passing(wanted: number, shortcut?: Shortcut): Generator<void, Pass> {
    if (typeof this.verdict === 'object') throw this.verdict;
    try {
      const { system } = this;
      const kept = Math.max(wanted, WANTED[this.options.keep ?? 'recognition']);
      if (this.clock.isPaced) yield;
      const found =
        this.fed?.pass() ??
        (wanted <= 1 ? this.stream(true) : shortcut?.()) ??
        (yield* boundedPass(this, system, kept)) ??
        (yield* this.exhaust(kept, system));
      const pass = found.accepted ? found : REJECTED;
      this.verdict ??= pass.accepted;
      if (pass.holds > 0) this.latest = pass;
      return pass;
    } catch (error) {
      if (isLimit(error)) this.verdict ??= error;
      throw error;
    }
  }
}
