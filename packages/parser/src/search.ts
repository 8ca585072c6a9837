import { type Agenda, aStar, type Forest, type Keep, LimitError, type RunStats, type StepSequence } from '@deduce/core';
import type { Estimate } from '@deduce/filter';
import { bestProofs, type Proof } from '@deduce/forest';
import { GrammarError } from '@deduce/grammar';
import { beamAgenda, namedAgenda } from './agendas.js';
import { type ParserOptions, runOptions } from './options.js';
import type { Prepared } from './prepared.js';
import type { System } from './system.js';

/** What a pass over a sentence found. */
export interface Pass {
  readonly system: System;
  readonly accepted: boolean;
  /** One of these, unless the pass was mere recognition or the sentence was rejected. */
  readonly best?: StepSequence;
  readonly forest?: Forest;
  /** How many of the best derivations it is sure to hold; Infinity for all. */
  readonly holds: number;
}

/** Items taken up between two pauses of a search. */
const SLICE = 2048;
/** The estimate takes cubic time even where parsing does not; beyond these lengths it must be asked for. */
const MAX_BOUND_LENGTH = { predictive: 100, bottomUp: 255 };
/** What each step of a listed derivation comes to, with its part of a tree. */
const STEP_BYTES = 32;
const DEFAULT_MAX_MEMORY = 2 ** 31;
/** A margin this wide, in log weight, drops too little to be worth another round. */
const MAX_MARGIN = 64;

/** The passes over one sentence, which share its limits. They pause now and then, so that a caller can wait on them. */
export class Search {
  readonly work = { items: 0, steps: 0, firings: Object.create(null) as Record<string, number>, ms: 0 };
  /** The greatest position that a pending item is known to have reached. */
  furthest = 0;
  private began = 0;

  constructor(
    private readonly prepared: Prepared,
    readonly tokens: Int32Array,
    private readonly options: ParserOptions,
  ) {}

  /** Finds the `wanted` best derivations: none for recognition, Infinity for the whole forest. */
  *pass(wanted: number, system: System = this.prepared.systemFor(this.tokens.length)): Generator<void, Pass> {
    // What is made once for the grammar is made before the clock starts, so that the first sentence has its full time.
    const estimator = this.usesBound(wanted, system) ? system.estimate : undefined;
    if (this.options.filters?.length !== 0) system.prepareFilters();
    this.began = performance.now();
    try {
      const estimate = estimator?.(this.tokens, () => this.checkLimits());
      if (estimate !== undefined) return yield* this.boundedPass(Math.max(1, wanted), system, estimate);
      // With weights above 1, an item's best weight is known only once the whole forest is.
      const keep = wanted === 0 ? 'recognition' : wanted === 1 && !this.prepared.gainsWeight ? 'best' : 'forest';
      return yield* this.deduce(system, keep, this.chooseAgenda(keep, system));
    } finally {
      this.work.ms += performance.now() - this.began;
    }
  }

  /** The `wanted` best derivations of a forest, under the sentence's limits. */
  rank(forest: Forest, wanted: number): Proof[] {
    this.began = performance.now();
    try {
      return this.ranked(forest, wanted);
    } finally {
      this.work.ms += performance.now() - this.began;
    }
  }

  private ranked(forest: Forest, wanted: number): Proof[] {
    const proofs: Proof[] = [];
    let bytesLeft = this.options.maxMemory ?? DEFAULT_MAX_MEMORY;
    for (const proof of bestProofs(forest)) {
      if (proofs.push(proof) >= wanted) break;
      this.checkLimits();
      bytesLeft -= STEP_BYTES * proof.steps.length;
      if (bytesLeft < 0) throw new LimitError(`the ${proofs.length} best parses outgrew the memory limit`);
    }
    return proofs;
  }

