import type { Forest, StepSequence } from '@deduce/core';
import { rulesAndLabels } from '@deduce/core/internal';
import type { Proof } from '@deduce/forest';
import { type Derivation, foldDerivation, leaves, type Production, type Tree } from '@deduce/grammar';
import { buildTree } from '@deduce/grammar/internal';
import type { Actions } from '../values/actions.js';
import { evaluation } from '../values/evaluation.js';
import { assemble, bottomUpOrder, checkLength } from './order.js';
import { readPath } from './path.js';
import { type Edit, type Placed, placeLeaves, spellLeaves } from './placement.js';
import { plainTree } from './plain-tree.js';
import type { Subject } from './subject.js';

/** One analysis of a sentence, in the grammar as the user wrote it. */
export interface Parse {
  readonly tree: Tree;
  /** Where the input is an automaton: the words on the path that it chose. */
  readonly tokens?: readonly string[];
  /** The natural logarithm of its weight. */
  readonly logProb: number;
  /** Computes a value from the leaves up: `combine` gets each production with the values of its `rhs`. */
  fold<T>(combine: (production: Production, children: T[]) => T): T;
  /** Its value by some actions, with no tree in between. */
  value<T>(actions: Actions<T>): T;
  /** Where a schema that corrects errors read the input as something else, from left to right. */
  edits(): readonly Edit[];
}

/** For the command line, which refuses a tree that would exhaust the heap. */
export interface SizedParse extends Parse {
  /** How many steps of the schema derive it: a measure of its tree that is known before the tree is built. */
  readonly steps?: number;
}

const NO_EDITS: readonly Edit[] = [];

/** Reads a derivation in a forest as a parse. */
export function readProof(subject: Subject, forest: Forest, { logWeight, steps }: Proof): Parse {
  const place = (own: Subject, tree: Tree): Placed => placeLeaves(own, tree, forest, steps);
  return readParse(
    subject,
    { logWeight, ...rulesAndLabels(forest, steps) },
    subject.system.isLiteral ? undefined : place,
  );
}

/** Reads a derivation of the goal as a parse. The tree is built when it is first asked for. */
export function readParse(
  subject: Subject,
  steps: StepSequence,
  place?: (subject: Subject, tree: Tree) => Placed,
): SizedParse {
  const { prepared, system, sentence, clock } = subject;
  if (sentence.intersection)
    return readPath(sentence.intersection, subject, steps, (own, rest) => readParse(own, rest, place));
  let derivation: Derivation | undefined;
  let placed: Placed | undefined;
  const building = <T>(work: (tick?: () => void) => T): T => clock.building(steps.rule.length, work);
  const restored = (tick?: () => void): Derivation => {
    if (derivation !== undefined) return derivation;
    const order = bottomUpOrder(system, steps);
    const assembled = assemble(prepared, order, tick);
    if (!place) checkLength(prepared, order, sentence.length);
    derivation = prepared.transformed.restore(assembled);
    return derivation;
  };
  const read = (tick?: () => void): Placed => {
    const plain =
      prepared.keepsTrees && !place
        ? plainTree(prepared.numbered, bottomUpOrder(system, steps), sentence.length, tick)
        : undefined;
    const tree = plain ?? buildTree(prepared.grammar, restored(tick), tick);
    const found = place?.(subject, tree) ?? { tree, edits: NO_EDITS };
    if (!sentence.isPlain) spellLeaves(found.tree, sentence);
    return found;
  };
  return {
    get tree() {
      placed ??= building(read);
      return placed.tree;
    },
    logProb: steps.logWeight,
    steps: steps.rule.length,
    fold: (combine) =>
      building((tick) =>
        foldDerivation(prepared.grammar, restored(tick), (production, children) => {
          tick?.();
          return combine(production, children);
        }),
      ),
    value(actions) {
      const evaluate = evaluation(prepared, actions);
      // Where words were edited, the tokens are those of the tree.
      const own = place
        ? prepared.lexer.read(
            leaves(this.tree).map(({ token }) => token),
            {},
          )
        : sentence;
      return building((tick) => evaluate(bottomUpOrder(system, steps), own, tick));
    },
    edits() {
      placed ??= place && building(read);
      return placed?.edits ?? NO_EDITS;
    },
  };
}
