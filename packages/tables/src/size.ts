import { LimitError } from '@deduce/core';

/** Counts what a construction makes, and stops it as soon as that is too much. */
export class Size {
  private used = 0;

  constructor(
    private readonly subject: string,
    private most = 2_000_000,
  ) {}

  add(amount: number): void {
    this.foresee(amount);
    this.used += amount;
  }

  /** Stops now if so much more is sure to come. */
  foresee(amount: number): void {
    if (this.used + amount > this.most) {
      throw new LimitError(`${this.subject} would pass the size limit of ${this.most} cells and items`);
    }
  }

  /** Ends the count, so that no question about a finished table can fail. */
  lift(): void {
    this.most = Infinity;
  }
}
