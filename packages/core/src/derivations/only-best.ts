import type { Forest, StepSequence } from './forest.js';
import { viterbi } from './viterbi.js';

/** The part of a forest that its best derivation uses. */
export function onlyBest(forest: Forest): Forest {
  if (forest.size === 0) return forest;
  const best = viterbi(forest, forest.logWeight).steps;
  const numbers = new Map([[0, 0]]);
  const firstAntecedent = [0];
  const antecedents: number[] = [];
  // The map grows as it is read.
  for (const [node] of numbers) {
    for (let a = forest.firstAntecedent[best[node]]; a < forest.firstAntecedent[best[node] + 1]; a++) {
      if (!numbers.has(forest.antecedents[a])) numbers.set(forest.antecedents[a], numbers.size);
      antecedents.push(numbers.get(forest.antecedents[a]) as number);
    }
    firstAntecedent.push(antecedents.length);
  }
  const nodes = Int32Array.from(numbers.keys());
  const steps = nodes.map((node) => best[node]);
  return {
    size: nodes.length,
    firstStep: Int32Array.from(firstAntecedent.keys()),
    firstAntecedent: Int32Array.from(firstAntecedent),
    antecedents: Int32Array.from(antecedents),
    logWeight: Float64Array.from(steps, (step) => forest.logWeight[step]),
    ...rulesAndLabels(forest, steps),
    item: (node) => forest.item(nodes[node]),
    rows: (step) => forest.rows?.(steps[step]) ?? [],
  };
}

/** Those of some steps of a forest, numbered in the order given. */
export function rulesAndLabels(
  { rule, label, laterLabels }: Forest,
  steps: Int32Array,
): Omit<StepSequence, 'logWeight'> {
  const later = laterLabels?.size ? laterLabels : undefined;
  return {
    rule: steps.map((step) => rule[step]),
    label: steps.map((step) => label[step]),
    laterLabels:
      later && new Map([...steps].flatMap((step, at) => (later.has(step) ? [[at, later.get(step) ?? []]] : []))),
  };
}
