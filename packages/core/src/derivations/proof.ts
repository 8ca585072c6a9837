import { LimitError } from '../errors.js';
import type { Watched } from './hypergraph.js';

/** One derivation of a forest's goal. */
export interface Proof {
  /** The natural logarithm of the product of its steps' weights. */
  logWeight: number;
  /** Its steps in post-order: those of each antecedent from left to right, then the step that joins them. */
  steps: Int32Array;
}

/** A node can stand in one derivation exponentially many times, where left recursion only needs a few for each node. */
export const MAX_REPEATS: number = 2 ** 22;

export function checkProofLength(length: number, forest: Pick<Watched, 'size' | 'checkLimits'>): void {
  if ((length & 0x7fff) === 1) forest.checkLimits?.();
  if (length > 4 * forest.size + MAX_REPEATS) throw new LimitError('the derivation is too large to write out');
}
