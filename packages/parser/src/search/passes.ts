import type { Chart, Forest, LimitError } from '@deduce/core';
import { isLimit, Stopwatch } from '@deduce/core/internal';
import type { Sentence } from '../input/sentence.js';
import type { ParserOptions } from '../options.js';
import type { Intersection } from '../prepare/intersection.js';
import type { Prepared } from '../prepare/prepared.js';
import { purposeFor } from '../prepare/prepared-grammar.js';
import type { System } from '../prepare/system.js';
import { finish, type Pass } from './pass.js';
import { Search } from './search.js';
import { type Swept, sweepIfFaster } from './sweep.js';

const WANTED = { recognition: 0, best: 1, forest: Infinity };

const NO_FOREST: Forest = {
  size: 0,
  firstStep: new Int32Array(1),
  firstAntecedent: new Int32Array(1),
  antecedents: new Int32Array(0),
  logWeight: new Float64Array(0),
  label: new Int32Array(0),
  rule: new Int32Array(0),
  item(node) {
    throw new RangeError(`The forest has no node ${node}`);
  },
  rows: () => [],
};

/** What is known of one sentence so far. It makes another pass only for a question that needs more. */
export class Passes {
  readonly clock: Stopwatch;
  /** What the first pass came to. */
  verdict: boolean | LimitError | undefined;
  /** Whether a stream has been through the sentence, and so can find its fault. */
  isStreamed = false;
  /** Set once a stream has given up, or found several derivations. */
  private needsChart = false;
  private latest: Pass | undefined;
  private searching: Search | undefined;

  /** `fed` gives the pass that an incremental parser has made already. */
  constructor(
    readonly prepared: Prepared,
    readonly sentence: Sentence & { readonly intersection?: Intersection },
    readonly options: ParserOptions,
    private readonly fed?: () => Pass,
  ) {
    this.clock = new Stopwatch(options);
    this.verdict = sentence.failure;
  }

  get search(): Search {
    this.searching ??= new Search(
      this.prepared,
      this.sentence.intersection?.blanks ?? this.sentence.terminals,
      this.options,
      this.clock,
    );
    return this.searching;
  }

  get system(): System {
    return this.fed?.().system ?? this.sentence.intersection?.system ?? this.prepared.systemFor(this.search.tokens);
  }

  /** Makes the first pass. A limit is left as the verdict. */
  *decide(): Generator<void, void> {
    try {
      yield* this.passing(WANTED[this.options.keep ?? 'best']);
    } catch (error) {
      if (!isLimit(error)) throw error;
    }
  }

  /** A pass that holds the `wanted` best derivations. */
  holding(wanted: number): Pass {
    return this.latest !== undefined && this.latest.holds >= wanted ? this.latest : finish(this.passing(wanted));
  }

  forest(): Forest {
    return this.holding(Infinity).forest as Forest;
  }

  /**
   * The pass of a stream, where the rules and the options allow one. A `deterministic` one is tried only where one parse
   * is likely, and gives up early.
   */
  streamed(deterministic: boolean): Pass | undefined {
    const { prepared, sentence, clock, latest } = this;
    const { filters, agenda, beam, keep, interpret } = this.options;
    if (latest?.few !== undefined || latest?.holds === Infinity) return latest.few && latest;
    if (filters || agenda || beam !== undefined || keep === 'forest' || interpret || clock.isPaced) return undefined;
    if (this.fed || sentence.intersection || typeof this.verdict === 'object') return undefined;
    if (deterministic && (this.needsChart || (!prepared.lexer.scanner && purposeFor(sentence.length) === 'short')))
      return undefined;
    const { system, search } = this;
    const { streamer } = system;
    try {
      const found = streamer && clock.run(() => streamer.run(search.tokens, { deterministic, ...clock.limits }));
      this.needsChart = found === undefined || found.derivations.length > 1;
      if (found === undefined) return undefined;
      const { derivations: few, furthest, stats } = found;
      search.add(stats);
      search.furthest = furthest;
      this.isStreamed = true;
      const pass = { system, accepted: few.length > 0, best: few[0], few, holds: 1 };
      this.verdict ??= pass.accepted;
      return this.needsChart ? pass : this.record(pass);
    } catch (error) {
      if (isLimit(error)) this.verdict ??= error;
      throw error;
    }
  }

  /** Reads the chart of a sweep, unless the forest is there already or is the faster to make. */
  sweep<T>(read: (chart: Chart) => T): Swept<T> | undefined {
    if (this.fed !== undefined || typeof this.verdict === 'object' || this.latest?.holds === Infinity) return undefined;
    try {
      const { system } = this;
      const found = sweepIfFaster(this.search, system, this.options, read);
      if (found === undefined) return undefined;
      if ('holds' in found) return void this.record(found);
      this.verdict ??= found.accepted;
      if (!found.accepted) this.record({ system, accepted: false, holds: Infinity });
      return found;
    } catch (error) {
      if (isLimit(error)) this.verdict ??= error;
      throw error;
    }
  }

  /** The forest of other rules than the sentence's own. It settles nothing. */
  forestUnder(system: System, search: Search): Forest {
    if (typeof this.verdict === 'object') throw this.verdict;
    return finish(search.pass(Infinity, system)).forest ?? NO_FOREST;
  }

  private *passing(wanted: number): Generator<void, Pass> {
    if (typeof this.verdict === 'object') throw this.verdict;
    try {
      const { system, options } = this;
      if (this.clock.isPaced) yield;
      const pass =
        this.fed?.() ??
        (wanted <= 1 ? this.streamed(true) : undefined) ??
        (yield* this.search.pass(Math.max(wanted, WANTED[options.keep ?? 'recognition']), system));
      return this.record(pass);
    } catch (error) {
      if (isLimit(error)) this.verdict ??= error;
      throw error;
    }
  }

  private record(pass: Pass): Pass {
    this.verdict ??= pass.accepted;
    this.latest = pass.accepted ? pass : { system: pass.system, accepted: false, forest: NO_FOREST, holds: Infinity };
    return this.latest;
  }
}
