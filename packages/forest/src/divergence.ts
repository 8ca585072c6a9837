/** The cycles of a forest leave what was asked for without a value: a sum is infinite, or no derivation is the best. */
export class DivergenceError extends Error {
  override readonly name: string = 'DivergenceError';
}
