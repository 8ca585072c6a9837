import type { Watched } from './hypergraph.js';

/** Derivations whose steps are listed when they are asked for: from a forest, or found again in a sweep's arrays. */
export interface StepGraph {
  /** Nodes are numbers below this. */
  readonly size: number;
  readonly goal: number;
  /** The steps of a node are `firstStep(node) ≤ s < endStep(node)`. */
  firstStep(node: number): number;
  endStep(node: number): number;
  arity(step: number): number;
  antecedent(step: number, at: number): number;
  logWeight(step: number): number;
  /** The steps listed so far are no longer needed. This is also when the limits are looked at. */
  forget(): void;
}

/** A step's own log weight plus the values of its antecedents. */
export function valueOfStep(graph: StepGraph, step: number, values: Float64Array): number {
  let value = graph.logWeight(step);
  for (let at = graph.arity(step) - 1; at >= 0; at--) value += values[graph.antecedent(step, at)];
  return value;
}

export class ForestGraph implements StepGraph {
  readonly size: number;
  readonly goal: number = 0;
  private visits = 0;

  constructor(private readonly forest: Watched) {
    this.size = forest.size;
  }

  firstStep(node: number): number {
    return this.forest.firstStep[node];
  }

  endStep(node: number): number {
    return this.forest.firstStep[node + 1];
  }

  arity(step: number): number {
    return this.forest.firstAntecedent[step + 1] - this.forest.firstAntecedent[step];
  }

  antecedent(step: number, at: number): number {
    return this.forest.antecedents[this.forest.firstAntecedent[step] + at];
  }

  logWeight(step: number): number {
    return this.forest.logWeight[step];
  }

  forget(): void {
    if (++this.visits % 256 === 0) this.forest.checkLimits?.();
  }
}
