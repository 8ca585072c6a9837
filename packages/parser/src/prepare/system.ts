import {
  compile,
  type Engine,
  type Filter,
  type Input,
  type Item,
  type ItemType,
  RuleError,
  type Table,
} from '@deduce/core';
import { compileStream, type Stream } from '@deduce/core/internal';
import { type SentenceFilters, soundFilters } from '@deduce/filter';
import { type BoundOf, pendingLookahead, prepareBound } from '@deduce/filter/internal';
import type { NumberedGrammar, RangeVector } from '@deduce/grammar';
import { filterNames } from '../options.js';
import { extent } from '../schema/extent.js';
import type { Constituent, ParserRules } from '../schema/schema.js';
import { terminal, wordTable } from '../schema/vocabulary.js';
import { forMoreWords, isWordTable, mergeWords } from './more-words.js';
import { addsWeights } from './own-rows.js';
import { relationsRead } from './places.js';
import { type WordUse, wordUse } from './word-use.js';

interface ChosenFilters {
  readonly filters: readonly Filter[];
  readonly sound?: SentenceFilters;
}

const NO_TABLES: readonly Table[] = [];

/** One rule set of a schema, compiled, with its filters. */
export class System {
  readonly engine: Engine;
  /** The item types that the rules derive. */
  readonly types: readonly ItemType[];
  readonly filterNames: readonly string[];
  /** By rule: how many of the grammar's terminals a step of it accounts for. */
  readonly terminalCounts: readonly number[];
  /** Whether a derivation's terminals are the tokens, as the sound filters and the bound assume. */
  readonly isLiteral: boolean;
  /** Whether a sentence may have a parse although the grammar lacks one of its words. */
  readonly takesAnyWord: boolean;
  private readonly hasOwnWeights: boolean;
  private readonly inputTables = new WeakMap<Int32Array, readonly Table[]>();
  private streaming: Stream | undefined;
  private twin: System | undefined;
  private sound: ReturnType<typeof soundFilters> | undefined;
  private boundOf: BoundOf | undefined;

  /** `like` is for rules that were made from another system's, and use words as those do. */
  constructor(
    readonly grammar: NumberedGrammar,
    readonly rules: ParserRules,
    like?: WordUse,
    private readonly hasMoreWords = false,
  ) {
    const compiled = hasMoreWords ? forMoreWords(rules) : rules;
    this.engine = compile(compiled);
    const use = like ?? wordUse(grammar, rules);
    this.terminalCounts = use.terminalCounts;
    this.isLiteral = !hasMoreWords && (rules.literal ?? use.isLiteral);
    this.takesAnyWord = !this.isLiteral && use.takesAnyWord;
    if (this.takesAnyWord) {
      const domains = [...(rules.domains ?? []), terminal.of([...grammar.terminals, '(unknown)'])];
      this.engine = compile({ ...compiled, domains });
    }
    this.types = [...new Map(rules.rules.map(({ derive }) => [derive.type.name, derive.type])).values()];
    this.filterNames = [...filterNames, ...Object.keys(rules.filters ?? {})];
    this.hasOwnWeights =
      rules.rules.concat(rules.goal).some(({ logWeight = 0 }) => logWeight !== 0) ||
      (rules.tables ?? NO_TABLES).some((each) => addsWeights(grammar, each));
  }

  /** This system; or, where the schema adds rows of `word` for these tokens, one that can take them. */
  forTokens(tokens: Int32Array): System {
    const tables = this.tablesFor(tokens);
    if (!tables.some(isWordTable)) return this;
    this.twin ??= new System(this.grammar, this.rules, undefined, true);
    this.twin.inputTables.set(tokens, tables);
    return this.twin;
  }

  input(tokens: Int32Array): Input {
    const words = this.words(tokens);
    const tables = this.tablesFor(tokens);
    if (!this.hasMoreWords) return { length: tokens.length, tables: [words].concat(tables) };
    const others = tables.filter((each) => !isWordTable(each));
    return { length: tokens.length, tables: [mergeWords(words, tables.filter(isWordTable)), ...others] };
  }

