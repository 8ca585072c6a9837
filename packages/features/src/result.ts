import { type Agenda, type Forest, LimitError, type Limits, type RunStats } from '@deduce/core';
import { Stopwatch } from '@deduce/core/internal';
import { allProofs, countProofs } from '@deduce/forest';
import type { AgendaName, ParseResult, ParseStats } from '@deduce/parser';
import { agendaOf } from './agendas.js';
import { growthLimit } from './growth.js';
import type { Explainer, FeatureRejection } from './rejection.js';
import type { System } from './system.js';
import { type FeatureTree, treeReader } from './trees.js';

/** Options of a feature parser. Each can also be given for one sentence. */
export interface FeatureParserOptions extends Limits {
  /** The order in which items are taken up: by default `lifo`, and `word-by-word` in a trace. All give the same trees. */
  readonly agenda?: AgendaName | Agenda;
}

/** The answers about one sentence. A method that hits a limit throws a `LimitError`. */
export interface FeatureResult extends Pick<ParseResult, 'tokens' | 'accepted' | 'stats' | 'forest'> {
  /** Why the sentence was not accepted. It is set just if `accepted` is false. */
  readonly error: FeatureRejection | undefined;
  /** The number of different trees, features included. */
  count(): bigint | 'infinite';
  /** Each tree once, lazily, in the same order on every run. */
  trees(): Generator<FeatureTree>;
}

export class Result implements FeatureResult {
  private readonly clock: Stopwatch;
  private readonly outcome: Forest | LimitError;
  private rejection: FeatureRejection | undefined;
  private work: RunStats = { items: 0, steps: 0, firings: {} };

  constructor(
    readonly tokens: readonly string[],
    system: System,
    private readonly explainer: Explainer,
    options: FeatureParserOptions,
  ) {
    this.clock = new Stopwatch(options);
    try {
      this.outcome = this.clock.run(() => this.run(system, options));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.outcome = error;
    }
  }

  get accepted(): boolean {
    return !(this.outcome instanceof LimitError) && this.outcome.size > 0;
  }

  get error(): FeatureRejection | undefined {
    if (this.outcome instanceof LimitError) return { kind: 'limit', message: this.outcome.message };
    if (!this.accepted) this.rejection ??= this.explainer.explain(this.tokens, this.clock);
    return this.rejection;
  }

  get stats(): ParseStats {
    return { schema: 'features', ...this.work, ms: this.clock.ms };
  }

  forest(): Forest {
    if (this.outcome instanceof LimitError) throw this.outcome;
    return this.outcome;
  }

  count(): bigint | 'infinite' {
    const forest = this.clock.watched(this.forest());
    return this.clock.run(() => countProofs(forest));
  }

  trees(): Generator<FeatureTree> {
    return this.clock.timed(this.allTrees());
  }

  private *allTrees(): Generator<FeatureTree> {
    const forest = this.clock.watched(this.forest());
    if (forest.size === 0) return;
    const read = treeReader(forest, this.tokens);
    for (const { steps } of allProofs(forest)) yield read(steps);
  }

  private run(system: System, { agenda }: FeatureParserOptions): Forest {
    const { tokens } = this;
    const chart = system.start(system.sentence(tokens), {
      ...this.clock.limits,
      keep: 'forest',
      agenda: agendaOf(tokens.length, agenda),
      filters: growthLimit(system.symbols, tokens.length),
    });
    try {
      chart.step(Infinity);
      return chart.forest();
    } finally {
      this.work = chart.stats;
      chart.release();
    }
  }
}
