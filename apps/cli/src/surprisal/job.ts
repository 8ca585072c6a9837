import type { Rejection } from '@deduce/parser';
import type { SentenceMeasures, WordMeasures } from '@deduce/surprisal';
import type { BatchFlags } from '../batch/flags.js';
import type { GrammarFlags } from '../grammar-input.js';
import type { InputText } from '../input/texts.js';
import type { LimitFlags } from '../options.js';
import type { ReaderFlags } from '../parse/reading.js';
import type { InputFlags } from '../sentences.js';

export const FORMATS = ['text', 'tsv', 'csv', 'jsonl', 'svg'] as const;

export interface SurprisalFlags extends GrammarFlags, InputFlags, ReaderFlags, LimitFlags, BatchFlags {
  readonly format: (typeof FORMATS)[number];
  readonly entropy?: boolean;
  readonly next?: number;
  readonly assumeProper?: boolean;
}

/** Besides the library's: `skipped` is punctuation that was taken out, and `failed` all of a sentence with no results. */
type Status = WordMeasures['status'] | 'skipped' | 'failed';

/** The measures of a word or of the end, as far as there are any. */
export type Row = Partial<Omit<WordMeasures & SentenceMeasures['end'], 'status'>> & {
  /** What the grammar took the word for, where that is something else, such as its tag. */
  readonly terminal?: string;
  readonly status?: Status;
};

/** One sentence with what was found. */
export interface Outcome {
  readonly number: number;
  readonly text?: InputText;
  readonly start?: SentenceMeasures['start'];
  readonly words: readonly (Row & { readonly word: string })[];
  readonly end: Row;
  readonly error?: Omit<Rejection, 'kind'> & { readonly kind: Rejection['kind'] | 'divergence' };
}
