import type { Forest } from '../derivations/forest.js';
import type { Watched } from '../derivations/hypergraph.js';
import { LimitError } from '../errors.js';
import type { Limits } from './options.js';

const NODES_BETWEEN_LOOKS = 2 ** 14;

/** Holds all the runs and questions for one input to one timeout and signal. It stands still between pieces of work. */
export class Stopwatch {
  /** What the engine is to run under. Its own timeout would count the pauses, so the signal looks at this clock. */
  readonly limits: Limits;
  /** Whether the caller lets other tasks run at each pause, so that pauses must come often. */
  isPaced = false;
  private spent = 0;
  private since: number | undefined;

  constructor(private readonly options: Limits) {
    const { maxItems, maxMemory, timeout, signal } = options;
    this.limits = { maxItems, maxMemory, signal: (signal ?? timeout) === undefined ? undefined : new Alarm(this) };
  }

  get ms(): number {
    return this.spent + (this.since === undefined ? 0 : performance.now() - this.since);
  }

  get isRunning(): boolean {
    return this.since !== undefined;
  }

  /** Throws a `LimitError` if the signal is aborted or the time is up. */
  check(): void {
    const { signal, timeout } = this.options;
    if (signal?.aborted) throw new LimitError('the run was aborted');
    if (timeout !== undefined && this.ms >= 1000 * timeout) throw new LimitError('the time limit was reached');
  }

  /** Gives the next input its full time. */
  reset(): void {
    this.spent = 0;
  }

  /** The forest, such that all that reads it looks at the limits. */
  watched(forest: Forest): Watched {
    // The spread is last, so that all such forests have one shape, and the code that reads them stays optimised.
    return this.limits.signal === undefined ? forest : { checkLimits: () => this.check(), ...forest };
  }

  run<T>(work: () => T): T {
    if (this.isRunning) return work();
    this.check();
    this.since = performance.now();
    try {
      return work();
    } finally {
      this.spent = this.ms;
      this.since = undefined;
    }
  }

  /** Runs work on a large tree, which calls `tick` at each node. A small tree is there to be had even after a limit. */
  building<T>(size: number, work: (tick?: () => void) => T): T {
    if (size < NODES_BETWEEN_LOOKS || this.limits.signal === undefined) return work();
    let nodes = 0;
    return this.run(() =>
      work(() => {
        if (++nodes % NODES_BETWEEN_LOOKS === 0) this.check();
      }),
    );
  }

  /** Runs each stretch of a generator on the clock, and looks at the limits before each. */
  *timed<Yielded, T>(work: Generator<Yielded, T>): Generator<Yielded, T> {
    const advance = (): IteratorResult<Yielded, T> => {
      this.check();
      return work.next();
    };
    try {
      for (;;) {
        const { done, value } = this.run(advance);
        if (done) return value;
        yield value;
      }
    } finally {
      // Work that is cut short gives its chart back.
      work.return(undefined as T);
    }
  }
}

/** A signal that throws the clock's own error. A forest that is read outside its result is under no limit. */
class Alarm {
  constructor(private readonly clock: Stopwatch) {}

  get aborted(): boolean {
    if (this.clock.isRunning) this.clock.check();
    return false;
  }
}

/** By name, since a schema may come with its own copy of core. */
export function isLimit(error: unknown): error is LimitError {
  return (error as Error)?.name === 'LimitError';
}

/** Does work that can pause, without a pause. `tick` may throw to stop it. */
export function finish<T>(work: Generator<void, T>, tick?: () => void): T {
  for (;;) {
    tick?.();
    const { done, value } = work.next();
    if (done) return value;
  }
}
