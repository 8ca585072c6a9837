import type { Forest, RuleSet, UsedRow } from '@deduce/core';
import { viterbi } from '@deduce/core/internal';
import { antecedentsOf, type Way } from '../structures.js';

/** One step of a derivation. In a list, each comes after its antecedents, and the goal last. */
export interface WitnessStep {
  readonly rule: string;
  /** The consequent, in its notation. */
  readonly item: string;
  /** The indexes in the list of its `from` antecedents. */
  readonly from: readonly number[];
  readonly rows: readonly UsedRow[];
}

type Proof = Pick<Way, 'node' | 'step'> & { readonly parts: readonly Proof[] };

/** A smallest derivation of each node. */
function smallestProofs(forest: Forest): Proof[] {
  const { steps } = viterbi(forest, new Float64Array(forest.logWeight.length).fill(-1));
  const proofs = Array.from(steps, (step, node) => ({ node, step, parts: [] as Proof[] }));
  for (const proof of proofs) proof.parts = Array.from(antecedentsOf(forest, proof.step), (below) => proofs[below]);
  return proofs;
}

/** Makes derivations of the goal from those of one node, all in the same short way. */
export function completed(forest: Forest, ways: readonly Proof[]): Proof[] {
  const above = new Map<number, { node: number; step: number; place: number } | undefined>([[0, undefined]]);
  for (const node of above.keys()) {
    for (let step = forest.firstStep[node]; step < forest.firstStep[node + 1]; step++) {
      for (const [place, below] of antecedentsOf(forest, step).entries()) {
        if (!above.has(below)) above.set(below, { node, step, place });
      }
    }
  }
  const proofs = smallestProofs(forest);
  return ways.map((way) => {
    let proof = way;
    for (let use = above.get(proof.node); use !== undefined; use = above.get(proof.node)) {
      const siblings = Array.from(antecedentsOf(forest, use.step), (below) => proofs[below]);
      proof = { node: use.node, step: use.step, parts: siblings.with(use.place, proof) };
    }
    return proof;
  });
}

export const ruleOf = (forest: Forest, { rules }: RuleSet, step: number): string =>
  rules[forest.rule[step]]?.name ?? 'Goal';

/** A derivation as a list. A part that stands in it twice, with all below it, is listed once. */
export function listSteps(forest: Forest, ruleSet: RuleSet, root: Proof): WitnessStep[] {
  const steps: WitnessStep[] = [];
  const indexes = new Map<Proof, number>();
  const byText = new Map<string, number>();
  const open = [root];
  for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
    const next = top.parts.find((part) => !indexes.has(part));
    if (next !== undefined) {
      open.push(next);
      continue;
    }
    const from = top.parts.map((part) => indexes.get(part) as number);
    const key = `${top.step} ${from}`;
    if (!byText.has(key)) {
      byText.set(key, steps.length);
      const [rule, item] = [ruleOf(forest, ruleSet, top.step), String(forest.item(top.node))];
      steps.push({ rule, item, from, rows: forest.rows?.(top.step) ?? [] });
    }
    indexes.set(top, byText.get(key) as number);
    open.pop();
  }
  return steps;
}
