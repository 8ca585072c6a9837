import { type Agenda, type Chart, type Forest, type Keep, LimitError, type RunStats } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import { defaultMaxMemory } from '@deduce/core/internal';
import { bestProofs, type Proof } from '@deduce/forest';
import { GrammarError } from '@deduce/grammar';
import { ownFilters, type ParserOptions } from '../options.js';
import type { Prepared } from '../prepare/prepared.js';
import type { System } from '../prepare/system.js';
import { beamAgenda, namedAgenda } from './agendas.js';
import { boundedSearch } from './bounded.js';
import type { Pass, Searching } from './pass.js';

/** Looks at a chart now and then as it fills, and may throw to end the pass. */
type Watch = (chart: Chart) => void;
type Derivations = Pick<Pass, 'best' | 'forest'>;

/** Items taken up between two pauses of a search. One item of a dense chart can set off thousands of steps. */
const SLICE = 16;
const WATCHED_SLICE = 512;
/** Copying so many steps out of a chart takes some milliseconds. */
const MAX_STEPS_AT_ONCE = 100_000;
/** What each step of a listed derivation comes to, with its part of a tree. */
const STEP_BYTES = 32;

/** Makes the passes over one sentence, which share its limits. They pause now and then, so that a caller can wait on them. */
export class Search implements Searching {
  /** The greatest position that a pending item is known to have reached. */
  furthest = 0;

  constructor(
    private readonly prepared: Prepared,
    readonly tokens: Int32Array,
    private readonly options: ParserOptions,
    readonly clock: Stopwatch,
    readonly work = { items: 0, steps: 0, firings: Object.create(null) as Record<string, number> },
  ) {}

  /** The search with none of the user's filters, agenda or beam, for rules that they were not meant for. */
  get unsteered(): Search {
    return new Search(this.prepared, this.tokens, { interpret: this.options.interpret }, this.clock, this.work);
  }

  /** Whether a beam, or a filter that is not known to be sound, may drop derivations. */
  mayDrop(system: System): boolean {
    const { beam, filters = system.filterNames } = this.options;
    const own = ownFilters(filters);
    return beam !== undefined || (own.length > 0 && system.filters(this.tokens, own).filters.length > 0);
  }

  /** Finds the `wanted` best derivations: none for recognition, Infinity for the whole forest. */
  *pass(wanted: number, system: System, watch?: Watch): Generator<void, Pass> {
    const { prepared, options, tokens, clock } = this;
    if (!system.takesAnyWord && tokens.includes(-1)) return { system, accepted: false, holds: Infinity };
    // What is made once for the grammar is made before the clock starts, so that the first sentence has its full time.
    const bounded = system.canEstimate(tokens)
      ? yield* boundedSearch(prepared, system, options, tokens.length, wanted)
      : undefined;
    if (clock.isPaced) yield;
    clock.check();
    if (this.chosenFilters(system, bounded !== undefined)?.length !== 0 && system.isLiteral) system.prepareFilters();
    if (clock.isPaced) yield;
    const found = bounded && (yield* clock.timed(bounded(this)));
    // Samples follow the order of a forest's steps, so one that was made in this order must not serve for them.
    if (found !== undefined) return { ...found, holds: Math.min(found.holds, Math.max(1, wanted)) };
    return yield* clock.timed(this.exhaust(wanted, system, watch));
  }

  *ranked(forest: Forest, wanted: number): Generator<void, Proof[]> {
    const proofs: Proof[] = [];
    let bytesLeft = this.options.maxMemory ?? defaultMaxMemory;
    for (const proof of bestProofs(this.clock.watched(forest))) {
      if (proofs.push(proof) >= wanted) break;
      yield;
      bytesLeft -= STEP_BYTES * proof.steps.length;
      if (bytesLeft < 0) throw new LimitError(`the ${proofs.length} best parses outgrew the memory limit`);
    }
    return proofs;
  }

