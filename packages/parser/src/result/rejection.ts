import { isLimit } from '@deduce/core/internal';
import type { FilterChoice, SentenceFilters } from '@deduce/filter';
import { faultAt, type Rejection } from '../input/fault.js';
import type { Passes } from '../search/passes.js';

/** Why the first pass found no parse. */
export function* explainRejection(passes: Passes): Generator<void, Rejection> {
  const { prepared, sentence, options, clock, verdict, fed } = passes;
  if (typeof verdict === 'object') return { kind: 'limit', message: verdict.message };
  if (fed !== undefined) return fed.error();
  const { tokens, system } = passes;
  const unknownAt = tokens.indexOf(-1);
  const plain = (message: string): Rejection =>
    unknownAt < 0 ? { kind: 'no-parse', message } : faultAt(prepared.lexer, sentence, unknownAt);
  if (options.beam !== undefined) return plain('no parse was found within the beam');
  if (options.filters?.some((entry) => typeof entry !== 'string')) return plain('no parse passes the filters');
  if (sentence.intersection !== undefined) return sentence.intersection.rejection();
  try {
    const prefix = tokens.subarray(0, passes.furthest);
    const ahead = passes.isStreamed && system.stream?.(prefix, clock, { isPrefix: true })?.expected;
    if (ahead) return faultAt(prepared.lexer, sentence, prefix.length, ahead);
    if (prepared.schema.incremental && system.isLiteral) return yield* clock.timed(firstFault(passes, unknownAt));
  } catch (error) {
    // The rejection stands, even if finding its place is too much work.
    if (!isLimit(error)) throw error;
  }
  return plain('the grammar derives no such sentence');
}

/** For a schema that reads from left to right. */
function* firstFault(passes: Passes, unknownAt: number): Generator<void, Rejection> {
  const { prepared, sentence, tokens, system, options, clock } = passes;
  // Lookahead drops only items that the next token would end anyway, so the parser still gets as far as the prefix is
  // viable. The other filters may stop it earlier.
  function* probe(length: number, choice: FilterChoice): Generator<void, SentenceFilters> {
    const prefix = tokens.subarray(0, length);
    const sound = system.soundFilters()(prefix, choice);
    const run = { filters: sound.filters, interpret: options.interpret, ...clock.limits };
    const chart = system.engine.start(system.input(prefix), run);
    try {
      yield* passes.fill(chart);
    } finally {
      chart.release();
    }
    return sound;
  }
  const asPrefix = { leftCorner: true, prefix: true };
  let position = unknownAt < 0 ? passes.furthest : unknownAt;
  let atFault = yield* probe(position, asPrefix);
  const isEarlier = unknownAt >= 0 && atFault.furthest < position;
  if (isEarlier || atFault.expected.has(tokens[position])) {
    position = (isEarlier ? atFault : yield* probe(tokens.length, { leftCorner: true })).furthest;
    atFault = yield* probe(position, asPrefix);
  }
  return faultAt(prepared.lexer, sentence, position, atFault.expected);
}
