import type { Guesses } from '@deduce/grammar/internal';
import type { Assumption, QUESTIONS } from '../assumptions.js';
import type { MarkedSentence, TreebankError, TreebankFormat } from '../sentence.js';

/** How to read a treebank. What is left out is guessed where the file needs it, with a warning. */
export interface ReadOptions {
  /** Detected from the content by default. */
  readonly format?: TreebankFormat;
  /** For bytes with no byte-order mark. By default the declared one, else UTF-8, else Windows-1252 with a warning. */
  readonly encoding?: string;
  /** The file's name, for messages. */
  readonly file?: string;
  /** Keep traces, such as Penn's `-NONE-`, as tokens. By default they go, with the phrases that hold nothing else. */
  readonly keepTraces?: boolean;
  /** Answers to what the reader would otherwise guess at, such as `leaves=word+lemma`. Each warning names them. */
  readonly assume?: readonly Assumption[];
  /** The columns of a CoNLL file, under the names of CoNLL-U. Those with other names are ignored. */
  readonly columns?: readonly string[];
  /**
   * The file's part in `evaluate`, which it is then read for. Each `-NONE-` is kept, and a skipped tree leaves a sentence
   * with no tokens. In the parsed file so does a blank line among one-line trees, and predicted columns are preferred.
   */
  readonly role?: 'gold' | 'parsed';
  /** If given, a bad tree is skipped and its fault comes here. Damaged text or XML still ends the reading. */
  readonly onBadTree?: (error: TreebankError) => void;
  readonly onWarning?: (message: string) => void;
}

export interface Place {
  readonly line: number;
  readonly column?: number;
}

/** A sentence as a reader gives it. With no id, it gets its number. */
export type ReadSentence = Omit<MarkedSentence, 'id'> & { readonly id?: string };

/** What a format's reader is given. */
export interface ReaderContext {
  readonly options: ReadOptions;
  /** Hands over a sentence that starts at `line`. */
  emit(sentence: ReadSentence, line: number): void;
  fail(at: Place | number, cause: string): never;
  readonly guesses: Guesses<typeof QUESTIONS>;
  /** Reports a guess that no answer settles, and what to do instead. Each `remedy` is given once for a file. */
  warn(line: number, guess: string, remedy: string): void;
  /** Reads a tree or a part of one. Returns false if it is bad and is to be skipped. */
  attempt(work: () => void): boolean;
}

/** A reader is pushed one line at a time, without its line end. */
export interface LineReader {
  line(text: string, number: number): void;
  end(): void;
}

/** What parts fields. A no-break space does not: it stands inside words such as `10 000`. */
export const SPACES: RegExp = /[ \t]+/;
