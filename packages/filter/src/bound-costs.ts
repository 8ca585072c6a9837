import { type BoundGrammar, type RuleTable, UNREACHED } from './bound-grammar.js';

/** Past this, a sum of two costs could pass for UNREACHED. */
const MAX_COST = UNREACHED >> 2;

/**
 * The best inside and outside cost of every symbol over every span of a sentence, in a bound grammar.
 * Costs are integers so that a minimum takes no branch, which a processor would mostly guess wrong here.
 */
export class BoundCosts {
  /** By `cell(i, j) + symbol`. */
  readonly inside: Int32Array;
  /** The cost of the best parse; UNREACHED if there is none. */
  readonly best: number;
  /** Whether some cost grew too large to be trusted. */
  overflowed = false;
  private readonly length: number;
  private readonly stack: Int32Array;
  private readonly stacked: Uint8Array;

  constructor(
    private readonly grammar: BoundGrammar,
    tokens: Int32Array,
    private readonly tick: () => void,
  ) {
    const { symbolCount } = grammar;
    const n = tokens.length;
    this.length = n;
    this.inside = new Int32Array(n * n * symbolCount);
    this.stack = new Int32Array(symbolCount);
    this.stacked = new Uint8Array(symbolCount);
    // For each start, and for the current end, the symbols found there so far.
    const starting = Array.from(tokens, () => new Uint8Array(symbolCount));
    const ending = new Uint8Array(symbolCount);
    for (let j = 1; j <= n; j++) {
      ending.fill(0);
      for (let i = j - 1; i >= 0; i--) {
        tick();
        const here = this.cell(i, j);
        this.inside.fill(UNREACHED, here, here + symbolCount);
        if (j === i + 1) this.lookUp(here, tokens[i]);
        else this.combine(i, j, starting[i], ending);
        this.closeInside(here);
        this.note(here, starting[i], ending);
      }
    }
    this.best = n === 0 ? grammar.emptyCost[grammar.start] : this.inside[this.cell(0, n) + grammar.start];
  }

  /** Where the costs of the span from i to j > i begin. */
  cell(i: number, j: number): number {
    return (i * this.length + j - 1) * this.grammar.symbolCount;
  }

  /**
   * For each symbol and span, by how much the best parse through it costs less than `limit`; 0 where it doesn't.
   * What is over the limit has only such spans below it, so most of the chart is never visited.
   */
  slack(limit: number): Int32Array {
    const slack = new Int32Array(this.inside.length);
    if (this.length === 0 || this.best >= limit) return slack;
    slack[this.cell(0, this.length) + this.grammar.start] = limit - this.best;
    for (let j = this.length; j > 0; j--) {
      for (let i = 0; i < j; i++) {
        this.tick();
        this.closeSlack(slack, this.cell(i, j));
        if (j > i + 1) this.spread(slack, i, j);
      }
    }
    return slack;
  }

  private lookUp(here: number, token: number): void {
    const { first, parent, cost } = this.grammar.lexical;
    for (let rule = first[token]; rule < first[token + 1]; rule++) this.inside[here + parent[rule]] = cost[rule];
  }

  /** Takes the best split for each pair of children once, and then gives it to all their parents. */
  private combine(i: number, j: number, starting: Uint8Array, ending: Uint8Array): void {
    const { inside } = this;
    const { symbolCount, isPhrasal, binaryByPair } = this.grammar;
    const { first, parent, left, right, cost } = binaryByPair;
    const here = this.cell(i, j);
    const firstLeft = this.cell(i, i + 1);
    const firstRight = this.cell(i + 1, j);
    const rightStep = this.length * symbolCount;
    const lastSplit = j - i - 2;
    for (let pair = 0, rule = 0; rule < parent.length; rule = first[++pair]) {
      const b = left[rule];
      const c = right[rule];
      if ((starting[b] & ending[c]) === 0) continue;
      // A child that is never a phrase covers one token, which leaves one split.
      const from = isPhrasal[c] === 1 ? 0 : lastSplit;
      const to = isPhrasal[b] === 1 ? lastSplit : 0;
      let best = UNREACHED;
      let leftAt = (firstLeft + Math.imul(from, symbolCount) + b) | 0;
      let rightAt = (firstRight + Math.imul(from, rightStep) + c) | 0;
      for (let split = from; split <= to; split++) {
        const gain = (inside[leftAt] + inside[rightAt] - best) | 0;
        best = (best + (gain & (gain >> 31))) | 0;
        leftAt = (leftAt + symbolCount) | 0;
        rightAt = (rightAt + rightStep) | 0;
      }
      if (best === UNREACHED) continue;
      for (const end = first[pair + 1]; rule < end; rule++) {
        const at = (here + parent[rule]) | 0;
        const gain = (best + cost[rule] - inside[at]) | 0;
        inside[at] += gain & (gain >> 31);
      }
    }
  }

