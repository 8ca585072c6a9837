import { type Element, fanOuts, type Grammar, type Production, type Variable } from '@deduce/grammar';
import { fits, type RandomOptions, TERMINALS } from './random-grammar.js';

function mapElements(production: Production, change: (element: Element) => Element | Element[]): Production {
  return { ...production, args: production.args.map((argument) => argument.flatMap(change)) };
}

function mapVariables(production: Production, change: (variable: Variable) => Element | Element[]): Production {
  return mapElements(production, (it) => (typeof it === 'string' ? it : change(it)));
}

/** Puts the clause `inner` in the place of a child. */
function inline(production: Production, child: number, inner: Production): Production {
  const { args } = mapVariables(inner, (it) => ({ ...it, child: it.child + child }));
  const substituted = mapVariables(production, (it) => {
    if (it.child === child) return [...args[it.component]];
    return it.child < child ? it : { ...it, child: it.child + inner.rhs.length - 1 };
  });
  return { ...substituted, rhs: production.rhs.toSpliced(child, 1, ...inner.rhs) };
}

/** Uses of `symbol` lose a component. Its own clauses join that argument to a neighbour, so no variable is erased. */
function withoutComponent(production: Production, symbol: string, component: number): Production {
  const result = mapVariables(production, (it) => {
    if (production.rhs[it.child] !== symbol || it.component < component) return it;
    return it.component === component ? [] : { ...it, component: it.component - 1 };
  });
  if (production.lhs !== symbol) return result;
  const first = Math.max(0, component - 1);
  return { ...result, args: result.args.toSpliced(first, 2, result.args.slice(first, first + 2).flat()) };
}

function* smallerProductions(production: Production, widths: Map<string, number>): Generator<Production> {
  const { rhs, args } = production;
  for (const [child, lhs] of rhs.entries()) {
    for (const filler of [[], [TERMINALS[0]]]) {
      const fillers = Array.from({ length: widths.get(lhs) as number }, () => filler);
      yield inline(production, child, { lhs, rhs: [], args: fillers, weight: 1 });
    }
  }
  for (const [i, argument] of args.entries()) {
    for (const [j, it] of argument.entries()) {
      if (typeof it === 'string') yield { ...production, args: args.with(i, argument.toSpliced(j, 1)) };
    }
  }
  if (production.weight !== 1) yield { ...production, weight: 1 };
}

/** Each has fewer productions, nonterminals, components, children, terminals or weights, in that order of rank. */
function* candidates(grammar: Grammar): Generator<readonly Production[]> {
  const { productions } = grammar;
  const widths = fanOuts(grammar);
  for (const index of productions.keys()) yield productions.toSpliced(index, 1);
  for (const [index, inner] of productions.entries()) {
    for (const [outer, production] of productions.entries()) {
      const child = production.rhs.indexOf(inner.lhs);
      if (outer === index || child < 0 || inner.rhs.length > 1) continue;
      yield productions.with(outer, inline(production, child, inner)).toSpliced(index, 1);
    }
  }
  const symbols = [...widths.keys()];
  for (const [i, from] of symbols.entries()) {
    for (const to of symbols.slice(0, i).filter((it) => widths.get(it) === widths.get(from))) {
      const rename = (symbol: string): string => (symbol === from ? to : symbol);
      yield productions.map((it) => ({ ...it, lhs: rename(it.lhs), rhs: it.rhs.map(rename) }));
    }
  }
  for (const [symbol, width] of widths) {
    for (let i = 0; width > 1 && i < width; i++) yield productions.map((it) => withoutComponent(it, symbol, i));
  }
  for (const [index, production] of productions.entries()) {
    for (const smaller of smallerProductions(production, widths)) yield productions.with(index, smaller);
  }
  for (const terminal of TERMINALS.slice(1)) {
    if (!productions.some(({ args }) => args.flat().includes(terminal))) continue;
    yield productions.map((production) => mapElements(production, (it) => (it === terminal ? TERMINALS[0] : it)));
  }
}

/** The grammars of the same class that are one edit smaller. */
export function* smallerGrammars(grammar: Grammar, options: RandomOptions): Generator<Grammar> {
  for (const productions of candidates(grammar)) {
    const smaller = { ...grammar, productions };
    if (fits(smaller, options)) yield smaller;
  }
}
