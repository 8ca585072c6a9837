import type { NumberedProduction } from '@deduce/grammar';
import type { Lookahead } from './lookahead.js';
import { END, groupBy, type SplitGrammar } from './split-grammar.js';

/**
 * The fewest tokens around and between the components of each nonterminal of an ordered grammar. Kallmeyer and Maier
 * count one token for each gap, which holds for treebank grammars only; here each gap's minimum comes from the grammar.
 */
export class Lengths {
  /** Nonterminal A has one gap more than components, from `firstGap(A)`: before, between, and after them. */
  readonly gaps: Float64Array;

  constructor(private readonly split: SplitGrammar) {
    const { productions, nonterminals, start } = split.grammar;
    this.gaps = new Float64Array(split.componentCount + nonterminals.length).fill(Infinity);
    this.gaps.fill(0, this.firstGap(start), this.firstGap(start + 1));
    const [firstOf, byLhs] = groupBy(
      productions.map(({ lhs }) => lhs),
      nonterminals.length,
    );
    const improved = new Set([start]);
    for (const symbol of improved) {
      improved.delete(symbol);
      for (let at = firstOf[symbol]; at < firstOf[symbol + 1]; at++)
        this.relaxChildren(productions[byLhs[at]], improved);
    }
  }

  firstGap(nonterminal: number): number {
    return this.split.firstComponent[nonterminal] + nonterminal;
  }

  /** The fewest tokens that follow a dot in any sentence. */
  needed(dot: number): number {
    let tokens = 0;
    for (let at = this.lastDot(dot); at >= dot; at--) tokens += this.shortestAfter(at);
    return tokens;
  }

  /**
   * The last position from which what follows a dot fits into a sentence, with each terminal, and a first word for each
   * component, in its order; -1 if there is none.
   */
  latestStart(dot: number, tokens: Int32Array, ahead: Lookahead): number {
    const { next, shortest, componentCount } = this.split;
    let position = tokens.length;
    for (let at = this.lastDot(dot); at >= dot; at--) {
      const symbol = next[at];
      position -= this.shortestAfter(at);
      if (position < 0) return -1;
      if (symbol >= componentCount) while (position >= 0 && tokens[position] !== symbol - componentCount) position--;
      else if (symbol === END || shortest[symbol] === 0) continue;
      else while (position >= 0 && ahead.starters.get(tokens[position])[symbol] === 0) position--;
    }
    return position;
  }

  private lastDot(dot: number): number {
    const { productions, dotCount } = this.split.grammar;
    const following = this.split.production[dot] + 1;
    return (following < productions.length ? productions[following].firstDot : dotCount) - 1;
  }

  /** The fewest tokens of the element or the gap directly after a dot. */
  private shortestAfter(dot: number): number {
    const { next, owner, shortest, production, grammar } = this.split;
    return next[dot] === END
      ? this.gaps[owner[dot] + grammar.productions[production[dot]].lhs + 1]
      : shortest[next[dot]];
  }

  private relaxChildren({ lhs, rhs, args, firstDot }: NumberedProduction, improved: Set<number>): void {
    if (rhs.length === 0) return;
    const { gaps } = this;
    const { next, shortest, grammar } = this.split;
    const lower = (symbol: number, gap: number, tokens: number): void => {
      if (!(tokens < gaps[this.firstGap(symbol) + gap])) return;
      gaps[this.firstGap(symbol) + gap] = tokens;
      improved.add(symbol);
    };
    // Tokens are counted from the start of the sentence, and a child's gap is the count since its previous component.
    const ends = rhs.map(() => 0);
    let tokens = gaps[this.firstGap(lhs)];
    let dot = firstDot;
    for (let arg = 0; arg < args.length; arg++, dot++) {
      for (const { isTerminal, symbol, child, component } of args[arg]) {
        if (!isTerminal) lower(symbol, component, tokens - ends[child]);
        tokens += shortest[next[dot++]];
        if (!isTerminal) ends[child] = tokens;
      }
      tokens += gaps[this.firstGap(lhs) + arg + 1];
    }
    for (let child = 0; child < rhs.length; child++) {
      const fanOut = grammar.fanOuts[rhs[child]];
      lower(rhs[child], fanOut, fanOut === 0 ? 0 : tokens - ends[child]);
    }
  }
}
