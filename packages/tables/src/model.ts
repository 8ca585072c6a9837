import type { Grammar, Tree } from '@deduce/grammar';

/** A kind of table: `ll2` is LL(2). `lr1` is the canonical automaton, and `lalr1` merges its states of equal core. */
export type TableName = `ll${number}` | 'lr0' | 'slr1' | 'lalr1' | 'lr1';

/** The next k tokens, or fewer where the input ends after them. So `[]` is the end, and in a FIRST set it is ε. */
export type Lookahead = readonly string[];

/** What a cell tells the parser to do. Productions count from 1, in the grammar's order; 0 is the added S′ → S. */
export type Action =
  | { readonly kind: 'shift'; readonly state: number }
  | { readonly kind: 'reduce' | 'predict'; readonly production: number }
  | { readonly kind: 'accept' };

/** Which row of a table is meant: an LR table has one for each state, and an LL table for each nonterminal. */
export interface RowKey {
  readonly state?: number;
  readonly nonterminal?: string;
  /** What can follow the nonterminal, where LL(k) needs several rows for it. */
  readonly context?: readonly Lookahead[];
}

/** A cell that is not empty. */
export interface TableCell {
  readonly lookahead: Lookahead;
  readonly actions: readonly Action[];
}

/** A production with a dot after so many symbols, and in LALR(1) and LR(1) its lookaheads. */
export interface LrItem {
  readonly production: number;
  readonly dot: number;
  readonly lookaheads?: readonly Lookahead[];
}

/** A row of a table. Only an LR table has `goto`. */
export interface TableRow extends RowKey {
  readonly cells: readonly TableCell[];
  readonly goto?: readonly { readonly nonterminal: string; readonly state: number }[];
}

/** A cell with more than one action. */
export interface Conflict extends RowKey, TableCell {
  /** A shortest input that brings the parser to the cell, with the lookahead as its last tokens. Absent if none does. */
  readonly input?: readonly string[];
  /** How many tokens of `input` have been read by then. */
  readonly position?: number;
  /**
   * A sentence with two trees, whose parses are the same up to the cell, and there take these two actions. Absent if the
   * search found none, which does not prove that there is none.
   */
  readonly ambiguity?: {
    readonly tokens: readonly string[];
    readonly actions: readonly [Action, Action];
    readonly trees: readonly [Tree, Tree];
  };
}

/** The bound on a construction. */
export interface TableOptions {
  /** The most cells and items together. Past it, a `LimitError` is thrown. Default: 2,000,000. */
  readonly maxSize?: number | undefined;
}

/** An LL or LR table of a grammar. */
export interface ParseTable {
  readonly name: TableName;
  /** As the textbooks write it, such as `LALR(1)`. */
  readonly title: string;
  /** The one whose productions it counts: any precedence is written into it, and overlapping classes are split. */
  readonly grammar: Grammar;
  /** Whether the grammar is in the class: no cell has a conflict, and for LL no nonterminal derives itself. */
  readonly member: boolean;
  /** The number of cells with more than one action. */
  readonly conflicts: number;
  /** The number of states of an LR table. */
  readonly states?: number;
  /** The lookaheads that head its columns. */
  readonly columns: readonly Lookahead[];
  rows(): TableRow[];
  /** The items of a state of an LR table, its kernel first. */
  items(state: number): LrItem[];
  /**
   * The conflicts, row by row, each worked out when it is asked for. The search for an ambiguity takes at most `maxSteps`,
   * by default 20,000; once 20 searches have used them up, the others get a fiftieth.
   */
  explainConflicts(options?: { readonly maxSteps?: number | undefined }): Generator<Conflict>;
}

/** FIRST and FOLLOW of a nonterminal. */
export interface SymbolSets {
  readonly nonterminal: string;
  readonly first: readonly Lookahead[];
  readonly follow: readonly Lookahead[];
}

export function checkTable(table: ParseTable): void {
  if (typeof table?.rows !== 'function') throw new TypeError('Expected a table: make one with parseTable');
}
