import type { RunStats } from '../chart.js';
import type { StepSequence } from '../derivations/forest.js';
import { LimitError } from '../errors.js';
import type { RuleSet } from '../language/rule.js';
import { statsOf } from '../program/base-chart.js';
import { defaultMaxMemory, outOfMemory, tooManyItems } from '../program/limits.js';
import { Program } from '../program/program.js';
import type { Stopwatch } from '../program/stopwatch.js';
import { AMBIGUOUS, CROWDED, FINISHED, FULL, type Lookahead, StreamLayout, UNFIT } from './layout.js';
import { Machine } from './machine.js';
import { planStream } from './plan.js';
import { readTrails } from './trails.js';

/** What a stream found. */
interface Streamed {
  /**
   * None if the input is rejected; its only derivation; or two of its several, which differ just below the narrowest item
   * that has two. Where steps abound, that is the narrowest among the derivations that were kept.
   * A step may be left out, unless it uses a weighted or labelled row or joins two parts that do.
   */
  readonly derivations: readonly StepSequence[];
  /** The latest position of any consequent, also of one that lookahead dropped. */
  readonly furthest: number;
  /** After a prefix: the tokens that can come next. */
  readonly expected: ReadonlySet<number> | undefined;
  readonly stats: RunStats;
}

/** How to stream one input. */
interface StreamOptions {
  /** Gives up as soon as any item has two derivations, or a position has thousands of items. */
  readonly deterministic?: boolean;
  /** Takes the tokens as a prefix, at whose end lookahead drops nothing. */
  readonly isPrefix?: boolean;
}

/**
 * Token i is the row (i, token, i + 1) of the rules' one input relation, and -1 is no row. Gives `undefined` if it gives
 * up, if the rules don't allow a stream, or if there is no WebAssembly.
 */
export type Stream = (tokens: Int32Array, clock: Stopwatch, options?: StreamOptions) => Streamed | undefined;

/** The room for the items of one position, and for a stack or the trails, at first. What outgrows it starts again. */
const WORDS = 1 << 14;
const LEAST_ROOM = 1 << 12;
const TRAIL_WORDS_A_TOKEN = 8;
const GROWTH = 4;
const FORK_BYTES = 400;
/** The first reach of thinning, and its factor if that leaves no two derivations to show. */
const REACH = 8;

/**
 * Prepares rules that read from left to right, as Earley's do, for a pass with no chart: it keeps only the items that can
 * still be used. It tells whether an input has no derivation, one or several, in far less time and memory than a run.
 */
export function compileStream(ruleSet: RuleSet, lookaheads: readonly Lookahead[] = []): Stream {
  const program = new Program(ruleSet);
  const plans = planStream(program);
  const idle = new Map<number, Machine>();
  const run: Stream = (tokens, clock, { deterministic, isPrefix } = {}) => {
    const { maxItems = Infinity, maxMemory = defaultMaxMemory } = clock.limits;
    const expected = isPrefix ? new Set<number>() : undefined;
    const rooms = program.kinds.map(
      (it) => LEAST_ROOM + tokens.length * (it === program.goal ? TRAIL_WORDS_A_TOKEN : 1),
    );
    for (let words = WORDS, forks = false, reach = isPrefix ? Infinity : REACH; plans !== undefined; ) {
      const key: number = words + Number(forks);
      const machine: Machine =
        idle.get(key) ?? new Machine(new StreamLayout(program, plans, lookaheads, { words, forks }));
      idle.delete(key);
      const check = (bytes: number, items = 0): void => {
        clock.check();
        if (items > maxItems) throw tooManyItems(maxItems);
        if (bytes + 16 * (words - WORDS) + FORK_BYTES * machine.forks.size > maxMemory) throw outOfMemory(maxMemory);
      };
      const stop: number | undefined = machine.run({ tokens, expected, rooms, reach, check });
      let found: Streamed | undefined;
      if (stop === FINISHED) {
        const derivations = readTrails(machine, check);
        if (!derivations && !deterministic) throw new LimitError('the derivation is too large to write out');
        const firings = program.clauses.map((_, at) => machine.read(`fired${at}`) >>> 0);
        const stats = statsOf(program, machine.read('items'), firings);
        found = derivations && { derivations, furthest: machine.read('furthest'), expected, stats };
      }
      machine.rest();
      if (words <= GROWTH * GROWTH * WORDS) idle.set(key, machine);
      // Two derivations are proof enough, but none or one may be all that thinning has left.
      if (stop === FINISHED && machine.maxWidth < Infinity && found?.derivations.length !== 2) reach *= REACH;
      else if (stop === undefined || stop === FINISHED || stop === UNFIT) return found;
      else if (stop >= FULL) rooms[stop - FULL] *= GROWTH;
      else if (deterministic) break;
      forks ||= stop === AMBIGUOUS;
      if (stop === CROWDED) words *= GROWTH;
    }
    return undefined;
  };
  return (tokens, clock, options) => clock.run(() => run(tokens, clock, options));
}
