import type { Grammar } from '@deduce/grammar';

/** `?n`: a value that is not known yet. Within a production or a category, one name is one value. */
interface FeatureVariable {
  readonly variable: string;
}

/** `NP[NUM=sg]/PP`. A feature that is left out is free, but a structure with no `slash` has none. */
export interface FeatureStructure {
  readonly name?: string | FeatureVariable;
  readonly features: ReadonlyMap<string, FeatureValue>;
  readonly slash?: FeatureStructure;
}

export type Atom = string | number | boolean | null;

/** An atom, a variable, a structure or a list. A value that is shared is one object, so there may be cycles. */
export type FeatureValue = Atom | FeatureVariable | FeatureStructure | readonly FeatureValue[];

/** A nonterminal with its features. */
export interface Category extends FeatureStructure {
  readonly name: string;
}

/** `lhs -> rhs`, where a string is a word. */
export interface FeatureProduction {
  readonly lhs: Category;
  readonly rhs: readonly (Category | string)[];
  /** The line of the grammar file, for messages. */
  readonly line?: number;
}

/** A context-free grammar whose nonterminals have features. */
export interface FeatureGrammar {
  /** The root of a tree must unify with it. */
  readonly start: Category;
  readonly productions: readonly FeatureProduction[];
  /** The same grammar with the names of its categories alone. It derives at least the same sentences. */
  readonly backbone: Grammar;
}

export const isAtom = (value: FeatureValue): value is Atom => value === null || typeof value !== 'object';

export const isVariable = (value: FeatureValue): value is FeatureVariable => !isAtom(value) && 'variable' in value;

export const isList = (value: FeatureValue): value is readonly FeatureValue[] => Array.isArray(value);

/** The values directly inside a value. */
function partsOf(value: FeatureValue): readonly FeatureValue[] {
  if (isAtom(value) || isVariable(value)) return [];
  if (isList(value)) return value;
  return [value.name, ...value.features.values(), value.slash].filter((part) => part !== undefined);
}

/** Each variable, structure and list in some values, with how often it is referred to. */
export function referencesIn(values: readonly FeatureValue[]): Map<FeatureValue, number> {
  const references = new Map<FeatureValue, number>();
  const refer = (value: FeatureValue): void => {
    if (!isAtom(value)) references.set(value, (references.get(value) ?? 0) + 1);
  };
  values.forEach(refer);
  for (const value of references.keys()) partsOf(value).forEach(refer);
  return references;
}
