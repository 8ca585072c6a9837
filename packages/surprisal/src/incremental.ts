import type { IncrementalParse, Parser, ParserOptions } from '@deduce/parser';
import type { EndMeasures, PrefixMeasures, SentenceMeasures, WordMeasures } from './measures.js';
import { type SurprisalOptions, surprisalModel } from './model.js';

/** A parse that takes its tokens one at a time, and can be measured after any of them. */
export interface MeasuredParse extends IncrementalParse {
  /** The measures of the latest token. Before the first there is no `word` and no `surprisal`. */
  latest(): PrefixMeasures & Partial<WordMeasures>;
  /** The measures of an end after the tokens so far. More may still be fed. */
  end(): EndMeasures;
}

/** Adds surprisal to an incremental parser's `begin`. It throws as `surprisalModel` does. */
export function withSurprisal(
  parser: Parser,
  options?: SurprisalOptions,
): Omit<Parser, 'begin'> & { begin(options?: ParserOptions): MeasuredParse } {
  if (typeof parser?.begin !== 'function') throw new TypeError('Expected a parser, such as earley(grammar)');
  const model = surprisalModel(parser.grammar, options);
  return {
    ...parser,
    begin(parserOptions) {
      const parse = parser.begin(parserOptions);
      let last: { key: string; measures: SentenceMeasures } | undefined;
      const measured = (): SentenceMeasures => {
        const result = parse.result();
        const tokens = result.tokens.map((text, at) => ({ text, type: result.token(at).type }));
        const key = JSON.stringify(tokens);
        if (last?.key !== key) last = { key, measures: model.measure(tokens, parserOptions) };
        return last.measures;
      };
      return Object.assign(parse, {
        latest() {
          const { start, words } = measured();
          return words.at(-1) ?? start;
        },
        end: () => measured().end,
      });
    },
  };
}
