import type { GrammarFormat } from '@deduce/grammar-io';
import type { Automaton } from '@deduce/parser';
import type { TrainingExample, TrainOptions } from '@deduce/train';
import type { Counts } from '@deduce/train/internal';
import type { BatchFlags } from '../batch/flags.js';
import type { Answer, Task } from '../batch/task.js';
import type { GrammarFlags } from '../grammar-input.js';
import type { LimitFlags } from '../options.js';
import type { ReaderFlags } from '../parse/reading.js';
import type { InputFlags } from '../sentences.js';

export interface TrainFlags
  extends GrammarFlags,
    InputFlags,
    ReaderFlags,
    LimitFlags,
    Pick<TrainOptions, 'pseudocount' | 'iterations' | 'tolerance'>,
    Omit<BatchFlags, 'format'> {
  readonly schema: string;
  readonly viterbi?: boolean;
  readonly brackets?: boolean;
  readonly normalize?: boolean;
  readonly jitter?: number;
  readonly seed?: number;
  readonly merge?: readonly string[];
  readonly log?: string;
  readonly to?: GrammarFormat;
  readonly prune?: boolean;
}

/** One example of the corpus. It is plain data: a string is a text to be scanned, and an automaton is in OpenFst's format. */
export interface Entry extends Task {
  /** What messages call it: its id in a treebank, else its number. */
  readonly id: string;
  readonly example: Exclude<TrainingExample, Automaton> | { readonly automaton: string };
}

/** An example under one iteration's weights. All of an iteration's tasks share the array, so a batch sends it once. */
export interface CountTask extends Entry {
  readonly iteration: number;
  readonly weights: Float64Array;
}

/** Without `logWeight`, the example had no parse or hit a limit. */
export interface CountAnswer extends Answer {
  readonly logWeight?: number;
  /** The productions that it uses, and how often. */
  readonly used?: Int32Array;
  readonly counts?: Float64Array;
}

/** The counts of a corpus or a shard, in which `skipped` includes the examples that hit a limit. */
export interface Tally extends Counts {
  readonly limited: number;
}
