import type { IncrementalChart, RunStats } from '../chart.js';
import type { ChartDerivation, Forest, UsedRow } from '../derivations/forest.js';
import { onlyBest } from '../derivations/only-best.js';
import { RuleError } from '../errors.js';
import type { Atom } from '../language/clause.js';
import type { Item, ItemType } from '../language/item.js';
import { BaseChart, checkedItem, statsOf } from '../program/base-chart.js';
import { ChartItem } from '../program/chart-item.js';
import type { Codec } from '../program/codec.js';
import { type EncodedInput, encodeInput, type Input } from '../program/input.js';
import { Clock, defaultMaxMemory } from '../program/limits.js';
import type { RunOptions } from '../program/options.js';
import type { Kind, Program } from '../program/program.js';
import { hasPayload, type Rows } from '../program/rows.js';
import { weightingOf } from '../program/weighting.js';
import { ForestAnswers } from './answers.js';
import { Feed, listRows } from './feed.js';
import { History } from './history.js';
import { Interpreter } from './interpreter.js';
import { isRecorded, type Variant } from './machine.js';
import { watcherFor } from './observer.js';
import { BestFirstQueue, BucketQueue, CustomQueue, type Queue } from './queues.js';
import { firstRowOf, RowLog } from './row-log.js';
import { COST, KIND_SHIFT, STEP, type Store } from './store.js';
import { chooseSetup, gainError } from './variant.js';
import { Workspace, type WorkspacePool } from './workspace.js';

/** Interned values live on the JavaScript heap, which is smaller than the memory that arrays can have. */
const INTERNED_VALUE_BYTES = 512;
const WEIGHT_BYTES = 160;
/** How many items are taken up between two looks at the clock. */
const SLICE = 64;

/** One input on its way through an agenda. */
export class AgendaChart extends BaseChart implements IncrementalChart {
  private workspace: Workspace | undefined;
  private readonly variant: Variant;
  private readonly queue: Queue;
  private readonly log: RowLog;
  /** With its dense tables listed, since the caller may have changed those by the time that it is needed again. */
  private readonly input: EncodedInput;
  private readonly feed: Feed;
  /** The goal's record, by the length of the input. */
  private readonly goals = new Map<number, number>();
  private ids: WeakMap<Item, number> | undefined;
  private readonly stopsAtBestGoal: boolean;
  private lengths: readonly number[];
  private length: number;
  private readonly history = new History();
  private latestFrom: number | undefined;
  private settled = false;
  private bestGoalCost = Number.NaN;
  private answers: ForestAnswers | undefined;

  constructor(
    private readonly program: Program,
    private readonly pool: WorkspacePool,
    private readonly codec: Codec,
    input: EncodedInput,
    options: RunOptions,
  ) {
    super(options, new Clock(options));
    const rows = listRows(program, input);
    const { lengths } = input;
    this.input = { lengths, tables: rows };
    this.lengths = lengths;
    this.length = lengths[0];
    const { variant, agenda, filters, measures } = chooseSetup(program, rows, Math.max(...lengths), options);
    const isPlain = (kind: Kind): boolean => rows.get(kind)?.count !== 0 && !hasPayload(rows.get(kind) as Rows);
    this.log = new RowLog(program, codec, program.inputs.filter(isPlain));
    const itemOf = (id: number): Item => this.itemOf(id);
    const watcher =
      options.observe && watcherFor(program, codec, itemOf, (atom, id) => this.rowOf(atom, id), options.observe);
    const workspace = watcher
      ? new Workspace(program, variant, new Interpreter(program, variant, watcher))
      : pool.take(variant, options.interpret === true);
    const { machine } = workspace;
    const queue = agenda.kind === 'custom' ? new CustomQueue(agenda.create(), itemOf) : (workspace.queue as Queue);
    queue.clear();
    if (queue instanceof BucketQueue && agenda.kind === 'buckets') queue.width = agenda.width ?? Infinity;
    this.workspace = workspace;
    this.variant = variant;
    this.queue = queue;
    this.feed = new Feed(machine, variant, this.log);
    this.stopsAtBestGoal = variant.keep === 'best' && variant.weights && !variant.incremental && program.settlesInOrder;
    machine.store.clock = this.clock;
    machine.store.maxItems = options.maxItems ?? Infinity;
    machine.store.maxBytes = options.maxMemory ?? defaultMaxMemory;
    this.clock.restart();
    machine.begin({
      queue,
      codec,
      filters,
      measures,
      lastPositions: variant.incremental ? lengths.with(0, Infinity) : lengths,
      costs: this.log.costs,
      weigh: (clause, codes) => this.weigh(clause, codes),
      length: () => this.length,
      reached: (id) => this.reached(id),
      tick: () => this.checkAllLimits(),
    });
    this.feed.add(rows, this.checkLimits);
    machine.fireAxioms();
  }

