import type { Forest } from '@deduce/core';
import type { Proof } from '@deduce/forest';
import { positionsOf } from '../schema/extent.js';

function widthOf(forest: Forest, node: number): number {
  const positions = positionsOf(forest.item(node));
  return positions.length < 2 ? Infinity : Math.max(...positions) - Math.min(...positions);
}

/** Two derivations that differ only below the narrowest item with two steps; `undefined` if there is just one. */
export function twoProofs(forest: Forest): [Proof, Proof] | undefined {
  const { size, firstStep, firstAntecedent, antecedents } = forest;
  let fork = -1;
  let least = Infinity;
  for (let node = 0; node < size; node++) {
    if (firstStep[node + 1] - firstStep[node] < 2) continue;
    const width = widthOf(forest, node);
    if (width < least || least === Infinity) [fork, least] = [node, width];
  }
  if (fork < 0) return undefined;

  // Nodes are numbered breadth first, so each is first used by an earlier one.
  const uses = new Int32Array(3 * size).fill(-1);
  for (let node = 0; node < fork; node++) {
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      for (let at = firstAntecedent[step]; at < firstAntecedent[step + 1]; at++) {
        if (uses[3 * antecedents[at]] < 0) uses.set([node, step, at], 3 * antecedents[at]);
      }
    }
  }
  const path: { step: number; at: number }[] = [];
  for (let node = fork; node > 0; node = uses[3 * node])
    path.push({ step: uses[3 * node + 1], at: uses[3 * node + 2] });

  const proofWith = (stepAtFork: number): Proof => {
    const way = [{ step: stepAtFork, at: -1 }, ...path];
    const steps: number[] = [];
    // -1 is the next node on the way. Any other takes its last step, the first to be found, which leads to no cycle.
    const pending = [-1];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const { step, at: onward } = (node < 0 && way.pop()) || { step: firstStep[node + 1] - 1, at: -1 };
      steps.push(step);
      for (let at = firstAntecedent[step]; at < firstAntecedent[step + 1]; at++)
        pending.push(at === onward ? -1 : antecedents[at]);
    }
    return { logWeight: 0, steps: Int32Array.from(steps).reverse() };
  };
  return [proofWith(firstStep[fork + 1] - 1), proofWith(firstStep[fork + 1] - 2)];
}
