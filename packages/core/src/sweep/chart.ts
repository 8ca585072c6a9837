import type { Chart, RunStats } from '../chart.js';
import type { ChartDerivation, Forest } from '../derivations/forest.js';
import { RuleError } from '../errors.js';
import type { Item, ItemType } from '../language/item.js';
import { BaseChart, checkedItem, statsOf } from '../program/base-chart.js';
import { ChartItem } from '../program/chart-item.js';
import type { Codec } from '../program/codec.js';
import type { EncodedInput } from '../program/input.js';
import { tooManyItems } from '../program/limits.js';
import { type RunOptions, wantsOnlyBest } from '../program/options.js';
import type { Kind } from '../program/program.js';
import { SweepAnswers } from './answers.js';
import type { Pass } from './pass.js';
import type { Tensor } from './plan/equations.js';
import { SweepRun } from './run.js';

/** About how many terms of a sweep take as long as one item on an agenda. */
const TERMS_PER_ITEM = 512;

/** One input on its way through a sweep. */
export class SweepChart extends BaseChart implements Chart {
  private run: SweepRun | undefined;
  private pass: Pass;
  private answers: SweepAnswers | undefined;
  private isFinished = false;
  private isAccepted = false;
  private winner: ChartDerivation | undefined;
  private slices = 0;

  /** `byAgenda` runs an input as far as it goes, for the one thing that a sweep doesn't have: a forest. */
  constructor(
    run: SweepRun,
    private readonly codec: Codec,
    private readonly input: EncodedInput,
    options: RunOptions,
    private readonly byAgenda: (input: EncodedInput) => Chart,
  ) {
    super(options, run.clock);
    this.run = run;
    this.pass = run.forward(wantsOnlyBest(options) ? 'max' : 'plain');
  }

  get accepted(): boolean {
    return this.isAccepted;
  }

  get stats(): RunStats {
    const { program } = this.live.fitted.sweep.plan;
    return statsOf(program, this.countItems(), this.pass.counts);
  }

  step(count = 1): boolean {
    if (this.isFinished && this.run) return false;
    const run = this.live;
    return run.hold(() => {
      for (const last = this.pass.termCount + count * TERMS_PER_ITEM; !this.pass.isDone; ) {
        this.pass = run.advance(this.pass);
        // Counting goes over all cells, so it is done ever more rarely.
        if (this.pass.isDone || (++this.slices & (this.slices - 1)) === 0) this.checkItems();
        if (!this.pass.isDone && this.pass.termCount >= last) return true;
      }
      this.answers = new SweepAnswers(run, this.pass, this.codec);
      this.isAccepted = this.answers.accepted;
      // Read now, since another run may have the arena by the time that it is asked for.
      if (this.options.keep === 'best') this.winner = this.answers.first();
      this.isFinished = true;
      return false;
    });
  }

  extend(): void {
    throw new RuleError('Only a run with incremental: true can be extended');
  }

  forest(length?: number): Forest {
    this.beginReading();
    const { fitted, logs } = this.live;
    const tables = new Map(this.input.tables);
    for (const { id, role, source, rows } of fitted.sweep.plan.tensors) {
      if (role !== 'dense' || rows) continue;
      const kind = fitted.sweep.plan.program.kindOf(source as Kind['source']) as Kind;
      tables.set(kind, { shape: fitted.shapes[id], logWeights: logs[id].subarray(0, fitted.geometry.sizes[id]) });
    }
    const chart = this.byAgenda({ lengths: this.input.lengths, tables });
    const forest = chart.forest(length);
    chart.release();
    return forest;
  }

  *items({ type }: { type?: ItemType } = {}): Generator<Item> {
    for (const tensor of this.itemTensors()) {
      if (type !== undefined && tensor.source?.name !== type.name) continue;
      const { sweep, geometry } = this.live.fitted;
      const { program } = sweep.plan;
      const kind = program.kindOf(tensor.source as ItemType) as Kind;
      const values = new Int32Array(tensor.axes.length);
      for (let cell = this.nextItem(tensor, 0); cell >= 0; cell = this.nextItem(tensor, cell + 1)) {
        sweep.layout.decode(geometry, tensor, cell, values);
        let axis = 0;
        const codes = tensor.constants?.map((value) => value ?? values[axis++]) ?? [];
        yield new ChartItem(program.ruleSet, this.codec, kind, codes, 0);
      }
    }
  }

  logWeight(item: Item): number {
    // As on the agenda, which tracks no weights for the others.
    if (this.options.keep !== 'best' && this.options.keep !== 'sum') return 0;
    this.clock.restart();
    const logWeight = this.sums.logWeight(checkedItem(item)) ?? -Infinity;
    if (logWeight === -Infinity) throw new RuleError(`${item} is not in this chart`);
    return logWeight;
  }

  release(): void {
    this.run?.release();
    this.run = this.answers = undefined;
  }

  protected get sums(): SweepAnswers {
    this.step(Infinity);
    return this.live && (this.answers as SweepAnswers);
  }

  protected first(): ChartDerivation | undefined {
    this.step(Infinity);
    return this.options.keep === 'best' ? this.winner : this.sums.first();
  }

  protected *ranked(): Generator<ChartDerivation> {
    const ranked = this.sums.ranked();
    const next = (): ChartDerivation | undefined => this.live.hold(() => ranked.next().value);
    for (let derivation = next(); derivation !== undefined; derivation = next()) yield derivation;
  }

  private get live(): SweepRun {
    if (this.run === undefined) throw new RuleError('This chart has been released');
    return this.run.isEvicted ? this.redo(this.run) : this.run;
  }

  /** Starts again in arrays of its own, from the caller's tables. */
  private redo(evicted: SweepRun): SweepRun {
    const run = new SweepRun(evicted.fitted, this.clock);
    this.clock.restart();
    const pass = run.forward('max');
    if (this.isFinished) {
      const answers = new SweepAnswers(run, run.finish(pass), this.codec);
      if (answers.accepted !== this.isAccepted || (this.winner && this.winner.logWeight !== answers.bestLogWeight)) {
        throw new RuleError(
          "A dense table has changed since this chart's run: ask first, or give each run its own array",
        );
      }
      this.answers = answers;
    }
    evicted.release();
    this.pass = pass;
    this.run = run;
    return run;
  }

  private checkItems(): void {
    const { maxItems = Infinity } = this.options;
    if (maxItems < this.live.fitted.geometry.nodeCount && this.countItems() > maxItems) throw tooManyItems(maxItems);
  }

  private itemTensors(): Tensor[] {
    const { tensors, program } = this.live.fitted.sweep.plan;
    return tensors.filter(({ role, source }) => role === 'items' && source !== program.goal.source);
  }

  /** The first cell from `first` on that holds an item, or -1. */
  private nextItem({ id }: Tensor, first: number): number {
    const size = this.live.fitted.geometry.sizes[id];
    const values = this.pass.values[id];
    const { zero } = this.pass;
    for (let cell = first; cell < size; cell++) if (values[cell] > zero) return cell;
    return -1;
  }

  private countItems(): number {
    const { sizes } = this.live.fitted.geometry;
    const { zero } = this.pass;
    let count = 0;
    for (const { id } of this.itemTensors()) {
      const values = this.pass.values[id];
      for (let cell = 0, size = sizes[id]; cell < size; cell++) count += +(values[cell] > zero);
    }
    return count;
  }
}