  private closeInside(here: number): void {
    const { inside } = this;
    const { first, parent, cost } = this.grammar.unaryByChild;
    let size = this.stackAll(inside, here, this.grammar.unaryByChild, UNREACHED);
    while (size > 0) {
      const symbol = this.unstack(--size);
      for (let rule = first[symbol]; rule < first[symbol + 1]; rule++) {
        const total = inside[here + symbol] + cost[rule];
        if (total >= inside[here + parent[rule]]) continue;
        inside[here + parent[rule]] = total;
        size = this.restack(parent[rule], size);
      }
    }
  }

  private note(here: number, starting: Uint8Array, ending: Uint8Array): void {
    const { inside } = this;
    let all = 0;
    for (let symbol = 0; symbol < starting.length; symbol++) {
      const cost = inside[here + symbol];
      const reached = (cost - UNREACHED) >>> 31;
      starting[symbol] |= reached;
      ending[symbol] |= reached;
      all |= cost;
    }
    if ((all & (UNREACHED - 1)) >= MAX_COST) this.overflowed = true;
  }

  private closeSlack(slack: Int32Array, here: number): void {
    const { inside } = this;
    const { first, left, cost } = this.grammar.unaryByParent;
    let size = this.stackAll(slack, here, this.grammar.unaryByParent, 0);
    while (size > 0) {
      const symbol = this.unstack(--size);
      for (let rule = first[symbol]; rule < first[symbol + 1]; rule++) {
        const child = here + left[rule];
        const remaining = slack[here + symbol] + inside[here + symbol] - cost[rule] - inside[child];
        if (remaining <= slack[child]) continue;
        slack[child] = remaining;
        size = this.restack(left[rule], size);
      }
    }
  }

  private spread(slack: Int32Array, i: number, j: number): void {
    const { inside } = this;
    const { symbolCount, isPhrasal, binaryByParent } = this.grammar;
    const { first, left, right, cost } = binaryByParent;
    const here = this.cell(i, j);
    for (let symbol = 0; symbol < symbolCount; symbol++) {
      if (slack[here + symbol] === 0) continue;
      const budget = slack[here + symbol] + inside[here + symbol];
      for (let rule = first[symbol]; rule < first[symbol + 1]; rule++) {
        const last = isPhrasal[left[rule]] === 1 ? j - 1 : i + 1;
        for (let k = isPhrasal[right[rule]] === 1 ? i + 1 : j - 1; k <= last; k++) {
          const leftAt = this.cell(i, k) + left[rule];
          const rightAt = this.cell(k, j) + right[rule];
          const remaining = (budget - cost[rule] - inside[leftAt] - inside[rightAt]) | 0;
          if (remaining <= 0) continue;
          if (remaining > slack[leftAt]) slack[leftAt] = remaining;
          if (remaining > slack[rightAt]) slack[rightAt] = remaining;
        }
      }
    }
  }

  /** Stacks the symbols of a span that have rules in the table and a value other than `none`, and counts them. */
  private stackAll(values: Int32Array, here: number, { keys }: RuleTable, none: number): number {
    let size = 0;
    for (let at = 0; at < keys.length; at++) if (values[here + keys[at]] !== none) size = this.restack(keys[at], size);
    return size;
  }

  private restack(symbol: number, size: number): number {
    if (this.stacked[symbol] === 1) return size;
    this.stacked[symbol] = 1;
    this.stack[size] = symbol;
    return size + 1;
  }

  private unstack(at: number): number {
    this.stacked[this.stack[at]] = 0;
    return this.stack[at];
  }
}
