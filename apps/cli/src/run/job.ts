import type { BackEnd } from '@deduce/core';
import type { RowsOptions } from '@deduce/render';
import type { BatchFlags } from '../batch/flags.js';
import type { Answer } from '../batch/task.js';
import type { LimitFlags } from '../options.js';
import type { ScoreFlags } from '../scores/flags.js';

export const FORMATS = ['text', 'jsonl', 'svg', 'latex', 'npy', 'npz'] as const;

export interface RunFlags extends ScoreFlags, LimitFlags, BatchFlags {
  readonly format: (typeof FORMATS)[number];
  readonly random?: boolean;
  readonly count?: boolean;
  readonly inside?: boolean;
  readonly entropy?: boolean;
  readonly sample?: number;
  /** These two name relations. */
  readonly marginals?: readonly string[];
  readonly maxMarginals?: readonly string[];
  readonly style?: RowsOptions['style'];
  readonly backEnd?: BackEnd;
}

/** One input's part of an array that is to be saved. */
export interface Slice {
  readonly shape: readonly number[];
  /** The shape that its table had in the input's batch. */
  readonly padded?: readonly number[];
  readonly values: Float64Array;
}

export interface RunAnswer extends Answer {
  /** In the NumPy formats, by name. An input that failed has none. */
  readonly slices?: ReadonlyMap<string, Slice>;
  /** With the slices: its length in each position domain. */
  readonly lengths?: ReadonlyMap<string, number>;
}

export const isNumPyFormat = (format: string): boolean => format === 'npy' || format === 'npz';
