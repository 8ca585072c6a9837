import { RuleError } from '../errors.js';
import { flatten } from './clause.js';
import { type DomainValues, position } from './domain.js';
import { type Item, type ItemPattern, type ItemType, item } from './item.js';
import { end, type RowPattern, type Table } from './relation.js';
import type { Application, Variable } from './term.js';

/** A side condition: a row of a relation, a comparison or a predicate. */
export type Condition = RowPattern | Application;

/** What must hold for a rule to fire. */
export interface Premises {
  /** The antecedents that are part of the derivation: their weights multiply, and so do their counts. */
  readonly from?: readonly ItemPattern[];
  /** Antecedents that need only exist, as in Earley's Predict. */
  readonly given?: readonly ItemPattern[];
  readonly where?: readonly Condition[];
}

/**
 * An inference rule. One step of a derivation is a rule with its consequent, its `from` items and the weighted or
 * labelled rows that it used; firings that differ in anything else are the same step. Steps that use none of these
 * only say that the item is there, so they are one step whichever rules make them, as with Init and Predict.
 */
export interface Rule extends Required<Premises> {
  readonly name: string;
  readonly derive: ItemPattern;
}

/** Hands out a variable for each name that is asked of it. */
export type Variables = Readonly<Record<string, Variable>>;

/** Rules with the tables that they read and the goal that they seek: what `compile` takes. */
export interface RuleSet {
  readonly rules: readonly Rule[];
  /** Made by `goal`. Several are alternatives. */
  readonly goal: Rule | readonly Rule[];
  /** The tables that are the same for every input. Any other relation's table must come with the input. */
  readonly tables?: readonly Table[];
  readonly domains?: readonly DomainValues[];
  /**
   * Promises that no `given` item weighs less than a derivation of the goal that needs it, as with Earley's
   * predictions. Without it, best-first search over rules with `given` cannot stop early.
   */
  readonly predictive?: boolean;
  /** Prints the items that their type's notation can't; returns `undefined` for the others. */
  print?(item: Item): string | undefined;
}

/** An algorithm in general: it makes a rule set for each source, such as a grammar or a graph. */
export interface Schema<Source, Rules extends RuleSet = RuleSet> {
  readonly name: string;
  build(source: Source): Rules;
}

/** What every goal derives. It holds the input's length, which grows in an incremental run. */
export const Goal: ItemType = item('(goal)', { length: position }, () => 'accept');

/** Declares an inference rule. Take its variables from the argument by any names: `({ A, i, j }) => …`. */
export function rule(
  name: string,
  define: (variables: Variables) => Premises & { readonly derive: ItemPattern },
): Rule {
  try {
    const { from = [], given = [], where = [], derive, ...unknown } = define(freshVariables()) ?? {};
    const [stray] = Object.keys(unknown);
    if (stray !== undefined) throw new RuleError(`"${stray}" is not one of from, given, where and derive`);
    if (![from, given, where].every(Array.isArray)) throw new RuleError('from, given and where must be arrays');
    const declared = { name, from, given, where, derive };
    flatten(declared);
    return declared;
  } catch (error) {
    if ((error as Error)?.name === 'RuleError') throw new RuleError(`Rule ${name}: ${(error as Error).message}`);
    throw error;
  }
}

/** Declares when an input is accepted, and which derivations count: `from: [Span(S, 0, n)], where: [end(n)]`. */
export function goal(define: (variables: Variables) => Premises): Rule {
  return rule('Goal', (variables) => {
    const premises = define(variables);
    const where = premises.where ?? [];
    const atEnd = where.find((condition) => condition?.kind === 'row' && condition.relation.name === end.name);
    if (atEnd !== undefined) return { ...premises, derive: Goal(atEnd.args[0]) };
    const length = variables['|w|'];
    return { ...premises, where: [...where, end(length)], derive: Goal(length) };
  });
}

function freshVariables(): Variables {
  return new Proxy({}, { get: (_, name): Variable => ({ kind: 'variable', name: String(name) }) });
}
