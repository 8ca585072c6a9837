import { type Grammar, GrammarError, type Production } from '../model.js';
import { FreshNames } from './fresh-names.js';
import { HELPER, restoreDerivation } from './restore.js';
import type { Transformed } from './transformed.js';

/** How far a transformation may grow a grammar, in productions and their symbols: a few hundred megabytes. */
const MAX_GROWTH = 4_000_000;

/** Stops a transformation that can grow exponentially before it runs out of memory. */
export class SizeBudget {
  private left: number;

  constructor(
    grammar: Grammar,
    private readonly task: string,
    private readonly advice: string,
  ) {
    this.left = grammar.productions.reduce((size, production) => size + 4 * sizeOf(production), MAX_GROWTH);
  }

  spend(production: Production, copies = 1): void {
    this.left -= copies * sizeOf(production);
    if (this.left >= 0) return;
    const line = production.line === undefined ? '' : ` (line ${production.line})`;
    throw new GrammarError(
      `${this.task} would make the grammar too large, at a production of ${production.lhs}${line}: ${this.advice}`,
    );
  }
}

function sizeOf({ rhs, args }: Production): number {
  return args.reduce((size, argument) => size + 1 + argument.length, 1 + rhs.length);
}

/** Collects a transformation's output, and what it takes to map it back. */
export class Rewriter {
  private readonly productions: Production[] = [];
  private readonly sources: number[] = [];
  private readonly childOrders = new Map<number, readonly number[]>();
  private readonly newSymbols = new Map<string, string | undefined>();
  private readonly names: FreshNames;

  constructor(private readonly input: Grammar) {
    this.names = new FreshNames(input);
  }

  /** A new nonterminal: a variant of `source`, or else a helper. */
  symbol(wanted: string, source?: string): string {
    const name = this.names.take(wanted);
    this.newSymbols.set(name, source);
    return name;
  }

  /**
   * Adds a production that stands for the input's production `source`. Once each helper under it is replaced by its own
   * children, its i-th child is the source's child `childOrder[i]`, by default the i-th.
   */
  add(production: Production, source: number, childOrder?: readonly number[]): void {
    if (childOrder?.some((child, i) => child !== i)) this.childOrders.set(this.productions.length, childOrder);
    this.productions.push(production);
    this.sources.push(source);
  }

  addHelper(lhs: string, rhs: Production['rhs'], args: Production['args']): void {
    this.add({ lhs, rhs, args, weight: 1 }, HELPER);
  }

  finish(start = this.input.start): Transformed {
    const { input, productions, sources, childOrders, newSymbols } = this;
    return {
      grammar: { ...input, start, productions },
      restore: (derivation) => restoreDerivation({ input, sources, childOrders }, derivation),
      sourceProduction: (index) => (sources[index] === HELPER ? undefined : sources[index]),
      sourceSymbol: (name) => (newSymbols.has(name) ? newSymbols.get(name) : name),
    };
  }
}
