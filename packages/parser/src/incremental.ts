import { type Forest, RuleError } from '@deduce/core';
import type { IncrementalChart } from '@deduce/core/internal';
import { faultAt } from './input/fault.js';
import { Listed } from './input/listed.js';
import type { Token } from './input/sentence.js';
import { type ParserOptions, runOptions } from './options.js';
import type { Prepared } from './prepare/prepared.js';
import type { System } from './prepare/system.js';
import { LazyResult } from './result/lazy-result.js';
import type { ParseResult } from './result/result.js';
import { wordTable } from './schema/vocabulary.js';
import { type Fed, Passes } from './search/passes.js';

/** A parse that takes its tokens one at a time, and never goes over a token twice. */
export interface IncrementalParse {
  /** Reads one more token, and returns `viable`. Throws a `LimitError` if a limit is hit, then and from then on. */
  feed(token: string | Token): boolean;
  /** Whether some sentence begins with the tokens so far. */
  readonly viable: boolean;
  /** How many tokens it has been fed. */
  readonly length: number;
  /** Goes back to where it had so many tokens, also from past a fault or a limit. Results from before stay as they are. */
  rewind(length: number): void;
  /** The tokens that can come next, sorted. */
  expected(): string[];
  /** The result for the tokens so far as a whole sentence. Later tokens don't change it. */
  result(): ParseResult;
}

export class Feeder implements IncrementalParse {
  private readonly system: System;
  private chart: IncrementalChart;
  private tokens: (string | Token)[] = [];
  /** How many of them some result has. Before one of those is dropped, the array is replaced. */
  private sharedLength = 0;
  /** How many tokens make a viable prefix; -1 if the language is empty. */
  private viableLength: number;
  /** Whether the chart still has a token that was not viable. */
  private isAhead = false;
  private failure: unknown;
  private ms = 0;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: ParserOptions,
  ) {
    if (!prepared.schema.incremental) {
      throw new RuleError(`${prepared.schema.name} is not incremental; earley, earley-folded and lcfrs-earley are`);
    }
    this.system = prepared.system('long');
    this.chart = this.emptyChart();
    this.viableLength = prepared.numbered.productions.length > 0 ? 0 : -1;
  }

  get viable(): boolean {
    return this.viableLength === this.tokens.length;
  }

  get length(): number {
    return this.tokens.length;
  }

  rewind(length: number): void {
    if (!(Number.isInteger(length) && length >= 0 && length <= this.length)) {
      throw new RangeError(`There are ${this.length} tokens, so there is no going back to ${length}`);
    }
    if (length < this.sharedLength) [this.tokens, this.sharedLength] = [this.tokens.slice(0, length), 0];
    this.tokens.length = length;
    const { viableLength, failure } = this;
    this.viableLength = Math.min(viableLength, length);
    if (failure === undefined && (length > viableLength || (!this.isAhead && this.chart.retract(length)))) return;
    const kept = this.tokens;
    [this.tokens, this.sharedLength, this.failure, this.isAhead] = [[], 0, undefined, false];
    this.viableLength = Math.min(viableLength, 0);
    this.chart = this.emptyChart();
    for (const token of kept) this.feed(token);
  }

  feed(token: string | Token): boolean {
    if (this.failure !== undefined) throw this.failure;
    const terminal = this.prepared.lexer.terminalOf(token);
    const isRead = this.viable && (terminal >= 0 || this.system.takesAnyWord);
    const length = this.tokens.push(token);
    if (!isRead) return false;
    const began = performance.now();
    const before = this.chart.stats.items;
    try {
      this.chart.extend({ length, tables: [this.system.words([terminal], length - 1)] });
    } catch (error) {
      this.failure = error;
      throw error;
    }
    if (this.chart.stats.items > before) this.viableLength = length;
    else this.isAhead = !this.chart.retract(length - 1);
    this.ms += performance.now() - began;
    return this.viable;
  }

  expected(): string[] {
    return this.viable ? this.prepared.lexer.expected(this.expectedAt(this.tokens.length)) : [];
  }

  result(): ParseResult {
    this.sharedLength = this.length;
    // The tokens are not copied: a result after each token would then take quadratic time.
    const sentence = new Listed(this.prepared.lexer, this.tokens, this.length);
    // A schema's `inputTables` are made from a whole sentence, so the chart lacks them, and the tokens are parsed anew.
    const fed = this.system.rules.inputTables ? undefined : this.fed(sentence);
    return new LazyResult(new Passes(this.prepared, sentence, { ...this.options, beam: undefined }, fed));
  }

  private fed(sentence: Listed): Fed {
    const { chart, system, viable, failure, viableLength, tokens, length } = this;
    const accepted = viable && chart.accepted;
    const faultPosition = Math.max(0, viableLength);
    let forest: Forest | undefined;
    // Once the chart has gone back past these tokens, they are fed anew.
    const source = (): Feeder => {
      if (this.tokens === tokens) return this;
      const again = new Feeder(this.prepared, this.options);
      for (const token of tokens.slice(0, length)) again.feed(token);
      return again;
    };
    return {
      system,
      pass() {
        if (failure !== undefined) throw failure;
        return {
          accepted,
          holds: Infinity,
          get forest() {
            forest ??= source().chart.forest(length);
            return forest;
          },
        };
      },
      error: () => faultAt(this.prepared.lexer, sentence, faultPosition, source().expectedAt(faultPosition)),
      stats: { ...chart.stats, ms: this.ms },
    };
  }

  private emptyChart(): IncrementalChart {
    const filters = this.options.filters?.filter((entry) => typeof entry !== 'string');
    return this.system.engine.run(
      { tables: [wordTable([])] },
      { ...runOptions(this.options), incremental: true, filters },
    ) as IncrementalChart;
  }

  private expectedAt(position: number): Set<number> {
    const { numbered } = this.prepared;
    const terminals = new Set<number>();
    const latest = position === this.viableLength && !this.isAhead && this.failure === undefined;
    for (const { type, state, at, states } of this.system.rules.pending ?? []) {
      for (const { fields } of this.chart.items({ type, latest })) {
        if (fields[at] !== position) continue;
        for (const dot of states?.dots(fields[state] as number) ?? [fields[state] as number]) {
          const { production, arg, offset } = numbered.dot(dot);
          const element = production.args[arg][offset];
          if (element?.isTerminal) terminals.add(element.symbol);
        }
      }
    }
    return terminals;
  }
}
