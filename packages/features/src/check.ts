import { formatValues } from './format.js';
import { type Category, type FeatureGrammar, isAtom, isList, isVariable, referencesIn } from './model.js';
import type { Graph } from './unify/graph.js';
import { Signature } from './unify/signature.js';
import { atomConflicts, Unifier } from './unify/unifier.js';

/** What a grammar's features are, and where they can never fit. */
interface FeatureCheck {
  /** Each feature, at any depth, with the atoms that it is given; both sorted. A slip of the pen stands out here. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  /** The categories on right-hand sides, and the start, that unify with none of the left-hand sides of their name. */
  readonly unmatched: readonly { readonly category: string; readonly line?: number }[];
}

/** Looks over the features of a grammar. For the rest, the analyses of @deduce/grammar take its `backbone`. */
export function checkFeatures(grammar: FeatureGrammar): FeatureCheck {
  return { features: featuresOf(grammar), unmatched: unmatchedIn(grammar) };
}

function featuresOf({ start, productions }: FeatureGrammar): FeatureCheck['features'] {
  const atoms = new Map<string, Set<string>>();
  for (const value of referencesIn([start, ...productions.flatMap(({ lhs, rhs }) => [lhs, ...rhs])]).keys()) {
    if (isAtom(value) || isVariable(value) || isList(value)) continue;
    for (const [feature, part] of value.features) {
      const known = atoms.get(feature) ?? new Set();
      atoms.set(feature, known);
      if (isAtom(part)) known.add(typeof part === 'boolean' ? (part ? '+' : '-') : formatValues([part])[0]);
    }
  }
  return new Map([...atoms.keys()].sort().map((feature) => [feature, [...(atoms.get(feature) ?? [])].sort()]));
}

function unmatchedIn(grammar: FeatureGrammar): FeatureCheck['unmatched'] {
  const signature = new Signature(grammar);
  const unifier = new Unifier();
  const parents = new Map<string, Map<string, Graph>>();
  for (const { lhs } of grammar.productions) {
    const graph = signature.encode([lhs]);
    parents.set(lhs.name, (parents.get(lhs.name) ?? new Map()).set(graph.join(), graph));
  }
  const isUnmatched = (category: Category): boolean => {
    const wanted = signature.encode([category]);
    for (const found of parents.get(category.name)?.values() ?? []) {
      if (atomConflicts(wanted, 0, found) === 0 && unifier.unify(wanted, 0, found)) return false;
    }
    return parents.has(category.name);
  };
  return [{ rhs: [grammar.start], line: undefined }, ...grammar.productions].flatMap(({ rhs, line }) =>
    rhs.flatMap((it) => (typeof it !== 'string' && isUnmatched(it) ? [{ category: formatValues([it])[0], line }] : [])),
  );
}
