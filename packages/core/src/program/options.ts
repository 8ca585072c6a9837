import type { UsedRow } from '../derivations/forest.js';
import { RuleError } from '../errors.js';
import type { Agenda } from '../language/agenda.js';
import type { Rule } from '../language/inference.js';
import type { Item } from '../language/item.js';
import type { Filter } from '../language/item-function.js';

/** What a run keeps: only whether the goal is derivable, its best derivation, or all of them. */
export type Keep = 'recognition' | 'best' | 'forest';

/** How rules are run: as nested loops over dense arrays, or by taking items from an agenda one at a time. */
export type BackEnd = 'sweep' | 'agenda';

/** When a run gives up, with a `LimitError`. */
export interface Limits {
  readonly maxItems?: number;
  /** In bytes, for the chart and its steps. Default: 2 GiB. */
  readonly maxMemory?: number;
  /** In seconds: for the run, and anew for each extension of it and each question to its chart. */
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
      /** If it has `given` items: the other firings that make the same step. The run adds to it as it goes. */
      readonly repeats?: readonly { readonly rule: Rule; readonly given: readonly Item[] }[];
      /** The label of the row that the step used, or -1. */
      readonly label: number;
      /** The weighted or labelled rows that the step used. */
      readonly rows: readonly UsedRow[];
    };

/** How to run a rule set on one input. */
export interface RunOptions extends Limits {
  /** Default: `'forest'`. `'sum'` answers the same questions, and lets a sweep do so with no forest. */
  readonly keep?: Keep | 'sum';
  /** Forces a back end; a sweep that can't be had is an error. Default: as `engine.plan` says. */
  readonly backEnd?: BackEnd;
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

export const wantsOnlyBest = ({ keep }: RunOptions): boolean => keep === 'best' || keep === 'recognition';

export function checkOptions({ keep = 'forest', backEnd = 'agenda' }: RunOptions): void {
  if (keep !== 'forest' && keep !== 'best' && keep !== 'sum' && keep !== 'recognition') {
    throw new RuleError(`keep must be 'recognition', 'best', 'sum' or 'forest', not ${keep}`);
  }
  if (backEnd !== 'agenda' && backEnd !== 'sweep')
    throw new RuleError(`backEnd must be 'sweep' or 'agenda', not ${backEnd}`);
}
