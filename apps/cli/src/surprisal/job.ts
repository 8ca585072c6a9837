import type { BatchFlags } from '../batch/flags.js';
import type { GrammarFlags, LimitFlags } from '../options.js';
import type { ReaderFlags } from '../parse/reading.js';
import type { InputFlags } from '../sentences.js';

export const FORMATS = ['text', 'tsv', 'csv', 'jsonl', 'svg'] as const;

export interface SurprisalFlags extends GrammarFlags, InputFlags, ReaderFlags, LimitFlags, BatchFlags {
  readonly format: (typeof FORMATS)[number];
  readonly entropy?: boolean;
  readonly next?: number;
  readonly assumeProper?: boolean;
}
