import { type DomainValues, type Row, type Table, table } from '@deduce/core';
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
    for (const production of grammar.productions) {
      const { lhs, args, firstDot } = production;
      const length = args[0].length - Number(isTail(production));
      let state = lhs;
      dots[state].push(firstDot);
      for (let at = 0; at < length; at++) {
        const { isTerminal, symbol } = args[0][at];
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
        state = next;
      }
      if (length === args[0].length) wholes.push(productionRow(production, [state, lhs]));
      else tails.push(productionRow(production, [state, lhs, args[0][length].symbol]));
    }
    this.dots = dots;
    this.tables = [
      table(
        root,
        new Int32Array(2 * nonterminals.length).map((_, at) => at >> 1),
      ),
      table(overTerminal, new Int32Array(terminalArcs)),
      table(overNonterminal, new Int32Array(nonterminalArcs)),
      table(whole, wholes),
      table(overTail, tails),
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
