import {
  type Agenda,
  type Chart,
  type Forest,
  type Keep,
  LimitError,
  type RunOptions,
  type RunStats,
} from '@deduce/core';
import { bestProofs } from '@deduce/forest';
import { GrammarError } from '@deduce/grammar';
import { beamAgenda, namedAgenda } from './agendas.js';
import type { ParserOptions } from './options.js';
import type { Prepared, System } from './prepared.js';

/** What a pass over a sentence found. */
export interface Pass {
  readonly system: System;
  readonly accepted: boolean;
  /** Absent after mere recognition. */
  readonly forest?: Forest;
  /** How many of the best derivations the forest is sure to hold; Infinity for all. */
  readonly holds: number;
}

/** Items taken up between two pauses of a search. */
const SLICE = 2048;
/** By how much the bound filter first lowers its threshold, in log weight. */
const FIRST_WIDENING = 1;
/** The estimate takes cubic time, which a parser with predictions need not; beyond this length it must be asked for. */
const MAX_BOUND_LENGTH = 150;

/** The passes over one sentence, which share its limits. They pause now and then, so that a caller can wait on them. */
export class Search {
  readonly work = { items: 0, steps: 0, firings: Object.create(null) as Record<string, number>, ms: 0 };

  constructor(
    private readonly prepared: Prepared,
    readonly tokens: Int32Array,
    private readonly options: ParserOptions,
  ) {}

  /** Finds the `wanted` best derivations: none for recognition, Infinity for the whole forest. */
  *pass(wanted: number, system: System = this.prepared.systemFor(this.tokens.length)): Generator<void, Pass> {
    const { prepared, tokens, options } = this;
    const began = performance.now();
    const timeLeft = (): number => (options.timeout ?? Infinity) - (this.work.ms + performance.now() - began) / 1000;
    let chart: Chart | undefined;
    try {
      const agenda = this.chooseAgenda(wanted, system, () => {
        if (options.signal?.aborted) throw new LimitError('the run was aborted');
        if (timeLeft() <= 0) throw new LimitError('the time limit was reached');
      });
      // With weights above 1, an item's best weight is known only once the whole forest is.
      const keep: Keep = wanted === 0 ? 'recognition' : wanted === 1 && !prepared.gainsWeight ? 'best' : 'forest';
      const filters = system.filters(tokens, options.filters);
      chart = system.engine.start(system.input(tokens), { ...this.limits, timeout: timeLeft(), keep, agenda, filters });
      if (keep === 'forest' && wanted < Infinity && agenda.kind === 'best-first') {
        return { system, ...(yield* widen(chart, wanted)), accepted: chart.accepted };
      }
      while (chart.step(SLICE)) yield;
      const forest = keep === 'recognition' ? undefined : chart.forest();
      return { system, accepted: chart.accepted, forest, holds: keep === 'forest' ? Infinity : wanted };
    } finally {
      if (chart !== undefined) this.add(chart.stats);
      chart?.release();
      this.work.ms += performance.now() - began;
    }
  }

  get limits(): RunOptions {
    const { maxItems, maxMemory, timeout, signal, interpret } = this.options;
    return { maxItems, maxMemory, timeout, signal, interpret };
  }

  private chooseAgenda(wanted: number, system: System, tick: () => void): Agenda {
    const { prepared, tokens, options } = this;
    const ranksItems = options.beam !== undefined || options.agenda === 'best-first' || options.agenda === 'a-star';
    if (ranksItems && prepared.gainsWeight) {
      const what = options.beam === undefined ? `The agenda ${options.agenda}` : 'A beam';
      throw new GrammarError(`${what} is not valid for a grammar with weights above 1: leave it out`);
    }
    if (options.beam !== undefined) return beamAgenda(options.beam, system, tokens.length);
    const chosen = options.agenda ?? this.fastestAgenda(wanted, system);
    return typeof chosen === 'string' ? namedAgenda(chosen, system, tokens, tick) : chosen;
  }

  private fastestAgenda(wanted: number, system: System): NonNullable<ParserOptions['agenda']> {
    const { prepared, options } = this;
    if (wanted === Infinity || !prepared.isWeighted || prepared.gainsWeight) return 'fifo';
    const { constituents = [], pending = [] } = system.rules;
    const mayBound =
      constituents.length > 0 &&
      (options.filters?.includes('bound') ?? (pending.length === 0 || this.tokens.length <= MAX_BOUND_LENGTH));
    // For one tree of a context-free grammar, the estimate is as much work as the parse that it would save.
    const isDiscontinuous = constituents.some(({ fields }) => Object.keys(fields).length > 3);
    if (mayBound && (wanted > 1 || isDiscontinuous || options.filters !== undefined)) return 'a-star';
    return wanted === 1 ? (prepared.schema.agenda ?? 'diagonal') : 'fifo';
  }

  private add({ items, steps, firings }: RunStats): void {
    const { work } = this;
    work.items += items;
    work.steps += steps;
    for (const name in firings) work.firings[name] = (work.firings[name] ?? 0) + firings[name];
  }
}

/**
 * The bound filter for k best: the chart holds every derivation that weighs at least a threshold, so the k best in it
 * are the k best of all once the last of them weighs that much. Until then the threshold is lowered.
 */
function* widen(chart: Chart, wanted: number): Generator<void, Pick<Pass, 'forest' | 'holds'>> {
  let floor = chart.bound;
  for (let widening = FIRST_WIDENING; ; ) {
    while (chart.step(SLICE, floor)) yield;
    const forest = chart.forest();
    if (floor === -Infinity) return { forest, holds: Infinity };
    const last = weightOfRank(forest, wanted);
    if (last >= floor || (last > chart.bound && chart.bound < Infinity)) return { forest, holds: wanted };
    floor = Math.max(last, Math.min(floor - widening, chart.bound));
    if (chart.accepted) widening *= 1.25;
  }
}

function weightOfRank(forest: Forest, rank: number): number {
  let seen = 0;
  for (const { logWeight } of bestProofs(forest)) if (++seen === rank) return logWeight;
  return -Infinity;
}
