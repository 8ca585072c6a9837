import type { Item, ItemType } from '@deduce/core';
import type { RangeVector } from '@deduce/grammar';

export const positionFields = ({ fields }: ItemType): string[] =>
  Object.keys(fields).filter((name) => fields[name].kind === 'position');

export const positionsOf = ({ type, fields }: Item): number[] =>
  positionFields(type).map((name) => fields[name] as number);

/** How far an item has got in the input. */
export const endOf = (item: Item): number => Math.max(0, ...positionsOf(item));

/** The range from an item's first position to its last, if it has any. */
export function extent(item: Item): RangeVector {
  const positions = positionsOf(item);
  return positions.length === 0 ? [] : [[Math.min(...positions), Math.max(...positions)]];
}
