import type { Input, Table } from '@deduce/core';
import type { Rejection } from '../input/fault.js';
import type { Sentence } from '../input/sentence.js';
import type { ParserOptions } from '../options.js';
import type { Arcs, Intersectable } from '../schema/automaton.js';
import type { Prepared } from './prepared.js';
import { purposeFor } from './prepared-grammar.js';
import { System } from './system.js';

/** A schema's rules for the automata of one form. In place of tokens, each automaton has a blank for each position. */
class AutomatonSystem extends System {
  readonly tablesOf = new WeakMap<Int32Array, readonly Table[]>();

  override input(blanks: Int32Array): Input {
    return { length: blanks.length, tables: this.tablesOf.get(blanks) };
  }

  override addsWeights(): boolean {
    return true;
  }
}

/** What a parser is given. In an automaton's place the sentence is empty. */
export type SentenceOrAutomaton = Sentence & { readonly intersection?: Intersection };

const systems = new WeakMap<System, Map<string, AutomatonSystem>>();

/** A grammar with an automaton for its input. */
export class Intersection {
  readonly blanks: Int32Array;
  readonly system: System;
  private readonly arcs: Arcs;

  constructor(
    private readonly prepared: Prepared,
    readonly automaton: Intersectable,
  ) {
    if (typeof automaton.intersect !== 'function') throw new TypeError('Make an automaton with makeAutomaton');
    this.blanks = new Int32Array(automaton.states.length - 1);
    const plain = prepared.system(purposeFor(this.blanks.length));
    const { terminalNumbers, terminals, productions } = prepared.numbered;
    this.arcs = automaton.intersect((token) => {
      const known = terminalNumbers.get(token) ?? prepared.lexer.terminalOf(token);
      return known < 0 && plain.takesAnyWord ? terminals.length : known;
    }, productions.length);
    this.system = this.adapted(plain);
  }

  get words(): Arcs['words'] {
    return this.arcs.words;
  }

  adapted(plain: System): System {
    const { arcs } = this;
    const byForm = systems.get(plain) ?? new Map<string, AutomatonSystem>();
    const system =
      byForm.get(arcs.form) ??
      new AutomatonSystem(plain.grammar, arcs.adapt(plain.rules, this.prepared.schema.name, plain.isLiteral), plain);
    systems.set(plain, byForm.set(arcs.form, system));
    system.tablesOf.set(this.blanks, arcs.tables);
    return system;
  }

  /** The filters that have names are made from a sentence's tokens, so they are off. */
  options(given: ParserOptions): ParserOptions {
    const { filterNames } = this.system;
    const filters = (given.filters ?? []).filter((each) => typeof each !== 'string' || !filterNames.includes(each));
    return { ...given, filters };
  }

  rejection(): Rejection {
    return this.arcs.rejection() ?? { kind: 'no-parse', message: 'the grammar derives no path of the automaton' };
  }
}
