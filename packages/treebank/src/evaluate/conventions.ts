import { quote } from '@deduce/grammar/internal';
import { splitLabel, unescapeWord } from '../formats/bracket/spelling.js';
import { errorAt, ROOT, ROOT_LABELS, type Sentence, type Token, type TreebankError } from '../sentence.js';
import type { EvalParameters } from './parameters.js';

/** Maps each member of a group, and of groups that overlap it, to one of them. */
function representatives(groups: readonly (readonly string[])[]): (text: string) => string {
  const next = new Map<string, string>();
  const find = (text: string): string => {
    let at = text;
    while (next.has(at)) at = next.get(at) as string;
    return at;
  };
  for (const [first, ...others] of groups) {
    for (const other of others) if (find(other) !== find(first)) next.set(find(other), find(first));
  }
  return find;
}

/** Formats differ in how they spell a bracket, a slash or a space in a word. */
const spelling = (word: string): string =>
  unescapeWord(word)
    .replace(/-([LR][CS])B-/g, (_, kind: string) => '{}[]'[['LC', 'RC', 'LS', 'RS'].indexOf(kind)])
    .replace(/\\(?=[/*])/g, '')
    .replace(/\s/g, '_');

/** Charniak's `S1` and Alpino's `top` are roots too, but only at the top: elsewhere they may be categories. */
const OTHER_ROOTS = /^(S1|top|root|vroot)$/i;

/** Evaluation parameters, ready to apply. */
export class Conventions {
  readonly parameters: EvalParameters;
  private readonly labels: Set<string>;
  private readonly words: Set<string>;
  readonly sameLabel: (label: string) => string;
  private readonly sameWord: (word: string) => string;

  constructor(parameters: EvalParameters) {
    this.parameters = parameters;
    this.labels = new Set(parameters.deleteLabels);
    // Formats also differ in what they call the root, so a file that deletes one name deletes all.
    if (parameters.deleteLabels.some((label) => ROOT_LABELS.has(label))) {
      for (const label of ROOT_LABELS) this.labels.add(label);
    }
    this.words = new Set(parameters.deleteWords.map(spelling));
    this.sameLabel = representatives(parameters.equalLabels);
    this.sameWord = representatives(parameters.equalWords.map((group) => group.map(spelling)));
  }

  /** The label to compare, or undefined for a phrase that is not counted. As in EVALB, function tags are cut. */
  phraseLabel(written: string, isRoot: boolean): string | undefined {
    const { label } = splitLabel(written);
    if (isRoot && OTHER_ROOTS.test(label) && this.labels.has(ROOT)) return undefined;
    if (this.labels.has(label) || this.labels.has(written)) return undefined;
    return this.parameters.labeled ? this.sameLabel(label) : '';
  }

  ignores({ word, tag, parent }: Token): boolean {
    const { deleteRootWords } = this.parameters;
    return this.labels.has(tag ?? '') || this.words.has(spelling(word)) || (deleteRootWords && parent === 0);
  }

  lengthOf({ tokens }: Sentence): number {
    return tokens.filter(({ tag }) => !this.parameters.deleteLabelsForLength.includes(tag ?? '')).length;
  }

  /**
   * Pairs the positions of the words that count, which the gold tree decides, or returns the error if the sentences
   * differ. The parse may lack words that don't count.
   */
  align(gold: Sentence, parsed: Sentence): [number, number][] | TreebankError {
    const pairs: [number, number][] = [];
    const wordOf = (token: Token | undefined): string | undefined => token && this.sameWord(spelling(token.word));
    let at = 0;
    for (let position = 0; position <= gold.tokens.length; position++) {
      const [token, other] = [gold.tokens.at(position), parsed.tokens.at(at)];
      const ignored = token !== undefined && this.ignores(token);
      if (wordOf(token) === wordOf(other)) {
        if (token && !ignored) pairs.push([position, at]);
        at++;
      } else if (!ignored) return mismatch(gold, parsed, `word ${position + 1}`, token, other);
    }
    return pairs;
  }
}

export function describe({ id, location }: Sentence, role: string): string {
  return `${role} sentence ${id}${location ? ` (${location})` : ''}`;
}

export function mismatch(
  gold: Sentence,
  parsed: Sentence,
  where: string,
  wanted?: Token,
  found?: Token,
): TreebankError {
  const show = (token: Token | undefined): string => (token ? quote(token.word) : 'the end of the sentence');
  const pair = `${describe(gold, 'gold')} and ${describe(parsed, 'parsed')}`;
  return errorAt(parsed, `the files don't line up: ${pair} differ at ${where}: ${show(wanted)} against ${show(found)}`);
}
