import { quote } from '@deduce/grammar/internal';

/** The formats that can be read. `export` is Negra's, `tiger` and `alpino` are XML, and `malt` is Malt-TAB. */
export type TreebankFormat =
  'export' | 'tiger' | 'alpino' | 'bracket' | 'discbracket' | 'conllu' | 'conllx' | 'conll2009' | 'malt';

/** An edge to a second parent, which Negra and TIGER use for shared arguments. */
export interface SecondaryEdge {
  readonly edge: string;
  /** An index into the sentence's `phrases`. */
  readonly parent: number;
}

/** A word with what the treebank says of it. A field that the file leaves blank is absent. */
export interface Token {
  readonly word: string;
  readonly lemma?: string;
  /** The part of speech; in CoNLL, the coarse one (UPOS). */
  readonly tag?: string;
  /** CoNLL's language-specific part of speech (XPOS), or Alpino's `pt`. */
  readonly fineTag?: string;
  /** What follows the tag in brackets: `-HD` for `NN-HD`. */
  readonly suffix?: string;
  readonly morphology?: string;
  /** The grammatical function, or the dependency relation. */
  readonly edge?: string;
  /** In a phrase-structure tree, an index into the sentence's `phrases`. */
  readonly parent?: number;
  readonly secondary?: readonly SecondaryEdge[];
  /** In a dependency tree, the number of the head word from 1, or 0 for the root. */
  readonly head?: number;
  /** CoNLL-U's DEPS column. */
  readonly enhanced?: string;
  /** CoNLL-U's MISC column. */
  readonly misc?: string;
}

/** A node above the parts of speech. */
export interface Phrase {
  readonly label: string;
  /** An index into the sentence's `phrases`; absent on the root. */
  readonly parent?: number;
  /** The grammatical function: `SBJ` for Penn's `NP-SBJ-1`. */
  readonly edge?: string;
  /** What follows the label in brackets: `-SBJ-1` for `NP-SBJ-1`. */
  readonly suffix?: string;
  readonly morphology?: string;
  readonly secondary?: readonly SecondaryEdge[];
}

/** A sentence with its tree, if it has one. It is flat, plain data, so a tree of any depth can go to a worker. */
export interface Sentence {
  /** The file's id, or the sentence's number from 1 where the format has none. */
  readonly id: string;
  readonly tokens: readonly Token[];
  /** The phrase-structure tree. The first phrase is the root. */
  readonly phrases?: readonly Phrase[];
  readonly comments?: readonly string[];
  /** CoNLL-U's multiword tokens and empty nodes as written, each with the number of words that precede it. */
  readonly extraLines?: readonly { readonly after: number; readonly text: string }[];
  /** Whether it stands for a failed parse: a flat tree, or one with no words such as `(())`. */
  readonly noParse?: boolean;
  /** Where the sentence starts, as `file:line`, for messages. */
  readonly location?: string;
}

/** A sentence with what the readers tell `evaluate` of how it was written. */
export interface MarkedSentence extends Sentence {
  /** What the file has in place of a tree. Only a file that is read with a `role` gives such sentences. */
  readonly gap?: 'blank' | 'bad';
  /** Set on a tree in plain brackets. A root with no label is called `ROOT`. */
  readonly plainRoot?: 'labelled' | 'unlabelled';
}

/** A fault in a treebank or in what was asked of it. The message is meant for the user. */
export class TreebankError extends Error {
  override readonly name: string = 'TreebankError';
  readonly file?: string;
  /** From 1; absent if the fault has no one place. */
  readonly line?: number;
  /** From 1. It is 1 for a fault of a whole line or sentence. */
  readonly column?: number;

  constructor(message?: string, options: { file?: string; line?: number; column?: number; cause?: unknown } = {}) {
    super(message, options);
    this.file = options.file;
    this.line = options.line;
    this.column = options.column ?? (options.line === undefined ? undefined : 1);
  }
}

/** Runs `work`, and hands a `TreebankError` to `onBadTree` if there is one. Returns whether the work was done. */
export function attempt(work: () => void, onBadTree: ((error: TreebankError) => void) | undefined): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!onBadTree || !(error instanceof TreebankError)) throw error;
    onBadTree(error);
    return false;
  }
}

export const ROOT = 'ROOT';
export const ROOT_LABELS: ReadonlySet<string> = new Set([ROOT, 'TOP', 'VROOT']);
export const NO_PARSE_LABEL = 'NOPARSE';
export const NO_PARSE_RELATION = 'dep:noparse';
export const TRACE_TAG = '-NONE-';

/** An error whose fields point at the start of a sentence. */
export function errorAt({ location = '' }: Sentence, message: string): TreebankError {
  const [, file, line] = /^(.*):(\d+)$/s.exec(location) ?? [];
  return new TreebankError(message, line ? { file, line: Number(line) } : {});
}

export function sentenceError(sentence: Sentence, cause: string): TreebankError {
  return errorAt(sentence, `${sentence.location ? `${sentence.location}: ` : ''}sentence ${sentence.id} ${cause}`);
}

/** Refuses what plain JavaScript lets a caller pass for a sentence, such as a tree or a file's text. */
export function checked<S extends Sentence>(sentence: S): S {
  if (Array.isArray(sentence?.tokens)) return sentence;
  throw new TreebankError('Expected a sentence: get one from readTreebank, or make one of a tree with treeSentence');
}

export function hasDependencies(sentence: Sentence): boolean {
  return sentence.tokens.length > 0 && sentence.tokens.every((token) => token.head !== undefined);
}

/**
 * Makes a sentence with no tree. With `tagged`, each token is `word/TAG`, split at its last slash; one with no tag
 * throws a `TreebankError`.
 */
export function makeSentence(tokens: readonly string[], options: { id?: string; tagged?: boolean } = {}): Sentence {
  const { id = '1', tagged = false } = options;
  const split = (token: string): Token => {
    // The last character is never the separator, so that `///` is a slash tagged as one.
    const slash = token.lastIndexOf('/', token.length - 2);
    if (slash < 1) throw new TreebankError(`sentence ${id}: ${quote(token)} has no tag; write word/TAG`);
    return { word: token.slice(0, slash), tag: token.slice(slash + 1) };
  };
  return { id, tokens: tokens.map((word) => (tagged ? split(word) : { word })) };
}
