import type { Domain, ItemPattern, RowPattern, Rule, RuleSet, Term } from '@deduce/core';
import { builtIn } from '@deduce/core/internal';
import { word } from '@deduce/parser';
import { isApplication, nameOf, patternsOf, printedName, sourceOf, termsOf, termToText } from './terms.js';

/** A variable's name, or the term itself for each `_` and each application. */
type Value = unknown;

/** Once every value of `known` is chosen, there is only a constant number of choices for `follows`. */
interface Tie {
  readonly known: readonly Value[];
  readonly follows: readonly Value[];
}

/** What takes on more values as the input grows. */
export interface FreePositions {
  /** The positions that can be chosen independently when the rule fires. */
  readonly firing: readonly string[];
  /** How many of the consequent's positions can. */
  readonly consequent: number;
}

/** Why a rule's positions say nothing of its cost, if they don't. */
export function hiddenBy(rule: Rule, { domains = [] }: RuleSet): string | undefined {
  const isFixed = (term: Term): boolean => typeof term === 'number' || term.kind === 'constant';
  for (const pattern of patternsOf(rule).filter(({ kind }) => kind === 'item')) {
    const fields = Object.values(sourceOf(pattern).fields);
    const domain = fields.find(({ kind }, at) => kind === 'interned' && !isFixed(pattern.args[at]));
    if (domain) return `${rule.name} has items with an interned ${domain.name}`;
  }
  const isSized = ({ name, kind }: Domain): boolean =>
    kind === 'position' || domains.some(({ domain }) => domain.name === name);
  for (const { operation } of termsOf(rule).filter(isApplication)) {
    const { name, output, many } = operation;
    if (output === undefined || isSized(output) || (output.kind === 'interned' && !many)) continue;
    return `${rule.name}'s function ${name} gives any number of values of ${output.name}`;
  }
  return undefined;
}

export function freePositions(rule: Rule, { tables = [] }: RuleSet): FreePositions {
  const labels = new Map<Value, string>();
  const ties: Tie[] = [];
  const identify = (term: Term): Value => {
    if (typeof term === 'number' || term.kind === 'constant') return undefined;
    return nameOf(term) ?? (isApplication(term) ? term : {});
  };
  const positionsOf = (pattern: ItemPattern | RowPattern): Value[] =>
    Object.values(sourceOf(pattern).fields).flatMap(({ kind }, at) => {
      const value = kind === 'position' ? identify(pattern.args[at]) : undefined;
      if (value !== undefined) labels.set(value, termToText(pattern.args[at]));
      return [value];
    });
  const present = (values: readonly Value[]): Value[] => values.filter((value) => value !== undefined);
  const eachFromTheOthers = (values: readonly Value[]): void => {
    for (const at of values.keys()) ties.push({ known: present(values.toSpliced(at, 1)), follows: [values[at]] });
  };

  for (const pattern of patternsOf(rule)) {
    const positions = positionsOf(pattern);
    if (pattern.kind === 'item') continue;
    const { name, fields, unique } = pattern.relation;
    if (name === word.name && unique === 'from') eachFromTheOthers([positions[0], positions[2]]);
    else if (builtIn(pattern.relation) === 'end' || tables.some(({ relation }) => relation.name === name)) {
      ties.push({ known: [], follows: positions });
    } else if (unique !== undefined) {
      ties.push({ known: present([positions[Object.keys(fields).indexOf(unique)]]), follows: positions });
    }
  }
  for (const term of termsOf(rule).filter(isApplication)) {
    const { operator, output, many } = term.operation;
    const args = term.args.map(identify);
    if (output?.kind === 'position') labels.set(term, termToText(term));
    if (operator === '+') eachFromTheOthers([term, ...args]);
    else if (operator === '===') {
      eachFromTheOthers(args);
      // A variable that only `equal` binds is in no field, so this is where it shows to be a position.
      if (term.args.some((arg) => isApplication(arg) && arg.operation.output?.kind === 'position')) {
        for (const name of term.args.flatMap((arg) => nameOf(arg) ?? [])) labels.set(name, printedName(name));
      }
    } else if (!many) ties.push({ known: present(args), follows: [term] });
  }
  return {
    firing: independent([...labels.keys()], ties, labels).map((value) => labels.get(value) as string),
    consequent: independent([...new Set(present(positionsOf(rule.derive)))], ties, labels).length,
  };
}

/** Leaves out each position that follows from the rest, the last first. Other values have few choices, so are known. */
function independent(
  positions: readonly Value[],
  ties: readonly Tie[],
  isPosition: ReadonlyMap<Value, string>,
): Value[] {
  let kept = [...positions];
  for (const candidate of positions.toReversed()) {
    const others = kept.filter((value) => value !== candidate);
    const known = new Set(others);
    for (let before = -1; before < known.size; ) {
      before = known.size;
      for (const tie of ties) {
        if (!tie.known.every((value) => known.has(value) || !isPosition.has(value))) continue;
        for (const value of tie.follows) known.add(value);
      }
    }
    if (known.has(candidate)) kept = others;
  }
  return kept;
}
