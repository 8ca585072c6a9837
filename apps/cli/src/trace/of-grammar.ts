import { isContextFree } from '@deduce/grammar';
import { visibleToken } from '@deduce/grammar/internal';
import { createParser } from '@deduce/parser';
import { isFeatures, openAnyGrammar } from '../features/open.js';
import { checkFilters, parserOptions } from '../options.js';
import { loadSchema, withWarnings } from '../schemas.js';
import { readSentences } from '../sentences.js';
import { type Deduction, isLinear, isStackMachine, type Subject, type TraceFlags } from './subject.js';

export async function grammarSubject(path: string, sentences: readonly string[], flags: TraceFlags): Promise<Subject> {
  const opened = await openAnyGrammar(path, flags);
  if (isFeatures(opened)) return (await import('../features/trace.js')).featureSubject(opened, sentences, flags);
  const grammar = opened;
  const schema = await loadSchema(flags.schema ?? (isContextFree(grammar) ? 'earley' : 'lcfrs-earley'), grammar);
  const parser = withWarnings(createParser(schema, grammar, parserOptions(flags)), flags.schema ?? schema.name);
  checkFilters(parser, flags.filter);
  const rules = parser.rules();
  const { pending = [], constituents = [], constituentOf } = rules;
  const hasStack = rules.stackOf !== undefined || isStackMachine(rules);
  const positionsFrom = flags.positionsFrom === '1' ? 1 : 0;
  // A stack machine's dead ends are exponentially many, and its own filters spare most of them.
  const pruning = { filters: flags.filter ?? Object.keys(rules.filters ?? {}) };
  const isTriangle = pending.length === 0 && constituents.length > 0 && isContextFree(grammar);
  const gaps = isContextFree(grammar) ? undefined : 'a triangle cannot show the gaps of this grammar';
  async function* deductions(): AsyncGenerator<Deduction> {
    for await (const { number, tokens, text } of readSentences(sentences, flags, grammar)) {
      const start = (isPathAlone: boolean): ReturnType<Deduction['start']> => ({
        tokens: text ? tokens.map(visibleToken) : tokens,
        events: parser.trace(text?.content ?? tokens, { positionsFrom, ...(isPathAlone && pruning) }),
      });
      yield { place: `sentence ${number}`, key: { sentence: text?.content ?? tokens.join(' ') }, start };
    }
  }
  return {
    chart: hasStack ? 'stack' : isTriangle ? 'triangle' : 'sets',
    canBacktrack: isLinear(rules),
    refusals: {
      stack: hasStack ? undefined : `${schema.name} has no stack`,
      triangle: constituents.length === 0 && !constituentOf ? `${schema.name} has no constituents` : gaps,
    },
    rejection: 'no parse',
    deductions: deductions(),
  };
}
