import type { Forest, Item } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import { allProofs, countProofs, type Semiring, sampleProofs } from '@deduce/forest';
import type { Production, RangeVector, Tree } from '@deduce/grammar';
import type { Rejection } from '../input/fault.js';
import type { Token } from '../input/sentence.js';
import type { Passes } from '../search/passes.js';
import type { Actions } from '../values/actions.js';
import { evaluateForest } from './evaluate.js';
import type { Marginal } from './marginals.js';
import { bestParses, listParses, onlyParse } from './parses.js';
import type { Parse } from './reading.js';
import { explainRejection } from './rejection.js';
import type { ParseResult, ParseStats } from './result.js';
import { Sums } from './sums.js';

export class LazyResult implements ParseResult {
  readonly exact: boolean;
  private readonly sums: Sums;
  private rejection: Rejection | undefined;

  constructor(private readonly passes: Passes) {
    this.exact = passes.options.beam === undefined;
    this.sums = new Sums(passes);
  }

  get tokens(): readonly string[] {
    return this.passes.sentence.tokens;
  }

  token(index: number): Token {
    const { sentence } = this.passes;
    if (!(Number.isInteger(index) && index >= 0 && index < sentence.length))
      throw new RangeError(`There is no token ${index}`);
    return sentence.token(index);
  }

  get accepted(): boolean {
    if (this.passes.verdict === undefined) finish(this.passes.decide());
    return this.passes.verdict === true;
  }

  get error(): Rejection | undefined {
    if (this.accepted) return undefined;
    this.rejection ??= finish(explainRejection(this.passes));
    return this.rejection;
  }

  get stats(): ParseStats {
    const { prepared, fed, work, clock } = this.passes;
    return { schema: prepared.schema.name, ...(fed?.stats ?? { ...work, ms: clock.ms }) };
  }

  count(): bigint | 'infinite' {
    const { passes } = this;
    const { few } = passes.holding(Infinity, () => passes.stream(true));
    return few ? BigInt(few.length) : passes.readForest(countProofs);
  }

  value<T>(actions: Actions<T>): T {
    return onlyParse(this.passes, () => this.error as Rejection).value(actions);
  }

  best(k = 1): Parse[] {
    if (!(k >= 0)) throw new RangeError(`The number of parses must be 0 or more, not ${k}`);
    return k < 1 ? [] : bestParses(this.passes, k);
  }

  parses(): Generator<Parse> {
    return listParses(this.passes, this.passes.holding(Infinity), allProofs);
  }

  *trees(): Generator<Tree> {
    for (const parse of this.parses()) yield parse.tree;
  }

  samples(seed: number): Generator<Parse> {
    return listParses(this.passes, this.passes.holding(Infinity), (forest) => sampleProofs(forest, seed));
  }

  inside(): number {
    return this.sums.inside();
  }

  marginals(): Marginal[] {
    return this.sums.marginals();
  }

  expectedCounts(): Float64Array {
    return this.sums.expectedCounts();
  }

  evaluate<T>(semiring: Semiring<T>, valueFor?: (production: Production) => T): T {
    return this.passes.readForest((forest) => evaluateForest(this.passes.prepared, forest, semiring, valueFor));
  }

  forest(): Forest {
    return this.passes.holding(Infinity).forest as Forest;
  }

  productionOf(label: number): Production | undefined {
    return this.passes.prepared.productionOf(label);
  }

  rangesOf(item: Item): RangeVector {
    return this.passes.system.rangesOf(item);
  }

  /** Works out `accepted` and `error`, with a pause every few milliseconds. */
  *prepare(): Generator<void, void> {
    const { passes } = this;
    passes.clock.isPaced = true;
    yield* passes.decide();
    if (passes.verdict !== true) this.rejection = yield* explainRejection(this.passes);
    passes.clock.isPaced = false;
  }
}