  get accepted(): boolean {
    return this.goals.has(this.length);
  }

  get stats(): RunStats {
    return statsOf(this.program, this.store.itemCount, this.store.firings);
  }

  step(count = 1, floor = -Infinity): boolean {
    const { machine } = this.live;
    this.answers = undefined;
    if (this.queue instanceof BestFirstQueue) {
      // The margin keeps rounding from cutting off a derivation that weighs exactly the floor.
      const cutoff = floor === -Infinity || !this.program.settlesInOrder ? Number.NaN : 1e-9 - floor;
      this.queue.cutoff = this.bestGoalCost < cutoff || Number.isNaN(cutoff) ? this.bestGoalCost : cutoff;
    }
    for (let left = count; left > 0; left -= SLICE) {
      this.checkAllLimits();
      const slice = Math.min(left, SLICE);
      if (this.settled || machine.run(slice) < slice) return false;
    }
    return !this.settled;
  }

  extend(input: Input): void {
    if (!this.variant.incremental) throw new RuleError('Only a run with incremental: true can be extended');
    const added = encodeInput(this.program, this.codec, input, this.lengths);
    const rows = listRows(this.program, added, this.lengths);
    if (this.variant.weights && weightingOf(rows.values()).gains) {
      throw new RuleError('This run tracks best weights, so it cannot take a weight above 1');
    }
    this.history.note(this.store, this.length, this.latestFrom);
    this.lengths = added.lengths;
    this.length = added.lengths[0];
    this.latestFrom = this.store.top;
    this.clock.restart();
    this.feed.add(rows, this.checkLimits);
    this.step(Infinity);
  }

  retract(length: number): boolean {
    const { variant, store, program } = this;
    const { machine } = this.live;
    if (length >= this.length) return true;
    // Weights change in place, and rows with a payload or with no key are also kept outside the store.
    const isPlain = program.inputs.every(
      ({ id, source }) => 'unique' in source && source.unique && !variant.payloadInputs.includes(id),
    );
    const mark = machine.unlink && isPlain && !variant.weights ? this.history.back(store, length) : undefined;
    if (mark === undefined) return false;
    for (const id of [...store.records(mark.top)].reverse()) machine.unlink?.(id);
    for (let at = mark.length; at <= this.length; at++)
      if ((this.goals.get(at) ?? 0) >= mark.top) this.goals.delete(at);
    ({ top: store.top, stepTop: store.stepTop, itemCount: store.itemCount, oldestStepped: store.oldestStepped } = mark);
    ({ length: this.length, latestFrom: this.latestFrom } = mark);
    this.lengths = this.lengths.with(0, mark.length);
    this.queue.clear();
    this.answers = undefined;
    return true;
  }

  forest(length: number = this.length): Forest {
    this.beginReading();
    const { forest } = this.live.extractor.extract(this.goalsAt(length), this.codec, this.log, this.checkLimits);
    return this.options.keep === 'best' && this.keepsMoreThanAsked ? onlyBest(forest) : forest;
  }

  *items({ type, latest }: { type?: ItemType; latest?: boolean } = {}): Generator<Item> {
    for (const id of this.store.records(latest ? this.latestFrom : undefined))
      if (this.isItem(id, type)) yield this.itemOf(id);
  }

