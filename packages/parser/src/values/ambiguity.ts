import { formatTree, isLeaf, type Tree } from '@deduce/grammar';
import { nameOfPlace } from '../input/fault.js';
import { quoted } from '../input/lexer.js';
import { type Sentence, textBetween } from '../input/sentence.js';
import { AmbiguityError } from './errors.js';
import type { Shapes } from './shapes.js';

const MAX_READING = 400;
const MAX_QUOTED_TOKENS = 60;

/** A node of each tree, with how many children at one end of them are the same, and how many tokens lie beyond those. */
interface Pair {
  readonly trees: readonly Tree[];
  readonly outside: number;
  same: number;
  passed: number;
}

/** The nodes above the first difference between two trees, from the left or from the right. */
function aboveDifference(roots: readonly Tree[], fromRight: boolean): Pair[] {
  const path: Pair[] = [{ trees: roots, outside: 0, same: 0, passed: 0 }];
  for (;;) {
    const pair = path[path.length - 1];
    const [a, b] = pair.trees.map(({ children }) => children.at(fromRight ? -1 - pair.same : pair.same));
    if (a === undefined && b === undefined && path.length > 1) {
      path.pop();
      path[path.length - 1].same++;
      path[path.length - 1].passed = pair.passed;
    } else if (a && b && isLeaf(a) && isLeaf(b)) {
      pair.same++;
      pair.passed++;
    } else if (a && b && !isLeaf(a) && !isLeaf(b) && a.label === b.label) {
      path.push({ trees: [a, b], outside: pair.passed, same: 0, passed: pair.passed });
    } else return path;
  }
}

/** The error for two trees of one sentence. It has the part of the lowest node that holds all their differences. */
export function ambiguityOf(roots: readonly Tree[], sentence: Sentence, shapes: Shapes): AmbiguityError {
  const [lefts, rights] = [aboveDifference(roots, false), aboveDifference(roots, true)];
  const depth = lefts.findLastIndex(({ trees }, at) => trees.every((tree, which) => tree === rights[at]?.trees[which]));
  const [left, right] = [lefts[depth], rights[depth]];
  const { label } = left.trees[0];
  // The children after the last difference are left out; and in a list, those before the first too.
  const isCut = left.passed + right.passed < sentence.length;
  const isList = isCut && shapes.repeats(label);
  const [first, second] = left.trees.map(({ children }) => ({
    label,
    children: children.slice(isList ? left.same : 0, children.length - (isCut ? right.same : 0)),
  }));
  const from = isList ? left.passed : left.outside;
  const to = sentence.length - (isCut ? right.passed : right.outside);
  const role = first.children.length < left.trees[0].children.length ? 'within' : 'as';
  const text = textBetween(sentence, from, Math.min(to, from + MAX_QUOTED_TOKENS));
  const place = sentence.place(from);
  const shown = [first, second].map((tree) => {
    const whole = formatTree(tree, 'bracket');
    return `\n  ${whole.length > MAX_READING ? `${whole.slice(0, MAX_READING)}…` : whole}`;
  });
  const message = `${quoted(text)} at ${nameOfPlace(place, from)} has two readings ${role} ${label}:${shown.join('')}`;
  return new AmbiguityError(message, { ...place, from, to, readings: [first, second] });
}
