import type { Grammar, Production } from '../model.js';
import { FreshNames } from './fresh-names.js';
import { HELPER, restoreDerivation } from './restore.js';
import type { Transformed } from './transformed.js';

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
