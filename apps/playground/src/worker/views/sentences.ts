import type { Limits } from '@deduce/core';
import { featureParser } from '@deduce/features';
import { listSentences, sampleSentences } from '@deduce/generate';
import { limitsOf } from '../session.js';
import { textOf } from '../tokens.js';
import type { ViewMaker } from './maker.js';

const PAGE = 40;
const MAX_PAGES = 250;
/** A longer sentence would not fit the screen, and could take long to parse. */
const MAX_LENGTH = 200;
const MAX_CATEGORIES = 200_000;

/** What a variant such as `list/2` or `sample/7` chooses: a page of the list, or a seed. */
export interface SentencesChoice {
  readonly kind: 'list' | 'sample';
  readonly number: number;
}

export interface SentencesContent extends SentencesChoice {
  readonly sentences: readonly string[];
  readonly hasMore: boolean;
  /** Where the sentences are not just what the grammar says, or why they stop early. */
  readonly note?: string;
}

export const sentences: ViewMaker<SentencesContent> = {
  needsParse: false,
  make({ grammar, featureGrammar }, { job, variant }) {
    const source = grammar ?? {
      toContextFree: (limits: Limits) =>
        featureGrammar && featureParser(featureGrammar).toContextFree({ ...limits, maxItems: MAX_CATEGORIES }),
    };
    const [, name, digits = '1'] = /^(list|sample)\/([1-9]\d{0,8})$/.exec(variant) ?? [];
    const kind = name === 'sample' ? name : 'list';
    const number = kind === 'list' ? Math.min(MAX_PAGES, Number(digits)) : Number(digits);
    let note: string | undefined;
    const onWarning = (message: string): void => {
      note = message;
    };
    const options = { ...limitsOf(job), onWarning };
    const wanted = kind === 'list' ? number * PAGE : PAGE;
    const found: string[][] = [];
    let hasMore = false;
    try {
      for (const tokens of kind === 'list'
        ? listSentences(source, options)
        : sampleSentences(source, number, options)) {
        hasMore = found.length === wanted;
        if (hasMore) break;
        if (kind === 'list' && tokens.length > MAX_LENGTH) {
          note = `the other sentences have over ${MAX_LENGTH} tokens`;
          break;
        }
        found.push(tokens);
      }
    } catch (error) {
      if ((error as Error).name !== 'LimitError' || found.length === 0) throw error;
      note = (error as Error).message;
    }
    // The grammar may have fewer pages than when the page was chosen.
    const page = Math.max(1, Math.ceil(found.length / PAGE));
    return {
      kind,
      number: kind === 'list' ? page : number,
      sentences: found.slice((page - 1) * PAGE).map((tokens) => textOf(tokens, grammar?.characters || job.characters)),
      hasMore: hasMore && page < MAX_PAGES,
      note,
    };
  },
};
