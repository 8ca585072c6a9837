import { GrammarError } from '@deduce/grammar';
import { grammarError, readAssumption } from '@deduce/grammar/internal';

/** Every question that a reader may have to guess at, with its answers. */
export const QUESTIONS = {
  /** Names with no rule. */
  names: ['words', 'nonterminals'],
  /** `λ` or `null` as a whole alternative. */
  lambda: ['empty', 'word'],
  /** A number before or after a rule. */
  numbers: ['weights', 'labels', 'words'],
  /** `aSb` and `(E)`. */
  glued: ['apart', 'whole'],
  /** Unquoted brackets, `?`, `*` and `+`. */
  operators: ['ebnf', 'words'],
  /** `(A)`, with no bar inside and no mark after it. */
  parentheses: ['groups', 'options', 'words'],
  /** `[abc]`. */
  brackets: ['options', 'classes'],
  /** `[01]` as a whole alternative. */
  digits: ['class', 'weight'],
  /** `{A}`, with no mark after it. */
  braces: ['repetitions', 'groups'],
  commas: ['separators', 'words'],
  /** `||` between two symbols. */
  bars: ['alternatives', 'word'],
  /** A `;` or `.` after every rule, or a `,` after all but the last. */
  endings: ['marks', 'words'],
  /** `s ---> [np, vp].` in Prolog. */
  lists: ['categories', 'words'],
  backslashes: ['escapes', 'plain'],
  /** `#` or `//` inside a rule. */
  'comment-signs': ['comments', 'symbols'],
  /** The `%left`, `%right` and `%nonassoc` of a yacc file. */
  precedence: ['ignore', 'apply'],
} as const;

const COMMENT = /^[ \t]*(?:#|%|;|\/\/|[(/]\*)[ \t]*%assume[ \t](.*)/gm;

type Table = typeof QUESTIONS;

/** An answer to a question, such as `numbers=words`. */
export type Assumption = { [Q in keyof Table]: `${Q}=${Table[Q][number]}` }[keyof Table];

/** The answers that the user gave: in comments such as `# %assume numbers=words`, and then by the option. */
export function readAssumptions(
  text: string,
  file: string | undefined,
  given: readonly string[] = [],
): Map<string, string> {
  const comments = text.includes('%assume') ? [...text.matchAll(COMMENT)] : [];
  const written = comments.flatMap(({ 1: list, index }) =>
    (list.match(/\w[\w=-]*/g) ?? []).map((it) =>
      readAssumption(QUESTIONS, it, (reason) =>
        grammarError({ file, line: text.slice(0, index).split('\n').length, reason }),
      ),
    ),
  );
  return new Map(
    written.concat(given.map((it) => readAssumption(QUESTIONS, it, (reason) => new GrammarError(reason)))),
  );
}