  *deduce(system: System, keep: Keep, agenda: Agenda, floor?: number, watch?: Watch): Generator<void, Pass> {
    const { clock, tokens } = this;
    const input = system.input(tokens);
    if (clock.isPaced) yield;
    const { filters, sound } = system.filters(tokens, this.chosenFilters(system, floor !== undefined));
    // The spread is not first: an object that starts as a copy and grows gets a new shape each time, and is slow to read.
    const options = { keep, agenda, filters, interpret: this.options.interpret, ...clock.limits };
    const chart = system.engine.start(input, options);
    let isKept = false;
    try {
      yield* this.fill(chart, floor, watch);
      const { accepted } = chart;
      if (keep === 'recognition') return { system, accepted, holds: 0 };
      const holds = keep === 'best' ? 1 : Infinity;
      // The places of a derivation's words can only be read from its items.
      const read = (): Derivations =>
        keep === 'best' && system.isLiteral ? { best: chart.best() } : { forest: chart.forest() };
      // Copying has no pause, so where pauses matter, it waits for the question that needs it.
      isKept = accepted && clock.isPaced && chart.stats.steps > MAX_STEPS_AT_ONCE;
      return isKept ? readLater(system, holds, chart, () => clock.run(read)) : { system, accepted, holds, ...read() };
    } finally {
      this.furthest = Math.max(this.furthest, sound?.furthest ?? 0);
      this.add(chart.stats);
      if (!isKept) chart.release();
    }
  }

  /** Runs a chart to its end. */
  *fill(chart: Chart, floor?: number, watch?: Watch): Generator<void, void> {
    const slice = this.clock.isPaced ? SLICE : watch ? WATCHED_SLICE : Infinity;
    while (chart.step(slice, floor)) yield watch?.(chart);
  }

  /** Under the bound, the other sound filters drop too few constituents to pay for their tables. */
  private chosenFilters({ rules }: System, isBounded: boolean): ParserOptions['filters'] {
    return this.options.filters ?? (isBounded && !rules.pending?.length ? Object.keys(rules.filters ?? {}) : undefined);
  }

  private *exhaust(wanted: number, system: System, watch?: Watch): Generator<void, Pass> {
    // With weights above 1, an item's best weight is known only once the whole forest is.
    const keep = wanted === 0 ? 'recognition' : wanted === 1 && !this.prepared.gainsWeight ? 'best' : 'forest';
    return yield* this.deduce(system, keep, yield* this.chooseAgenda(keep, system), undefined, watch);
  }

  private *chooseAgenda(keep: Keep, system: System): Generator<void, Agenda> {
    const { prepared, tokens } = this;
    const { beam, agenda, maxMemory } = this.options;
    if (prepared.gainsWeight && (beam !== undefined || agenda === 'best-first' || agenda === 'a-star')) {
      const what = beam === undefined ? `The agenda ${agenda}` : 'A beam';
      throw new GrammarError(`${what} is not valid for a grammar with weights above 1: leave it out`);
    }
    if (beam !== undefined) return beamAgenda(beam, system, tokens.length);
    // In this order an item is mostly final when it is taken up, and the items of one span lie together in memory.
    const chosen = agenda ?? (keep === 'best' && (prepared.isWeighted || system.addsWeights(tokens)) ? 'line' : 'fifo');
    return typeof chosen === 'string' ? yield* namedAgenda(chosen, system, tokens, maxMemory) : chosen;
  }

  add({ items, steps, firings }: RunStats): void {
    const { work } = this;
    work.items += items;
    work.steps += steps;
    for (const name in firings) work.firings[name] = (work.firings[name] ?? 0) + firings[name];
  }
}

function readLater(system: System, holds: number, chart: Chart, read: () => Derivations): Pass {
  let derivations: Derivations | undefined;
  const copied = (): Derivations => {
    derivations ??= read();
    chart.release();
    return derivations;
  };
  return {
    system,
    accepted: true,
    holds,
    get best() {
      return copied().best;
    },
    get forest() {
      return copied().forest;
    },
  };
}
