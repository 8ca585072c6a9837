import { end, goal, RuleError } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import type { ParserRules, ParsingSchema } from '../schema/schema.js';
import { empty, standardDomains, standardTables, start } from '../schema/vocabulary.js';
import { relationsRead } from './places.js';

/** Adds the standard domains, and the standard tables that the rules use and the schema did not give. */
export function completeRules(rules: ParserRules, grammar: NumberedGrammar, schema: ParsingSchema): ParserRules {
  if (!Array.isArray(rules?.rules) || rules.goal === undefined) {
    throw new RuleError(`${schema.name}'s build must return its rules and a goal`);
  }
  const goals = [rules.goal].flat();
  // Chomsky normal form allows S → ε, which the textbook's rules leave as a special case.
  const hasEmpty = grammar.productions.some(({ args }) => args[0]?.length === 0);
  if (schema.grammars === 'cnf' && hasEmpty && !relationsRead(rules).has(empty.name)) {
    goals.push(goal(({ S }) => ({ where: [start(S), empty(S), end(0)] })));
  }
  const read = relationsRead({ ...rules, goal: goals });
  const given = rules.tables ?? [];
  const isWanted = (name: string): boolean => read.has(name) && !given.some(({ relation }) => relation.name === name);
  return {
    ...rules,
    goal: goals,
    tables: [...standardTables(grammar, isWanted), ...given],
    domains: [...standardDomains(grammar), ...(rules.domains ?? [])],
  };
}

/** Gives the rules back, unless their `constituents` have the wrong fields. Only a chart reads those. */
export function checkConstituents(rules: ParserRules): ParserRules {
  for (const { name, fields } of rules.constituents ?? []) {
    const domains = Object.values(fields).map((domain) => domain.name);
    if (!/^nonterminal( position position)*$/.test(domains.join(' '))) {
      throw new RuleError(
        `${name} is listed in constituents, so its fields must be a nonterminal and pairs of positions`,
      );
    }
  }
  return rules;
}
