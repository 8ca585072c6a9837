import type { Forest } from './forest.js';

/** All that reads a forest calls its `checkLimits` now and then, if it has one, and stops if that throws. */
export type Watched = Forest & { checkLimits?(): void };

/** The shape of a forest, without weights or items. Its nodes need not be reachable or derivable. */
export type Hypergraph = Pick<Watched, 'size' | 'firstStep' | 'firstAntecedent' | 'antecedents' | 'checkLimits'>;

/** A step's own log weight plus the values of its antecedents. */
export function stepValue(graph: Hypergraph, step: number, logWeight: Float64Array, values: Float64Array): number {
  const { firstAntecedent, antecedents } = graph;
  let value = logWeight[step];
  for (let a = firstAntecedent[step], end = firstAntecedent[step + 1]; a < end; a++) value += values[antecedents[a]];
  return value;
}

/** Called at each turn of a loop over nodes, it looks at the limits now and then. */
export function pace(graph: Hypergraph, turn: number): void {
  if ((turn & 255) === 255) graph.checkLimits?.();
}

/** Calls `read` once for each step. */
export function tabulate(graph: Hypergraph, read: (step: number) => number): Float64Array {
  const table = new Float64Array(graph.firstStep[graph.size]);
  for (let step = 0; step < table.length; step++) {
    table[step] = read(step);
    if ((step & 0x3fff) === 0x3fff) graph.checkLimits?.();
  }
  return table;
}
