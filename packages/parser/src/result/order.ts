import { RuleError, type StepSequence } from '@deduce/core';
import type { Derivation } from '@deduce/grammar';
import type { PreparedGrammar } from '../prepare/prepared-grammar.js';
import type { System } from '../prepare/system.js';
import type { ProofStep } from '../schema/schema.js';

const NO_CHILDREN: readonly Derivation[] = [];

/** The labels of a step of a forest or a derivation, in the order of the rule's conditions. */
export function labelsOf({ label, laterLabels }: Pick<StepSequence, 'label' | 'laterLabels'>, step: number): number[] {
  return label[step] < 0 ? [] : [label[step], ...(laterLabels?.get(step) ?? [])];
}

/** The productions that some steps use, each after those of its children. */
export function bottomUpOrder(
  { rules, grammar }: Pick<System, 'rules' | 'grammar'>,
  steps: StepSequence,
): readonly number[] | Int32Array {
  const { rule, label, laterLabels } = steps;
  if (typeof rules.read === 'function') {
    const read = function* (): Generator<ProofStep> {
      for (let at = 0; at < rule.length; at++) {
        const step = { rule: rule[at] < 0 ? undefined : rules.rules[rule[at]], production: label[at] };
        yield laterLabels?.has(at) ? { ...step, laterProductions: laterLabels.get(at) } : step;
      }
    };
    return rules.read(read());
  }
  const room = new Int32Array(label.length);
  let count = 0;
  for (let at = 0; at < label.length; at++) if (label[at] >= 0) room[count++] = label[at];
  const productions = laterLabels?.size
    ? Array.from(label, (_, at) => labelsOf(steps, at)).flat()
    : room.subarray(0, count);
  if (rules.read !== 'top-down') return productions;
  const ordered: number[] = [];
  const open: { production: number; missing: number }[] = [];
  for (const production of productions) {
    open.push({ production, missing: grammar.productions[production].rhs.length });
    for (let top = open.at(-1); top?.missing === 0; top = open.at(-1)) {
      ordered.push(top.production);
      open.pop();
      if (open.length > 0) open[open.length - 1].missing--;
    }
  }
  return ordered;
}

/** The derivation of some productions in bottom-up order. */
export function assemble(
  { numbered, schema }: PreparedGrammar,
  order: Iterable<number>,
  tick?: () => void,
): Derivation {
  const stack: Derivation[] = [];
  const mismatch = (): RuleError =>
    new RuleError(
      `A derivation of ${schema.name} does not read as a tree: its steps must use each production after those of its children, or the rules must give their order in \`read\``,
    );
  const symbolOf = (derivation: Derivation | undefined): number =>
    derivation ? numbered.productions[derivation.production].lhs : -1;
  for (const production of order) {
    tick?.();
    if (production >= numbered.productions.length) throw mismatch();
    const { rhs, sourceChildren } = numbered.productions[production];
    const children: Derivation[] = new Array(rhs.length);
    for (let at = rhs.length - 1; at >= 0; at--) {
      const child = stack.pop();
      if (symbolOf(child) !== rhs[at]) throw mismatch();
      children[sourceChildren === undefined ? at : sourceChildren[at]] = child as Derivation;
    }
    stack.push({ production, children: rhs.length === 0 ? NO_CHILDREN : children });
  }
  if (stack.length !== 1 || symbolOf(stack[0]) !== numbered.start) throw mismatch();
  return stack[0];
}

/** Throws unless the productions have one terminal for each token. */
export function checkLength({ numbered, schema }: PreparedGrammar, order: Iterable<number>, length: number): void {
  let terminals = 0;
  for (const production of order) {
    for (const elements of numbered.productions[production].args)
      for (const { isTerminal } of elements) if (isTerminal) terminals++;
  }
  if (terminals !== length) {
    throw new RuleError(
      `A derivation of ${schema.name} has ${terminals} terminals for ${length} tokens: if its rules skip or insert words, say literal: false`,
    );
  }
}
