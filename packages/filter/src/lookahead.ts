import { END, groupBy, type SplitGrammar } from './split-grammar.js';

/** Sets are forgotten when they take this much memory, since a lexicon can have any number of words. */
const MAX_CACHED_BYTES = 2 ** 26;

/** Makes byte arrays on demand, one for each key, within a bound on their total size. */
export class ByteSets {
  private sets: (Uint8Array | undefined)[];
  private bytes = 0;

  constructor(
    private readonly keyCount: number,
    private readonly make: (key: number) => Uint8Array,
  ) {
    this.sets = new Array(keyCount).fill(undefined);
  }

  get(key: number): Uint8Array {
    return this.sets[key] ?? this.add(key);
  }

  private add(key: number): Uint8Array {
    if (this.bytes > MAX_CACHED_BYTES) {
      this.sets = new Array(this.keyCount).fill(undefined);
      this.bytes = 0;
    }
    const set = this.make(key);
    this.bytes += set.length;
    this.sets[key] = set;
    return set;
  }
}

/**
 * One token of lookahead, or of lookbehind: FIRST and FOLLOW, turned round so that a sentence pays only for its own
 * words. The number after the last terminal stands for the edge of the sentence.
 */
export class Lookahead {
  /** By terminal: the components that can begin with it (or end, looking behind). */
  readonly starters: ByteSets;
  /** By terminal: the components that it can follow (or precede). */
  readonly followed: ByteSets;
  private readonly edge: number;
  private readonly firstRule: Int32Array;
  private readonly rulesByOwner: Int32Array;

  constructor(
    private readonly split: SplitGrammar,
    private readonly direction: 1 | -1,
  ) {
    const { next, owner } = split;
    this.edge = split.grammar.terminals.length;
    // Each rule by its element that comes last in the direction of reading.
    const lastElements = next.map((symbol, dot) =>
      symbol !== END && this.symbolAt(dot + direction) === END ? owner[dot] : -1,
    );
    [this.firstRule, this.rulesByOwner] = groupBy(lastElements, split.componentCount);
    this.starters = new ByteSets(this.edge + 1, (terminal) => this.findStarters(terminal));
    this.followed = new ByteSets(this.edge + 1, (terminal) => this.findFollowed(terminal));
  }

  /** Whether `terminal` can come next after a dot. */
  admits(dot: number, terminal: number): boolean {
    const { next, owner, shortest, componentCount } = this.split;
    for (; next[dot] !== END; dot++) {
      if (next[dot] >= componentCount) return next[dot] === componentCount + terminal;
      if (this.starters.get(terminal)[next[dot]] === 1) return true;
      if (shortest[next[dot]] > 0) return false;
    }
    return this.followed.get(terminal)[owner[dot]] === 1;
  }

  private symbolAt(dot: number): number {
    return dot < 0 ? END : this.split.next[dot];
  }

  private findStarters(terminal: number): Uint8Array {
    const { componentCount, firstUse, uses, owner, shortest } = this.split;
    const found = new Uint8Array(componentCount);
    const stack = terminal === this.edge ? [] : [componentCount + terminal];
    for (let symbol = stack.pop(); symbol !== undefined; symbol = stack.pop()) {
      for (let use = firstUse[symbol]; use < firstUse[symbol + 1]; use++) {
        const dot = uses[use];
        if (found[owner[dot]] === 1) continue;
        let before = dot - this.direction;
        while (this.symbolAt(before) !== END && shortest[this.symbolAt(before)] === 0) before -= this.direction;
        if (this.symbolAt(before) !== END) continue;
        found[owner[dot]] = 1;
        stack.push(owner[dot]);
      }
    }
    return found;
  }

  private findFollowed(terminal: number): Uint8Array {
    const { componentCount, firstUse, uses, shortest, start } = this.split;
    const found = new Uint8Array(componentCount);
    const stack: number[] = [];
    const add = (symbol: number): void => {
      if (symbol >= componentCount || found[symbol] === 1) return;
      found[symbol] = 1;
      stack.push(symbol);
    };
    const addBackFrom = (dot: number): void => {
      for (; this.symbolAt(dot) !== END; dot -= this.direction) {
        add(this.symbolAt(dot));
        if (shortest[this.symbolAt(dot)] > 0) return;
      }
    };
    const addNeighboursOf = (symbol: number): void => {
      for (let use = firstUse[symbol]; use < firstUse[symbol + 1]; use++) addBackFrom(uses[use] - this.direction);
    };
    if (terminal === this.edge) {
      add(start);
    } else {
      addNeighboursOf(componentCount + terminal);
      const starters = this.starters.get(terminal);
      for (let symbol = starters.indexOf(1); symbol >= 0; symbol = starters.indexOf(1, symbol + 1))
        addNeighboursOf(symbol);
    }
    for (let symbol = stack.pop(); symbol !== undefined; symbol = stack.pop()) {
      for (let at = this.firstRule[symbol]; at < this.firstRule[symbol + 1]; at++) addBackFrom(this.rulesByOwner[at]);
    }
    return found;
  }
}
