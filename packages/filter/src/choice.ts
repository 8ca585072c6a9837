/** Which filters to apply. */
export interface FilterChoice {
  /** What an item still needs must fit into the tokens that are left. */
  readonly length?: boolean;
  /** The terminals and preterminals that a pending item still needs must be in the rest of the input, in order. */
  readonly terminal?: boolean;
  /** The next token must be a left corner of what comes next; for a constituent, its neighbours must fit. */
  readonly leftCorner?: boolean;
  /** The tokens are only the beginning of a sentence: drop nothing at their end. Goes with `leftCorner` alone. */
  readonly prefix?: boolean;
}
