import { type Filter, filter, type ItemType } from '@deduce/core';
import type { FilterChoice } from './choice.js';
import type { Tables } from './tables.js';

/** Keeps the constituents that leave room for what must surround them, and whose neighbouring tokens can. */
export function constituentFilter(tables: Tables, type: ItemType, tokens: Int32Array, choice: FilterChoice): Filter {
  const { split, lengths, ahead, behind } = tables;
  const { firstComponent } = split;
  const fields = Object.keys(type.fields);
  const n = tokens.length;
  const edge = split.grammar.terminals.length;
  const gaps = choice.length ? lengths?.gaps : undefined;
  const looksAround = choice.leftCorner === true;
  const fits = (symbol: number, component: number, previous: number, from: number, to: number): boolean => {
    const at = firstComponent[symbol] + component;
    if (gaps !== undefined && from - previous < gaps[at + symbol]) return false;
    if (!looksAround) return true;
    return (
      ahead.followed.get(to < n ? tokens[to] : edge)[at] === 1 &&
      behind.followed.get(from > 0 ? tokens[from - 1] : edge)[at] === 1
    );
  };
  const endsWell = (symbol: number, to: number): boolean =>
    gaps === undefined || n - to >= gaps[firstComponent[symbol + 1] + symbol];
  const anyFanOut = (...values: number[]): boolean => {
    for (let at = 1; at < values.length; at += 2) {
      if (!fits(values[0], at >> 1, at === 1 ? 0 : values[at - 1], values[at], values[at + 1])) return false;
    }
    return values.length === 1 || endsWell(values[0], values[values.length - 1]);
  };
  const fanOutOne = (symbol: number, from: number, to: number): boolean =>
    fits(symbol, 0, 0, from, to) && endsWell(symbol, to);
  return filter(type, fields, (fields.length === 3 ? fanOutOne : anyFanOut) as (...values: unknown[]) => boolean);
}
