import { grouped } from '@deduce/grammar/internal';
import { isWord, phraseTree, topDown } from '../../nodes.js';
import { ROOT_LABELS, type Sentence, type Token, type TreebankError } from '../../sentence.js';
import { mismatch } from '../conventions.js';
import type { EvalParameters } from '../parameters.js';
import type { EvalbTotals } from './totals.js';

// Scores as Sekine and Collins's EVALB (2006) gives them. Unlike disco-dop, it deletes words from each tree by that
// tree's own tags, takes equalities pair by pair, and leaves out a sentence that it can't score.

interface Bracket {
  readonly label: string;
  readonly from: number;
  readonly to: number;
}

/** The positions of the words that count, in the gold and in the parsed sentence. */
type Kept = [number[], number[]];

const QUOTES = new Set(["'", '"', '/']);
/** Quotes are compared pair by pair. EVALB itself has room for 20 in a sentence. */
const MAX_QUOTES = 200;
const tagOf = ({ tag = '', suffix = '' }: Token): string => tag + suffix;

function equality(pairs: readonly (readonly string[])[]): (a: string, b: string) => boolean {
  return (a, b) => a === b || pairs.some((pair) => pair.includes(a) && pair.includes(b));
}

/** Compares sentences that come from `asLines`. */
export class Evalb {
  /** The first root label that was scored, which is rarely what the user wants. */
  scoredRoot: string | undefined;
  private readonly parameters: EvalParameters;
  private readonly sameLabel: (a: string, b: string) => boolean;
  private readonly sameWord: (a: string, b: string) => boolean;

  constructor(parameters: EvalParameters) {
    this.parameters = parameters;
    this.sameLabel = equality(parameters.equalLabels);
    this.sameWord = equality(parameters.equalWords);
  }

  lengthOf({ tokens }: Sentence): number {
    return tokens.filter((token) => !this.parameters.deleteLabelsForLength.includes(tagOf(token))).length;
  }

  deletes(token: Token): boolean {
    return this.parameters.deleteLabels.includes(tagOf(token));
  }

  /** `QUOTE_LABEL`: a quotation mark that only one of the trees deletes, at the same place in both, is put back. */
  private restoreQuotes(sides: readonly Sentence[], kept: Kept): void {
    const { quoteLabels = [] } = this.parameters;
    const quotes = sides.map(({ tokens }) => {
      let index = 0;
      return tokens
        .flatMap((token, position) => {
          const quote = { position, index, deleted: this.deletes(token) };
          if (!quote.deleted) index++;
          return QUOTES.has(token.word) && quoteLabels.includes(tagOf(token)) ? quote : [];
        })
        .slice(0, MAX_QUOTES);
    });
    quotes[1].forEach(({ index, deleted }, p) => {
      quotes[0].forEach((quote, g) => {
        if (quote.index !== index || quote.deleted === deleted) return;
        const [side, at] = deleted ? [1, p] : [0, g];
        kept[side].push(quotes[side][at].position);
        for (const later of quotes[side].slice(at)) later.index++;
      });
    });
    for (const positions of kept) positions.sort((a, b) => a - b);
  }

  /** The words that count; or the error if they differ; or undefined if the parse has none, so that it is skipped. */
  align(gold: Sentence, parsed: Sentence): Kept | TreebankError | undefined {
    const sides = [gold, parsed];
    const kept = sides.map(({ tokens }) => [...tokens.keys()].filter((at) => !this.deletes(tokens[at]))) as Kept;
    if (kept[1].length === 0) return undefined;
    if (kept[0].length !== kept[1].length) this.restoreQuotes(sides, kept);
    for (let i = 0; i < kept[0].length || i < kept[1].length; i++) {
      const [wanted, found] = [gold.tokens[kept[0][i]], parsed.tokens[kept[1][i]]];
      if (wanted && found && this.sameWord(wanted.word, found.word)) continue;
      return mismatch(gold, parsed, `scored word ${i + 1}`, wanted, found);
    }
    return kept;
  }

  private brackets(sentence: Sentence, kept: readonly number[]): Bracket[] {
    const before = new Int32Array(sentence.tokens.length + 1);
    for (const position of kept) before[position + 1]++;
    for (let at = 1; at < before.length; at++) before[at] += before[at - 1];
    const [, ...nodes] = topDown(phraseTree(sentence)).filter((node) => !isWord(node));
    return nodes.flatMap(({ label: written, spans }, at) => {
      const [label, from, to] = [written.replace(/[-=].*/s, ''), before[spans[0]], before[spans[spans.length - 1]]];
      if (from === to || this.parameters.deleteLabels.some((deleted) => this.sameLabel(label, deleted))) return [];
      if (at === 0 && (!written || label === 'S1' || ROOT_LABELS.has(label))) this.scoredRoot ??= label;
      return { label, from, to };
    });
  }

  /** Adds a sentence whose words line up. */
  add(sums: EvalbTotals, gold: Sentence, parsed: Sentence, kept: Kept): void {
    const { totals, all, crossings } = sums;
    const { labeled } = this.parameters;
    const [wanted, found] = [this.brackets(gold, kept[0]), this.brackets(parsed, kept[1])];
    const count = (bracket: Bracket, key: 'gold' | 'parsed' | 'matched'): void => {
      all[key]++;
      totals.label(labeled ? bracket.label : '')[key]++;
    };
    const spanOf = ({ from, to }: Bracket): string => `${from} ${to}`;
    // Each span's brackets are held innermost first, so that the first match comes off the end.
    const unmatched = grouped(found.toReversed(), spanOf);
    for (const bracket of found) count(bracket, 'parsed');
    const matchedBefore = all.matched;
    for (const bracket of wanted) {
      const others = unmatched.get(spanOf(bracket)) ?? [];
      const at = others.findLastIndex(({ label }) => !labeled || this.sameLabel(bracket.label, label));
      count(bracket, 'gold');
      if (at < 0) continue;
      others.splice(at, 1);
      count(bracket, 'matched');
    }
    const crossing = countCrossing(wanted, found, kept[0].length);
    crossings.sum += crossing;
    if (crossing === 0) crossings.none++;
    if (crossing <= 2) crossings.twoOrLess++;
    if (wanted.length === found.length && all.matched - matchedBefore === found.length) totals.exact++;
    totals.words += kept[0].length;
    totals.tagged += kept[0].filter((g, i) =>
      this.sameLabel(tagOf(gold.tokens[g]), tagOf(parsed.tokens[kept[1][i]])),
    ).length;
  }
}

/** A bracket crosses a gold one if the narrowest gold bracket around one of its ends stops inside it. */
function countCrossing(gold: readonly Bracket[], parsed: readonly Bracket[], length: number): number {
  const starting = Array.from({ length: length + 1 }, (): Bracket[] => []);
  for (const bracket of gold) starting[bracket.from].push(bracket);
  const open: Bracket[] = [{ label: '', from: -1, to: length + 1 }];
  const around = starting.map((brackets, at) => {
    while (open[open.length - 1].to <= at) open.pop();
    const narrowest = open[open.length - 1];
    for (const bracket of brackets) open.push(bracket);
    return narrowest;
  });
  return parsed.filter(({ from, to }) => around[from].to < to || around[to].from > from).length;
}
