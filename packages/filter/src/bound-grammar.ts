import { groupBy } from './group-by.js';
import { END, type SplitGrammar } from './split-grammar.js';

/** Costs are whole multiples of this, rounded down so that they stay lower bounds. */
export const COST_UNIT = 2 ** -12;
/** The cost of what can't be derived. Three of them still add up within 32 bits. */
export const UNREACHED = 2 ** 29;
/** A dearer production counts as this dear. That includes weight 0: its derivations are the worst, but they exist. */
const MAX_PRODUCTION_COST = 64;

/** Rules of one rank, sorted by one of their symbols: those of symbol s are `first[s] ≤ r < first[s + 1]`. */
export interface RuleTable {
  readonly first: Int32Array;
  /** The symbols that have rules. */
  readonly keys: Int32Array;
  readonly parent: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly cost: Int32Array;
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
  readonly binaryByParent: RuleTable;
  /** Keyed by a number for each pair of children. */
  readonly binaryByPair: RuleTable;
  /** By symbol: whether it can cover more than one token. */
  readonly isPhrasal: Uint8Array;
  /** Whether covering nothing can cost too much for 32 bits. */
  readonly overflowed: boolean;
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
    this.numbers.set(key, this.parent.length);
    this.parent.push(parent);
    this.left.push(left);
    this.right.push(right);
    this.cost.push(cost);
  }

  sortedBy(keys: readonly number[], keyCount: number): RuleTable {
    const [first, order] = groupBy(new Int32Array(keys), keyCount);
    const [parent, left, right, cost] = [this.parent, this.left, this.right, this.cost].map((column) =>
      order.map((rule) => column[rule]),
    );
    return { first, keys: Int32Array.from(new Set(keys)), parent, left, right, cost };
  }
}

/** Gives each of a production's rules an equal share of its cost, so a derivation costs here no more than it does there. */
export function boundGrammar(split: SplitGrammar): BoundGrammar {
  const { next, owner, componentCount, grammar } = split;
  const share = (rule: number): number => {
    const { logWeight, args } = grammar.productions[split.production[rule]];
    return Math.floor(Math.min(-logWeight, MAX_PRODUCTION_COST) / args.length / COST_UNIT);
  };
  const emptyCost = [...split.leastCosts(share, Infinity).subarray(0, componentCount)];
  const [lexical, unary, binary] = [new RuleList(), new RuleList(), new RuleList()];
  const added = new Map<string, number>();
  const addedSymbol = (key: string, empty: number, define: (symbol: number) => void): number => {
    const known = added.get(key);
    if (known !== undefined) return known;
    const symbol = emptyCost.length;
    emptyCost.push(empty);
    added.set(key, symbol);
    define(symbol);
    return symbol;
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
  const unaryByChild = unary.sortedBy(unary.left, symbolCount);
  const isPhrasal = findPhrasal(binary.parent, unaryByChild, symbolCount);
  // Pairs with the same number of splits stand together, so that the loop over splits is predictable.
  const pairKeys = binary.left.map((left, rule) => {
    const right = binary.right[rule];
    return ((2 * isPhrasal[left] + isPhrasal[right]) * symbolCount + left) * symbolCount + right;
  });
  const pairs = new Map([...new Set(pairKeys)].sort((a, b) => a - b).map((key, number) => [key, number]));
  return {
    symbolCount,
    start: split.start,
    emptyCost: emptyCost.map((cost) => Math.min(cost, UNREACHED)),
    lexical: lexical.sortedBy(lexical.left, grammar.terminals.length),
    unaryByChild,
    unaryByParent: unary.sortedBy(unary.parent, symbolCount),
    binaryByParent: binary.sortedBy(binary.parent, symbolCount),
    binaryByPair: binary.sortedBy(
      pairKeys.map((key) => pairs.get(key) as number),
      pairs.size,
    ),
    isPhrasal,
    overflowed: emptyCost.some((cost) => cost < Infinity && cost > UNREACHED >> 3),
  };
}

function findPhrasal(binaryParents: readonly number[], { first, parent }: RuleTable, symbolCount: number): Uint8Array {
  const isPhrasal = new Uint8Array(symbolCount);
  const found = new Set(binaryParents);
  for (const symbol of found) {
    isPhrasal[symbol] = 1;
    for (let rule = first[symbol]; rule < first[symbol + 1]; rule++) found.add(parent[rule]);
  }
  return isPhrasal;
}
