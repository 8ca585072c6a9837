import type { Table } from '@deduce/core';
import type { Rejection } from '../input/fault.js';
import type { ParserRules } from './schema.js';

/** Many sentences as one input, such as a lattice. Only `makeAutomaton` and `readAutomata` of @deduce/automaton make one. */
export interface Automaton {
  /** The state that each position of a chart stands for, the start first. States on no whole path are left out. */
  readonly states: readonly number[];
  /** The most tokens on a path; Infinity if there is a cycle. */
  readonly maxLength: number;
}

/** What every automaton is. It brings its own code, so that a parser of sentences bundles none of that. */
export interface Intersectable extends Automaton {
  /** `terminalOf` gives -1 for an unknown word. */
  intersect(terminalOf: (token: string) => number, firstLabel: number): Arcs;
}

/** An automaton in the terms of one grammar. */
export interface Arcs {
  /** Automata of one form have the same rules. */
  readonly form: string;
  readonly tables: readonly Table[];
  /** What the labels of their rows stand for, from `firstLabel` on: each token with the position after it. */
  readonly words: readonly { readonly token: string; readonly terminal: number; readonly to: number }[];
  /** A schema's rules, made to read those tables. Throws a `RuleError` if they need a plain sentence. */
  adapt(rules: ParserRules, schema: string, isLiteral: boolean): ParserRules;
  /** Why there is no parse, if the automaton alone tells. */
  rejection(): Rejection | undefined;
}
