import { type Element, fanOuts, GrammarError } from '@deduce/grammar';
import { grouped } from '@deduce/grammar/internal';
import { type Clause, type Costed, clause } from './costed.js';

/*
 * A derivation of a prefix is cut at its last word. Above that word is a spine of nodes; what comes before it hangs off
 * the spine; what comes after it sums to 1, and is dropped. So there are two kinds of nonterminal:
 *
 *   Seen(A, c)   the first c components of A. The others come after the last word.
 *   Left(A, c)   all that stands before the start of A's c-th component, in the c stretches around its earlier ones.
 *
 * For a context-free grammar, Seen(A, 1) is A, and the weight of Left(A, 1) is Stolcke's forward probability:
 *
 *   Left(S) → ⊢            Left(B) → Left(A)      and    Left(C) → Left(A) B    for A → B C
 *   Sentence → ⊢ S         Prefix → Left(A) a     for A → a
 *
 * A Left never says where the prefix ends, so one chart has every prefix of a sentence.
 */

/** Derives ⊢, which keeps the first stretch of each Left from being empty. */
export const BEGIN = 'Begin';
/** Derives ⊢ w, with the total weight of the sentences that start with w. */
export const PREFIX = 'Prefix';
/** Derives ⊢ w, with the weight of the sentence w. */
export const SENTENCE = 'Sentence';

/** The context of a clause stands in it as one more child. */
const CONTEXT = -1;

/** Whether what a symbol derives starts with ⊢. Transformations add to a name, but keep it as the innermost part. */
export const startsInput = (symbol: string): boolean => !/^(?:\w+ of )?Seen\(/.test(symbol);

const variable = (child: number, component = 0): Element => ({ child, component });

/** A clause of n elements has about n parts of n elements. Beyond so many in all, preparing would take minutes. */
const MAX_ELEMENTS = 2_000_000;

function checkSize({ productions }: Costed): void {
  const sizes = productions.map(({ args }) => args.flat().length).filter((size) => size > 2);
  if (sizes.reduce((sum, size) => sum + size * size, 0) <= MAX_ELEMENTS) return;
  throw new GrammarError(
    'the grammar of prefixes would be too large: there are too many components, or orders of them',
  );
}

/** A start symbol for some others, which keeps them from being useless. */
export function withRoots(productions: readonly Clause[], roots: readonly string[]): Costed {
  const starts = roots.map((root) => clause('Start', [root], [[variable(0)]]));
  return { start: 'Start', notation: 'lcfrs', productions: starts.concat(productions) };
}

/**
 * The grammar of the prefixes of a binary, ordered, probabilistic grammar with its words apart.
 * @param futureCosts The mean cost of each nonterminal, for those that are dropped.
 */
export function prefixGrammar(grammar: Costed, futureCosts: ReadonlyMap<string, number>): Costed {
  checkSize(grammar);
  const fanOutOf = fanOuts(grammar);
  const clausesOf = grouped(grammar.productions, ({ lhs }) => lhs);

  const wanted = new Map<string, { kind: 'Seen' | 'Left'; symbol: string; count: number }>();
  const named = (kind: 'Seen' | 'Left', symbol: string, count: number): string => {
    const name = `${kind}(${symbol}, ${count})`;
    if (!wanted.has(name)) wanted.set(name, { kind, symbol, count });
    return name;
  };

  /** A clause for a part of `source`, with the children that the part mentions. `spine` is no child of it. */
  const part = (lhs: string, source: Clause, args: Clause['args'], context?: string, spine?: number): Clause => {
    const rhs = context === undefined ? [] : [context];
    let { cost } = source;
    const places = source.rhs.map((symbol, child) => {
      if (child === spine) return -1;
      const count = args.flat().filter((it) => typeof it !== 'string' && it.child === child).length;
      if (count > 0 || fanOutOf.get(symbol) === 0) return rhs.push(named('Seen', symbol, count)) - 1;
      cost += futureCosts.get(symbol) ?? 0;
      return -1;
    });
    const renumbered = (it: Element): Element =>
      typeof it === 'string' ? it : variable(it.child === CONTEXT ? 0 : places[it.child], it.component);
    return clause(
      lhs,
      rhs,
      args.map((argument) => argument.map(renumbered)),
      source.logWeight,
      cost,
    );
  };

  /** For each element of a clause's c-th component, the clause in which that element has the last word. */
  const descents = (context: string, source: Clause, count: number): Clause[] =>
    source.args[count - 1].map((last, at) => {
      const before = source.args
        .slice(0, count)
        .flatMap((argument, k) => [variable(CONTEXT, k), ...(k === count - 1 ? argument.slice(0, at) : argument)]);
      if (typeof last === 'string') return part(PREFIX, source, [[...before, last]], context);
      const stretches: Element[][] = [[]];
      for (const it of before) {
        if (typeof it !== 'string' && it.child === last.child) stretches.push([]);
        else stretches[stretches.length - 1].push(it);
      }
      return part(named('Left', source.rhs[last.child], last.component + 1), source, stretches, context, last.child);
    });

  const root = named('Left', grammar.start, 1);
  const productions = [
    clause(BEGIN, [], [['⊢']]),
    clause(root, [BEGIN], [[variable(0)]]),
    clause(SENTENCE, [BEGIN, named('Seen', grammar.start, 1)], [[variable(0), variable(1)]]),
  ];
  for (const [name, { kind, symbol, count }] of wanted) {
    for (const source of clausesOf.get(symbol) ?? []) {
      if (kind === 'Seen') productions.push(part(name, source, source.args.slice(0, count)));
      else for (const descent of descents(name, source, count)) productions.push(descent);
    }
  }
  return withRoots(productions, [PREFIX, SENTENCE]);
}
