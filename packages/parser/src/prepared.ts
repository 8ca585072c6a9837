import {
  compile,
  type Engine,
  end,
  type Filter,
  goal,
  type Input,
  type Item,
  type ItemType,
  RuleError,
} from '@deduce/core';
import { type FilterChoice, outsideEstimate, type SentenceFilters, soundFilters } from '@deduce/filter';
import {
  chain,
  type Grammar,
  type NumberedGrammar,
  numberGrammar,
  type Transformed,
  terminalsOf,
} from '@deduce/grammar';
import { admit } from './admission.js';
import { filterNames } from './options.js';
import type { Constituent, ParserRules, ParsingSchema, Purpose } from './schema.js';
import { empty, standardDomains, standardTables, start, wordTable } from './vocabulary.js';

/** Up to this length a quadratic number of items is nothing, so rules for long inputs would only be in the way. */
const MAX_SHORT_LENGTH = 100;

/** A schema with a grammar: all that is worked out once, for every sentence. */
export class Prepared {
  readonly transformed: Transformed;
  readonly numbered: NumberedGrammar;
  /** Whether derivations differ in weight, and whether some weight is above 1. */
  readonly isWeighted: boolean;
  readonly gainsWeight: boolean;
  /** Whether the rules work on the user's own context-free productions, so that nothing need be mapped back. */
  readonly keepsTrees: boolean;
  private readonly systems = new Map<Purpose, System>();

  constructor(
    readonly schema: ParsingSchema,
    readonly grammar: Grammar,
  ) {
    admit(schema, grammar);
    this.transformed = chain(grammar, ...(schema.prepare ?? []));
    const changed = this.transformed.grammar !== grammar;
    this.numbered = numberGrammar(this.transformed.grammar, changed ? terminalsOf(grammar) : []);
    const { productions } = this.transformed.grammar;
    this.keepsTrees =
      this.numbered.fanOuts.every((fanOut) => fanOut === 1) &&
      (!changed ||
        productions.every(
          (each, index) => each === grammar.productions[this.transformed.sourceProduction(index) ?? -1],
        ));
    this.isWeighted = this.numbered.productions.some(({ logWeight }) => logWeight !== 0);
    this.gainsWeight = this.numbered.productions.some(({ logWeight }) => logWeight > 0);
  }

  system(purpose: Purpose): System {
    // A schema that takes no purpose has one set of rules, which need not be compiled twice.
    const key = this.schema.build.length < 2 ? 'short' : purpose;
    const system = this.systems.get(key) ?? new System(this.numbered, this.schema, purpose);
    this.systems.set(key, system);
    return system;
  }

  systemFor(length: number): System {
    return this.system(length > MAX_SHORT_LENGTH ? 'long' : 'short');
  }

  /** The tokens as terminal numbers, -1 for a word that the grammar doesn't have. */
  encode(tokens: readonly string[]): Int32Array {
    const { terminalNumbers } = this.numbered;
    const encoded = new Int32Array(tokens.length);
    for (let at = 0; at < tokens.length; at++) encoded[at] = terminalNumbers.get(tokens[at]) ?? -1;
    return encoded;
  }

  /** The user's name for a nonterminal; `undefined` for one that a transformation added. */
  labelOf(symbol: number): string | undefined {
    return this.transformed.sourceSymbol(this.numbered.nonterminals[symbol]);
  }
}

interface ChosenFilters {
  readonly filters: readonly Filter[];
  readonly sound?: SentenceFilters;
}

/** One rule set of a schema, compiled, with its filters. */
export class System {
  readonly rules: ParserRules;
  readonly engine: Engine;
  /** The item types that the rules derive. */
  readonly types: readonly ItemType[];
  readonly filterNames: readonly string[];
  private sound: ReturnType<typeof soundFilters> | undefined;
  private estimator: ReturnType<typeof outsideEstimate> | undefined;

  constructor(
    readonly grammar: NumberedGrammar,
    schema: ParsingSchema,
    purpose: Purpose,
  ) {
    this.rules = completed(schema.build(grammar, purpose), grammar, schema);
    this.engine = compile(this.rules);
    this.types = [...new Map(this.rules.rules.map(({ derive }) => [derive.type.name, derive.type])).values()];
    this.filterNames = [...filterNames, ...Object.keys(this.rules.filters ?? {})];
  }

  input(tokens: Int32Array): Input {
    return { length: tokens.length, tables: [wordTable(tokens), ...(this.rules.inputTables?.(tokens) ?? [])] };
  }

  prepareFilters(): ReturnType<typeof soundFilters> {
    this.sound ??= soundFilters(this.grammar, this.rules);
    return this.sound;
  }

  soundFilters(tokens: Int32Array, choice: FilterChoice): SentenceFilters {
    return this.prepareFilters()(tokens, choice);
  }

  /** The filters for a sentence; `bound` is not among them, since it works through the agenda. */
  filters(tokens: Int32Array, chosen: readonly (string | Filter)[] = this.filterNames): ChosenFilters {
    const filters: Filter[] = [];
    for (const entry of chosen) {
      if (typeof entry !== 'string') filters.push(entry);
      else if (!this.filterNames.includes(entry)) {
        throw new RuleError(`There is no filter "${entry}"; this schema has ${this.filterNames.join(', ')}`);
      } else filters.push(...(this.rules.filters?.[entry]?.(tokens) ?? []));
    }
    const [length, terminal, leftCorner] = filterNames.map((name) => chosen.includes(name));
    if (!length && !terminal && !leftCorner) return { filters };
    const sound = this.soundFilters(tokens, { length, terminal, leftCorner });
    return { filters: [...sound.filters, ...filters], sound };
  }

  get estimate(): ReturnType<typeof outsideEstimate> {
    this.estimator ??= outsideEstimate(this.grammar, this.rules.constituents ?? []);
    return this.estimator;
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
}

/** Adds the standard domains, and the standard tables that the rules use and the schema did not give. */
function completed(rules: ParserRules, grammar: NumberedGrammar, schema: ParsingSchema): ParserRules {
  if (!Array.isArray(rules?.rules) || rules.goal === undefined) {
    throw new RuleError(`${schema.name}'s build must return its rules and a goal`);
  }
  for (const { name, fields } of rules.constituents ?? []) {
    const domains = Object.values(fields).map((domain) => domain.name);
    if (!/^nonterminal( position position)*$/.test(domains.join(' '))) {
      throw new RuleError(
        `${name} is listed in constituents, so its fields must be a nonterminal and pairs of positions`,
      );
    }
  }
  const goals = [rules.goal].flat();
  const uses = (name: string): boolean =>
    [...rules.rules, ...goals].some(({ where }) =>
      where?.some((condition) => condition.kind === 'row' && condition.relation.name === name),
    );
  // Chomsky normal form allows S → ε, which the textbook's rules leave as a special case.
  const hasEmpty = grammar.productions.some(({ args }) => args[0]?.length === 0);
  if (schema.grammars === 'cnf' && hasEmpty && !uses(empty.name)) {
    goals.push(goal(({ S }) => ({ where: [start(S), empty(S), end(0)] })));
  }
  const given = rules.tables ?? [];
  const isWanted = (name: string): boolean => uses(name) && !given.some(({ relation }) => relation.name === name);
  return {
    ...rules,
    goal: goals,
    tables: [...standardTables(grammar, isWanted), ...given],
    domains: [...standardDomains(grammar), ...(rules.domains ?? [])],
  };
}
