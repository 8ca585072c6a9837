import { grouped } from '../grouped.js';
import { terminalsOf } from '../measures.js';
import { type Element, type Grammar, GrammarError } from '../model.js';
import { variable } from '../production.js';
import { type CharacterRanges, characterClass, characterRanges } from '../text/classes.js';
import { Rewriter } from './rewriter.js';
import { SizeBudget } from './size-budget.js';
import { type Transformed, unchanged } from './transformed.js';

/** Each stretch of characters counts once for each terminal that it is in. */
const MAX_OVERLAPS = 1_000_000;

/** By terminal, its parts: the largest sets of characters that no terminal tells apart. */
function disjointParts(terminals: Iterable<string>): Map<string, string[]> {
  const names = [...terminals];
  const sets = names.map((name) => characterRanges(name) as CharacterRanges);
  const cuts = [...new Set(sets.flat().flatMap(([first, last]) => [first, last + 1]))].sort((a, b) => a - b);
  const places = new Map(cuts.map((cut, at) => [cut, at]));
  const owners = cuts.map((): number[] => []);
  let size = 0;
  sets.forEach((ranges, owner) => {
    for (const [first, last] of ranges) {
      for (let at = places.get(first) as number; cuts[at] <= last; at++, size++) owners[at].push(owner);
      if (size > MAX_OVERLAPS) throw new GrammarError('too many classes of the grammar overlap: join some of them');
    }
  });
  const groups = grouped(owners.keys(), (at) => String(owners[at]));
  groups.delete('');
  const parts = names.map((): string[] => []);
  for (const stretches of groups.values()) {
    const part = characterClass(stretches.map((at) => [cuts[at], cuts[at + 1] - 1]));
    for (const owner of owners[stretches[0]]) parts[owner].push(part);
  }
  return new Map(names.map((name, owner) => [name, parts[owner]]));
}

/**
 * Afterwards no character is in two terminals of a grammar of characters, so that each token is one terminal. A class
 * that overlaps another terminal becomes a helper with a production for each of its parts. Normal forms are kept.
 */
export function splitClasses(grammar: Grammar): Transformed {
  const parts = disjointParts(grammar.characters ? terminalsOf(grammar) : []);
  if ([...parts].every(([name, own]) => own.length === 1 && own[0] === name)) return unchanged(grammar);
  const output = new Rewriter(grammar);
  const budget = new SizeBudget(grammar, 'splitting the classes', 'give each class a rule of its own');
  const helpers = new Map<string, string>();
  grammar.productions.forEach((production, index) => {
    const { args } = production;
    const only = args.length === 1 && args[0].length === 1 ? args[0][0] : undefined;
    if (typeof only === 'string') {
      budget.spend(production, parts.get(only)?.length);
      for (const part of parts.get(only) ?? []) output.add({ ...production, args: [[part]] }, index);
      return;
    }
    const rhs = [...production.rhs];
    const replace = (it: Element): Element => {
      if (typeof it !== 'string') return it;
      const own = parts.get(it) as string[];
      if (own.length === 1) return own[0];
      const helper = helpers.get(it) ?? output.symbol(it);
      helpers.set(it, helper);
      return variable(rhs.push(helper) - 1, 0);
    };
    output.add({ ...production, args: args.map((argument) => argument.map(replace)), rhs }, index);
  });
  for (const [name, helper] of helpers)
    for (const part of parts.get(name) ?? []) output.addHelper(helper, [], [[part]]);
  return output.finish();
}
