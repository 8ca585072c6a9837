import type { StepSequence } from '@deduce/core';
import { leaves, type Tree } from '@deduce/grammar';
import type { Lexer } from '../input/lexer.js';
import type { Intersection } from '../prepare/intersection.js';
import { labelsOf } from './order.js';
import type { Subject } from './subject.js';

type Words = Intersection['words'];
type Read<T> = (subject: Subject, steps: StepSequence) => T;

/** Parts the labels of a derivation into those of productions and those of an automaton's arcs. */
function withoutArcs(steps: StepSequence, firstArc: number): [StepSequence, number[]] {
  const arcs: number[] = [];
  const laterLabels = new Map<number, number[]>();
  const label = steps.label.map((_, step) => {
    const own: number[] = [];
    for (const each of labelsOf(steps, step)) {
      if (each < firstArc) own.push(each);
      else arcs.push(each - firstArc);
    }
    if (own.length > 1) laterLabels.set(step, own.slice(1));
    return own[0] ?? -1;
  });
  return [{ logWeight: steps.logWeight, rule: steps.rule, label, laterLabels }, arcs];
}

/** On a cycle only the tree tells the order of the arcs. A terminal that two of their tokens match stays as it is. */
function inOrderOf(tree: Tree, path: Words, lexer: Lexer): string[] {
  const distinct = [...new Map(path.map((word) => [word.token, word])).values()];
  const known = new Map<string, string>();
  return leaves(tree).map(({ token: name }) => {
    if (!known.has(name)) {
      const matches = distinct.filter(({ terminal }) => lexer.isA(terminal, name));
      known.set(name, matches.length === 1 ? matches[0].token : name);
    }
    return known.get(name) as string;
  });
}

/** Reads a derivation of an automaton as one of the sentence on its path. */
export function readPath<T extends { readonly tree: Tree }>(
  { words, automaton }: Intersection,
  { prepared, system, clock }: Subject,
  all: StepSequence,
  read: Read<T>,
): T {
  const { lexer, numbered } = prepared;
  const [steps, arcs] = withoutArcs(all, numbered.productions.length);
  const path = arcs.map((at) => words[at]).sort((a, b) => a.to - b.to);
  let tokens = path.map(({ token }) => token);
  if (automaton.maxLength === Infinity) {
    const unspelled = Object.create(lexer.read(tokens, {}), { isPlain: { value: true } });
    tokens = inOrderOf(read({ prepared, system, clock, sentence: unspelled }, steps).tree, path, lexer);
  }
  const indexOf = (position: number): number => path.findLastIndex(({ to }) => to <= position) + 1;
  return Object.assign(read({ prepared, system, clock, sentence: lexer.read(tokens, {}), indexOf }, steps), { tokens });
}
