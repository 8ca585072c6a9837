import { type Row, relation, type Table, table } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import { nonterminal, productionRow, terminal } from '@deduce/parser';

/** A clause without its symbols. In an ordered clause, each mention of a child is its next component. */
export interface Shape {
  readonly rank: number;
  readonly args: readonly (readonly (number | 'terminal')[])[];
}

/** Groups the clauses by shape. Each group is a table of the parent, the children and the terminals. */
export function clausesByShape(grammar: NumberedGrammar): { shape: Shape; clauses: Table }[] {
  const groups = new Map<string, { shape: Shape; rows: Row[] }>();
  for (const production of grammar.productions) {
    const { lhs, rhs } = production;
    const args = production.args.map((elements) =>
      elements.map(({ isTerminal, child }) => (isTerminal ? 'terminal' : child)),
    );
    const written = args.map(
      (elements) => elements.map((child) => (child === 'terminal' ? 'a' : child)).join(' ') || 'ε',
    );
    const name = `clause${rhs.length}⟨${written.join(', ')}⟩`;
    const group = groups.get(name) ?? { shape: { rank: rhs.length, args }, rows: [] };
    const tokens = production.args.flatMap((elements) => elements.filter(({ isTerminal }) => isTerminal));
    group.rows.push(productionRow(production, [lhs, ...rhs, ...tokens.map(({ symbol }) => symbol)]));
    groups.set(name, group);
  }
  return [...groups]
    .sort(([, a], [, b]) => a.shape.rank - b.shape.rank)
    .map(([name, { shape, rows }]) => {
      const children = Array.from({ length: shape.rank }, (_, at) => [`child${at + 1}`, nonterminal]);
      const tokens = shape.args
        .flat()
        .filter((child) => child === 'terminal')
        .map((_, at) => [`token${at + 1}`, terminal]);
      const fields = Object.fromEntries([['parent', nonterminal], ...children, ...tokens]);
      return {
        shape,
        clauses: table(relation(name, fields, { notation: (shown) => formatShape(shape, shown) }), rows),
      };
    });
}

/** `A(X1 Y1, X2) → B(X1, X2) C(Y1)`, given the text of each field of the shape's relation. */
function formatShape({ rank, args }: Shape, shown: Readonly<Record<string, string>>): string {
  const variables = Array.from({ length: rank }, (): string[] => []);
  let tokens = 0;
  const element = (child: number | 'terminal'): string => {
    if (child === 'terminal') return shown[`token${++tokens}`];
    const name = `${'XYZUVW'[child] ?? `X${child + 1}_`}${variables[child].length + 1}`;
    variables[child].push(name);
    return name;
  };
  const written = args.map((elements) => elements.map(element).join(' ') || 'ε');
  const children = variables.map((names, at) => `${shown[`child${at + 1}`]}(${names.join(', ')})`);
  return `${shown.parent}(${written.join(', ')}) → ${children.join(' ') || 'ε'}`;
}
