import { type ChartDerivation, RuleError } from '@deduce/core';
import { gap, outer } from './gap-rules.js';
import { score } from './rules.js';

/** A tree in the form of @deduce/grammar's `Tree`. Children are ordered by their first token, and branches may cross. */
export interface SpanTree {
  readonly label: string;
  readonly children: readonly (SpanTree | { readonly token: string; readonly index: number })[];
}

/** What the numbers in a derivation stand for. */
export interface SpanTreeOptions {
  readonly tokens: readonly string[];
  /** The name of each label of `score`. */
  readonly labels: readonly string[];
  /** The same for `outer` and `gap`. Default: `labels`. */
  readonly gapLabels?: readonly string[];
  /** The label that stands for no constituent. Its children go to its parent, and at the top to a node `ROOT`. */
  readonly empty?: string;
  /** A part of speech to put over each token. */
  readonly tags?: readonly string[];
}

type Node = SpanTree['children'][number];

const between = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);

function nameOf(label: number, names: readonly string[]): string {
  if (label < names.length) return names[label];
  throw new RuleError(`The tree has the label ${label}, but there are only ${names.length} names`);
}

/** Reads a derivation of any of this package's rule sets as a tree. */
export function spanTree(derivation: ChartDerivation, options: SpanTreeOptions): SpanTree {
  if (typeof derivation?.rows !== 'function' || ![options?.tokens, options?.labels].every(Array.isArray))
    throw new RuleError('Expected spanTree(chart.best(), { tokens, labels }), with arrays of tokens and labels');
  const { tokens, labels, gapLabels = labels, empty, tags } = options;
  if (empty !== undefined && !labels.includes(empty) && !gapLabels.includes(empty))
    throw new RuleError(`The option empty is ${JSON.stringify(empty)}, which is not one of the names in labels`);
  const whole = derivation.rows(score) as number[][];
  const length = whole.reduce((most, [, to]) => Math.max(most, to), 0);
  if (tokens.length !== length || (tags ?? tokens).length !== length) {
    throw new RuleError(`The tree is over ${length} words, and needs as many tokens${tags ? ' and tags' : ''}`);
  }
  // A binary tree has 2n − 1 nodes. Only if some are missing did the rules read the other two relations.
  const [outers, gaps] = [outer, gap].map(
    (it) => (whole.length < 2 * length - 1 ? derivation.rows(it) : []) as number[][],
  );
  const constituents = [
    ...whole.map(([i, j, label]) => ({ label: nameOf(label, labels), words: between(i, j) })),
    ...outers.map(([i, j, label], at) => ({
      label: nameOf(label, gapLabels),
      words: [...between(i, gaps[at][0]), ...between(gaps[at][1], j)],
    })),
  ].sort((a, b) => a.words.length - b.words.length);

  // For each word, the highest node so far that has it.
  const tops = tokens.map(
    (token, index): Node => (tags ? { label: tags[index], children: [{ token, index }] } : { token, index }),
  );
  for (const { label, words } of constituents) {
    if (label === empty && words.length < length) continue;
    const children = [...new Set(words.map((word) => tops[word]))];
    const node = { label: label === empty ? 'ROOT' : label, children };
    for (const word of words) tops[word] = node;
  }
  return tops[0] as SpanTree;
}
