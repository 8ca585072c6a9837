import { type Grammar, terminalsOf } from '@deduce/grammar';
import { takesText } from '@deduce/grammar/internal';
import { readGrammar } from '@deduce/grammar-io';
import type { Job } from '../state/settings.js';
import { tokensOf } from './tokens.js';

/** A job's grammar, and its sentence as that grammar takes it. */
export interface GrammarInput {
  readonly grammar: Grammar;
  readonly warnings: readonly string[];
  /** A text as it stands, or else the tokens. */
  readonly input: string | readonly string[];
  /** Whether the setting for characters, turned the other way, would make every token a word of the grammar. */
  readonly fitsOtherwise: boolean;
}

function read(job: Job, characters: boolean): Pick<GrammarInput, 'grammar' | 'warnings'> {
  const warnings: string[] = [];
  return { grammar: readGrammar(job.grammar, { characters, onWarning: (it) => warnings.push(it) }), warnings };
}

export function grammarInput(job: Job): GrammarInput {
  const written = read(job, false);
  if (takesText(written.grammar)) return { ...written, input: job.sentence, fitsOtherwise: false };
  const words = terminalsOf(written.grammar);
  const fitsOtherwise = tokensOf(job.sentence, !job.characters).every((token) => words.has(token));
  if (!job.characters) return { ...written, input: tokensOf(job.sentence, false), fitsOtherwise };
  const spelled = read(job, true);
  // Spaces only lay a string out, unless the grammar may have a use for them.
  const keepsSpaces = [...terminalsOf(spelled.grammar)].some((terminal) => /\s|^\[./.test(terminal));
  return { ...spelled, input: keepsSpaces ? job.sentence : tokensOf(job.sentence, true), fitsOtherwise };
}
