import type { Filter, Item, ItemType, Rule, RuleSet, Schema, Table } from '@deduce/core';
import type { ItemRoles } from '@deduce/filter';
import type { Grammar, NumberedGrammar, RangeVector, Transformed } from '@deduce/grammar';

/** Chomsky normal form, any context-free grammar, or any LCFRS. */
export type GrammarClass = 'cnf' | 'cfg' | 'lcfrs';

/** Something in a grammar that a schema cannot work with. */
export type GrammarFeature = 'empty' | 'cycles' | 'left-recursion' | 'unordered';

/**
 * What the rules are wanted for; most schemas ignore it. `textbook` is for traces and explanations, and must have each
 * constituent as an item. `long` is for inputs of over 255 tokens or of unknown length, and `short` for the others.
 */
export type Purpose = 'textbook' | 'short' | 'long';

/**
 * The orders that every schema can run in. `diagonal` takes narrow items first, and `line` those that end first.
 * `depth-first` backtracks, in the order of the productions; `word-by-word` does so for each word in turn.
 */
export type AgendaName =
  'fifo' | 'lifo' | 'diagonal' | 'line' | 'best-first' | 'a-star' | 'depth-first' | 'word-by-word';

/** One step of a derivation, for `ParserRules.read`. */
export interface ProofStep {
  /** Absent for the goal. */
  readonly rule: Rule | undefined;
  /** The index of the production whose row the step used, or -1. */
  readonly production: number;
  /** Those of its further rows, if it used several. */
  readonly laterProductions?: readonly number[];
}

/** A nonterminal with the range of each of its components. */
export interface Constituent {
  readonly symbol: number;
  readonly ranges: RangeVector;
}

/** A schema's rules for one grammar. The domains and relations that this package exports are filled in for it. */
export interface ParserRules extends RuleSet, ItemRoles {
  /**
   * In what order a derivation uses the rows of its productions: each after those of its children (`bottom-up`, the
   * default) or before them (`top-down`). Or a function from the steps, antecedents first, to the bottom-up order.
   */
  readonly read?: 'bottom-up' | 'top-down' | ((steps: Iterable<ProofStep>) => readonly number[]);
  /** The constituent that an item is, for marginals and charts, where its type can't be listed in `constituents`. */
  constituentOf?(item: Item): Constituent | undefined;
  /** The ranges of the tokens that an item has consumed, where they are not from its first position to its last. */
  covered?(item: Item): RangeVector | undefined;
  /**
   * For the stack view: the part of the stack that an item stands for, which may be all of it. A step pops its `from`
   * items and pushes its consequent. An item in the middle of a move has none.
   */
  stackOf?(item: Item): string | undefined;
  /** A trace that counts from 1 adds `offset` to the position fields; add it to positions inside other values. */
  print?(item: Item, offset?: number): string | undefined;
  /** Item types that only serve as indexes. A trace leaves them out, and cites the items that they came from. */
  readonly helpers?: readonly ItemType[];
  /** Filters of the schema's own, by name, made for each sentence from its terminal numbers. They are on by default. */
  readonly filters?: Readonly<Record<string, (tokens: Int32Array) => readonly Filter[]>>;
  /**
   * Whether the terminals of each derivation are just the tokens: none is skipped, inserted or replaced. If not, the
   * sound filters and the bound are off. Default: what the form of the rules shows.
   */
  readonly literal?: boolean;
  /** Promises that the rules find every derivation of the grammar, so that marginals need no run of them. */
  readonly complete?: boolean;
  /**
   * Whether the rules stay right where positions are an automaton's states. True also promises that comparisons of
   * positions only save work, so that they can be dropped on a cycle. Default: what the form of the rules shows.
   */
  readonly takesAutomata?: boolean;
  /**
   * Promises that the rules read from left to right as a stream needs (see docs/architecture.md), are literal and
   * `incremental`, and that `read` needs only the steps that use a production or join two parts that do. Long inputs,
   * texts and values are then tried with no chart.
   */
  readonly streams?: boolean;
  /** More tables for each sentence. Rows of `word` are added to those of its tokens. */
  inputTables?(tokens: Int32Array): readonly Table[];
}

/** A parsing algorithm. */
export interface ParsingSchema extends Schema<NumberedGrammar, ParserRules> {
  /** The grammars that it takes. */
  readonly grammars: GrammarClass;
  /** Those of them that it doesn't. They are refused, with the productions at fault and the remedy. */
  readonly excludes?: readonly GrammarFeature[];
  /** One-to-one transformations to apply first. Trees, counts and weights are mapped back. */
  readonly prepare?: readonly ((grammar: Grammar) => Transformed)[];
  /** Its order in traces. Default: `diagonal`. */
  readonly agenda?: AgendaName;
  /** Promises that it reads from left to right, and has a `pending` item at a position just if the prefix is viable. */
  readonly incremental?: boolean;
  /**
   * Whether `build` gives different rules for different purposes. If not, it is called once, for `short`. Default:
   * whether `build` declares two parameters.
   */
  readonly usesPurpose?: boolean;
  /** The rules for one grammar. */
  build(grammar: NumberedGrammar, purpose?: Purpose): ParserRules;
}

/** Declares a parsing algorithm. */
export function schema(definition: ParsingSchema): ParsingSchema {
  return definition;
}
