import type { Grammar } from '@deduce/grammar';
import type { GrammarFlags, SearchFlags } from '../options.js';
import type { InputFlags } from '../sentences.js';

export const FORMATS = ['text', 'jsonl', 'bracket', 'discbracket', 'export', 'conllu', 'svg', 'latex', 'dot'] as const;
type Format = (typeof FORMATS)[number];

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface ParseFlags extends GrammarFlags, SearchFlags, InputFlags {
  readonly schema: string;
  readonly format: Format;
  readonly jobs: number;
  readonly best?: number;
  readonly count?: boolean;
  readonly inside?: boolean;
  readonly forest?: boolean;
  readonly output?: string;
  readonly tagged?: boolean;
  readonly keepMarks?: boolean;
  readonly mergeSplit?: boolean;
  readonly removePunctuation?: boolean;
  readonly maxLength?: number;
  readonly shard?: Shard;
  readonly progress?: boolean;
}

/** All that a thread needs to answer sentences. It is plain data. */
export interface Job {
  /** A path, or the grammar itself if its file can be read only once. */
  readonly grammar: string | Grammar;
  readonly flags: ParseFlags;
  /** The terminal's width, if the results go to one. */
  readonly columns?: number;
}

/** What is to be written for one sentence. It is plain data. */
export interface Answer {
  readonly number: number;
  /** The exit status that it calls for. */
  readonly status: number;
  /** Its text; in the formats that draw, each picture. */
  readonly parts: readonly string[];
  readonly warnings: readonly string[];
}
