import type { Domain, InternedDomain } from './language/domain.js';
import type { Relation } from './language/relation.js';
import type { RuleSet } from './language/rule.js';

/** A value as its domain prints it, such as by the name that the rule set has for it. */
export function printValue({ domains }: Pick<RuleSet, 'domains'>, domain: Domain, value: unknown): string {
  if (domain.kind === 'interned')
    return (domain as InternedDomain<unknown>).options.print?.(value) ?? JSON.stringify(value);
  return domains?.findLast((it) => it.domain.name === domain.name)?.print(value as number) ?? String(value);
}

/** A row in its relation's notation. */
export function printRow(ruleSet: Pick<RuleSet, 'domains'>, relation: Relation, values: readonly unknown[]): string {
  const shown = Object.entries(relation.fields).map(([name, domain], at) => [
    name,
    printValue(ruleSet, domain, values[at]),
  ]);
  return relation.notation(Object.fromEntries(shown));
}
