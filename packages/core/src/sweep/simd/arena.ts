import { BLOCK, type Kernels, makeKernels } from './kernels.js';

/** Only the pages that are touched are ever backed by memory. It never grows, since that would slow every typed array. */
const BYTES = 2 ** 27;

let shared: Arena | null | undefined;

/**
 * The kernels' one memory. The latest run that asked has it, and an earlier one that is asked again must do its work
 * anew. So it is fast for a chart that is never released, too.
 */
export class Arena {
  /** Its owner is at work, and may be calling a function of the user's that starts another run. */
  isBusy = false;
  /** How many runs have had it. The last is its owner. */
  tenant = 0;
  private latest: { sizes: readonly number[]; arrays: Float64Array[] } | undefined;

  private constructor(readonly kernels: Kernels) {}

  /** The arena, if it is free and has room for arrays of these sizes. */
  static claim(sizes: readonly number[]): Arena | undefined {
    if (shared === undefined) {
      const kernels = makeKernels(BYTES);
      shared = kernels ? new Arena(kernels) : null;
    }
    if (shared === null || shared.isBusy || 8 * sizes.reduce((total, size) => total + size + BLOCK, 0) > BYTES)
      return undefined;
    shared.tenant++;
    return shared;
  }

  arrays(sizes: readonly number[]): readonly Float64Array[] {
    if (this.latest?.sizes !== sizes) {
      let offset = 0;
      const arrays = sizes.map((size) => {
        const array = new Float64Array(this.kernels.buffer, offset, size);
        offset += 8 * BLOCK * Math.ceil(size / BLOCK);
        return array;
      });
      this.latest = { sizes, arrays };
    }
    return this.latest.arrays;
  }

  /** The sum of one of its arrays. */
  sum(array: Float64Array): number {
    const blocks = Math.floor(array.length / BLOCK);
    let total = blocks === 0 ? 0 : this.kernels.sum(blocks, array.byteOffset);
    for (let at = blocks * BLOCK; at < array.length; at++) total += array[at];
    return total;
  }
}
