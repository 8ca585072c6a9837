import { canGenerate } from '../program/generated.js';
import { MAX_IDLE_BYTES } from '../program/limits.js';
import type { Program } from '../program/program.js';
import { generate } from './compiler/generate.js';
import { Extractor } from './extract.js';
import { Interpreter } from './interpreter.js';
import { isSameVariant, type Machine, type Variant } from './machine.js';
import { BestFirstQueue, BucketQueue, FifoQueue, LifoQueue, type Queue } from './queues.js';

/** A machine with the buffers that go with it. */
export class Workspace {
  readonly extractor: Extractor;
  /** Absent for a custom agenda, which each run makes anew. */
  readonly queue: Queue | undefined;

  constructor(
    program: Program,
    variant: Variant,
    readonly machine: Machine,
    private readonly idle?: Workspace[],
  ) {
    const { store } = machine;
    this.extractor = new Extractor(program, variant, store);
    if (variant.agenda === 'fifo') this.queue = new FifoQueue();
    else if (variant.agenda === 'lifo') this.queue = new LifoQueue();
    else if (variant.agenda === 'buckets') this.queue = new BucketQueue(store, variant.weights);
    else if (variant.agenda === 'best-first') this.queue = new BestFirstQueue(store);
  }

  release(): void {
    if (this.machine.store.bytes <= MAX_IDLE_BYTES) this.idle?.push(this);
  }
}

interface Entry {
  readonly variant: Variant;
  readonly interpret: boolean;
  readonly idle: Workspace[];
  create(): Machine;
}

/** Compiles each variant once, and hands out its workspaces for reuse. */
export class WorkspacePool {
  private readonly entries: Entry[] = [];

  constructor(private readonly program: Program) {}

  take(variant: Variant, interpret: boolean): Workspace {
    const { program } = this;
    let entry = this.entries.find((known) => known.interpret === interpret && isSameVariant(known.variant, variant));
    if (entry === undefined) {
      const create = !interpret && canGenerate() ? generate(program, variant) : () => new Interpreter(program, variant);
      entry = { variant, interpret, create, idle: [] };
      this.entries.push(entry);
    }
    return entry.idle.pop() ?? new Workspace(program, variant, entry.create(), entry.idle);
  }
}
