import {
  cyclicProductions,
  fanOuts,
  formatProduction,
  type Grammar,
  isContextFree,
  isOrdered,
  leftRecursiveProductions,
  linkTable,
  nullableSymbols,
  type Production,
  rank,
  shortestYields,
  terminalsOf,
  undefinedSymbols,
  unnormalizedSymbols,
  uselessSymbols,
} from '@deduce/grammar';
import { autoSchema, isWeighted } from './auto-schema.js';

export interface CitedProduction {
  readonly production: string;
  readonly line?: number;
}

/** What `deduce check` says of a grammar. This is also its line of JSON. */
export interface GrammarReport {
  readonly class: 'cfg' | 'lcfrs' | 'features';
  readonly cnf: boolean;
  readonly ordered: boolean;
  readonly weighted: boolean;
  readonly start: string;
  readonly productions: number;
  readonly nonterminals: number;
  readonly terminals: number;
  /** The symbols in all productions, left-hand sides included. */
  readonly size: number;
  readonly fanOut: number;
  readonly rank: number;
  readonly schema: string;
  readonly emptyLanguage: boolean;
  readonly undefined: readonly string[];
  readonly useless: readonly string[];
  readonly nullable: readonly string[];
  readonly cycles: readonly CitedProduction[];
  readonly leftRecursive: readonly CitedProduction[];
  readonly unnormalized: readonly { readonly symbol: string; readonly sum: number }[];
  /** For each nonterminal, those that can begin with it. */
  readonly links: Readonly<Record<string, readonly string[]>>;
  /** Of a feature grammar alone: the atoms of each feature, and the categories that unify with no left-hand side. */
  readonly features?: Readonly<Record<string, readonly string[]>>;
  readonly unmatched?: readonly { readonly category: string; readonly line?: number }[];
}

function isInChomskyNormalForm({ start, productions }: Grammar): boolean {
  const startRecurs = productions.some(({ rhs }) => rhs.includes(start));
  return productions.every(({ lhs, rhs, args: [{ length }] }) =>
    rhs.length > 0 ? rhs.length === 2 && length === 2 : length === 1 || (length === 0 && lhs === start && !startRecurs),
  );
}

export function reportOn(grammar: Grammar): GrammarReport {
  const { start, productions, notation } = grammar;
  const cite = (found: Production[]): CitedProduction[] =>
    found.map((production) => ({ production: formatProduction(production, notation), line: production.line }));
  const [contextFree, weighted, components] = [isContextFree(grammar), isWeighted(grammar), fanOuts(grammar)];
  const sizeOf = ({ rhs, args }: Production): number =>
    1 + rhs.length + args.flat().filter((element) => typeof element === 'string').length;
  return {
    class: contextFree ? 'cfg' : 'lcfrs',
    cnf: contextFree && isInChomskyNormalForm(grammar),
    ordered: isOrdered(grammar),
    weighted,
    start,
    productions: productions.length,
    nonterminals: components.size,
    terminals: terminalsOf(grammar).size,
    size: productions.reduce((total, production) => total + sizeOf(production), 0),
    fanOut: [...components.values()].reduce((most, fanOut) => Math.max(most, fanOut), 1),
    rank: rank(grammar),
    schema: autoSchema(grammar)(0),
    emptyLanguage: !Number.isFinite(shortestYields(grammar).get(start)?.[0]),
    undefined: [...undefinedSymbols(grammar)],
    useless: [...uselessSymbols(grammar)],
    nullable: [...nullableSymbols(grammar)],
    cycles: cite(cyclicProductions(grammar)),
    leftRecursive: cite(leftRecursiveProductions(grammar)),
    unnormalized: weighted ? [...unnormalizedSymbols(grammar)].map(([symbol, sum]) => ({ symbol, sum })) : [],
    // Unlike assignment, fromEntries takes a key called __proto__.
    links: Object.fromEntries([...linkTable(grammar)].map(([symbol, parents]) => [symbol, [...parents]])),
  };
}
