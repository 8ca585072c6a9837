import { lineNote } from '../format-production.js';
import { type Grammar, GrammarError, type Production } from '../model.js';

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
    const line = lineNote(production);
    throw new GrammarError(
      `${this.task} would make the grammar too large, at a production of ${production.lhs}${line}: ${this.advice}`,
    );
  }
}

function sizeOf({ rhs, args }: Production): number {
  return args.reduce((size, argument) => size + 1 + argument.length, 1 + rhs.length);
}
