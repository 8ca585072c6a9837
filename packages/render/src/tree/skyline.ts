/** The height of what has been stacked on each column, as a segment tree. */
export class Skyline {
  /** For each segment: the highest level anywhere in it, and the highest that covers all of it. */
  private readonly anywhere: Int32Array;
  private readonly everywhere: Int32Array;

  constructor(private readonly columns: number) {
    this.anywhere = new Int32Array(2 * columns);
    this.everywhere = new Int32Array(2 * columns);
  }

  /** Lays something across the columns `first` to `last`, at level `least` or above all that is there. */
  stack(first: number, last: number, least: number): number {
    let level = least;
    this.visit(first, last, (segment, within) => {
      level = Math.max(level, (within ? this.anywhere : this.everywhere)[segment] + 1);
    });
    this.visit(first, last, (segment, within) => {
      this.anywhere[segment] = Math.max(this.anywhere[segment], level);
      if (within) this.everywhere[segment] = level;
    });
    return level;
  }

  /** Visits the segments that make up the range, and those that hold one of its ends. */
  private visit(first: number, last: number, action: (segment: number, within: boolean) => void): void {
    for (let low = first + this.columns, high = last + this.columns + 1; low < high; low >>= 1, high >>= 1) {
      if (low & 1) action(low++, true);
      if (high & 1) action(--high, true);
    }
    for (let segment = first + this.columns; segment > 0; segment >>= 1) action(segment, false);
    for (let segment = last + this.columns; segment > 0; segment >>= 1) action(segment, false);
  }
}
