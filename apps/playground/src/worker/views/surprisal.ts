import { surprisalToSvg } from '@deduce/render';
import { type SentenceMeasures, surprisalModel } from '@deduce/surprisal';
import { grammarInput } from '../grammar-input.js';
import { limitsOf } from '../session.js';
import { drawable, Obstacle, type ViewMaker } from './maker.js';

const NEXT_WORDS = 5;

export interface SurprisalPicture {
  readonly svg: string;
  /** What the variant has switched on. */
  readonly entropy: boolean;
  readonly assumeProper: boolean;
  /** After the last word. */
  readonly next: NonNullable<SentenceMeasures['start']['next']>;
}

export const surprisal: ViewMaker<SurprisalPicture> = {
  needsParse: false,
  make({ grammar }, { job, variant }) {
    if (grammar === undefined) throw new Obstacle('Surprisal needs a weighted grammar with no features.');
    const [entropy, assumeProper] = ['entropy', 'proper'].map((name) => variant.split('/').includes(name));
    const { input } = grammarInput(job);
    let measures: SentenceMeasures;
    try {
      measures = surprisalModel(grammar, { entropy, assumeProper, next: NEXT_WORDS, ...limitsOf(job) }).measure(input);
    } catch (error) {
      const { name, message } = error as Error;
      const reset = variant === '' ? undefined : { label: 'Clear the options', change: { variant: '' } };
      if (name === 'GrammarError' || name === 'LimitError') throw new Obstacle(message, reset);
      if (name !== 'DivergenceError') throw error;
      throw new Obstacle(
        "The sentences' weights have no finite sum, so they are no probabilities. Give the productions weights, as in S -> NP VP [0.8].",
        assumeProper ? reset : { label: 'Take every total as 1', change: { variant: 'proper' } },
      );
    }
    const { next = [] } = measures.words.at(-1) ?? measures.start;
    return { svg: drawable(surprisalToSvg(measures)), entropy, assumeProper, next };
  },
};
