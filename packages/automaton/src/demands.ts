import {
  anyPosition,
  type Condition,
  type Domain,
  end,
  type ItemPattern,
  type Rule,
  RuleError,
  type Term,
} from '@deduce/core';
import { type ParserRules, word } from '@deduce/parser';
import { countedRules, looseBound, type Place, placesOf } from '@deduce/parser/internal';

// What a schema's rules assume of positions, as far as their form shows. A state is no number to count with.

type Call = Pick<Extract<Condition, { kind: 'application' }>, 'operation' | 'args'>;

export const isRow = (condition: Condition, { name }: { readonly name: string }): boolean =>
  condition.kind === 'row' && condition.relation.name === name;

const isPosition = (domain: Domain | undefined): boolean => domain?.kind === 'position';
const nameOf = (term: Term): string | undefined =>
  typeof term !== 'number' && term.kind === 'variable' ? term.name : undefined;

function holdsPosition(places: readonly Place[], term: Term): boolean {
  const name = nameOf(term);
  return name !== undefined && places.some((place) => nameOf(place.term) === name && isPosition(place.domain));
}

/** Whether a condition is a test of positions alone, other than that they are equal. */
export function comparesPositions(rule: Rule, condition: Condition): boolean {
  if (condition.kind === 'row' || condition.operation.operator === '===') return false;
  const places = placesOf(rule);
  const arePositions = condition.args.map((term) => holdsPosition(places, term));
  return arePositions.includes(true) && condition.args.every((term, at) => arePositions[at] || term === 0);
}

function callsIn(parts: readonly (Term | Condition | ItemPattern | Rule['logWeight'])[]): Call[] {
  return parts.flatMap((part) =>
    typeof part === 'object' && 'args' in part ? [...('operation' in part ? [part] : []), ...callsIn(part.args)] : [],
  );
}

function countsPositions(rule: Rule): string | undefined {
  const places = placesOf(rule);
  const calls = callsIn([...rule.from, ...rule.given, rule.derive, ...rule.where, rule.logWeight]);
  const computing = calls.find(({ operation: { inputs = [], output } }) => [...inputs, output].some(isPosition));
  if (computing !== undefined) return `computes with positions, in ${computing.operation.name}`;
  const compared = calls.flatMap(({ args }) => (args.some((term) => holdsPosition(places, term)) ? args : []));
  const placed = places.filter(({ domain }) => isPosition(domain)).map(({ term }) => term);
  const constant = [...placed, ...compared].find((term) => typeof term === 'number' && term !== 0);
  if (constant !== undefined) return `names the position ${constant}`;
  for (const each of rule.where) {
    if (each.kind !== 'row' || [word, end, anyPosition].some((known) => isRow(each, known))) continue;
    if (Object.values(each.relation.fields).some(isPosition)) return `reads ${each.relation.name}, which has positions`;
  }
  return undefined;
}

/**
 * The arcs of a derivation make one path if ranges only join up. An arc that is only looked at would count twice, and
 * one that is jumped would not count.
 */
function breaksPath(rule: Rule, isGoal: boolean): string | undefined {
  if (!isGoal && rule.where.some((each) => isRow(each, end))) return 'looks at the end of the input';
  const loose = looseBound(placesOf(rule));
  if (loose === undefined) return undefined;
  return isGoal
    ? 'does not cover the input from 0 to its end'
    : `looks at or passes over a word that it does not read, at ${nameOf(loose.term)}`;
}

function needsOrder(rule: Rule): string | undefined {
  if (rule.where.some((each) => comparesPositions(rule, each))) return 'compares positions';
  const unbounded = Object.values(rule.derive.type.fields).find(({ kind }) => kind === 'interned');
  return unbounded && `derives items with a ${unbounded.name}, of which a cycle may give ever more`;
}

/** Throws unless the rules mean on an automaton what they mean on each of its sentences. */
export function checkDemands(rules: ParserRules, schema: string, isLiteral: boolean, hasCycle: boolean): void {
  const goals = [rules.goal].flat();
  const all = rules.rules.concat(goals);
  const firstFault = (faultOf: (rule: Rule) => string | undefined): string | undefined => {
    const rule = rules.takesAutomata ? undefined : all.find((each) => faultOf(each) !== undefined);
    return rule && `its rule ${rule.name} ${faultOf(rule)}`;
  };
  const counted = countedRules(rules);
  const refusal = (reason: string): RuleError =>
    new RuleError(`${schema} needs a plain sentence, and takes no automaton: ${reason}`);
  if (rules.takesAutomata === false) throw refusal('its rules say takesAutomata: false');
  if (rules.inputTables !== undefined) throw refusal('its inputTables are made from the tokens');
  const fault = firstFault(
    (rule) => countsPositions(rule) ?? (counted.has(rule) ? breaksPath(rule, goals.includes(rule)) : undefined),
  );
  if (fault !== undefined) throw refusal(fault);
  if (!hasCycle) return;
  const onCycles = isLiteral ? firstFault(needsOrder) : 'its rules may skip, insert or replace words';
  if (onCycles !== undefined) throw new RuleError(`${schema} takes no automaton with a cycle: ${onCycles}`);
}
