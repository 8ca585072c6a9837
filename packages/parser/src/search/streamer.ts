import { compileStream, type Stopwatch, type Stream } from '@deduce/core/internal';
import { type PendingLookahead, pendingLookahead } from '@deduce/filter/internal';
import type { NumberedGrammar } from '@deduce/grammar';
import type { ParserRules } from '../schema/schema.js';

/** Runs rules that say `streams` with no chart, and with one token of lookahead. */
export class Streamer {
  readonly run: Stream;
  private readonly tests: readonly PendingLookahead[];

  constructor(
    readonly grammar: NumberedGrammar,
    readonly rules: ParserRules,
  ) {
    this.tests = pendingLookahead(grammar, rules);
    this.run = compileStream(rules, this.tests);
  }

  /** The terminals that can come after some tokens. */
  expected(prefix: Int32Array, clock: Stopwatch): Set<number> | undefined {
    const terminals = new Set<number>();
    const atEnd = (test: number, state: number): void => {
      for (const terminal of this.tests[test].expected(state)) terminals.add(terminal);
    };
    return this.run(prefix, clock, { atEnd }) && terminals;
  }
}
