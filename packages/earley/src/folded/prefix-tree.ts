import type { DomainValues, Row, Table } from '@deduce/core';
import { formatDotted, type NumberedGrammar, type NumberedProduction } from '@deduce/grammar';
import { productionRow } from '@deduce/parser';
import { overNonterminal, overTerminal, prefix, root, whole } from './rules.js';
import { overTail } from './tail-rules.js';

/** The productions of each nonterminal as a tree of their beginnings. Nonterminal A's root is state A. */
export class PrefixTree {
  readonly tables: Table[];
  /** By state: the dots that it stands for. */
  readonly dots: number[][];

  /** The productions that `isTail` picks stop short of their last symbol, and get a row of `overTail`. */
  constructor(
    private readonly grammar: NumberedGrammar,
    isTail: (production: NumberedProduction) => boolean,
  ) {
    const { nonterminals, terminals } = grammar;
    const dots: number[][] = nonterminals.map(() => []);
    const successors = new Map<number, number>();
    const terminalArcs: number[] = [];
    const nonterminalArcs: number[] = [];
    const wholes: Row[] = [];
    const tails: Row[] = [];
    const states = new Int32Array(grammar.productions.length);
    for (const { index, lhs, firstDot } of grammar.productions) {
      states[index] = lhs;
      dots[lhs].push(firstDot);
    }
    // Level by level, so that a state's successors get neighbouring numbers: they are looked up together.
    for (let at = 0, open = grammar.productions; open.length > 0; at++) {
      open = open.filter((production) => {
        const { index, lhs, args, firstDot } = production;
        const state = states[index];
        if (at === args[0].length) {
          wholes.push(productionRow(production, [state, lhs]));
          return false;
        }
        const { isTerminal, symbol } = args[0][at];
        if (at === args[0].length - 1 && isTail(production)) {
          tails.push(productionRow(production, [state, lhs, symbol]));
          return false;
        }
        const key = state * (nonterminals.length + terminals.length) + (isTerminal ? nonterminals.length : 0) + symbol;
        let next = successors.get(key);
        if (next === undefined) {
          next = dots.length;
          dots.push([firstDot + at + 1]);
          successors.set(key, next);
          (isTerminal ? terminalArcs : nonterminalArcs).push(state, symbol, next);
        } else {
          dots[next].push(firstDot + at + 1);
        }
        states[index] = next;
        return true;
      });
    }
    this.dots = dots;
    // Not made by `table`, which would bring the code for dense tables into a bundle.
    this.tables = [
      { relation: root, rows: new Int32Array(2 * nonterminals.length).map((_, at) => at >> 1) },
      { relation: overTerminal, rows: new Int32Array(terminalArcs) },
      { relation: overNonterminal, rows: new Int32Array(nonterminalArcs) },
      { relation: whole, rows: wholes },
      { relation: overTail, rows: tails },
    ];
  }

  get domain(): DomainValues {
    return prefix.of(this.dots.length, (state) => this.print(state));
  }

  private print(state: number): string {
    const { grammar } = this;
    const [dot, ...others] = this.dots[state];
    if (dot !== undefined && others.length === 0) return formatDotted(grammar, dot);
    if (dot === undefined) return `${grammar.nonterminals[state]} → • …`;
    const { production, offset } = grammar.dot(dot);
    const read = production.args[0].slice(0, offset);
    const names = read.map(({ isTerminal, symbol }) => (isTerminal ? grammar.terminals : grammar.nonterminals)[symbol]);
    return [grammar.nonterminals[production.lhs], '→', ...names, '• …'].join(' ');
  }
}
