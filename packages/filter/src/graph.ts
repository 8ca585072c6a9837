import { groupBy } from './group-by.js';

/** A directed graph on the integers from 0. A grammar repeats most edges many times, and here each stands once. */
export class Graph {
  private readonly first: Int32Array;
  private readonly targets: Int32Array;

  /** `pairs` has each edge's source and then its target. */
  constructor(size: number, pairs: readonly number[]) {
    const sources = new Int32Array(pairs.length / 2);
    for (let edge = 0; edge < sources.length; edge++) sources[edge] = pairs[2 * edge];
    const [starts, edges] = groupBy(sources, size);
    const lastSource = new Int32Array(size).fill(-1);
    this.first = new Int32Array(size + 1);
    this.targets = new Int32Array(edges.length);
    let count = 0;
    for (let source = 0; source < size; source++) {
      for (let at = starts[source]; at < starts[source + 1]; at++) {
        const target = pairs[2 * edges[at] + 1];
        if (lastSource[target] !== source) this.targets[count++] = target;
        lastSource[target] = source;
      }
      this.first[source + 1] = count;
    }
  }

  /** Marks each successor of `sources`, and adds the newly marked ones to `found`. If those are one list, it closes it. */
  spread(sources: readonly number[], marks: Uint8Array, found: number[]): void {
    const { first, targets } = this;
    for (let at = 0; at < sources.length; at++) {
      for (let edge = first[sources[at]], end = first[sources[at] + 1]; edge < end; edge++) {
        if (marks[targets[edge]] === 1) continue;
        marks[targets[edge]] = 1;
        found.push(targets[edge]);
      }
    }
  }
}
