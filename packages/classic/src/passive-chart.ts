import {
  anyPosition,
  end,
  goal,
  item,
  position,
  type Relation,
  type Row,
  type Rule,
  relation,
  rule,
  table,
} from '@deduce/core';
import { type NumberedGrammar, splitLong } from '@deduce/grammar';
import {
  nonterminal,
  type ParserRules,
  type ParsingSchema,
  productionRow,
  start,
  terminal,
  word,
} from '@deduce/parser';

/** An edge. One that is found again is packed: it gets another list of daughters, and is not taken up twice. */
const Edge = item(
  'Edge',
  { label: nonterminal, from: position, to: position },
  (s) => `[${s.from}, ${s.to}, ${s.label}]`,
);

/** [i₀, i₁, X₁], …, [iₘ₋₁, iₘ, Xₘ] ⊢ [i₀, iₘ, A] for A → X₁ … Xₘ. `form` has a for a terminal and B for a nonterminal. */
function addEdge(form: readonly string[], productions: Relation): Rule {
  return rule(form.includes('B') ? 'Combine' : 'Lookup', (variables) => {
    const bound = (at: number) => variables[`i${at}`];
    const parts = form.map((letter, at) => ({
      letter,
      symbol: variables[`${letter}${at + 1}`],
      from: bound(at),
      to: bound(at + 1),
    }));
    return {
      from: parts.filter(({ letter }) => letter === 'B').map(({ symbol, from, to }) => Edge(symbol, from, to)),
      where: [
        productions(variables.A, ...parts.map(({ symbol }) => symbol)),
        ...parts.filter(({ letter }) => letter === 'a').map(({ symbol, from, to }) => word(from, symbol, to)),
        ...(form.length === 0 ? [anyPosition(bound(0))] : []),
      ],
      derive: Edge(variables.A, bound(0), bound(form.length)),
    };
  });
}

const sentence = goal(({ S, n }) => ({ from: [Edge(S, 0, n)], where: [start(S), end(n)] }));

function build(grammar: NumberedGrammar): ParserRules {
  const byForm = new Map<string, Row[]>();
  for (const production of grammar.productions) {
    const [symbols] = production.args;
    const form = symbols.map(({ isTerminal }) => (isTerminal ? 'a' : 'B')).join('');
    const row = productionRow(production, [production.lhs, ...symbols.map(({ symbol }) => symbol)]);
    const rows = byForm.get(form);
    if (rows === undefined) byForm.set(form, [row]);
    else rows.push(row);
  }
  const forms = [...byForm].map(([form, rows]) => {
    const symbols = [...form].map((letter, at) => [`symbol${at + 1}`, letter === 'a' ? terminal : nonterminal]);
    const fields = { parent: nonterminal, ...Object.fromEntries(symbols) };
    const productions = relation(`production⟨${form}⟩`, fields, {
      notation: ({ parent, ...symbols }) => `${parent} → ${Object.values(symbols).join(' ') || 'ε'}`,
    });
    return { rule: addEdge([...form], productions), table: table(productions, rows) };
  });
  return {
    rules: forms.map((form) => form.rule),
    goal: sentence,
    tables: forms.map((form) => form.table),
    constituents: [Edge],
  };
}

/** The bottom-up passive chart parser, with packing, for productions of any length. */
export const passiveChartSchema: ParsingSchema = {
  name: 'passive-chart',
  grammars: 'cfg',
  prepare: [splitLong],
  agenda: 'line',
  build,
};
