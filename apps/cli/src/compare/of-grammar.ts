import { isContextFree } from '@deduce/grammar';
import { excerpt } from '@deduce/grammar/internal';
import { createParser, type ParseResult } from '@deduce/parser';
import { hasName, unlessDivergent } from '../errors.js';
import { openGrammar } from '../grammar-input.js';
import { checkFilters, limitsOf } from '../options.js';
import { loadSchema, withWarnings } from '../rules.js';
import { readSentences } from '../sentences.js';
import type { Case, CompareFlags, Contender, Contest, Measurement } from './measure.js';

type Tokens = string | readonly string[];

/** Those that take every grammar of their class, in polynomial time. */
const CONTEXT_FREE = ['cyk', 'earley', 'earley-folded', 'left-corner'];
const DISCONTINUOUS = ['lcfrs-cyk', 'lcfrs-cyk-general', 'lcfrs-earley'];

function answers(result: ParseResult, bestOnly: boolean | undefined): Partial<Measurement> {
  try {
    const count = bestOnly ? undefined : String(result.count());
    // There is no best parse where a cycle gains weight.
    return { accepted: result.accepted, count, logProb: unlessDivergent(() => result.best()[0]?.logProb, undefined) };
  } catch (error) {
    if (hasName(error, 'LimitError')) return { limit: error.message };
    throw error;
  }
}

/** Each schema with each set of filters. */
export async function grammarContest(
  path: string,
  sentences: readonly string[],
  flags: CompareFlags,
): Promise<Contest<Tokens>> {
  const grammar = await openGrammar(path, flags);
  const { schema: names = isContextFree(grammar) ? CONTEXT_FREE : DISCONTINUOUS, filter = [undefined] } = flags;
  const contenders: Contender<Tokens>[] = [];
  for (const name of names) {
    const parser = withWarnings(createParser(await loadSchema(name, grammar), grammar, limitsOf(flags)), name);
    for (const filters of filter) {
      checkFilters(parser, filters);
      contenders.push({
        names: { schema: parser.schema.name, filter: filters === undefined ? 'default' : filters.join(',') || 'none' },
        run(tokens) {
          const result = parser.parse(tokens, { filters });
          const found = answers(result, flags.best);
          const { items, steps, firings, ms } = result.stats;
          return { ...found, items, steps, firings, ms };
        },
      });
    }
  }
  async function* cases(): AsyncGenerator<Case<Tokens>> {
    for await (const { number, tokens, text } of readSentences(sentences, flags, grammar)) {
      const title = `Sentence ${number}, ${JSON.stringify(text ? (text.file ?? excerpt(text.content)) : tokens.map(excerpt).join(' '))}`;
      yield { input: text?.content ?? tokens, key: { sentence: text?.content ?? tokens.join(' ') }, title };
    }
  }
  return { noun: 'sentence', counted: 'parse', headings: ['Schema', 'Filters'], contenders, cases: cases() };
}
