import type { Lengths } from './lengths.js';
import type { Lookahead } from './lookahead.js';
import type { SplitGrammar } from './split-grammar.js';

/** What the filters know of a grammar. */
export interface Tables {
  readonly split: SplitGrammar;
  readonly lengths: Lengths | undefined;
  readonly ahead: Lookahead;
  readonly behind: Lookahead;
}
