import fc from 'fast-check';

/** A forest from each node's steps, each written as [weight, ...antecedents]. */
export function forestOf(nodes) {
  const firstStep = [0];
  const firstAntecedent = [0];
  const antecedents = [];
  const logWeight = [];
  for (const steps of nodes) {
    for (const [weight, ...from] of steps) {
      logWeight.push(Math.log(weight));
      for (const node of from) antecedents.push(node);
      firstAntecedent.push(antecedents.length);
    }
    firstStep.push(logWeight.length);
  }
  return {
    size: nodes.length,
    firstStep: Int32Array.from(firstStep),
    firstAntecedent: Int32Array.from(firstAntecedent),
    antecedents: Int32Array.from(antecedents),
    logWeight: Float64Array.from(logWeight),
    label: new Int32Array(logWeight.length).fill(-1),
    rule: new Int32Array(logWeight.length),
    item: (node) => ({ type: { name: 'Node' }, fields: { node }, toString: () => `[${node}]` }),
  };
}

export const range = (length) => Array.from({ length }, (_, i) => i);

export function take(proofs, count) {
  const taken = [];
  for (const proof of proofs) if (taken.push(proof) === count) break;
  return taken;
}

/** Keeps the nodes that node 0 reaches, numbered as they are found, which is no topological order. */
function reachable(nodes) {
  const numbers = new Map([[0, 0]]);
  for (const node of numbers.keys()) {
    for (const [, ...from] of nodes[node])
      for (const next of from) if (!numbers.has(next)) numbers.set(next, numbers.size);
  }
  return [...numbers.keys()].map((node) => nodes[node].map(([w, ...from]) => [w, ...from.map((n) => numbers.get(n))]));
}

/** Random forests. One step of each node uses only later nodes, so that every node has a finite derivation. */
export function forests({ cyclic, weights }) {
  const step = fc.tuple(fc.constantFrom(...weights), fc.array(fc.nat(20), { maxLength: 3 }));
  const node = fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.nat(2));
  return fc.array(node, { minLength: 1, maxLength: 6 }).map((nodes) => {
    const all = nodes.map(([steps, grounded], v) =>
      steps.map(([weight, from], s) => {
        if (cyclic && s !== grounded % steps.length) return [weight, ...from.map((n) => n % nodes.length)];
        const later = nodes.length - v - 1;
        return later === 0 ? [weight] : [weight, ...from.map((n) => v + 1 + (n % later))];
      }),
    );
    return forestOf(reachable(all));
  });
}

export const stepsOf = (forest, node) =>
  range(forest.firstStep[node + 1] - forest.firstStep[node]).map((i) => forest.firstStep[node] + i);
const antecedentsOf = (forest, step) => [
  ...forest.antecedents.subarray(forest.firstAntecedent[step], forest.firstAntecedent[step + 1]),
];
export const logWeightOf = (forest, steps) => [...steps].reduce((sum, step) => sum + forest.logWeight[step], 0);

/** Every derivation of a node with at most `limit` steps, in post-order. Skips the test case if there are too many. */
export function enumerate(forest, node = 0, limit = Infinity) {
  if (limit < 1) return [];
  return stepsOf(forest, node).flatMap((step) => {
    let partial = [[]];
    for (const antecedent of antecedentsOf(forest, step)) {
      const parts = enumerate(forest, antecedent, limit - 1);
      fc.pre(partial.length * parts.length < 3000);
      partial = partial.flatMap((done) => parts.map((part) => [...done, ...part])).filter((s) => s.length < limit);
    }
    return partial.map((steps) => [...steps, step]);
  });
}

/** Whether the steps are a derivation of node 0 in post-order. */
export function isProof(forest, steps) {
  const derived = [];
  for (const step of steps) {
    for (const antecedent of antecedentsOf(forest, step).reverse()) if (derived.pop() !== antecedent) return false;
    derived.push(forest.firstStep.findLastIndex((first) => first <= step));
  }
  return derived.length === 1 && derived[0] === 0;
}
