/** One component of one right-hand side nonterminal, both counted from 0. */
export interface Variable {
  readonly child: number;
  readonly component: number;
}

/** What an argument is made of. A string is a terminal, so a word never clashes with a nonterminal of its name. */
export type Element = string | Variable;

/**
 * A clause `lhs(args) -> rhs`. A context-free production has one argument: `A -> B 'x' C` has the `rhs` B, C and the
 * argument (child 0, 'x', child 1). An empty argument is ε.
 */
export interface Production {
  readonly lhs: string;
  readonly rhs: readonly string[];
  readonly args: readonly (readonly Element[])[];
  /** A plain factor, not a logarithm; 1 in a grammar with no weights. */
  readonly weight: number;
  /** The names that the user gave the variables, by child and component, for messages and traces. */
  readonly variableNames?: readonly (readonly string[])[];
  /** As yacc's `%prec`: the terminal whose precedence it has, in place of that of its own terminals. */
  readonly precedence?: string;
  /** Its EBNF rule was ambiguous or had an exception, and became an automaton: its children have no fixed places. */
  readonly rewritten?: boolean;
  /** The line of the grammar file, for messages. */
  readonly line?: number;
}

/** A `%token`, or with no name an `%ignore`. */
export interface TokenPattern {
  /** The terminal that stands for its matches. */
  readonly name?: string;
  /** The source of a regular expression, which gets the flag `u`. */
  readonly pattern: string;
  /** Any of `i`, `m` and `s`. */
  readonly flags?: string;
  readonly line?: number;
}

/** Operators that bind equally tightly. `precedence` is Bison's word for a level with no associativity. */
export interface PrecedenceLevel {
  readonly associativity: 'left' | 'right' | 'nonassoc' | 'precedence';
  readonly terminals: readonly string[];
  readonly line?: number;
}

/** A linear context-free rewriting system. A context-free grammar is one whose nonterminals all have fan-out 1. */
export interface Grammar {
  readonly start: string;
  readonly productions: readonly Production[];
  /** How the grammar was written: it decides whether productions print as clauses and trees with word positions. */
  readonly notation: 'cfg' | 'lcfrs';
  /** How the grammar was made from a treebank, so that those steps can be undone on its trees. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Nonterminals that the user did not write, such as those of EBNF's repetitions. In trees, their children replace them. */
  readonly helpers?: readonly string[];
  /** With any of these, the grammar finds the tokens of a text itself. Each other terminal matches its own spelling. */
  readonly patterns?: readonly TokenPattern[];
  /** Each character of a text is a token, and each terminal is one character or a class such as `[a-z]`. */
  readonly characters?: boolean;
  /** The levels of its operators, from the loosest to the tightest. */
  readonly precedence?: readonly PrecedenceLevel[];
}

/** A tree of productions, each by its index in the grammar. The children follow the production's `rhs`. */
export interface Derivation {
  readonly production: number;
  readonly children: readonly Derivation[];
}

/** A token of the sentence, with its position from 0. */
export interface Leaf {
  readonly token: string;
  readonly index: number;
}

/** A parse tree. Children are ordered by their first token, and branches may cross. */
export interface Tree {
  readonly label: string;
  readonly children: readonly (Tree | Leaf)[];
}

/** One thing that is wrong with a grammar, and as much of its place as is known. Lines and columns count from 1. */
export interface GrammarFault {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** What is wrong, without the place. */
  readonly reason: string;
}

/** The start of a message: `file:line: `, or as much of it as is known. */
export function place(file: string | undefined, line?: number): string {
  if (line === undefined) return file === undefined ? '' : `${file}: `;
  return file === undefined ? `line ${line}: ` : `${file}:${line}: `;
}

/** A fault in a grammar or in what was asked of it. The message is meant for the person who wrote the grammar. */
export class GrammarError extends Error {
  override readonly name: string = 'GrammarError';
  /** The place of the first fault. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** Each fault that the message tells of; none if it is about no place. */
  readonly faults: readonly GrammarFault[];

  constructor(message?: string, options?: { readonly cause?: unknown; readonly faults?: readonly GrammarFault[] }) {
    super(message, options);
    this.faults = options?.faults ?? [];
    [this.file, this.line, this.column] = [this.faults[0]?.file, this.faults[0]?.line, this.faults[0]?.column];
  }
}

/** The error for one fault, with the message `file:line: reason`. */
export function grammarError(fault: GrammarFault): GrammarError {
  return new GrammarError(place(fault.file, fault.line) + fault.reason, { faults: [fault] });
}

/** Refuses what plain JavaScript lets a caller pass for a grammar, such as its text or a parser. */
export function checkGrammar(grammar: Grammar): void {
  if (typeof grammar?.start === 'string' && Array.isArray(grammar.productions)) return;
  if ('backbone' in Object(grammar))
    throw new GrammarError('Expected a CFG or LCFRS; a feature grammar is for featureParser of @deduce/features');
  throw new GrammarError("Expected a grammar: make one with readGrammar or makeGrammar, or take a parser's .grammar");
}
