import {
  compile,
  type Forest,
  goal,
  type Input,
  LimitError,
  type Relation,
  RuleError,
  type RuleSet,
  type UsedRow,
} from '@deduce/core';
import { inputsOf, isLimit, Stopwatch } from '@deduce/core/internal';
import { findStructures, type Structures, type Way } from '../structures.js';
import { smallInputs, withWeights } from './small-inputs.js';
import { completed, listSteps, ruleOf, type WitnessStep } from './witness.js';

/** What to check a rule set for, on what, and how hard to try. */
export interface VerifyRuleSetOptions {
  /** Checks that this rule set derives the same structures, in place of looking for spurious ambiguity. */
  readonly against?: RuleSet;
  /** Default: made-up inputs with every row, the shortest first; with `against`, all but the empty one. */
  readonly inputs?: Iterable<Input>;
  /** The longest made-up input. Default: 5. */
  readonly maxLength?: number;
  /** An input is checked only in part past so many derivations of its items. Default: 200,000. */
  readonly maxDerivations?: number;
  /** The check ends at an input with more items than this. Default: 200,000. */
  readonly maxItems?: number;
  /** Or after so many seconds in all. Default: 10. */
  readonly timeout?: number;
}

/** A structure with two derivations; or one that only the rule set derives (`extra`), or only the other (`missing`). */
export interface RuleSetFault {
  readonly kind: 'spurious-ambiguity' | 'extra-structure' | 'missing-structure';
  readonly input: Input;
  /** The structure. */
  readonly rows: readonly UsedRow[];
  /** Two for an ambiguity, and else one. */
  readonly derivations: readonly (readonly WitnessStep[])[];
  /** For an ambiguity: the item that the two derive in different ways, and the rule by which each does. */
  readonly item?: string;
  readonly rules?: readonly string[];
}

/** What `verifyRuleSet` found. */
export interface RuleSetVerdict {
  /** How many inputs were tried, up to the first that failed; and the greatest length among them. */
  readonly inputs: number;
  readonly maxLength: number;
  /** How many of them had too many derivations, so that only the smallest were checked. */
  readonly partial: number;
  /** How many structures were found in all. */
  readonly structures: number;
  /** The rules that no derivation of the goal used, and that are therefore unchecked. */
  readonly unusedRules: readonly string[];
  /** The limit that ended the check before its last input. */
  readonly limit?: string;
  readonly fault?: RuleSetFault;
}

/** One rule set on one input. */
interface Survey extends Structures {
  readonly ruleSet: RuleSet;
  readonly forest: Forest;
}

/** Numbers rows by their relation's name and their values, so that two rule sets agree. */
class RowNumbers {
  readonly rows: UsedRow[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(row: UsedRow): number {
    const key = JSON.stringify([row.relation.name, row.values, row.label]);
    if (!this.numbers.has(key)) this.numbers.set(key, this.rows.push(row) - 1);
    return this.numbers.get(key) as number;
  }
}

const hasGoal = (ruleSet: RuleSet): boolean => [ruleSet.goal ?? []].flat().length > 0;

/** With no goal, every item is one. */
function withGoal(ruleSet: RuleSet): RuleSet {
  if (hasGoal(ruleSet)) return ruleSet;
  const types = new Map(ruleSet.rules.map(({ derive: { type } }) => [type.name, type]));
  const goals = [...types.values()].map((type) =>
    goal(({ _ }) => ({ from: [type(...Object.keys(type.fields).map(() => _))] })),
  );
  return { ...ruleSet, goal: goals };
}

function checkSameFields(ruleSet: RuleSet, other: RuleSet): void {
  const domainsOf = ({ fields }: Relation): string =>
    Object.values(fields)
      .map(({ name }) => name)
      .join(', ');
  for (const own of inputsOf(ruleSet).relations) {
    const twin = inputsOf(other).relations.find(({ name }) => name === own.name) ?? own;
    if (domainsOf(own) === domainsOf(twin)) continue;
    throw new RuleError(
      `${own.name} has the fields (${domainsOf(own)}) in one rule set, but (${domainsOf(twin)}) in the other`,
    );
  }
}

/** A report does not depend on the order in which the engine happened to find things. */
function sorted(rows: readonly UsedRow[]): UsedRow[] {
  const keyOf = ({ relation, values }: UsedRow): string => JSON.stringify([relation.name, values]);
  return rows.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true }));
}

