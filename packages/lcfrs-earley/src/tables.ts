import { type Row, type Table, table } from '@deduce/core';
import { GrammarError, type NumberedGrammar } from '@deduce/grammar';
import { productionRow } from '@deduce/parser';
import {
  beforeEpsilon,
  beforeToken,
  beforeVariable,
  begins,
  endsArgument,
  endsClause,
  startArgument,
} from './items.js';

/** The clauses as the tables that the rules read. */
export class ClauseTables {
  readonly tables: Table[];
  /** By argument: whose it is, and which of theirs. */
  readonly arguments: { readonly symbol: number; readonly index: number }[] = [];
  /** An empty argument has one dot in the grammar, taken as "ε •". Its "• ε" is numbered after the grammar's dots. */
  private readonly epsilonDots: number[] = [];

  constructor(private readonly grammar: NumberedGrammar) {
    const firstArgument = grammar.fanOuts.map((fanOut, symbol) => {
      if (fanOut === 0)
        throw new GrammarError(`lcfrs-earley needs an argument for ${grammar.nonterminals[symbol]}, if only ε`);
      for (let index = 0; index < fanOut; index++) this.arguments.push({ symbol, index });
      return this.arguments.length - fanOut;
    });
    const [beginnings, tokens, epsilons, variables, pauses, endings]: Row[][] = [[], [], [], [], [], []];
    for (const production of grammar.productions) {
      let dot = production.firstDot;
      production.args.forEach((elements, arg) => {
        const own = firstArgument[production.lhs] + arg;
        const entry = elements.length > 0 ? dot : this.dotCount;
        if (elements.length === 0) {
          this.epsilonDots.push(dot);
          epsilons.push([entry, dot]);
        }
        if (arg === 0) beginnings.push([own, entry]);
        else pauses.push([dot - 1, own - 1, own, entry]);
        for (const { isTerminal, symbol, component } of elements) {
          if (isTerminal) tokens.push([dot, symbol, dot + 1]);
          else variables.push([dot, firstArgument[symbol] + component, dot + 1]);
          dot++;
        }
        if (arg === production.args.length - 1) endings.push(productionRow(production, [dot, own]));
        dot++;
      });
    }
    this.tables = [
      table(startArgument, [[firstArgument[grammar.start]]]),
      table(begins, beginnings),
      table(beforeToken, tokens),
      table(beforeEpsilon, epsilons),
      table(beforeVariable, variables),
      table(endsArgument, pauses),
      table(endsClause, endings),
    ];
  }

  get dotCount(): number {
    return this.grammar.dotCount + this.epsilonDots.length;
  }

  /** The grammar's own number for a dot. */
  plainDot(dot: number): number {
    return dot < this.grammar.dotCount ? dot : this.epsilonDots[dot - this.grammar.dotCount];
  }
}
