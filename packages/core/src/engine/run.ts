import type { Chart, RunStats } from '../chart.js';
import { LimitError, RuleError } from '../errors.js';
import type { Forest, StepSequence } from '../forest.js';
import type { Item, ItemType } from '../language/item.js';
import { ChartItem } from './chart-item.js';
import type { Codec } from './codec.js';
import { encodeInput, type Input } from './input.js';
import { InputLog } from './input-log.js';
import { Interpreter } from './interpreter.js';
import type { Variant } from './machine.js';
import { watcherFor } from './observer.js';
import type { RunOptions } from './options.js';
import type { Program } from './program.js';
import { BestFirstQueue, BucketQueue, CustomQueue, type Queue } from './queues.js';
import { weightingOf } from './rows.js';
import { COST, KIND_SHIFT, type Store } from './store.js';
import { chooseSetup } from './variant.js';
import { Workspace, type WorkspacePool } from './workspace.js';

const DEFAULT_MAX_MEMORY = 2 ** 31;
/** Interned values live on the JavaScript heap, which is smaller than the memory that arrays can have. */
const INTERNED_VALUE_BYTES = 512;
/** How many items are taken up between two looks at the clock. */
const SLICE = 64;

/** One input on its way through a machine. */
export class Run implements Chart {
  private workspace: Workspace | undefined;
  private readonly variant: Variant;
  private readonly codec: Codec;
  private readonly queue: Queue;
  private readonly log: InputLog;
  /** The goal's record, by the length of the input. */
  private readonly goals = new Map<number, number>();
  private ids: WeakMap<Item, number> | undefined;
  private readonly stopsAtBestGoal: boolean;
  private length: number;
  private latestFrom: number | undefined;
  private deadline = Infinity;
  private settled = false;
  private bestGoalCost = Number.NaN;

  constructor(
    private readonly program: Program,
    pool: WorkspacePool,
    input: Input,
    private readonly options: RunOptions,
  ) {
    const codec = program.codec.fork();
    const rows = encodeInput(program, codec, input, -1);
    this.length = input.length ?? 0;
    const { variant, agenda, filters, measures } = chooseSetup(program, rows, this.length, options);
    const itemOf = (id: number): Item => this.itemOf(id);
    const watcher = options.observe && watcherFor(program, codec, itemOf, options.observe);
    const workspace = watcher
      ? new Workspace(program, variant, new Interpreter(program, variant, watcher))
      : pool.take(variant, options.interpret === true);
    const { machine } = workspace;
    const queue = agenda.kind === 'custom' ? new CustomQueue(agenda.create(), itemOf) : (workspace.queue as Queue);
    queue.clear();
    if (queue instanceof BucketQueue && agenda.kind === 'buckets') queue.width = agenda.width ?? Infinity;
    this.workspace = workspace;
    this.variant = variant;
    this.codec = codec;
    this.queue = queue;
    this.log = new InputLog(machine, variant);
    this.stopsAtBestGoal = variant.keep === 'best' && variant.weights && !variant.incremental && program.settlesInOrder;
    machine.store.maxItems = options.maxItems ?? Infinity;
    machine.store.maxBytes = options.maxMemory ?? DEFAULT_MAX_MEMORY;
    this.startClock();
    machine.begin({
      queue,
      codec,
      filters,
      measures,
      lastPosition: variant.incremental ? Infinity : this.length,
      length: () => this.length,
      reached: (id) => this.reached(id),
      tick: () => this.checkLimits(),
    });
    this.log.add(rows);
    machine.fireAxioms();
  }

  get accepted(): boolean {
    return this.goals.has(this.length);
  }

  get stats(): RunStats {
    const { itemCount, firings } = this.store;
    const byName: Record<string, number> = Object.create(null);
    let steps = 0;
    this.program.ruleSet.rules.forEach(({ name }, index) => {
      byName[name] = (byName[name] ?? 0) + firings[index];
      steps += firings[index];
    });
    return { items: itemCount, steps, firings: byName };
  }

  step(count = 1, floor = -Infinity): boolean {
    const { machine } = this.live;
    if (this.queue instanceof BestFirstQueue) {
      // The margin keeps rounding from cutting off a derivation that weighs exactly the floor.
      const cutoff = floor === -Infinity || !this.program.settlesInOrder ? Number.NaN : 1e-9 - floor;
      this.queue.cutoff = this.bestGoalCost < cutoff || Number.isNaN(cutoff) ? this.bestGoalCost : cutoff;
    }
    for (let left = count; left > 0; left -= SLICE) {
      this.checkLimits();
      const slice = Math.min(left, SLICE);
      if (this.settled || machine.run(slice) < slice) return false;
    }
    return !this.settled;
  }

  extend(input: Input): void {
    if (!this.variant.incremental) throw new RuleError('Only a run with incremental: true can be extended');
    const rows = encodeInput(this.program, this.codec, { length: this.length, ...input }, this.length);
    if (this.variant.weights && weightingOf(rows.values()).gains) {
      throw new RuleError('This run tracks best weights, so it cannot take a weight above 1');
    }
    this.length = input.length ?? this.length;
    this.latestFrom = this.store.top;
    this.startClock();
    this.log.add(rows);
    this.step(Infinity);
  }

  forest(length: number = this.length): Forest {
    if (this.variant.keep === 'recognition') throw new RuleError("A run with keep: 'recognition' has no derivations");
    return this.live.extractor.extract(this.goals.get(length) ?? 0, this.codec, this.log);
  }

  best(): StepSequence | undefined {
    if (this.variant.keep !== 'best') throw new RuleError("Only a run with keep: 'best' knows its best derivation");
    const goal = this.goals.get(this.length);
    return goal === undefined ? undefined : this.live.extractor.sequence(goal, this.log);
  }

  *items({ type, latest }: { type?: ItemType; latest?: boolean } = {}): Generator<Item> {
    for (const id of this.store.records(latest ? this.latestFrom : undefined)) {
      const kind = this.program.kinds[this.store.ints[id] >> KIND_SHIFT];
      if (type ? kind.source.name === type.name : !kind.isInput && kind !== this.program.goal) yield this.itemOf(id);
    }
  }

  logWeight(item: Item): number {
    if (!this.variant.weights) return 0;
    const id = this.ids?.get(item);
    if (id === undefined) throw new RuleError(`${item} was not read from this chart`);
    return 0 - this.store.floats[(id >> 1) + COST];
  }

  release(): void {
    this.workspace?.release();
    this.workspace = undefined;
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
    if (!this.variant.weights) return item;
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

  private startClock(): void {
    if (this.options.timeout !== undefined) this.deadline = Date.now() + 1000 * this.options.timeout;
  }

  private checkLimits(): void {
    if (this.options.signal?.aborted) throw new LimitError('the run was aborted');
    if (this.deadline !== Infinity && Date.now() >= this.deadline) throw new LimitError('the time limit was reached');
    this.store.checkMemory(INTERNED_VALUE_BYTES * this.codec.internedCount);
  }
}
