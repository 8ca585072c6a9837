import {
  type Agenda,
  type Chart,
  type Forest,
  type Keep,
  LimitError,
  type RunStats,
  type StepSequence,
} from '@deduce/core';
import { defaultMaxMemory, Stopwatch } from '@deduce/core/internal';
import { bestProofs, type Proof } from '@deduce/forest';
import { GrammarError } from '@deduce/grammar';
import { ownFilters, type ParserOptions } from '../options.js';
import type { SentenceOrAutomaton } from '../prepare/intersection.js';
import type { Prepared } from '../prepare/prepared.js';
import type { System } from '../prepare/system.js';
import { beamAgenda, namedAgenda } from './agendas.js';

/** What a pass over a sentence found. */
export interface Pass {
  readonly accepted: boolean;
  /** One of these, unless the pass was mere recognition or a sweep. */
  readonly best?: StepSequence;
  readonly forest?: Forest;
  /** From a stream: the only derivation, or two of several. */
  readonly few?: readonly StepSequence[];
  /** How many of the best derivations it is sure to hold; Infinity for all. */
  readonly holds: number;
}

export const REJECTED: Pass = {
  accepted: false,
  holds: Infinity,
  forest: {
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
  },
};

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

/** Runs the agenda on one sentence, under one clock. Its generators yield wherever the caller may pause. */
export class Search {
  /** The greatest position that a pending item is known to have reached. */
  furthest = 0;
  private terminals: Int32Array | undefined;

  constructor(
    readonly prepared: Prepared,
    readonly sentence: SentenceOrAutomaton,
    readonly options: ParserOptions,
    readonly clock = new Stopwatch(options),
    readonly work = { items: 0, steps: 0, firings: Object.create(null) as Record<string, number> },
  ) {}

  get tokens(): Int32Array {
    this.terminals ??= this.sentence.intersection?.blanks ?? this.sentence.terminals;
    return this.terminals;
  }

  /** The search with none of the user's filters, agenda or beam, for rules that they were not meant for. */
  get unsteered(): Search {
    return new Search(this.prepared, this.sentence, { interpret: this.options.interpret }, this.clock, this.work);
  }

  /** Whether a beam, or a filter that is not known to be sound, may drop derivations. */
  mayDrop(system: System): boolean {
    const { beam, filters = system.filterNames } = this.options;
    const own = ownFilters(filters);
    return beam !== undefined || (own.length > 0 && system.filters(this.tokens, own).filters.length > 0);
  }

  /** Finds the `wanted` best derivations by trying all: none for recognition, Infinity for the whole forest. */
  *exhaust(wanted: number, system: System, watch?: Watch): Generator<void, Pass> {
    if (!system.takesAnyWord && this.tokens.includes(-1)) return REJECTED;
    yield* this.prepareFilters(system, false);
    // With weights above 1, an item's best weight is known only once the whole forest is.
    const keep = wanted === 0 ? 'recognition' : wanted === 1 && !this.prepared.gainsWeight ? 'best' : 'forest';
    const agenda = yield* this.clock.timed(this.chooseAgenda(keep, system));
    return yield* this.clock.timed(this.deduce(system, keep, agenda, undefined, watch));
  }

  /** What is made once for the grammar is made off the clock, so that the first sentence has its full time. */
  *prepareFilters(system: System, isBounded: boolean): Generator<void, void> {
    const { clock } = this;
    if (clock.isPaced) yield;
    clock.check();
    if (this.chosenFilters(system, isBounded)?.length !== 0 && system.isLiteral) system.soundFilters();
    if (clock.isPaced) yield;
  }

  /** The `wanted` best derivations of a forest. */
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

  /** One run of the engine, with the sentence's filters. A best-first agenda stops at the log weight `floor`. */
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
      if (keep === 'recognition') return { accepted, holds: 0 };
      const holds = keep === 'best' ? 1 : Infinity;
      // The places of a derivation's words can only be read from its items.
      const read = (): Derivations =>
        keep === 'best' && system.isLiteral ? { best: chart.best() } : { forest: chart.forest() };
      // Copying has no pause, so where pauses matter, it waits for the question that needs it.
      isKept = accepted && clock.isPaced && chart.stats.steps > MAX_STEPS_AT_ONCE;
      return isKept ? readLater(holds, chart, () => clock.run(read)) : { accepted, holds, ...read() };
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

function readLater(holds: number, chart: Chart, read: () => Derivations): Pass {
  let derivations: Derivations | undefined;
  const copied = (): Derivations => {
    derivations ??= read();
    chart.release();
    return derivations;
  };
  return {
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