function ambiguityOf({ ruleSet, forest, twins: found }: Survey, input: Input): RuleSetFault | undefined {
  if (found === undefined) return undefined;
  const twins = found.toSorted((a, b) => forest.rule[a.step] - forest.rule[b.step]);
  const derivations = completed(forest, twins).map((it) => listSteps(forest, ruleSet, it));
  return {
    kind: 'spurious-ambiguity',
    input,
    rows: sorted(derivations[0].flatMap(({ rows }) => rows)),
    item: String(forest.item(twins[0].node)),
    rules: twins.map(({ step }) => ruleOf(forest, ruleSet, step)),
    derivations,
  };
}

function differenceOf([own, other]: readonly Survey[], input: Input, numbers: RowNumbers): RuleSetFault | undefined {
  const onlyIn = (has: Survey, lacks: Survey): { has: Survey; way: Way }[] =>
    [...has.found].flatMap(([key, way]) =>
      lacks.found.has(key) || way.rows.length >= lacks.completeBelow ? [] : [{ has, way }],
    );
  const [smallest] = [...onlyIn(own, other), ...onlyIn(other, own)].sort(
    (a, b) => a.way.rows.length - b.way.rows.length,
  );
  if (smallest === undefined) return undefined;
  const { has, way } = smallest;
  return {
    kind: has === own ? 'extra-structure' : 'missing-structure',
    input,
    rows: sorted(way.rows.map((number) => numbers.rows[number])),
    derivations: [listSteps(has.forest, has.ruleSet, way)],
  };
}

/**
 * Looks for spurious ambiguity in a rule set with no grammar: two derivations of one structure. A structure is the rows
 * that a derivation uses, each as often as it does: those of the input, and those of the rule set's own tables that
 * have a weight or a label. Throws if a limit or the inputs leave nothing to check.
 */
export function verifyRuleSet(ruleSet: RuleSet, options: VerifyRuleSetOptions = {}): RuleSetVerdict {
  const { against, maxLength = 5, maxDerivations = 200_000, maxItems = 200_000, timeout = 10 } = options;
  const ruleSets = against === undefined ? [ruleSet] : [ruleSet, against];
  const engines = ruleSets.map((it) => compile(withGoal(it)));
  if (against !== undefined) checkSameFields(ruleSet, against);
  const clock = new Stopwatch({ maxItems, timeout });
  const unused = new Set(ruleSet.rules);
  const tally = { inputs: 0, maxLength: 0, partial: 0, structures: 0 };
  let fault: RuleSetFault | undefined;
  let limit: string | undefined;

  const check = (input: Input): RuleSetFault | undefined => {
    const numbers = new RowNumbers();
    const surveys = ruleSets.map((it, at): Survey => {
      const fixed = new Set(it.tables?.map(({ relation }) => relation.name));
      const tables = input.tables?.filter(({ relation }) => !fixed.has(relation.name));
      const forest = engines[at].run(withWeights({ ...input, tables }), clock.limits).forest();
      const structures = findStructures(forest, {
        rowsOf: (step) => (forest.rows?.(step) ?? []).map((row) => numbers.numberOf(row)),
        mustBeUnambiguous: (node) => against === undefined && (node > 0 || hasGoal(it)),
        budget: maxDerivations,
      });
      return { ...structures, ruleSet: it, forest };
    });
    const [own] = surveys;
    const found = against === undefined ? ambiguityOf(own, input) : differenceOf(surveys, input, numbers);
    for (const rule of own.forest.rule) unused.delete(ruleSet.rules[rule]);
    tally.inputs++;
    tally.maxLength = Math.max(tally.maxLength, input.length ?? 0);
    tally.structures += own.found.size;
    if (found === undefined && surveys.some(({ completeBelow }) => completeBelow < Infinity)) tally.partial++;
    return found;
  };

  try {
    for (const input of options.inputs ?? smallInputs(ruleSets, maxLength)) {
      fault = clock.run(() => check(input));
      if (fault !== undefined) break;
    }
  } catch (error) {
    if (!isLimit(error)) throw error;
    limit = clock.ms >= 1000 * timeout ? `the time limit of ${timeout} s was reached` : error.message;
  }
  if (fault === undefined && tally.structures === 0) {
    if (limit !== undefined || tally.partial > 0)
      throw new LimitError(`nothing was checked: ${limit ?? 'there are too many derivations'}`);
    throw new RuleError(
      `nothing was checked: the rules accept none of ${tally.inputs} inputs. Try longer ones, or your own`,
    );
  }
  const unusedRules = [...new Set([...unused].map(({ name }) => name))];
  return { ...tally, unusedRules, ...(limit !== undefined && { limit }), ...(fault && { fault }) };
}