  logWeight(item: Item): number {
    if (!this.variant.weights && !this.keepsMoreThanAsked) return 0;
    const id = this.ids?.get(item) ?? this.sums.idOf(checkedItem(item));
    if (id === undefined) throw new RuleError(`${item} is not in this chart`);
    if (this.variant.weights) return 0 - this.store.floats[(id >> 1) + COST];
    this.clock.restart();
    return this.sums.logWeight(id);
  }

  release(): void {
    this.workspace?.release();
    this.workspace = this.answers = undefined;
  }

  protected get sums(): ForestAnswers {
    const { codec, log, checkLimits } = this;
    this.answers ??= new ForestAnswers({
      goals: this.goalsAt(this.length),
      items: (type) => [...this.store.records()].filter((id) => this.isItem(id, type)),
      itemOf: (id) => this.itemOf(id),
      below: (ids) => {
        const { forest, rows } = this.live.extractor.extract(ids, codec, log, checkLimits);
        return { forest: { ...forest, checkLimits }, rows };
      },
    });
    return this.answers;
  }

  protected first(): ChartDerivation | undefined {
    if (this.variant.keep === 'forest') return this.sums.ranked().next().value;
    const goal = this.goals.get(this.length);
    return goal === undefined ? undefined : this.live.extractor.sequence(goal, this.log, this.checkLimits);
  }

  protected ranked(): Iterable<ChartDerivation> {
    if (this.variant.keep === 'forest') return this.sums.ranked();
    if (this.variant.incremental)
      throw new RuleError("An incremental run needs keep: 'forest' for several derivations");
    const whole = new AgendaChart(this.program, this.pool, this.codec, this.input, {
      ...this.options,
      keep: 'forest',
      observe: undefined,
    });
    whole.step(Infinity);
    const ranked = whole.ranked();
    whole.release();
    return ranked;
  }

  /** Whether the forest is kept because sums or weights above 1 need it. */
  private get keepsMoreThanAsked(): boolean {
    return this.variant.keep !== (this.options.keep ?? 'forest');
  }

  private goalsAt(length: number): number[] {
    const goal = this.goals.get(length);
    return goal === undefined ? [] : [goal];
  }

  private isItem(id: number, type?: ItemType): boolean {
    const kind = this.program.kinds[this.store.ints[id] >> KIND_SHIFT];
    return type ? kind.source.name === type.name : !kind.isInput && !kind.index && kind !== this.program.goal;
  }

  private rowOf(atom: Atom, id: number): UsedRow | undefined {
    const { program } = this;
    if (!isRecorded(program, this.variant, atom)) return undefined;
    return this.log.row(firstRowOf(program, atom) + (program.tableOf(atom) ? id : this.store.ints[id + STEP]));
  }

  private weigh(clause: number, codes: readonly number[]): number {
    const entry = this.log.weigh(clause, codes);
    if (this.variant.weights && this.log.costs[entry] < 0) throw gainError();
    return entry;
  }

  private get live(): Workspace {
    if (this.workspace === undefined) throw new RuleError('This chart has been released');
    return this.workspace;
  }

  private get store(): Store {
    return this.live.machine.store;
  }

  private itemOf(id: number): Item {
    const { ints, fieldsAt } = this.store;
    const kind = this.program.kinds[ints[id] >> KIND_SHIFT];
    const item = new ChartItem(this.program.ruleSet, this.codec, kind, ints, id + fieldsAt);
    if (!this.variant.weights && !this.keepsMoreThanAsked) return item;
    this.ids ??= new WeakMap();
    this.ids.set(item, id);
    return item;
  }

  private reached(id: number): void {
    const { store, variant, queue } = this;
    this.goals.set(store.ints[id + store.fieldsAt], id);
    if (variant.incremental || variant.keep === 'forest') return;
    if (variant.keep === 'recognition' || !variant.weights) this.settled = true;
    if (!this.stopsAtBestGoal || !(queue instanceof BestFirstQueue)) return;
    this.bestGoalCost = store.floats[(id >> 1) + COST];
    if (!(queue.cutoff < this.bestGoalCost)) queue.cutoff = this.bestGoalCost;
  }

  private checkAllLimits(): void {
    this.checkLimits();
    this.store.checkMemory(INTERNED_VALUE_BYTES * this.codec.internedCount + WEIGHT_BYTES * this.log.weightCount);
  }
}
