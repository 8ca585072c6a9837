import { isContextFree } from '@deduce/grammar';
import { visibleToken } from '@deduce/grammar/internal';
import { createParser, type TraceEvent } from '@deduce/parser';
import { featureOptions } from '../features/flags.js';
import { isFeatures, openAnyGrammar } from '../grammar-input.js';
import { runTogetherAdvice } from '../input/run-together.js';
import { checkFilters, parserOptions } from '../options.js';
import { warnOnce } from '../output.js';
import { loadSchema, withWarnings } from '../rules.js';
import { type InputSentence, readSentences } from '../sentences.js';
import { type Deduction, isLinear, isStackMachine, type Subject, type TraceFlags } from './subject.js';

type Tracer = (input: string | readonly string[], isPathAlone: boolean) => Iterable<TraceEvent>;

async function* deductionsOf(
  sentences: AsyncIterable<InputSentence>,
  trace: Tracer,
  explain?: (tokens: readonly string[]) => string | undefined,
): AsyncGenerator<Deduction> {
  for await (const { number, tokens, text } of sentences) {
    yield {
      place: `sentence ${number}`,
      key: { sentence: text?.content ?? tokens.join(' ') },
      start: (isPathAlone) => ({
        tokens: text ? tokens.map(visibleToken) : tokens,
        events: trace(text?.content ?? tokens, isPathAlone),
      }),
      explain: () => explain?.(tokens),
    };
  }
}

export async function grammarSubject(path: string, args: readonly string[], flags: TraceFlags): Promise<Subject> {
  const grammar = await openAnyGrammar(path, flags);
  const positionsFrom = flags.positionsFrom === '1' ? 1 : 0;
  if (isFeatures(grammar)) {
    const parser = (await import('../features/reader.js')).featureParser(grammar, featureOptions(flags));
    return {
      chart: 'triangle',
      refusals: { stack: 'the parser for feature grammars has no stack' },
      rejection: 'no parse',
      deductions: deductionsOf(
        readSentences(args, flags),
        (input) => parser.trace(input, { positionsFrom }),
        (tokens) => parser.parse(tokens).error?.message,
      ),
    };
  }
  const schema = await loadSchema(flags.schema ?? (isContextFree(grammar) ? 'earley' : 'lcfrs-earley'), grammar);
  const parser = withWarnings(createParser(schema, grammar, parserOptions(flags)), flags.schema ?? schema.name);
  checkFilters(parser, flags.filter);
  const advise = runTogetherAdvice(grammar);
  const rules = parser.rules();
  const { pending = [], constituents = [], constituentOf } = rules;
  const hasStack = rules.stackOf !== undefined || isStackMachine(rules);
  // A stack machine's dead ends are exponentially many, and its own filters spare most of them.
  const pruning = { filters: flags.filter ?? Object.keys(rules.filters ?? {}) };
  const isTriangle = pending.length === 0 && constituents.length > 0 && isContextFree(grammar);
  const gaps = isContextFree(grammar) ? undefined : 'a triangle cannot show the gaps of this grammar';
  return {
    chart: hasStack ? 'stack' : isTriangle ? 'triangle' : 'sets',
    canBacktrack: isLinear(rules),
    refusals: {
      stack: hasStack ? undefined : `${schema.name} has no stack`,
      triangle: constituents.length === 0 && !constituentOf ? `${schema.name} has no constituents` : gaps,
    },
    rejection: 'no parse',
    deductions: deductionsOf(readSentences(args, flags, grammar), (input, isPathAlone) => {
      if (typeof input !== 'string') advise(input).forEach(warnOnce);
      return parser.trace(input, { positionsFrom, ...(isPathAlone && pruning) });
    }),
  };
}
