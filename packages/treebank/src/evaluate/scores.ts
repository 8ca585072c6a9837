/** Counts of brackets or relations, and the scores from them in percent. A score with nothing to count is 0. */
export interface MatchScores {
  readonly gold: number;
  readonly parsed: number;
  readonly matched: number;
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
}

/** What both kinds of evaluation report. Shares are in percent. */
interface CommonScores {
  readonly sentences: number;
  /** The share of sentences that are not marked as having no parse. */
  readonly coverage: number;
  /** The share of sentences with no mistake. */
  readonly exact: number;
  /** The share of counted words with the right tag. */
  readonly tagging: number;
  /** For each label or relation, the commonest in the gold trees first. */
  readonly labels: readonly (MatchScores & { readonly label: string })[];
}

/** Scores of phrase-structure trees. */
export interface BracketScores extends CommonScores, MatchScores {
  readonly kind: 'brackets';
  readonly discontinuous: MatchScores;
  /** The rest of EVALB's summary, under its method. All shares but `coverage` are then of the `valid` sentences. */
  readonly evalb?: {
    /** Sentences whose words differ from the gold ones. */
    readonly errors: number;
    /** Sentences whose parse has no words. */
    readonly skipped: number;
    readonly valid: number;
    /** How many brackets of a parse cross a gold one. */
    readonly averageCrossing: number;
    readonly noCrossing: number;
    readonly twoOrLessCrossing: number;
  };
}

/** Scores of dependency trees. */
export interface DependencyScores extends CommonScores {
  readonly kind: 'dependencies';
  readonly words: number;
  readonly uas: number;
  readonly las: number;
  /** LAS with subtypes cut (`nmod:poss` as `nmod`), as in the CoNLL 2018 shared task. */
  readonly universalLas: number;
}

export const percent = (part: number, whole: number): number => (whole > 0 ? (100 * part) / whole : 0);

export class Tally {
  gold = 0;
  parsed = 0;
  matched = 0;

  scores(): MatchScores {
    const { gold, parsed, matched } = this;
    const [precision, recall] = [percent(matched, parsed), percent(matched, gold)];
    return { gold, parsed, matched, precision, recall, f1: percent(2 * matched, gold + parsed) };
  }
}

/** The running totals that both kinds of evaluation keep. */
export class Totals {
  sentences = 0;
  parsed = 0;
  exact = 0;
  words = 0;
  tagged = 0;
  /** The same by the gold tree's fine tags. A parse doesn't say which kind it has. */
  finelyTagged = 0;
  private readonly labels = new Map<string, Tally>();

  label(label: string): Tally {
    const tally = this.labels.get(label) ?? new Tally();
    this.labels.set(label, tally);
    return tally;
  }

  scores(): CommonScores {
    const labels = Array.from(this.labels, ([label, tally]) => ({ label, ...tally.scores() }));
    return {
      sentences: this.sentences,
      coverage: percent(this.parsed, this.sentences),
      exact: percent(this.exact, this.sentences),
      tagging: percent(Math.max(this.tagged, this.finelyTagged), this.words),
      labels: labels.sort((a, b) => b.gold - a.gold || (a.label < b.label ? -1 : 1)),
    };
  }
}
