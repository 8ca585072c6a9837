/** Every question that a treebank's reader may have to guess at, with its answers. */
export const QUESTIONS = {
  /** The text in a bracket. `one-word` is a word that may have spaces, and `word+lemma` is `(N dogs dog)`. */
  leaves: ['words', 'one-word', 'word+lemma', 'word-lemma', 'word/lemma', 'word/tag'],
  /** A bracket with only a label: `(.)` as a word with no tag, or `(NP)` as a phrase with no words. */
  'empty-brackets': ['words', 'phrases'],
  /** Whether `NN-HD` in brackets is the tag `NN` with the function `HD`. */
  'tag-functions': ['yes', 'no'],
  /** The index of the first word in discbracket. */
  'first-index': ['0', '1'],
  /** `*T*-1` and the like, under another tag than `-NONE-`. */
  'trace-like': ['traces', 'words'],
  /** Which of the paired columns of CoNLL-2009 are read. */
  annotation: ['gold', 'predicted'],
  /** A blank line among one-line parses. */
  'blank-lines': ['failed', 'ignore'],
} as const;

type Table = typeof QUESTIONS;

/** An answer to a question, such as `leaves=word+lemma`. */
export type Assumption = { [Q in keyof Table]: `${Q}=${Table[Q][number]}` }[keyof Table];
