import type { Element, Production } from './model.js';

function sameElement(a: Element, b: Element): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.child === b.child && a.component === b.component;
}

function sameClause(a: Production, b: Production): boolean {
  return (
    a.lhs === b.lhs &&
    a.rhs.length === b.rhs.length &&
    a.args.length === b.args.length &&
    a.rhs.every((symbol, child) => symbol === b.rhs[child]) &&
    a.args.every((arg, i) => arg.length === b.args[i].length && arg.every((it, j) => sameElement(it, b.args[i][j])))
  );
}

/** Productions in which one that is added twice is kept once, with the sum of the weights. */
export class ProductionSet {
  readonly productions: Production[] = [];
  private readonly ids = new Map<string, number>();
  private readonly byHash = new Map<number, number>();

  /** Returns the earlier production if this one repeats it. */
  add(production: Production): Production | undefined {
    for (let hash = this.hash(production); ; hash++) {
      const index = this.byHash.get(hash);
      if (index === undefined) {
        this.byHash.set(hash, this.productions.length);
        this.productions.push(production);
        return undefined;
      }
      const earlier = this.productions[index];
      if (!sameClause(earlier, production)) continue;
      this.productions[index] = { ...earlier, weight: earlier.weight + production.weight };
      return earlier;
    }
  }

  private mix(hash: number, name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.ids.size;
      this.ids.set(name, id);
    }
    return Math.imul(hash ^ (hash >>> 15) ^ id, 0x2c1b3c6d) + 1;
  }

  private hash({ lhs, rhs, args }: Production): number {
    let hash = this.mix(0, lhs);
    for (let child = 0; child < rhs.length; child++) hash = this.mix(hash, rhs[child]);
    for (let i = 0; i < args.length; i++) {
      const argument = args[i];
      for (let j = 0; j < argument.length; j++) {
        const it = argument[j];
        hash = typeof it === 'string' ? this.mix(hash, it) : Math.imul(hash + it.child * 64 + it.component, 0x01000193);
      }
      hash = ~hash;
    }
    return hash >> 2;
  }
}
