import type { RunStats, Sums } from '../chart.js';
import type { ChartDerivation } from '../derivations/forest.js';
import { LimitError, RuleError } from '../errors.js';
import type { Item } from '../language/item.js';
import type { Relation } from '../language/relation.js';
import { type Clock, defaultMaxMemory } from './limits.js';
import type { RunOptions } from './options.js';
import type { Program } from './program.js';

/** What each step of a listed derivation comes to, roughly. */
const STEP_BYTES = 32;

/** What the charts of both back ends have in common: which questions they take, and the clock for each. */
export abstract class BaseChart implements Sums {
  protected readonly checkLimits = (): void => this.clock.check();

  constructor(
    protected readonly options: RunOptions,
    protected readonly clock: Clock,
  ) {}

  protected abstract readonly sums: Sums;
  protected abstract first(): ChartDerivation | undefined;
  protected abstract ranked(): Iterable<ChartDerivation>;

  best(): ChartDerivation | undefined;
  best(k: number): ChartDerivation[];
  best(k?: number): ChartDerivation | ChartDerivation[] | undefined {
    this.beginReading();
    if (k === undefined) return this.first();
    if (!(k >= 0)) throw new RuleError(`The number of derivations must be 0 or more, not ${k}`);
    if (k < 2) return k < 1 ? [] : [this.first() ?? []].flat();
    const found: ChartDerivation[] = [];
    let bytesLeft = this.options.maxMemory ?? defaultMaxMemory;
    for (const derivation of this.ranked()) {
      if (found.push(derivation) + 1 > k) break;
      this.checkLimits();
      bytesLeft -= STEP_BYTES * (derivation.rule.length + 16);
      if (bytesLeft < 0) throw new LimitError(`the ${found.length} best derivations outgrew the memory limit`);
    }
    return found;
  }

  inside(item?: Item): number {
    return this.ask('inside').inside(item && checkedItem(item));
  }

  marginals(relation: Relation): Float64Array {
    return this.ask('marginals').marginals(relation);
  }

  marginal(item: Item): number {
    return this.ask('marginal').marginal(checkedItem(item));
  }

  maxMarginals(relation: Relation): Float64Array {
    return this.ask('maxMarginals').maxMarginals(relation);
  }

  entropy(): number {
    return this.ask('entropy').entropy();
  }

  count(): bigint | 'infinite' {
    return this.ask('count').count();
  }

  *samples(seed: number): Generator<ChartDerivation> {
    for (const sample of this.ask('samples').samples(seed)) {
      yield sample;
      this.clock.restart();
    }
  }

  protected beginReading(): void {
    if (this.options.keep === 'recognition') throw new RuleError("A run with keep: 'recognition' has no derivations");
    this.clock.restart();
  }

  private ask(question: string): Sums {
    const { keep = 'forest' } = this.options;
    if (keep !== 'sum' && keep !== 'forest') throw new RuleError(`${question}() needs a run with keep: 'sum'`);
    this.clock.restart();
    return this.sums;
  }
}

/** What a call of an item type gives is a pattern for rules, and has no fields. */
export function checkedItem(item: Item): Item {
  if (item?.type !== undefined && item.fields) return item;
  throw new RuleError("Expected one of the chart's items()");
}

/** `firings` is by clause. */
export function statsOf(program: Program, items: number, firings: ArrayLike<number>): RunStats {
  const byName: Record<string, number> = Object.create(null);
  let steps = 0;
  program.ruleSet.rules.forEach(({ name }, index) => {
    byName[name] = (byName[name] ?? 0) + firings[index];
    steps += firings[index];
  });
  return { items, steps, firings: byName };
}
