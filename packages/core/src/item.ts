/** An item of a chart, with its values by field name. */
export interface Item {
  readonly type: { readonly name: string };
  readonly fields: Readonly<Record<string, unknown>>;
  /** The item in its type's notation. */
  toString(): string;
}
