import type { BatchFlags } from '../batch/flags.js';
import type { GrammarFlags } from '../grammar-input.js';
import type { SearchFlags } from '../options.js';
import type { InputFlags } from '../sentences.js';
import type { ReaderFlags } from './reading.js';

export const FORMATS = [
  'text',
  'jsonl',
  'bracket',
  'discbracket',
  'derivation',
  'export',
  'conllu',
  'svg',
  'latex',
  'dot',
] as const;
type Format = (typeof FORMATS)[number];

export interface ParseFlags extends GrammarFlags, SearchFlags, InputFlags, ReaderFlags, BatchFlags {
  readonly schema: string;
  readonly format: Format;
  readonly count?: boolean;
  readonly inside?: boolean;
  readonly forest?: boolean;
  readonly rightmost?: boolean;
}
