import { end, filter, goal, item, position, rule } from '@deduce/core';
import { linkTable, type NumberedGrammar } from '@deduce/grammar';
import {
  beforeNonterminal,
  beforeTerminal,
  dotted,
  empty,
  finished,
  initial,
  nonterminal,
  type ParserRules,
  type ParsingSchema,
  start,
  word,
} from '@deduce/parser';

/** recognise(C) at a position. */
const Sought = item('Sought', { phrase: nonterminal, at: position }, (s) => `[${s.phrase}?, ${s.at}]`);
/** lc(A, C): an A has been found at the left edge of a sought C. */
const Corner = item(
  'Corner',
  { label: nonterminal, phrase: nonterminal, from: position, to: position },
  (s) => `[${s.label}, ${s.from}, ${s.to}; ${s.phrase}]`,
);
/** A production that its left corner has projected, on the way to a sought C. */
const Active = item(
  'Active',
  { dot: dotted, phrase: nonterminal, from: position, to: position },
  (s) => `[${s.dot}, ${s.from}, ${s.to}; ${s.phrase}]`,
);

const rules = [
  rule('Init', ({ S }) => ({ where: [start(S)], derive: Sought(S, 0) })),
  rule('Shift', ({ C, a, d, e, i, j, _ }) => ({
    given: [Sought(C, i)],
    where: [word(i, a, j), beforeTerminal(d, a, e), initial(_, d)],
    derive: Active(e, C, i, j),
  })),
  rule('Empty', ({ A, C, i }) => ({ given: [Sought(C, i)], where: [empty(A)], derive: Corner(A, C, i, i) })),
  rule('Project', ({ B, C, d, e, i, j, _ }) => ({
    from: [Corner(B, C, i, j)],
    where: [beforeNonterminal(d, B, e), initial(_, d)],
    derive: Active(e, C, i, j),
  })),
  rule('Seek', ({ B, d, j, _ }) => ({
    given: [Active(d, _, _, j)],
    where: [beforeNonterminal(d, B, _)],
    derive: Sought(B, j),
  })),
  rule('Scan', ({ C, a, d, e, i, j, k }) => ({
    from: [Active(d, C, i, j)],
    where: [beforeTerminal(d, a, e), word(j, a, k)],
    derive: Active(e, C, i, k),
  })),
  rule('Attach', ({ B, C, d, e, i, j, k }) => ({
    from: [Active(d, C, i, j), Corner(B, B, j, k)],
    where: [beforeNonterminal(d, B, e)],
    derive: Active(e, C, i, k),
  })),
  rule('Reduce', ({ A, C, d, i, j }) => ({
    from: [Active(d, C, i, j)],
    where: [finished(d, A)],
    derive: Corner(A, C, i, j),
  })),
];

const sentence = goal(({ S, n }) => ({ from: [Corner(S, S, 0, n)], where: [start(S), end(n)] }));

function build(grammar: NumberedGrammar): ParserRules {
  const numbers = new Map(grammar.nonterminals.map((name, symbol) => [name, symbol]));
  const table = linkTable(grammar.source);
  const links = grammar.nonterminals.map(
    (name) => new Set([...(table.get(name) ?? [name])].map((above) => numbers.get(above))),
  );
  const linksByDot = grammar.productions.flatMap(({ lhs, args }) =>
    Array.from({ length: args[0].length + 1 }, () => links[lhs]),
  );
  const linkFilters = [
    filter(Active, ['dot', 'phrase'], (dot, phrase) => linksByDot[dot].has(phrase)),
    filter(Corner, ['label', 'phrase'], (label, phrase) => links[label].has(phrase)),
  ];
  return {
    rules,
    goal: sentence,
    predictive: true,
    pending: [{ type: Active, state: 'dot', at: 'to' }],
    filters: { link: () => linkFilters },
    constituentOf: ({ type, fields }) =>
      type.name === Corner.name
        ? { symbol: fields.label as number, ranges: [[fields.from as number, fields.to as number]] }
        : undefined,
  };
}

/** Left-corner parsing for any context-free grammar. Its own filter `link` is the link table. */
export const leftCornerSchema: ParsingSchema = { name: 'left-corner', grammars: 'cfg', agenda: 'line', build };
