import type { ItemType } from '@deduce/core';

/** Items that have got up to a position, and have the rest of a production still to find from there. */
export interface PendingRole {
  readonly type: ItemType;
  /** The field that says what remains. */
  readonly state: string;
  /** The field with the position reached. */
  readonly at: string;
  /** For states that are not simply dots: how many there are, and the dots that each stands for. */
  readonly states?: { readonly count: number; dots(state: number): readonly number[] };
}

/** What a schema's items mean. Filters and estimates work on any schema that says so. */
export interface ItemRoles {
  /** Types of finished constituents, whose fields are the nonterminal, then the start and end of each component. */
  readonly constituents?: readonly ItemType[];
  readonly pending?: readonly PendingRole[];
}
