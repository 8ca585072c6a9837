import { quote } from '@deduce/grammar/internal';
import type { LineReader, Place, ReaderContext } from '../reader.js';

export interface Bracket extends Place {
  label: string;
  /** An index into the tree's `brackets`; -1 on the root. */
  readonly parent: number;
  /** How many brackets and leaves it holds directly. */
  brackets: number;
  leaves: number;
}

/** Text in a bracket. A bracket with only a label has one leaf that is blank. */
interface Leaf {
  readonly text: string;
  readonly parent: number;
}

/** A tree as it is written, before anything is made of its labels and leaves. A blank line has no brackets. */
export interface WrittenTree {
  readonly line: number;
  readonly id?: string;
  /** Parents come before their children. */
  readonly brackets: Bracket[];
  readonly leaves: Leaf[];
  /** What follows it after a tab. */
  tail?: string;
}

export interface Scanner extends LineReader {
  isInTree(): boolean;
}

/** A line between trees that holds none: a comment, or the banner of a Penn Treebank file. */
export const BRACKET_COMMENT: RegExp = /^\s*(#|%%|;;|\*x\*)/;
/** What parsers print in place of a tree. */
export const FAILURE: RegExp = /^\s*(?:(?:null|None|SENTENCE_SKIPPED_OR_UNPARSABLE)\s*$|No parse\b|Sentence skipped\b)/;
/** A parser's score, or a number, before a tree. */
export const SCORE: RegExp = /^\s*-?(?:\d[\d.]*(?:[eE][-+]?\d+)?|Infinity|inf)[ \t]+(?=\((?:[^\s()]+[ (]| *[()]))/;
/** The markup around the trees of the Chinese Treebank. */
const MARKUP = /^\s*<\/?[A-Za-z][^()]*>\s*$/;

const PLAIN_TOKEN = /[()]|[^\s()]+/g;
/** Spaces beyond ASCII stay inside a word, or are the whole word. */
const TOKEN = /[()]|[^\s()]+(?:[^\S \t]+[^\s()]+)*|(?<=[^\s()] )[^\S \t](?=\))/g;
/** Text pasted from a web page has no-break spaces even after labels, and there they all part tokens. */
const PASTED = /\([^\s()]+[^\S \t]/;
const TAIL = / *\t\s*(\S.*)/y;

/** Finds the trees in lines of text. */
export function scanner(context: ReaderContext, onTree: (tree: WrittenTree) => void): Scanner {
  let tree: WrittenTree = { line: 0, brackets: [], leaves: [] };
  let [at, expectsLabel, isOneLineEach] = [-1, false, true];
  let id: string | undefined;

  const open = (line: number, column: number): void => {
    if (at < 0) [tree, id] = [{ line, id, brackets: [], leaves: [] }, undefined];
    else tree.brackets[at].brackets++;
    at = tree.brackets.push({ label: '', parent: at, brackets: 0, leaves: 0, line, column }) - 1;
  };

  const addLeaf = (text: string): void => {
    tree.leaves.push({ text, parent: at });
    tree.brackets[at].leaves++;
  };

  const close = (line: number, column: number): void => {
    if (at < 0) context.fail({ line, column }, 'this ")" closes nothing');
    const bracket = tree.brackets[at];
    const isEmpty = bracket.brackets + bracket.leaves === 0;
    if (at > 0 && !bracket.label && !(isEmpty && at === 1)) {
      const hint = isEmpty
        ? 'a parenthesis as a word is written -LRB-'
        : `does the tree at line ${tree.line} lack a ")"?`;
      context.fail(bracket, `a bracket has no label; ${hint}`);
    }
    if (isEmpty) addLeaf('');
    at = bracket.parent;
  };

  /** Returns whether the tree took the rest of the line. */
  const finish = (text: string, end: number): boolean => {
    TAIL.lastIndex = end;
    const tail = TAIL.exec(text)?.[1].trim();
    // Words may start with a parenthesis, but so does a next tree.
    if (tail && (!/^[()]/.test(tail) || (/^. /.test(tail) && tree.leaves.every((leaf) => /^\d+$/.test(leaf.text))))) {
      tree.tail = tail;
    }
    // NLTK prints a probability after a tree.
    if (tree.brackets.length > 1 || !/^(?:p|logprob)=[-\d]/.test(tree.brackets[0].label)) onTree(tree);
    return tree.tail !== undefined;
  };

  const line = (written: string, number: number): void => {
    let text = written;
    if (at >= 0) isOneLineEach = false;
    else if (!text.trim()) return void (isOneLineEach && onTree({ line: number, brackets: [], leaves: [] }));
    else if (BRACKET_COMMENT.test(text) || MARKUP.test(text)) return;
    else text = FAILURE.test(text) ? '()' : text.replace(SCORE, (score) => ' '.repeat(score.length));
    const tokens = /[^\S \t]/.test(text) && !PASTED.test(text) ? TOKEN : PLAIN_TOKEN;
    tokens.lastIndex = 0;
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
      const { 0: token, index } = match;
      const isLabel = expectsLabel;
      expectsLabel = token === '(';
      if (token === '(') open(number, index + 1);
      else if (token === ')') {
        close(number, index + 1);
        if (at < 0 && finish(text, index + 1)) return;
      } else if (at < 0) {
        if (!/.\|$/.test(token))
          context.fail({ line: number, column: index + 1 }, `expected "(", but found ${quote(token)}`);
        id = token.slice(0, -1);
      } else if (isLabel) tree.brackets[at].label = token;
      else addLeaf(token);
    }
  };

  const end = (): void => {
    let depth = 0;
    for (let above = at; above >= 0; above = tree.brackets[above].parent) depth++;
    if (depth > 0) context.fail(tree.brackets[0], `the tree that starts here lacks ${depth} ")"`);
  };
  return { line, end, isInTree: () => at >= 0 };
}
