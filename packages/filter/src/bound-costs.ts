import type { BoundGrammar, RuleTable } from './bound-grammar.js';

/** Where the costs of the span from i to j > i start in the arrays of `BoundCosts`, in units of the symbol count. */
export function spanNumber(i: number, j: number): number {
  return ((j * (j - 1)) >> 1) + i;
}

/** The best inside and outside cost of every symbol over every span of a sentence, in a bound grammar. */
export class BoundCosts {
  readonly inside: Float64Array;
  readonly outside: Float64Array;
  /** For each span, the symbols that cover it and are the left child of some rule. */
  private readonly lefts: Int32Array[] = [];
  private readonly stack: number[] = [];

  constructor(
    private readonly grammar: BoundGrammar,
    tokens: Int32Array,
    tick: () => void,
  ) {
    const n = tokens.length;
    const cells = spanNumber(0, n + 1) * grammar.symbolCount;
    this.inside = new Float64Array(cells).fill(Infinity);
    this.outside = new Float64Array(cells).fill(Infinity);
    for (let j = 1; j <= n; j++) {
      for (let i = j - 1; i >= 0; i--) {
        tick();
        this.fillInside(i, j, tokens[i]);
      }
    }
    const root = spanNumber(0, n) * grammar.symbolCount + grammar.start;
    if (n === 0 || this.inside[root] === Infinity) return;
    this.outside[root] = 0;
    for (let j = n; j > 0; j--) {
      for (let i = 0; i < j; i++) {
        tick();
        this.spreadOutside(i, j);
      }
    }
  }

  private fillInside(i: number, j: number, token: number): void {
    const { inside } = this;
    const { symbolCount, lexical, unaryByChild, binaryByLeft } = this.grammar;
    const { first, parent, right, cost } = binaryByLeft;
    const here = spanNumber(i, j) * symbolCount;
    if (j === i + 1) {
      for (let rule = lexical.first[token]; rule < lexical.first[token + 1]; rule++) {
        inside[here + lexical.parent[rule]] = lexical.cost[rule];
      }
    }
    for (let k = i + 1; k < j; k++) {
      const lefts = this.lefts[spanNumber(i, k)];
      const leftAt = spanNumber(i, k) * symbolCount;
      const rightAt = spanNumber(k, j) * symbolCount;
      for (let at = 0; at < lefts.length; at++) {
        const symbol = lefts[at];
        const leftCost = inside[leftAt + symbol];
        for (let rule = first[symbol], end = first[symbol + 1]; rule < end; rule++) {
          const total = leftCost + cost[rule] + inside[rightAt + right[rule]];
          if (total < inside[here + parent[rule]]) inside[here + parent[rule]] = total;
        }
      }
    }
    this.closeUnary(inside, here, unaryByChild, unaryByChild.parent);
    const lefts: number[] = [];
    for (let symbol = 0; symbol < symbolCount; symbol++) {
      if (inside[here + symbol] < Infinity && first[symbol] < first[symbol + 1]) lefts.push(symbol);
    }
    this.lefts[spanNumber(i, j)] = new Int32Array(lefts);
  }

  private spreadOutside(i: number, j: number): void {
    const { inside, outside } = this;
    const { symbolCount, unaryByParent, binaryByLeft } = this.grammar;
    const { first, parent, right, cost } = binaryByLeft;
    const here = spanNumber(i, j) * symbolCount;
    this.closeUnary(outside, here, unaryByParent, unaryByParent.left);
    for (let k = i + 1; k < j; k++) {
      const lefts = this.lefts[spanNumber(i, k)];
      const leftAt = spanNumber(i, k) * symbolCount;
      const rightAt = spanNumber(k, j) * symbolCount;
      for (let at = 0; at < lefts.length; at++) {
        const symbol = lefts[at];
        const leftCost = inside[leftAt + symbol];
        let best = outside[leftAt + symbol];
        for (let rule = first[symbol], end = first[symbol + 1]; rule < end; rule++) {
          const above = outside[here + parent[rule]] + cost[rule];
          const cell = rightAt + right[rule];
          if (above + inside[cell] < best) best = above + inside[cell];
          if (above + leftCost < outside[cell]) outside[cell] = above + leftCost;
        }
        outside[leftAt + symbol] = best;
      }
    }
  }

  /** Follows the unary rules from each symbol of one span to its `targets`, until nothing gets cheaper. */
  private closeUnary(costs: Float64Array, here: number, { first, cost }: RuleTable, targets: Int32Array): void {
    const { stack } = this;
    for (let symbol = 0; symbol < this.grammar.symbolCount; symbol++) {
      if (first[symbol] < first[symbol + 1] && costs[here + symbol] < Infinity) stack.push(symbol);
    }
    for (let at = 0; at < stack.length; at++) {
      const symbol = stack[at];
      for (let rule = first[symbol]; rule < first[symbol + 1]; rule++) {
        const total = costs[here + symbol] + cost[rule];
        if (total >= costs[here + targets[rule]]) continue;
        costs[here + targets[rule]] = total;
        stack.push(targets[rule]);
      }
    }
    stack.length = 0;
  }
}
