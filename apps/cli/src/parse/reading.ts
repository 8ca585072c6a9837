import { type Grammar, type Tree, terminalsOf } from '@deduce/grammar';
import { quote, takesText } from '@deduce/grammar/internal';
import type { Automaton, ParseResult, Parser, Rejection, Token } from '@deduce/parser';
import type { Sentence, TreebankAdapter } from '@deduce/treebank';
import { UsageError } from '../errors.js';
import type { InputSentence } from '../sentences.js';

/** How tokens become terminals, and parses the user's trees. */
export interface ReaderFlags {
  readonly tagged?: boolean;
  readonly terminals?: 'words' | 'tags';
  readonly keepMarks?: boolean;
  readonly mergeSplit?: boolean;
  readonly removePunctuation?: boolean;
}

export type Input = readonly string[] | readonly Token[] | Text | Automaton;
/** A text, with its number of tokens, and the result that a parser found them for. */
export type Text = Readonly<{ content: string; length: number; parser: Parser; result: ParseResult }>;

/** On a cycle a path may have any length, and the number of states stands in for it. */
export const lengthOf = (input: Input): number =>
  'states' in input ? Math.min(input.maxLength, input.states.length) : input.length;

/** A sentence as the grammar sees it, with the way back to the user's words and labels. */
export interface Reading {
  readonly terminals: readonly string[];
  /** What to parse in place of the terminals, so that a fault gets its line and column. */
  readonly input?: Input;
  /** Whether its trees are taken back to a treebank's form. */
  readonly isAdapted?: boolean;
  /** Where they are: for each terminal, the position of its token. */
  positions?(): readonly number[];
  /** Set if the sentence can't be parsed as it is written. */
  readonly fault?: Rejection;
  /** The same rejection, with its position counted in the user's tokens. */
  placed(rejection: Rejection): Rejection;
  tree(parse: Tree): Tree;
  /** The sentence with this parse, or with a flat tree for none. */
  annotate(parse: Tree | undefined): Promise<Sentence>;
}

interface Adapters {
  readonly before: TreebankAdapter;
  readonly after: TreebankAdapter;
  makeSentence: typeof import('@deduce/treebank').makeSentence;
}

const TAGGED = /^(.+)\/(.+)$/;

/** Takes sentences to a grammar's terminals. Plain sentences under a plain grammar load no treebank code. */
export class Reader {
  /** What has been guessed about the input so far. */
  readonly guesses: string[] = [];
  private adapters: Promise<Adapters> | undefined;
  private vocabulary: Set<string> | undefined;
  private readonly isFromTreebank: boolean;

  constructor(
    private readonly grammar: Grammar,
    private readonly flags: ReaderFlags,
  ) {
    this.isFromTreebank = Object.keys(grammar.settings ?? {}).length > 0 && !takesText(grammar);
    const { tagged, removePunctuation, mergeSplit } = flags;
    const flag = tagged ? '--tagged' : removePunctuation ? '--remove-punctuation' : mergeSplit && '--merge-split';
    if (flag && takesText(grammar)) throw new UsageError(`${flag} is for words, and this grammar finds its own tokens`);
  }

  /** Whether trees may have crossing branches, so that they need word positions. */
  get isDiscontinuous(): boolean {
    const { grammar, flags } = this;
    return (
      grammar.notation === 'lcfrs' || (!flags.keepMarks && (flags.mergeSplit || grammar.settings?.split === 'yes'))
    );
  }

  /** A no-break space parts tokens, as in text from a web page, except in a word of the grammar such as `10 000`. */
  tokensOf({ tokens, unbroken }: InputSentence): readonly string[] {
    if (unbroken === undefined) return tokens;
    this.vocabulary ??= terminalsOf(this.grammar);
    return unbroken.flatMap((word) => (this.vocabulary?.has(word) ? word : (word.match(/\S+/g) ?? [])));
  }

  async read({ number, tokens, annotated }: InputSentence): Promise<Reading> {
    const { flags } = this;
    const id = String(number);
    const untagged = flags.tagged && !annotated ? tokens.findIndex((token) => !TAGGED.test(token)) : -1;
    const tagged = !annotated && untagged < 0 && (flags.tagged ?? this.looksTagged(tokens));
    if (tagged && !flags.tagged) this.guess('the tokens are read as word/TAG; --tagged or --no-tagged decides');
    const isAdapted = annotated || tagged || this.isFromTreebank || flags.mergeSplit || flags.removePunctuation;
    if (!isAdapted || untagged >= 0) {
      const message = `${quote(tokens[untagged] ?? '')} at position ${untagged} has no tag; write word/TAG`;
      return {
        terminals: tokens,
        fault: untagged < 0 ? undefined : { kind: 'unknown-word', message, position: untagged },
        placed: (rejection) => rejection,
        tree: (parse) => parse,
        annotate: async (parse) => {
          const { after, makeSentence } = await this.load();
          return after.restore(makeSentence(tokens, { id }), parse);
        },
      };
    }
    const { before, after, makeSentence } = await this.load();
    const sentence = annotated ?? makeSentence(tokens, { id, tagged });
    return {
      terminals: before.terminals(sentence),
      isAdapted: true,
      positions: () => before.positions(sentence),
      placed(rejection) {
        if (rejection.position === undefined) return rejection;
        const position = before.positions(sentence)[rejection.position] ?? tokens.length;
        return {
          ...rejection,
          position,
          message: rejection.message.replace(/at position \d+/, `at position ${position}`),
        };
      },
      tree: (parse) => after.restoreTree(sentence, parse),
      annotate: async (parse) => after.restore(sentence, parse),
    };
  }

  /** The terminal for a token that has no one place in a sentence. It is taken not to be the first. */
  async terminalOf(token: string): Promise<string> {
    return (await this.read({ number: 0, tokens: [token, token] })).terminals[1] ?? token;
  }

  private guess(message: string): void {
    if (!this.guesses.includes(message)) this.guesses.push(message);
  }

  /** Every token must have a tag, and the grammar must make more of the tokens that way than whole. */
  private looksTagged(tokens: readonly string[]): boolean {
    if (takesText(this.grammar)) return false;
    if (tokens.length === 0 || !tokens.every((token) => token.includes('/') && TAGGED.test(token))) return false;
    this.vocabulary ??= terminalsOf(this.grammar);
    const { vocabulary } = this;
    const knows = (part: number): boolean => tokens.every((token) => vocabulary.has(TAGGED.exec(token)?.[part] ?? ''));
    if (knows(0)) return false;
    // Under a grammar of arithmetic, a/b is a quotient that lacks its spaces.
    return this.isFromTreebank || (knows(2) && !knows(1) && !vocabulary.has('/'));
  }

  private load(): Promise<Adapters> {
    const { grammar, flags } = this;
    this.adapters ??= import('@deduce/treebank').then(({ treebankAdapter, makeSentence }) => {
      const { terminals, mergeSplit, removePunctuation = grammar.settings?.punctuation === 'remove' } = flags;
      const onWarning = (message: string): void => this.guess(message);
      const before = treebankAdapter(grammar, { terminals, mergeSplit, removePunctuation, onWarning });
      if (!flags.keepMarks) return { before, after: before, makeSentence };
      const { labels, split, trees, root, ...settings } = grammar.settings ?? {};
      return {
        before,
        after: treebankAdapter({ ...grammar, settings }, { terminals, removePunctuation }),
        makeSentence,
      };
    });
    return this.adapters;
  }
}