  /** The tables that the rules read for a sentence. */
  tablesRead(tokens: Int32Array): Table[] {
    const read = relationsRead(this.rules);
    const tables = (this.rules.tables ?? NO_TABLES).concat(this.input(tokens).tables ?? []);
    return tables.filter(({ relation }) => read.has(relation.name));
  }

  /** The table of `word` for tokens that begin at position `from`. All unknown words have the one spare number. */
  words(tokens: ArrayLike<number>, from = 0): Table {
    const spare = this.grammar.terminals.length;
    return wordTable(this.takesAnyWord ? Array.from(tokens, (token) => (token < 0 ? spare : token)) : tokens, from);
  }

  /** Whether a derivation may weigh anything but the product of its productions. */
  addsWeights(tokens: Int32Array): boolean {
    return this.hasOwnWeights || this.tablesFor(tokens).some((each) => addsWeights(this.grammar, each));
  }

  /** Whether the grammar alone bounds the weight of what the rules derive. */
  canEstimate(tokens: Int32Array): boolean {
    return this.isLiteral && !this.addsWeights(tokens);
  }

  get stream(): Stream | undefined {
    const { grammar, rules } = this;
    if (!rules.streams || !this.isLiteral || rules.inputTables || rules.filters) return undefined;
    this.streaming ??= compileStream(rules, pendingLookahead(grammar, rules));
    return this.streaming;
  }

  soundFilters(): ReturnType<typeof soundFilters> {
    this.sound ??= soundFilters(this.grammar, this.rules);
    return this.sound;
  }

  /** The filters for a sentence; `bound` is not among them, since it works through the agenda. */
  filters(tokens: Int32Array, chosen: readonly (string | Filter)[] = this.filterNames): ChosenFilters {
    const choice = { length: false, terminal: false, leftCorner: false };
    const own: Filter[] = [];
    for (const entry of chosen) {
      if (entry === 'length') choice.length = true;
      else if (entry === 'terminal') choice.terminal = true;
      else if (entry === 'left-corner') choice.leftCorner = true;
      if (typeof entry !== 'string') own.push(entry);
      else if (this.rules.filters !== undefined && Object.hasOwn(this.rules.filters, entry)) {
        own.push(...(this.rules.filters[entry](tokens) ?? []));
      } else if (!filterNames.includes(entry)) {
        throw new RuleError(`There is no filter "${entry}"; this schema has ${this.filterNames.join(', ')}`);
      }
    }
    if (!this.isLiteral || (!choice.length && !choice.terminal && !choice.leftCorner)) return { filters: own };
    const sound = this.soundFilters()(tokens, choice);
    return { filters: sound.filters.concat(own), sound };
  }

  /** Two parses may both prepare it, if they take turns. They make the same thing. */
  *bound(): Generator<void, BoundOf> {
    this.boundOf ??= yield* prepareBound(this.grammar, this.rules.constituents ?? []);
    return this.boundOf;
  }

  get hasConstituents(): boolean {
    return this.rules.constituentOf !== undefined || Boolean(this.rules.constituents?.length);
  }

  isConstituent(type: ItemType): boolean {
    return this.rules.constituents?.some(({ name }) => name === type.name) ?? false;
  }

  constituentOf(item: Item): Constituent | undefined {
    if (!this.isConstituent(item.type)) return this.rules.constituentOf?.(item);
    const [symbol, ...bounds] = Object.values(item.fields) as number[];
    return {
      symbol,
      ranges: Array.from({ length: bounds.length / 2 }, (_, at) => [bounds[2 * at], bounds[2 * at + 1]]),
    };
  }

  rangesOf(item: Item): RangeVector {
    return this.constituentOf(item)?.ranges ?? this.rules.covered?.(item) ?? extent(item);
  }

  private tablesFor(tokens: Int32Array): readonly Table[] {
    if (this.rules.inputTables === undefined) return NO_TABLES;
    const tables = this.inputTables.get(tokens) ?? NO_TABLES.concat(this.rules.inputTables(tokens) ?? []);
    this.inputTables.set(tokens, tables);
    return tables;
  }
}