  /**
   * The bound filter. A round finds every derivation that weighs at least a floor, so its k best are the k best of all
   * if the last of them weighs that much. Otherwise the floor is lowered, to that weight if it is known.
   */
  private *boundedPass(wanted: number, system: System, estimate: Estimate): Generator<void, Pass> {
    if (estimate.best === -Infinity) return { system, accepted: false, holds: Infinity };
    const isContextFree = system.grammar.fanOuts.every((fanOut) => fanOut <= 1);
    // A search for one derivation stops when it has it, so there a floor that is too low costs little.
    let margin = wanted > 1 ? 2 : isContextFree ? 0.1 : 2 + this.tokens.length / 4;
    for (let floor = estimate.best - margin; ; ) {
      const pass = yield* this.deduce(
        system,
        wanted > 1 ? 'forest' : 'best',
        aStar(...estimate.measures(floor)),
        floor,
      );
      if (floor === -Infinity) return pass;
      const last =
        (pass.forest ? this.ranked(pass.forest, wanted)[Math.ceil(wanted) - 1] : pass.best)?.logWeight ?? -Infinity;
      if (last >= floor) return { ...pass, holds: wanted };
      margin = 1 + margin * (wanted > 1 ? 1.25 : 1.5);
      floor = Math.max(last - 1e-9, margin > MAX_MARGIN ? -Infinity : estimate.best - margin);
    }
  }

  private *deduce(system: System, keep: Keep, agenda: Agenda, floor?: number): Generator<void, Pass> {
    const { filters, sound } = system.filters(this.tokens, this.options.filters);
    // The spread is not first: an object that starts as a copy and grows gets a new shape each time, and is slow to read.
    const options = { keep, agenda, filters, ...runOptions(this.options), timeout: this.timeLeft };
    const chart = system.engine.start(system.input(this.tokens), options);
    try {
      while (chart.step(SLICE, floor)) yield;
      const { accepted } = chart;
      if (keep === 'recognition') return { system, accepted, holds: 0 };
      if (keep === 'best') return { system, accepted, best: chart.best(), holds: 1 };
      return { system, accepted, forest: chart.forest(), holds: Infinity };
    } finally {
      this.furthest = Math.max(this.furthest, sound?.furthest ?? 0);
      this.add(chart.stats);
      chart.release();
    }
  }

  private usesBound(wanted: number, { rules }: System): boolean {
    const { prepared, options } = this;
    if (wanted === Infinity || !prepared.isWeighted || prepared.gainsWeight || !rules.constituents?.length)
      return false;
    if (options.beam !== undefined || options.agenda !== undefined) return false;
    const longest = MAX_BOUND_LENGTH[rules.pending?.length ? 'predictive' : 'bottomUp'];
    return options.filters?.includes('bound') ?? this.tokens.length <= longest;
  }

  private chooseAgenda(keep: Keep, system: System): Agenda {
    const { prepared, tokens } = this;
    const { beam, agenda } = this.options;
    if (prepared.gainsWeight && (beam !== undefined || agenda === 'best-first' || agenda === 'a-star')) {
      const what = beam === undefined ? `The agenda ${agenda}` : 'A beam';
      throw new GrammarError(`${what} is not valid for a grammar with weights above 1: leave it out`);
    }
    if (beam !== undefined) return beamAgenda(beam, system, tokens.length);
    // In this order an item is mostly final when it is taken up, and the items of one span lie together in memory.
    const chosen = agenda ?? (keep === 'best' && prepared.isWeighted ? 'line' : 'fifo');
    return typeof chosen === 'string' ? namedAgenda(chosen, system, tokens, () => this.checkLimits()) : chosen;
  }

  private get timeLeft(): number | undefined {
    const { timeout } = this.options;
    return timeout === undefined ? undefined : timeout - (this.work.ms + performance.now() - this.began) / 1000;
  }

  private checkLimits(): void {
    if (this.options.signal?.aborted) throw new LimitError('the run was aborted');
    if ((this.timeLeft ?? 1) <= 0) throw new LimitError('the time limit was reached');
  }

  private add({ items, steps, firings }: RunStats): void {
    const { work } = this;
    work.items += items;
    work.steps += steps;
    for (const name in firings) work.firings[name] = (work.firings[name] ?? 0) + firings[name];
  }
}
