import type { Grammar, Production } from '@deduce/grammar';
import type { ParsingSchema, Purpose } from '../schema/schema.js';
import { admit } from './admission.js';
import { checkConstituents, completeRules } from './complete-rules.js';
import { PreparedGrammar, purposeFor } from './prepared-grammar.js';
import { spanRules } from './span-rules.js';
import { System } from './system.js';

/** A schema with a grammar: all that is worked out once, for every sentence. */
export class Prepared extends PreparedGrammar {
  /** Whether derivations differ in weight, and whether some weight is above 1. */
  readonly isWeighted: boolean;
  readonly gainsWeight: boolean;
  /** Whether the rules work on the user's own context-free productions, so that nothing need be mapped back. */
  readonly keepsTrees: boolean;
  private spans: System | undefined;
  private readonly systems = new Map<Purpose, System>();

  constructor(schema: ParsingSchema, grammar: Grammar) {
    admit(schema, grammar);
    super(schema, grammar);
    const changed = this.transformed.grammar !== grammar;
    const { productions } = this.transformed.grammar;
    this.keepsTrees =
      !grammar.helpers?.length &&
      this.numbered.fanOuts.every((fanOut) => fanOut === 1) &&
      (!changed ||
        productions.every(
          (each, index) => each === grammar.productions[this.transformed.sourceProduction(index) ?? -1],
        ));
    this.isWeighted = this.numbered.productions.some(({ logWeight }) => logWeight !== 0);
    this.gainsWeight = this.numbered.productions.some(({ logWeight }) => logWeight > 0);
  }

  system(purpose: Purpose): System {
    const { schema, numbered } = this;
    // A schema that takes no purpose has one set of rules, which need not be compiled twice.
    const key = (schema.usesPurpose ?? schema.build.length >= 2) ? purpose : 'short';
    const system =
      this.systems.get(key) ??
      new System(numbered, checkConstituents(completeRules(schema.build(numbered, key), numbered, schema)));
    this.systems.set(key, system);
    return system;
  }

  /** Rules that have each constituent as an item, for a context-free grammar. */
  get spanSystem(): System | undefined {
    const { numbered } = this;
    if (numbered.fanOuts.some((fanOut) => fanOut !== 1)) return undefined;
    this.spans ??= new System(numbered, completeRules(spanRules(), numbered, this.schema));
    return this.spans;
  }

  systemFor(tokens: Int32Array): System {
    return this.system(purposeFor(tokens.length)).forTokens(tokens);
  }

  protected override get takesAnyWord(): boolean {
    return this.system('short').takesAnyWord;
  }

  productionOf(label: number): Production | undefined {
    return this.grammar.productions[this.sourceOf(label)];
  }

  /** The user's name for a nonterminal; `undefined` for one that a transformation added. */
  labelOf(symbol: number): string | undefined {
    return this.transformed.sourceSymbol(this.numbered.nonterminals[symbol]);
  }
}
