import { END, groupBy, type SplitGrammar } from './split-grammar.js';

/** Rules of one rank, sorted by one of their symbols: those of symbol s are `first[s] ≤ r < first[s + 1]`. */
export interface RuleTable {
  readonly first: Int32Array;
  readonly parent: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly cost: Float64Array;
}

/** The split grammar with costs, in binary and unary rules that cover at least one token. */
export interface BoundGrammar {
  /** The components, and then the symbols added for terminals and for binarization. */
  readonly symbolCount: number;
  readonly start: number;
  /** By symbol: the least cost of covering nothing. */
  readonly emptyCost: readonly number[];
  /** By terminal, which is the rule's `left`. */
  readonly lexical: RuleTable;
  readonly unaryByChild: RuleTable;
  readonly unaryByParent: RuleTable;
  readonly binaryByLeft: RuleTable;
}

class RuleList {
  private readonly numbers = new Map<string, number>();
  readonly parent: number[] = [];
  readonly left: number[] = [];
  readonly right: number[] = [];
  readonly cost: number[] = [];

  /** Many productions share a component's rule, and only the cheapest counts. */
  add(parent: number, left: number, right: number, cost: number): void {
    if (cost === Infinity) return;
    const key = `${parent} ${left} ${right}`;
    const known = this.numbers.get(key);
    if (known !== undefined) {
      this.cost[known] = Math.min(this.cost[known], cost);
      return;
    }
    this.numbers.set(key, this.parent.push(parent) - 1);
    this.left.push(left);
    this.right.push(right);
    this.cost.push(cost);
  }

  sortedBy(keys: readonly number[], keyCount: number): RuleTable {
    const [first, order] = groupBy(keys, keyCount);
    const [parent, left, right] = [this.parent, this.left, this.right].map((column) =>
      order.map((rule) => column[rule]),
    );
    return { first, parent, left, right, cost: Float64Array.from(order, (rule) => this.cost[rule]) };
  }
}

/** Stands in for the infinite cost of weight 0: such a derivation is the worst, but it is one. */
const COST_OF_WEIGHT_ZERO = 1e6;

/** Gives each of a production's rules an equal share of its cost, so a derivation costs here what it does there. */
export function boundGrammar(split: SplitGrammar): BoundGrammar {
  const { next, owner, componentCount, grammar } = split;
  const share = (rule: number): number => {
    const { logWeight, args } = grammar.productions[split.production[rule]];
    return Math.min(-logWeight, COST_OF_WEIGHT_ZERO) / args.length;
  };
  const emptyCost = [...split.leastCosts(share, Infinity).subarray(0, componentCount)];
  const [lexical, unary, binary] = [new RuleList(), new RuleList(), new RuleList()];
  const added = new Map<string, number>();
  const addedSymbol = (key: string, empty: number, define: (symbol: number) => void): number => {
    if (!added.has(key)) {
      added.set(key, emptyCost.push(empty) - 1);
      define(emptyCost.length - 1);
    }
    return added.get(key) as number;
  };
  const symbolAt = (dot: number): number =>
    next[dot] < componentCount
      ? next[dot]
      : addedSymbol(`${next[dot]}`, Infinity, (symbol) => lexical.add(symbol, next[dot] - componentCount, 0, 0));
  const addBinary = (parent: number, left: number, right: number, cost: number): void => {
    binary.add(parent, left, right, cost);
    unary.add(parent, left, 0, cost + emptyCost[right]);
    unary.add(parent, right, 0, cost + emptyCost[left]);
  };
  for (const rule of split.rules) {
    if (next[rule] === END) continue;
    if (next[rule + 1] === END) {
      if (next[rule] < componentCount) unary.add(owner[rule], next[rule], 0, share(rule));
      else lexical.add(owner[rule], next[rule] - componentCount, 0, share(rule));
      continue;
    }
    let prefix = symbolAt(rule);
    let dot = rule + 1;
    for (; next[dot + 1] !== END; dot++) {
      const [left, right] = [prefix, symbolAt(dot)];
      prefix = addedSymbol(`${left} ${right}`, emptyCost[left] + emptyCost[right], (symbol) =>
        addBinary(symbol, left, right, 0),
      );
    }
    addBinary(owner[rule], prefix, symbolAt(dot), share(rule));
  }
  const symbolCount = emptyCost.length;
  return {
    symbolCount,
    start: split.start,
    emptyCost,
    lexical: lexical.sortedBy(lexical.left, grammar.terminals.length),
    unaryByChild: unary.sortedBy(unary.left, symbolCount),
    unaryByParent: unary.sortedBy(unary.parent, symbolCount),
    binaryByLeft: binary.sortedBy(binary.left, symbolCount),
  };
}
