import type { Item } from '../language/item.js';
import type { Relation } from '../language/relation.js';

/** A weighted or labelled row that a step used. */
export interface UsedRow {
  readonly relation: Relation;
  readonly values: readonly unknown[];
  readonly logWeight: number;
  /** -1 for none. */
  readonly label: number;
}

/** One derivation of the goal, as its steps: each after its antecedents, which are in the rule's order. */
export interface StepSequence {
  readonly logWeight: number;
  /** For each step, its rule's index in the rule set, or -1 for the goal. */
  readonly rule: Int32Array;
  /** For each step, the label of the row that it used, or -1. */
  readonly label: Int32Array;
  /** For each step that used several labelled rows, the labels after the first, in the rule's order. */
  readonly laterLabels?: ReadonlyMap<number, readonly number[]>;
}

/** A derivation of the goal, read from a chart. It stays valid after the chart's release. */
export interface ChartDerivation extends StepSequence {
  /** The values of the rows of a relation that it used, each as often as it did, in the order of its steps. */
  rows(relation: Relation): unknown[][];
}

/**
 * The derivations of the goal, packed into a hypergraph. Nodes are items, and node 0 is the goal; every node is
 * reachable from it and has a finite derivation. There may be cycles. The forest of a rejected input has no node.
 *
 * The steps that derive node v are `firstStep[v] ≤ s < firstStep[v + 1]`, and the `from` antecedents of step s are
 * `antecedents[a]` for `firstAntecedent[s] ≤ a < firstAntecedent[s + 1]`, in the rule's order.
 */
export interface Forest {
  /** The number of nodes. */
  readonly size: number;
  readonly firstStep: Int32Array;
  readonly firstAntecedent: Int32Array;
  readonly antecedents: Int32Array;
  /** For each step, the natural logarithm of its own weight: -Infinity for weight 0, and above 0 for weights above 1. */
  readonly logWeight: Float64Array;
  /** For each step, the label of the row that it used, or -1. */
  readonly label: Int32Array;
  /** For each step that used several labelled rows, the labels after the first, in the rule's order. */
  readonly laterLabels?: ReadonlyMap<number, readonly number[]>;
  /** For each step, its rule's index in the rule set, or -1 for the goal. */
  readonly rule: Int32Array;
  /** The item that a node stands for. */
  item(node: number): Item;
  /** The weighted or labelled rows that a step used. Every forest from a chart has it. */
  rows?(step: number): UsedRow[];
}
