import type { Item, ItemType } from '../language/item.js';
import type { RuleSet } from '../language/rule.js';
import { printValue } from '../print.js';
import type { Codec } from './codec.js';
import type { Kind } from './program.js';

/** An item read out of a chart. It copies its values, and so outlives the chart. */
export class ChartItem implements Item {
  readonly type: ItemType;
  readonly fields: Record<string, unknown>;
  readonly #ruleSet: RuleSet;

  constructor(ruleSet: RuleSet, codec: Codec, kind: Kind, codes: ArrayLike<number>, at: number) {
    this.type = kind.source as ItemType;
    this.fields = Object.fromEntries(
      kind.fieldNames.map((name, column) => [name, codec.decode(kind.domains[column], codes[at + column])]),
    );
    this.#ruleSet = ruleSet;
  }

  get printed(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(this.type.fields).map(([name, domain]) => [
        name,
        printValue(this.#ruleSet, domain, this.fields[name]),
      ]),
    );
  }

  toString(): string {
    return this.#ruleSet.print?.(this) ?? this.type.notation(this.printed);
  }
}
