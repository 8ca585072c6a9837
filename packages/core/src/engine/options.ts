import type { Agenda } from '../language/agenda.js';
import type { Item } from '../language/item.js';
import type { Filter } from '../language/item-function.js';
import type { Rule } from '../language/rule.js';
import type { Keep } from './machine.js';

/** When a run gives up, with a `LimitError`. */
export interface Limits {
  readonly maxItems?: number;
  /** In bytes, for the chart and its steps. Default: 2 GiB. */
  readonly maxMemory?: number;
  /** In seconds. In an incremental run, for each extension. */
  readonly timeout?: number;
  /** An AbortSignal, looked at as the run goes. */
  readonly signal?: { readonly aborted: boolean };
}

/** What happens in a run. One item is one object throughout. */
export type RunEvent =
  | { readonly kind: 'take'; readonly item: Item }
  | {
      /** A step derived a `new` item or a `known` one; or a filter `dropped` its consequent. */
      readonly kind: 'new' | 'known' | 'dropped';
      readonly item: Item;
      readonly rule: Rule;
      readonly from: readonly Item[];
      readonly given: readonly Item[];
      /** The label of the row that the step used, or -1. */
      readonly label: number;
    };

/** How to run a rule set on one input. */
export interface RunOptions extends Limits {
  /** Default: `'forest'`. */
  readonly keep?: Keep;
  /** Default: best-first where only the best derivation of a weighted rule set is kept, unless `incremental`; else FIFO. */
  readonly agenda?: Agenda;
  readonly filters?: readonly Filter[];
  /** Lets `chart.extend` add to the input. Only the goal may then use `end`. */
  readonly incremental?: boolean;
  /** Runs the interpreter instead of generated code: the same results, far more slowly. */
  readonly interpret?: boolean;
  /** Is told of each event. This too runs the interpreter. */
  observe?(event: RunEvent): void;
}
