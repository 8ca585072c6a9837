import {
  type Agenda,
  aStar,
  beam,
  bestFirst,
  buckets,
  fifo,
  type ItemType,
  lifo,
  type Measure,
  measure,
  RuleError,
} from '@deduce/core';
import { agendaNames } from '../options.js';
import type { System } from '../prepare/system.js';
import { positionFields } from '../schema/extent.js';
import type { AgendaName } from '../schema/schema.js';
import { depthFirst } from './depth-first.js';

/** The agenda of a name, for one sentence. */
export function* namedAgenda(
  name: AgendaName,
  system: System,
  tokens: Int32Array,
  maxMemory?: number,
): Generator<void, Agenda> {
  switch (name) {
    case 'fifo':
      return fifo();
    case 'lifo':
      return lifo();
    case 'diagonal':
      return buckets(...system.types.map((type) => extentKey(system, type, 0)));
    case 'line':
      return buckets(...system.types.map((type) => extentKey(system, type, tokens.length + 1)));
    case 'depth-first':
    case 'word-by-word':
      return depthFirst(name === 'word-by-word');
    case 'best-first':
      return bestFirst();
    case 'a-star': {
      const bound = system.canEstimate(tokens) ? yield* (yield* system.bound())(tokens, maxMemory) : undefined;
      return aStar(...(bound === undefined ? [] : yield* bound.measures()));
    }
    default:
      throw new RuleError(`There is no agenda "${name}"; there are ${agendaNames.join(', ')}`);
  }
}

/** Only constituents compete, where there are any: the other items of a cell have weights that don't compare. */
export function beamAgenda(width: number, system: System, length: number): Agenda {
  const types = system.rules.constituents?.length ? system.rules.constituents : system.types;
  return beam(width, ...types.map((type) => extentKey(system, type, length + 1)));
}

/** An item's width, plus its end position times `endFactor`. */
function extentKey(system: System, type: ItemType, endFactor: number): Measure {
  const fields = positionFields(type);
  const ofTwo = (i: number, j: number): number => Math.max(i, j) * endFactor + Math.abs(j - i);
  const ofRanges = (...bounds: number[]): number =>
    bounds.reduce((width, bound, at) => width + (at % 2 === 0 ? -bound : bound), Math.max(0, ...bounds) * endFactor);
  const ofAny = (...bounds: number[]): number =>
    bounds.length === 0 ? 0 : ofTwo(Math.min(...bounds), Math.max(...bounds));
  const key = fields.length === 2 ? ofTwo : system.isConstituent(type) ? ofRanges : ofAny;
  return measure(type, fields, key as (...values: unknown[]) => number);
}
