import { type Chart, type Forest, RuleError } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import { allProofs, countProofs, DivergenceError } from '@deduce/forest';
import type { System } from '../prepare/system.js';
import type { Passes } from '../search/passes.js';
import type { Search } from '../search/search.js';
import { sweepIfFaster } from '../search/sweep.js';
import { type Marginal, marginalsOfItems, marginalsOfParses } from './marginals.js';
import { listParses } from './parses.js';
import { type Shares, sharesOfChart, sharesOfForest } from './shares.js';

/** The questions that sum over all the parses of a sentence: by a sweep where that is faster, else from the forest. */
export class Sums {
  private total: number | undefined;
  private ofForest: Shares | undefined;

  constructor(private readonly passes: Passes) {}

  inside(): number {
    this.total ??= this.read((shares) => shares.inside());
    return this.total;
  }

  expectedCounts(): Float64Array {
    const { prepared } = this.passes;
    return this.read((shares) => {
      const counts = new Float64Array(prepared.grammar.productions.length);
      shares.labels((label, share) => {
        const source = prepared.sourceOf(label);
        if (source >= 0) counts[source] += share;
      });
      return counts;
    });
  }

  marginals(): Marginal[] {
    const { passes } = this;
    const { prepared, system, clock, sentence } = passes;
    const automaton = sentence.intersection?.automaton;
    if (automaton?.maxLength === Infinity)
      throw new RuleError('On an automaton with a cycle, constituents have no ranges for marginals');
    if (system.hasConstituents) return this.read((shares) => marginalsOfItems(passes, system, shares));
    const other = this.standIn();
    if (other !== undefined) return clock.run(() => marginalsOfItems(passes, other.system, other.shares));
    if (automaton)
      throw new RuleError(`${prepared.schema.name} has no constituent items, so it gives no marginals of an automaton`);
    if (passes.readForest(countProofs) !== 'infinite') {
      const parses = listParses(passes, passes.holding(Infinity), allProofs);
      return clock.run(() => marginalsOfParses(parses, this.inside(), clock));
    }
    throw new DivergenceError(
      `${prepared.schema.name} has no constituent items, so its marginals need a finite number of parses`,
    );
  }

  private read<T>(ask: (shares: Shares) => T): T {
    const { passes } = this;
    const { clock } = passes;
    const answers: T[] = [];
    const readChart = (chart: Chart): void => {
      this.total ??= chart.inside();
      answers.push(ask(sharesOfChart(chart, () => passes.system.tablesRead(passes.tokens), clock)));
    };
    const { forest } = passes.holding(Infinity, () => sweepIfFaster(passes, passes.system, readChart));
    if (answers.length > 0) return answers[0];
    this.ofForest ??= sharesOfForest(forest as Forest, clock);
    const shares = this.ofForest;
    return clock.run(() => ask(shares));
  }

  /** Rules that have the same derivations as the sentence's own, and an item for each constituent. */
  private standIn(): { system: System; shares: Shares } | undefined {
    const { passes } = this;
    const { prepared, system: own, tokens, clock, verdict } = passes;
    if (typeof verdict === 'object') throw verdict;
    const sharesUnder = (system: System, search: Search): Shares =>
      sharesOfForest(finish(search.exhaust(Infinity, system)).forest as Forest, clock);
    const plain = prepared.system('textbook');
    const textbook = passes.sentence.intersection?.adapted(plain) ?? plain.forTokens(tokens);
    if (textbook.hasConstituents) return { system: textbook, shares: sharesUnder(textbook, passes) };
    const system = own.canEstimate(tokens) ? prepared.spanSystem : undefined;
    if (system === undefined) return undefined;
    const shares = sharesUnder(system, passes.unsteered);
    if (own.rules.complete && !passes.mayDrop(own)) return { system, shares };
    // Rules that find the whole weight of the grammar's derivations have found them all.
    const whole = clock.run(() => shares.inside());
    return Math.abs(this.inside() - whole) <= 1e-12 * (1 + Math.abs(whole)) ? { system, shares } : undefined;
  }
}
