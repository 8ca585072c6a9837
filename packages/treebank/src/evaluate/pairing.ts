import { checked, errorAt, type MarkedSentence, type Sentence, type TreebankError } from '../sentence.js';
import { describe } from './conventions.js';

export type Sentences = Iterable<Sentence> | AsyncIterable<Sentence>;

/** A stream of sentences that can be looked into. */
export class Queue {
  private readonly held: MarkedSentence[] = [];
  private readonly rest: AsyncGenerator<MarkedSentence, void>;

  constructor(sentences: Sentences) {
    this.rest = (async function* () {
      yield* sentences;
    })();
  }

  async peek(ahead = 0): Promise<MarkedSentence | undefined> {
    while (this.held.length <= ahead) {
      const { value } = await this.rest.next();
      if (!value) return undefined;
      this.held.push(checked(value));
    }
    return this.held[ahead];
  }

  async take(): Promise<MarkedSentence | undefined> {
    await this.peek();
    return this.held.shift();
  }

  /** The next sentence that is no gap, without taking it. */
  async firstTree(): Promise<MarkedSentence | undefined> {
    let ahead = 0;
    while ((await this.peek(ahead))?.gap) ahead++;
    return this.peek(ahead);
  }

  async close(): Promise<void> {
    await this.rest.return(undefined);
  }
}

export interface PairingRules {
  readonly onWarning?: (message: string) => void;
  haveSameWords(gold: MarkedSentence, parsed: MarkedSentence): boolean;
  /** Whether the parsed file may lack the sentence. */
  isOptional(gold: MarkedSentence): boolean;
}

const MAX_AHEAD = 100;

const unpaired = (sentence: MarkedSentence, role: string, other: string): TreebankError =>
  errorAt(sentence, `the files don't line up: the ${other} file ends before ${describe(sentence, role)}`);

/** Each gold sentence with what the parsed file has for it. A blank line is a failed parse where the words show it. */
export async function* paired(
  golds: Queue,
  parses: Queue,
  rules: PairingRules,
): AsyncGenerator<[MarkedSentence, MarkedSentence]> {
  const { onWarning, isOptional } = rules;
  const fits = (gold: MarkedSentence | undefined, parsed: MarkedSentence | undefined): boolean =>
    gold && parsed ? !gold.gap && rules.haveSameWords(gold, parsed) : gold === parsed;
  let blanks: MarkedSentence[] = [];
  let [isSpaced, hasWarned] = [false, false];

  /** Whether the next parse that has words fits its gold sentence if blank lines don't count, and if they do. */
  const nextFits = async (gold: MarkedSentence): Promise<[boolean, boolean]> => {
    let [ahead, empty] = [0, 0];
    for (
      let next = await parses.peek();
      next?.tokens.length === 0 && ahead < MAX_AHEAD;
      next = await parses.peek(++ahead)
    ) {
      if (next.gap !== 'blank') empty++;
    }
    const fitsAt = async (at: number): Promise<boolean> =>
      fits(at === 0 ? gold : await golds.peek(at - 1), await parses.peek(ahead));
    return [await fitsAt(empty), await fitsAt(blanks.length + ahead)];
  };

  const areFailures = async (gold: MarkedSentence): Promise<boolean> => {
    if (blanks[0].noParse) return true;
    const [asSpace, asFailures] = await nextFits(gold);
    const failures = asSpace === asFailures ? !isSpaced && !gold.gap : asFailures;
    if (failures && !hasWarned) {
      onWarning?.(
        `${blanks[0].location}: a blank line is read as a failed parse. If that is wrong, give --assume blank-lines=ignore`,
      );
      hasWarned = true;
    }
    isSpaced ||= !failures;
    return failures;
  };
  const nextParse = async (): Promise<MarkedSentence | undefined> => {
    while ((await parses.peek())?.gap === 'blank') blanks.push((await parses.take()) as MarkedSentence);
    return parses.peek();
  };

  for (let gold = await golds.take(); gold; gold = await golds.take()) {
    const next = await nextParse();
    if (blanks.length > 0 && (await areFailures(gold))) {
      yield [gold, blanks.shift() as MarkedSentence];
      continue;
    }
    blanks = [];
    if (isOptional(gold) && next?.tokens.length !== 0 && !fits(gold, next)) continue;
    if (gold.gap === 'bad') {
      // A parser that skipped the bad tree too has gone on to the next sentence.
      const after = await golds.firstTree();
      if (!next || (fits(after, next) && !fits(after, await parses.peek(1)))) continue;
    }
    if (!next) throw unpaired(gold, 'gold', 'parsed');
    await parses.take();
    yield [gold, next];
  }
  const extra = await nextParse();
  if (extra) throw unpaired(extra, 'parsed', 'gold');
}
