/** One derivation of a forest's goal. */
export interface Proof {
  /** The natural logarithm of the product of its steps' weights. */
  logWeight: number;
  /** Its steps in post-order: those of each antecedent from left to right, then the step that joins them. */
  steps: Int32Array;
}
