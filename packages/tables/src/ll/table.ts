import { cyclicProductions } from '@deduce/grammar';
import { has, membersOf, only, overlap, union } from '../bit-sets.js';
import { type Visit, wayTo } from '../conflicts/cheapest-first.js';
import { type Clash, explain } from '../conflicts/explain.js';
import { Shortest } from '../conflicts/shortest.js';
import type { Lookaheads } from '../lookaheads.js';
import type { ParseTable, RowKey, TableCell } from '../model.js';
import type { Size } from '../size.js';
import { type Context, contextsOf } from './contexts.js';
import { LlForks } from './forks.js';

interface Row {
  readonly symbol: number;
  readonly context: Visit<Context> | undefined;
  /** For each of the nonterminal's productions, the lookaheads on which it is predicted. */
  readonly sets: readonly bigint[];
  readonly clashing: bigint;
  /** By lookahead, the productions; filled in when first needed. */
  predicted?: number[][];
}

/** The LL(k) table. A nonterminal has one row, by its FOLLOW set, unless a row for each context removes a conflict. */
class LlTable {
  readonly rows: readonly Row[];
  private readonly shortest: Shortest;
  private readonly contexts = new Map<bigint, Visit<Context>[][]>();

  constructor(
    private readonly lookaheads: Lookaheads,
    size: Size,
  ) {
    const { grammar, k } = lookaheads;
    this.shortest = new Shortest(grammar);
    this.rows = grammar.asWritten().flatMap((symbol) => {
      const strong = this.rowOf(symbol);
      // With one token of lookahead, each conflict of the one row is a conflict in some context.
      if (k === 1 || strong.clashing === 0n) return [strong];
      const split = this.contextsBy(-1n, size)[symbol].map((context) => this.rowOf(symbol, context));
      return split.length === 0 || union(split.map(({ clashing }) => clashing)) === strong.clashing ? [strong] : split;
    });
  }

  keyOf({ symbol, context }: Row): RowKey {
    const nonterminal = this.lookaheads.grammar.numbered.nonterminals[symbol];
    return context ? { nonterminal, context: this.lookaheads.listed(context.node.follow) } : { nonterminal };
  }

  cellOf(row: Row, lookahead: number): TableCell {
    const actions = this.predicted(row, lookahead).map((production) => ({ kind: 'predict' as const, production }));
    return { lookahead: this.lookaheads.tokens(lookahead), actions };
  }

  *clashes(): Generator<Clash> {
    const { lookaheads } = this;
    const forks = new LlForks(lookaheads, this.shortest);
    for (const row of this.rows) {
      for (const lookahead of lookaheads.sorted(row.clashing)) {
        const cell = {
          symbol: row.symbol,
          lookahead: lookaheads.strings[lookahead],
          productions: this.predicted(row, lookahead),
          context: row.context?.node.follow,
        };
        yield {
          cell: { ...this.keyOf(row), ...this.cellOf(row, lookahead) },
          prefix: () => this.prefix(row, lookahead),
          fork: (pairs, steps) => forks.find(cell, pairs, steps),
        };
      }
    }
  }

  private rowOf(symbol: number, context?: Visit<Context>): Row {
    const { lookaheads } = this;
    const { alternatives, productions } = lookaheads.grammar;
    const follow = context?.node.follow ?? lookaheads.follow[symbol];
    const sets = alternatives[symbol].map((each) =>
      lookaheads.concat(lookaheads.rest[productions[each].firstDot], follow),
    );
    return { symbol, context, sets, clashing: overlap(sets) };
  }

  private predicted(row: Row, lookahead: number): number[] {
    if (row.predicted === undefined) {
      row.predicted = [];
      for (const [at, production] of this.lookaheads.grammar.alternatives[row.symbol].entries()) {
        for (const each of membersOf(row.sets[at])) {
          row.predicted[each] ??= [];
          row.predicted[each].push(production);
        }
      }
    }
    return row.predicted[lookahead];
  }

  private contextsBy(kept: bigint, size?: Size): Visit<Context>[][] {
    const found = this.contexts.get(kept) ?? contextsOf(this.lookaheads, this.shortest, kept, size);
    this.contexts.set(kept, found);
    return found;
  }

  /** The fewest tokens after which the nonterminal is on top of the stack, and the lookahead can come next. */
  private prefix({ symbol, context }: Row, lookahead: number): string[] | undefined {
    const { lookaheads } = this;
    const fits = (follow: bigint): boolean => has(lookaheads.concat(lookaheads.first[symbol], follow), lookahead);
    const kept = lookaheads.k > 1 ? -1n : fits(0n) ? 0n : only(lookahead);
    const found = context ?? this.contextsBy(kept)[symbol].find(({ node }) => fits(node.follow));
    return found && this.shortest.tokensOf(wayTo(found).flatMap(({ before }) => before));
  }
}

export function llTable(lookaheads: Lookaheads, size: Size): Omit<ParseTable, 'name' | 'title' | 'grammar'> {
  const table = new LlTable(lookaheads, size);
  const { rows } = table;
  const { k, strings, grammar } = lookaheads;
  const columns = k === 1 ? only(strings.length) - 1n : union(rows.flatMap(({ sets }) => sets));
  size.add(rows.length * membersOf(columns).length);
  size.lift();
  const conflicts = rows.reduce((total, { clashing }) => total + membersOf(clashing).length, 0);
  return {
    member: conflicts === 0 && cyclicProductions(grammar.numbered.source).length === 0,
    conflicts,
    columns: lookaheads.listed(columns),
    rows: () =>
      rows.map((row) => ({
        ...table.keyOf(row),
        cells: lookaheads.sorted(union(row.sets)).map((lookahead) => table.cellOf(row, lookahead)),
      })),
    items: () => [],
    explainConflicts: (options) => explain(table.clashes(), options?.maxSteps),
  };
}
