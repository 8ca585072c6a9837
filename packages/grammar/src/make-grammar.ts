import { formatProduction, lineNote, variableName } from './format-production.js';
import { isContextFree } from './measures.js';
import { type Grammar, type GrammarError, grammarError, type Production, place } from './model.js';
import { ProductionSet } from './production-set.js';
import { checkDeclarations } from './text/check.js';

/** A grammar with its defaults left out. */
export interface GrammarInput {
  /** A missing weight is 1. */
  readonly productions: readonly (Omit<Production, 'weight'> & { readonly weight?: number | undefined })[];
  /** By default the first left-hand side. */
  readonly start?: string | undefined;
  /** By default `cfg` if every fan-out is 1. */
  readonly notation?: Grammar['notation'] | undefined;
  readonly settings?: Grammar['settings'] | undefined;
  /** Each must have fan-out 1. */
  readonly helpers?: Grammar['helpers'] | undefined;
  readonly patterns?: Grammar['patterns'] | undefined;
  readonly characters?: Grammar['characters'] | undefined;
  readonly precedence?: Grammar['precedence'] | undefined;
}

/** Where a grammar came from, and where its warnings go. */
export interface GrammarOptions {
  readonly file?: string | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Finds what is wrong with a clause, given the clauses that it has seen before. */
class ClauseChecker {
  private readonly firstUses = new Map<string, { fanOut: number; production: Production }>();
  /** By child, how many of its components the clause uses. */
  private readonly used: number[] = [];

  constructor(private readonly show: (production: Production) => string) {}

  fault(production: Production): string | undefined {
    const { lhs, rhs, args, weight } = production;
    if (!(Number.isFinite(weight) && weight >= 0)) return `the weight ${weight} is not a finite number of 0 or more`;
    let fault = this.usesVariablesInOrder(production) ? undefined : this.variableFault(production);
    fault ??= this.fanOutFault(lhs, args.length, production);
    for (let child = 0; child < rhs.length; child++)
      fault ??= this.fanOutFault(rhs[child], this.used[child], production);
    return fault;
  }

  /** The common case, which needs no allocation. */
  private usesVariablesInOrder({ rhs, args, variableNames }: Production): boolean {
    const { used } = this;
    for (let child = 0; child < rhs.length; child++) used[child] = 0;
    for (let i = 0; i < args.length; i++) {
      const argument = args[i];
      for (let j = 0; j < argument.length; j++) {
        const it = argument[j];
        if (typeof it !== 'string' && (it.child >= rhs.length || used[it.child]++ !== it.component)) return false;
      }
    }
    for (let child = 0; child < rhs.length; child++) {
      if (used[child] < (variableNames?.[child]?.length ?? 0)) return false;
    }
    return true;
  }

  private variableFault(production: Production): string | undefined {
    const seen = production.rhs.map(() => new Set<number>());
    const name = (child: number, component: number): string => variableName(production, child, component);
    for (const element of production.args.flat()) {
      if (typeof element === 'string') continue;
      const { child, component } = element;
      const named = production.variableNames?.[child]?.length ?? Number.POSITIVE_INFINITY;
      if (!(child in seen && Number.isInteger(component) && component >= 0 && component < named)) {
        return `the variable ${name(child, component)} is not on the right-hand side`;
      }
      if (seen[child].has(component)) {
        return `the variable ${name(child, component)} is copied: it occurs more than once on the left-hand side`;
      }
      seen[child].add(component);
    }
    for (const [child, components] of seen.entries()) {
      const fanOut = Math.max(components.size, production.variableNames?.[child]?.length ?? 0);
      for (let component = 0; component < fanOut; component++) {
        if (components.has(component)) continue;
        return `the variable ${name(child, component)} is erased: it does not occur on the left-hand side`;
      }
      this.used[child] = fanOut;
    }
    return undefined;
  }

  private fanOutFault(symbol: string, fanOut: number, production: Production): string | undefined {
    const first = this.firstUses.get(symbol);
    if (first === undefined) this.firstUses.set(symbol, { fanOut, production });
    if (first === undefined || first.fanOut === fanOut) return undefined;
    if (first.production === production) return `${symbol} has both fan-out ${first.fanOut} and fan-out ${fanOut}`;
    const line = lineNote(first.production);
    return `${symbol} has fan-out ${fanOut} here, but fan-out ${first.fanOut} in ${this.show(first.production)}${line}`;
  }
}

/**
 * Checks productions and makes a grammar of them. One written twice becomes one, its weights added, with a warning.
 * A nonterminal may be undefined, but not the start symbol.
 * @throws GrammarError naming the file, the line, the clause and the cause.
 */
export function makeGrammar(input: GrammarInput, { file, onWarning }: GrammarOptions = {}): Grammar {
  if (input.productions.length === 0) throw grammarError({ file, reason: 'the grammar has no productions' });
  const show = (production: Production): string => formatProduction(production, input.notation ?? 'cfg');
  const faultIn = (production: Production, text: string): GrammarError =>
    grammarError({ file, line: production.line, reason: `in ${show(production)}: ${text}` });

  const checker = new ClauseChecker(show);
  const distinct = new ProductionSet();
  input.productions.forEach((written) => {
    const production = written.weight === undefined ? { ...written, weight: 1 } : (written as Production);
    const fault = checker.fault(production);
    if (fault !== undefined) throw faultIn(production, fault);
    const earlier = distinct.add(production);
    if (earlier === undefined) return;
    if (!Number.isFinite(earlier.weight + production.weight)) {
      throw faultIn(production, 'the production is written twice, and its weights add up to infinity');
    }
    const first = earlier.line === undefined ? '' : ` (first on line ${earlier.line})`;
    const twice = `the production is written twice${first}; it counts once, with its weights added`;
    onWarning?.(`${place(file, production.line)}in ${show(production)}: ${twice}`);
  });

  const { productions } = distinct;
  const start = input.start ?? productions[0].lhs;
  const root = productions.find(({ lhs }) => lhs === start);
  if (root === undefined) throw grammarError({ file, reason: `the start symbol ${start} has no production` });
  if (root.args.length !== 1) {
    throw faultIn(root, `the start symbol ${start} has fan-out ${root.args.length}, but must have fan-out 1`);
  }
  const notation = input.notation ?? (isContextFree({ start, productions, notation: 'cfg' }) ? 'cfg' : 'lcfrs');
  const { settings, helpers = [], patterns, characters, precedence } = input;
  const hidden = new Set(helpers);
  const split = hidden.size > 0 ? productions.find(({ lhs, args }) => args.length !== 1 && hidden.has(lhs)) : undefined;
  if (split) throw faultIn(split, `${split.lhs} is a helper, and so must have fan-out 1`);
  const grammar = {
    start,
    productions,
    notation,
    ...(settings && { settings }),
    ...(hidden.size > 0 && { helpers }),
    ...(patterns?.length ? { patterns } : {}),
    ...(characters && { characters }),
    ...(precedence?.length ? { precedence } : {}),
  };
  checkDeclarations(grammar, file);
  return grammar;
}
