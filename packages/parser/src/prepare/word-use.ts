import type { Relation, Rule } from '@deduce/core';
import type { NumberedGrammar } from '@deduce/grammar';
import type { ParserRules } from '../schema/schema.js';
import { beforeNonterminal, binary, nonterminal, terminal, unary, word } from '../schema/vocabulary.js';
import { addsWeights, replacesTerminals } from './own-rows.js';
import { countedRules, isBound, looseBound, type Place, placesOf, relationsRead } from './places.js';

/** What a rule set does with the words of the input, as far as its form shows. */
export interface WordUse {
  /** By rule: how many of the grammar's terminals a step of it accounts for. */
  readonly terminalCounts: readonly number[];
  /** Whether a rule reads a word without asking the grammar about it, as in skipping or replacing. */
  readonly takesAnyWord: boolean;
  /** Whether each rule's terminals are just the words that it reads, and it passes over no other token or symbol. */
  readonly isLiteral: boolean;
}

const CHILDREN = [
  `${binary.name}.left`,
  `${binary.name}.right`,
  `${unary.name}.child`,
  `${beforeNonterminal.name}.symbol`,
];

function joinsUp(places: readonly Place[]): boolean {
  if (!places.some(({ domain }) => domain?.kind === 'interned')) return looseBound(places) === undefined;
  // Interned values may hold boundaries of their own, so there only a step along the input shows.
  return !places.some((place) => isBound(place) && place.key.startsWith('+('));
}

function useOfRule(rule: Rule): WordUse {
  const places = placesOf(rule);
  const keys = (test: (place: Place) => boolean): Set<string> =>
    new Set(places.filter((place) => place.domain?.name === terminal.name && test(place)).map(({ key }) => key));
  const words = keys(({ role }) => role === 'word');
  const terminals = keys(({ role, isGrammatical }) => role === 'derive' || (isGrammatical && role !== 'given'));
  // A terminal in an antecedent was accounted for by the step that put it there.
  for (const key of keys(({ role }) => role === 'from')) if (!words.has(key)) terminals.delete(key);
  const takesAnyWord = [...words].some((key) => !terminals.has(key));
  const isFound = (child: Place): boolean =>
    places.some(
      (other) =>
        other !== child &&
        other.key === child.key &&
        other.domain?.name === nonterminal.name &&
        (other.role !== 'row' || other.isGrammatical),
    );
  return {
    terminalCounts: [terminals.size],
    takesAnyWord,
    isLiteral:
      !takesAnyWord &&
      terminals.size === words.size &&
      places.every((place) => !CHILDREN.includes(place.field) || isFound(place)) &&
      joinsUp(places),
  };
}

/** When in doubt, the rules count as not literal: that costs the filters, and the other mistake would cost parses. */
export function wordUse(grammar: NumberedGrammar, ruleSet: ParserRules): WordUse {
  const { rules, goal, tables = [] } = ruleSet;
  const counted = countedRules(ruleSet);
  const uses = rules.concat(goal).map((rule) => (counted.has(rule) ? useOfRule(rule) : undefined));
  const isDoubtful = ({ name, fields }: Relation): boolean => {
    if (name === word.name || !Object.values(fields).some((domain) => domain.name === terminal.name)) return false;
    const fixed = tables.find(({ relation }) => relation.name === name);
    return fixed === undefined || addsWeights(grammar, fixed) || replacesTerminals(grammar, fixed);
  };
  return {
    terminalCounts: uses.flatMap((use) => use?.terminalCounts ?? 0),
    takesAnyWord: uses.some((use) => use?.takesAnyWord),
    isLiteral: uses.every((use) => use?.isLiteral ?? true) && ![...relationsRead(ruleSet).values()].some(isDoubtful),
  };
}
