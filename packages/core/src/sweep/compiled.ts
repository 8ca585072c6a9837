import { MAX_IDLE_BYTES } from '../program/limits.js';
import { compileEdges, compilePass, compileSteps, type PassKind, rangeOf } from './compiler/emit-pass.js';
import { type Geometry, Layout } from './layout.js';
import type { Tensor } from './plan/equations.js';
import type { SweepPlan } from './plan/plan.js';

/** The arrays of one run, by what they hold and then by tensor. */
export type Buffers = Map<string, Float64Array[]>;

/** A plan with all that its runs share: its code, which is made when first needed, and their arrays. */
export class CompiledSweep {
  readonly layout: Layout;
  /** As `plainRange` gives it. */
  readonly range: number;
  /** The tensors with cycles in their cells. */
  readonly cyclic: readonly Tensor[];
  private readonly made = new Map<string, unknown>();
  private readonly idle: Buffers[] = [];
  private latest: { sizes: readonly number[]; geometry: Geometry } | undefined;

  constructor(readonly plan: SweepPlan) {
    this.layout = new Layout(plan);
    this.range = rangeOf(plan);
    this.cyclic = [...new Set(plan.equations.filter(({ isCyclic }) => isCyclic).map(({ head }) => head))];
  }

  pass(kind: PassKind): ReturnType<typeof compilePass> {
    const { mode, isBackward, filters, kernels } = kind;
    const key = `${mode}${isBackward ? ' back' : ''}${kernels ? ' simd' : ''}${filters.length > 0 ? JSON.stringify(filters) : ''}`;
    return this.once(key, () => compilePass(this.layout, kind));
  }

  get steps(): ReturnType<typeof compileSteps> {
    return this.once('steps', () => compileSteps(this.layout));
  }

  get edges(): ReturnType<typeof compileEdges> {
    return this.once('edges', () => compileEdges(this.layout));
  }

  /** For what depends on the plan and the rule set's own tables alone. */
  once<T>(key: string, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }

  measure(lasts: readonly number[], shapes: readonly (readonly number[])[]): Geometry {
    const sizes = lasts.concat(...shapes);
    if (this.latest === undefined || this.latest.sizes.some((size, at) => size !== sizes[at])) {
      this.latest = { sizes, geometry: this.layout.measure(lasts, ({ id }) => shapes[id]) };
    }
    return this.latest.geometry;
  }

  takeBuffers(): Buffers {
    return this.idle.pop() ?? new Map();
  }

  giveBack(buffers: Buffers): void {
    let bytes = 0;
    for (const arrays of buffers.values()) for (const array of arrays) bytes += array.byteLength;
    if (bytes <= MAX_IDLE_BYTES) this.idle.push(buffers);
  }
}
