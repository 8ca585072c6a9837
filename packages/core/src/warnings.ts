import { inputsOf } from './inputs-of.js';
import type { Rule } from './language/inference.js';
import { Goal, type RuleSet } from './language/rule.js';
import type { Term } from './language/term.js';
import type { Input } from './program/input.js';

/** Something in a rule that is allowed, but is most often a slip. */
export interface RuleWarning {
  readonly kind: 'single-variable' | 'underived-item' | 'unused-item' | 'no-table';
  /** The rule's name. */
  readonly rule: string;
  /** A whole sentence, which names the rule too. */
  readonly message: string;
}

/** The variables that occur once. The consequent of a goal is not the user's, and repeats the one in `end`. */
function singleVariables({ from, given, where, derive, logWeight }: Rule): string[] {
  const parts = [...from, ...given, ...where, derive, ...(typeof logWeight === 'object' ? [logWeight] : [])];
  const terms: Term[] = parts.flatMap((part) => (part === derive && derive.type.name === Goal.name ? [] : part.args));
  const counts = new Map<string, number>();
  for (const term of terms) {
    if (typeof term === 'number') continue;
    if (term.kind === 'application') terms.push(...term.args);
    if (term.kind === 'variable') counts.set(term.name, (counts.get(term.name) ?? 0) + 1);
  }
  // `goal` names the length |w| where the user has no variable for it.
  return [...counts].flatMap(([name, count]) => (count === 1 && !name.startsWith('_') && name !== '|w|' ? name : []));
}

/**
 * Looks for slips in a rule set: a variable that occurs once and doesn't start with `_`, and an item type that nothing
 * derives or, given a goal, uses. With an `input`, also for a relation that has no table there or in the rule set.
 */
export function warningsOf(ruleSet: RuleSet, input?: Input): RuleWarning[] {
  const goals = [ruleSet.goal].flat();
  const rules = [...ruleSet.rules, ...goals];
  const antecedentsOf = ({ from, given }: Rule): string[] => [...from, ...given].map(({ type }) => type.name);
  const derived = new Set(rules.map(({ derive }) => derive.type.name));
  const used = new Set([Goal.name, ...rules.flatMap(antecedentsOf)]);
  const lacking = new Set(input && inputsOf(ruleSet).relations.map(({ name }) => name));
  for (const { relation } of input?.tables ?? []) lacking.delete(relation.name);

  const warnings = new Map<string, RuleWarning>();
  for (const rule of rules) {
    const warn = (kind: RuleWarning['kind'], cause: string): void => {
      const message = `Rule ${rule.name}: ${cause}`;
      warnings.set(message, { kind, rule: rule.name, message });
    };
    for (const name of singleVariables(rule)) {
      warn('single-variable', `variable ${name} occurs only once. If any value will do, write _ or _${name}`);
    }
    for (const name of antecedentsOf(rule)) {
      if (!derived.has(name)) warn('underived-item', `it never fires, since no rule derives ${name}`);
    }
    const { name } = rule.derive.type;
    if (goals.length > 0 && !used.has(name)) warn('unused-item', `it derives ${name}, which no rule or goal uses`);
    for (const it of rule.where) {
      if (it.kind === 'row' && lacking.has(it.relation.name)) {
        warn('no-table', `the relation ${it.relation.name} has no table, in the rule set or in the input`);
      }
    }
  }
  return [...warnings.values()];
}
