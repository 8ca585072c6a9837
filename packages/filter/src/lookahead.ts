import { ByteSets } from './byte-sets.js';
import { Graph } from './graph.js';
import { END, type SplitGrammar } from './split-grammar.js';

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
  /** From a symbol to the components that it can begin; and to the components that can stand just before it. */
  private readonly begins: Graph;
  private readonly comesAfter: Graph;
  /** From a component to those that can end it. */
  private readonly endsWith: Graph;

  constructor(
    private readonly split: SplitGrammar,
    direction: 1 | -1,
  ) {
    const { next, owner, shortest, componentCount, symbolCount } = split;
    const [begins, comesAfter, endsWith]: number[][] = [[], [], []];
    const symbolAt = (dot: number): number => (dot < 0 ? END : next[dot]);
    for (let dot = 0; dot < next.length; dot++) {
      const symbol = next[dot];
      if (symbol === END) continue;
      let before = dot - direction;
      for (; symbolAt(before) !== END; before -= direction) {
        if (next[before] < componentCount) comesAfter.push(symbol, next[before]);
        if (shortest[next[before]] > 0) break;
      }
      if (symbolAt(before) === END) begins.push(symbol, owner[dot]);
      let after = dot + direction;
      while (symbolAt(after) !== END && shortest[next[after]] === 0) after += direction;
      if (symbolAt(after) === END && symbol < componentCount) endsWith.push(owner[dot], symbol);
    }
    this.begins = new Graph(symbolCount, begins);
    this.comesAfter = new Graph(symbolCount, comesAfter);
    this.endsWith = new Graph(symbolCount, endsWith);
    this.edge = split.grammar.terminals.length;
    this.starters = new ByteSets(this.edge + 1, (terminal) => this.findStarters(terminal).marks);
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

  /** `symbols` has the terminal itself too. */
  private findStarters(terminal: number): { marks: Uint8Array; symbols: number[] } {
    const marks = new Uint8Array(this.split.componentCount);
    const symbols = terminal === this.edge ? [] : [this.split.componentCount + terminal];
    this.begins.spread(symbols, marks, symbols);
    return { marks, symbols };
  }

  private findFollowed(terminal: number): Uint8Array {
    const { componentCount, start } = this.split;
    const marks = new Uint8Array(componentCount);
    const found = terminal === this.edge ? [start] : [];
    if (terminal === this.edge) marks[start] = 1;
    else this.comesAfter.spread(this.findStarters(terminal).symbols, marks, found);
    this.endsWith.spread(found, marks, found);
    return marks;
  }
}
