import { type Grammar, isContextFree } from '@deduce/grammar';
import { createParser, type ParseResult, type Parser, type Rejection } from '@deduce/parser';
import { autoSchema } from '../auto-schema.js';
import { heapSignal } from '../batch/heap.js';
import { checkFilters, parserOptions } from '../options.js';
import { loadSchema, withWarnings } from '../rules.js';
import type { Search } from './analysis.js';
import type { ParseFlags } from './job.js';
import { type Input, lengthOf } from './reading.js';

/** What a second opinion on a rejected sentence may cost. */
const MAX_PRODUCTIONS_TO_EXPLAIN = 1000;
const MAX_ITEMS_TO_EXPLAIN = 50_000;

/** For each schema that `auto` may pick and that can't say where a sentence went wrong, one that can. */
const EXPLAINERS = new Map([
  ['cyk', 'earley-folded'],
  ['lcfrs-cyk', 'lcfrs-earley'],
]);

/** The parsers for one grammar, each prepared when a sentence first needs it. */
export class Parsers {
  private readonly prepared = new Map<string, Parser>();
  private readonly schemaFor: (length: number) => string;

  constructor(
    private readonly grammar: Grammar,
    private readonly flags: ParseFlags,
  ) {
    this.schemaFor = flags.schema === 'auto' ? autoSchema(grammar) : () => flags.schema;
  }

  /** Throws if the schema or the filters don't fit, before any input is waited for. */
  async check(onWarning: (message: string) => void): Promise<void> {
    checkFilters(withWarnings(await this.forLength(0), this.flags.schema, onWarning), this.flags.filter);
  }

  forLength(length: number): Promise<Parser> {
    return this.named(this.schemaFor(length));
  }

  async search(given: Input): Promise<Search> {
    const input = 'content' in given ? given.content : given;
    const parser = await this.forLength(lengthOf(given));
    const result = 'content' in given && given.parser === parser ? given.result : parser.parse(input);
    const explain = async (): Promise<Rejection | undefined> =>
      result.error && !('states' in given) ? this.explain(input, result, result.error) : result.error;
    return { result, explain };
  }

  /** Why a sentence was rejected, with the position and the expected tokens if those come cheaply. */
  private async explain(
    input: Parameters<Parser['parse']>[0],
    result: ParseResult,
    rejection: Rejection,
  ): Promise<Rejection> {
    // A fault in a text is of no use without its place.
    const isText = typeof input === 'string';
    const explainer = isText
      ? rejection.expected === undefined && (isContextFree(this.grammar) ? 'earley-folded' : 'lcfrs-earley')
      : this.flags.schema === 'auto' && EXPLAINERS.get(result.stats.schema);
    const isSmall = isText || this.grammar.productions.length <= MAX_PRODUCTIONS_TO_EXPLAIN;
    if (!explainer || !isSmall || !result.exact || rejection.kind === 'limit') return rejection;
    const limits = isText ? { filters: undefined } : { maxItems: MAX_ITEMS_TO_EXPLAIN };
    const options = { keep: 'recognition', agenda: undefined, ...limits } as const;
    const { error } = (await this.named(explainer)).parse(input, options);
    return error?.position !== undefined ? error : rejection;
  }

  private async named(name: string): Promise<Parser> {
    const { grammar, flags, prepared } = this;
    const parser =
      prepared.get(name) ??
      createParser(await loadSchema(name), grammar, { ...parserOptions(flags, flags.jobs), signal: heapSignal() });
    prepared.set(name, parser);
    return parser;
  }
}
