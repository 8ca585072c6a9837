import { type Domain, position, type Relation, type Rule, type RuleSet, type Term } from '@deduce/core';
import { isApplication, termToText } from '../rules/terms.js';

/** How to draw the rows of a relation. */
export interface RowsOptions {
  readonly ruleSet: RuleSet;
  readonly relation: Relation;
  readonly tokens: readonly string[];
  /** The tokens of the other position domains, by name. */
  readonly otherTokens?: Readonly<Record<string, readonly string[]>>;
  /**
   * What the positions stand for. With `arcs`, 0 is the root and the tokens count from 1; with `pairs`, they count from
   * 0; with `brackets`, positions lie between them. `list` draws nothing. Default: by how the rules use the relation.
   */
  readonly style?: 'arcs' | 'pairs' | 'brackets' | 'list';
  /** In SVG and LaTeX: a line under the tokens, such as the relation's name. */
  readonly caption?: string;
}

export type Style = NonNullable<RowsOptions['style']>;

/** The indexes of a relation's fields that hold positions, and of the others. */
export function splitFields({ fields }: Pick<Relation, 'fields'>): { positions: number[]; others: number[] } {
  const domains = Object.values(fields);
  const having = (isPosition: boolean): number[] =>
    [...domains.keys()].filter((at) => (domains[at].kind === 'position') === isPosition);
  return { positions: having(true), others: having(false) };
}

export function tokensOf({ name }: Domain, { tokens, otherTokens = {} }: RowsOptions): readonly string[] {
  return name === position.name ? tokens : Object.hasOwn(otherTokens, name) ? otherTokens[name] : [];
}

export const isHead = (field: string): boolean => /^(head|governor|parent)$/i.test(field);

/** What a term adds to something other than a number. */
function addends(term: Term): Term[] {
  if (!isApplication(term)) return [];
  const isSum = term.operation.operator === '+' && term.args.every((it) => typeof it !== 'number');
  return [...(isSum ? term.args : []), ...term.args.flatMap(addends)];
}

/** Whether a rule takes a relation's field for a distance, as in `plus(i, width)`, and not for a place. */
export function isWidth({ rules }: RuleSet, { name }: Relation, field: number): boolean {
  return rules.some(({ from, given, where, derive }) => {
    const places = [...from, ...given, derive].flatMap(({ args }) => args);
    const added = [...places, ...where.flatMap(({ args }) => args)].flatMap(addends);
    const terms = where.flatMap((it) => (it.kind === 'row' && it.relation.name === name ? [it.args[field]] : []));
    const isIn = (list: Term[], term: Term): boolean => list.some((it) => termToText(it) === termToText(term));
    return terms.some((term) => isIn(added, term) && !isIn(places, term));
  });
}

/** The style that was asked for, else the one that the relation's fields and the rules suggest. */
export function styleOf({ ruleSet, relation, style }: RowsOptions): Style {
  const { positions } = splitFields(relation);
  if (style !== undefined) return style;
  if (positions.some((at) => isWidth(ruleSet, relation, at))) return 'list';
  if (positions.length < 2) return 'brackets';
  const [names, domains] = [Object.keys(relation.fields), Object.values(relation.fields)];
  if (domains[positions[0]].name !== domains[positions[1]].name) return 'pairs';
  // An axiom with i, i and i + 1 makes the token at i its own head, so 0 is not the root.
  const isLexical = ({ from, derive }: Rule): boolean => {
    const terms = derive.args.map((arg) => termToText(arg));
    return from.length === 0 && terms.some((it, at) => terms.includes(it, at + 1) && terms.includes(`${it} + 1`));
  };
  if (positions.some((at) => isHead(names[at]))) return ruleSet.rules.some(isLexical) ? 'pairs' : 'arcs';
  if (positions.length > 2) return 'list';
  const uses = ruleSet.rules.flatMap(({ from, where, derive }) =>
    where.flatMap((row) => {
      if (row.kind !== 'row' || row.relation.name !== relation.name) return [];
      const [first, second] = positions.map((at) => termToText(row.args[at]));
      const isSpan = [derive, ...from].some(({ args }) => {
        const terms = args.map((arg) => termToText(arg));
        return terms.includes(first) && terms.lastIndexOf(second) > terms.indexOf(first);
      });
      // As in a semi-Markov model, whose items have only the position that a segment reaches.
      const ends = splitFields(derive.type).positions.map((at) => termToText(derive.args[at]));
      const isSegment = ends.length === 1 && ends[0] === second;
      // A rule that steps from j to j + 1 has read the token at j.
      const readsToken = derive.args.some((arg) => isApplication(arg) && termToText(arg) === `${second} + 1`);
      return [readsToken ? 'pairs' : isSpan || isSegment ? 'brackets' : 'arcs'] as const;
    }),
  );
  return new Set(uses).size === 1 ? uses[0] : 'arcs';
}
