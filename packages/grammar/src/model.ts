/** One component of one right-hand side nonterminal, both counted from 0. */
export interface Variable {
  readonly child: number;
  readonly component: number;
}

/** What an argument is made of. A string is a terminal, so a word never clashes with a nonterminal of its name. */
export type Element = string | Variable;

/**
 * A clause `lhs(args) -> rhs`. A context-free production has one argument: `A -> B 'x' C` has the `rhs` B, C and the
 * argument (child 0, 'x', child 1). An empty argument is ε.
 */
export interface Production {
  readonly lhs: string;
  readonly rhs: readonly string[];
  readonly args: readonly (readonly Element[])[];
  /** A plain factor, not a logarithm; 1 in a grammar with no weights. */
  readonly weight: number;
  /** The names that the user gave the variables, by child and component, for messages and traces. */
  readonly variableNames?: readonly (readonly string[])[];
  /** The line of the grammar file, for messages. */
  readonly line?: number;
}

/** A linear context-free rewriting system. A context-free grammar is one whose nonterminals all have fan-out 1. */
export interface Grammar {
  readonly start: string;
  readonly productions: readonly Production[];
  /** How the grammar was written: it decides whether productions print as clauses and trees with word positions. */
  readonly notation: 'cfg' | 'lcfrs';
  /** How the grammar was made from a treebank, so that those steps can be undone on its trees. */
  readonly settings?: Readonly<Record<string, string>>;
}

/** A tree of productions, each by its index in the grammar. The children follow the production's `rhs`. */
export interface Derivation {
  readonly production: number;
  readonly children: readonly Derivation[];
}

/** A token of the sentence, with its position from 0. */
export interface Leaf {
  readonly token: string;
  readonly index: number;
}

/** A parse tree. Children are ordered by their first token, and branches may cross. */
export interface Tree {
  readonly label: string;
  readonly children: readonly (Tree | Leaf)[];
}

/** A fault in a grammar or in what was asked of it. The message is meant for the person who wrote the grammar. */
export class GrammarError extends Error {
  override readonly name: string = 'GrammarError';
}
