import { type DomainValues, domain, relation, type Table, table } from '@deduce/core';
import { formatProduction, type NumberedGrammar } from '@deduce/grammar';
import { nonterminal, productionRow } from '@deduce/parser';

export const production = domain('production');

/** `rewrites(p, A)`: p is a production of A. */
export const rewrites = relation('rewrites', { production, parent: nonterminal });

export function productionTables({ productions, source }: NumberedGrammar): {
  tables: Table[];
  domains: DomainValues[];
} {
  return {
    tables: [
      table(
        rewrites,
        productions.map((each) => productionRow(each, [each.index, each.lhs])),
      ),
    ],
    domains: [
      production.of(productions.length, (index) => formatProduction(source.productions[index], source.notation)),
    ],
  };
}
