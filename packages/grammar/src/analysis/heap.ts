/** A binary heap of symbols by length. */
export class Heap {
  private readonly entries: [length: number, symbol: number][] = [];

  push(length: number, symbol: number): void {
    const { entries } = this;
    let i = entries.length;
    for (; i > 0 && entries[(i - 1) >> 1][0] > length; i = (i - 1) >> 1) entries[i] = entries[(i - 1) >> 1];
    entries[i] = [length, symbol];
  }

  pop(): [length: number, symbol: number] | undefined {
    const { entries } = this;
    const top = entries[0];
    const last = entries.pop();
    if (last === undefined || last === top) return last;
    let i = 0;
    for (let child = 1; child < entries.length; i = child, child = 2 * child + 1) {
      if (child + 1 < entries.length && entries[child + 1][0] < entries[child][0]) child++;
      if (entries[child][0] >= last[0]) break;
      entries[i] = entries[child];
    }
    entries[i] = last;
    return top;
  }
}
