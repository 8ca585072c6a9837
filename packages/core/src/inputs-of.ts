import { type Domain, position } from './language/domain.js';
import { builtIn } from './language/positions.js';
import type { Relation } from './language/relation.js';
import type { RuleSet } from './language/rule.js';

/** What each input of a rule set must bring. */
interface RuleSetInputs {
  /** The relations that the rules look up, and that neither the rule set nor the engine has a table for. */
  readonly relations: readonly Relation[];
  /** The position domains besides `position`, each of which needs a length. */
  readonly positions: readonly Domain[];
}

/** Reads off a rule set what its inputs must bring, in the order in which the rules first use it. */
export function inputsOf({ rules, goal, tables = [] }: RuleSet): RuleSetInputs {
  const all = [rules, goal ?? []].flat();
  const sources = all.flatMap(({ where }) => where.flatMap((it) => (it.kind === 'row' ? [it.relation] : [])));
  const items = all.flatMap(({ from, given, derive }) => [...from, ...given, derive]);
  const domains = [...sources, ...items.map(({ type }) => type)].flatMap(({ fields }) => Object.values(fields));
  const positions = distinct(domains).filter(({ kind, name }) => kind === 'position' && name !== position.name);
  const isProvided = (it: Relation): boolean =>
    Boolean(builtIn(it)) || tables.some(({ relation }) => relation.name === it.name);
  return { relations: distinct(sources).filter((it) => !isProvided(it)), positions };
}

function distinct<T extends { readonly name: string }>(named: readonly T[]): T[] {
  return [...new Map(named.map((it) => [it.name, it])).values()];
}
