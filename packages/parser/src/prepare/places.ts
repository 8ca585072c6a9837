import type { Domain, Relation, Rule, RuleSet, Term } from '@deduce/core';
import { terminal, word } from '../schema/vocabulary.js';

// What the form of a schema's rules shows. From this it is judged whether filters hold for them, and automata suit them.

/** One place where a term stands in a rule. Equal terms have equal keys. */
export interface Place {
  readonly key: string;
  readonly term: Term;
  readonly domain: Domain | undefined;
  readonly role: 'from' | 'given' | 'derive' | 'word' | 'row' | 'call';
  /** The item type, relation or function, with the field. */
  readonly field: string;
  /** Whether something of the grammar stands beside it: `lexical(A, a)` asks the grammar, `deletable(a)` does not. */
  readonly isGrammatical: boolean;
}

export function placesOf({ from, given, where, derive }: Rule): Place[] {
  const places: Place[] = [];
  const keyOf = (term: Term): string => {
    if (typeof term === 'number') return String(term);
    if (term.kind === 'application') return `${term.operation.name}(${term.args.map(keyOf)})`;
    return term.kind === 'variable' && term.name !== '_' ? `$${term.name}` : `#${places.length}`;
  };
  const visit = (role: Place['role'], name: string, fields: object | undefined, args: readonly Term[]): void => {
    const entries: [string, Domain][] = Object.entries(fields ?? {});
    args.forEach((term, at) => {
      const [field, domain] = entries[at] ?? [];
      const isGrammatical = entries.some(
        ([, other], beside) => beside !== at && other.kind !== 'position' && other.name !== terminal.name,
      );
      places.push({ key: keyOf(term), term, domain, role, field: `${name}.${field}`, isGrammatical });
      if (typeof term !== 'number' && term.kind === 'application') {
        visit('call', term.operation.name, term.operation.inputs, term.args);
      }
    });
  };
  for (const { type, args } of from) visit('from', type.name, type.fields, args);
  for (const { type, args } of given) visit('given', type.name, type.fields, args);
  visit('derive', derive.type.name, derive.type.fields, derive.args);
  for (const each of where) {
    if (each.kind === 'application') visit('call', each.operation.name, each.operation.inputs, each.args);
    else visit(each.relation.name === word.name ? 'word' : 'row', each.relation.name, each.relation.fields, each.args);
  }
  return places;
}

/** Where ranges only join up, each boundary stands an even number of times. An item with one position begins at 0. */
export function looseBound(places: readonly Place[]): Place | undefined {
  const bounds = places.filter(isBound);
  return bounds.find(({ key }) => key !== '0' && bounds.filter((other) => other.key === key).length % 2 === 1);
}

export const isBound = ({ domain, role }: Place): boolean =>
  domain?.kind === 'position' && (role === 'from' || role === 'derive' || role === 'word');

/** The rules and goals that a derivation can use. What is only ever `given`, as a prediction is, is part of none. */
export function countedRules({ rules, goal = [] }: RuleSet): Set<Rule> {
  const parts = new Set(rules.concat(goal).flatMap(({ from }) => from.map(({ type }) => type.name)));
  return new Set(rules.filter(({ derive }) => parts.has(derive.type.name)).concat(goal));
}

/** By name. The rules need not have been checked yet. */
export function relationsRead({ rules, goal = [] }: RuleSet): Map<string, Relation> {
  const conditions = rules.concat(goal).flatMap((rule) => rule?.where ?? []);
  return new Map(conditions.flatMap((each) => (each.kind === 'row' ? [[each.relation.name, each.relation]] : [])));
}
