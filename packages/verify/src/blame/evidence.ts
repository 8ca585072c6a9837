import type { Application, Condition, ItemPattern, Rule, Term } from '@deduce/core';
import { chain, formatProduction, type Grammar } from '@deduce/grammar';
import { createParser, type Parser, type ParserOptions, type ParsingSchema, type TraceStep } from '@deduce/parser';
import { type FaultKind, guarded } from '../faults.js';
import type { RandomCase } from '../random.js';
import { Alphabet, clausesOf, factsUnder, generateFacts, sentenceFact } from '../reference-tuples.js';
import { ruleOf } from '../rule-sets/witness.js';
import { findStructures } from '../structures.js';

/** The rules at fault, and why they are held to be. */
export interface Blame {
  readonly rules: readonly string[];
  readonly advice: string;
}

/** A schema on a case where it is wrong. `grammar` is the one that its rules see, after its transformations. */
interface Scene {
  readonly parser: Parser;
  readonly grammar: Grammar;
  readonly tokens: readonly string[];
  readonly options: ParserOptions;
}

const GOAL = 'Goal';
const MAX_STEPS = 5000;
const MAX_WAYS = 20_000;

const blame = (rules: readonly string[], advice: string): Blame => ({ rules: [...new Set(rules)], advice });

function stepsOf({ parser, tokens }: Scene): TraceStep[] {
  const steps: TraceStep[] = [];
  for (const event of parser.trace(tokens)) if (event.kind !== 'take' && steps.push(event) === MAX_STEPS) break;
  return steps;
}

/** Two derivations of one item apply the same productions in the same order. */
function parting({ parser, tokens }: Scene): Blame | undefined {
  const forest = parser.parse(tokens).forest();
  const { twins } = findStructures(forest, {
    rowsOf: (step) => (forest.label[step] < 0 ? [] : [forest.label[step]]),
    ordered: true,
    mustBeUnambiguous: () => true,
    budget: MAX_WAYS,
  });
  if (twins === undefined) return undefined;
  const names = twins.map(({ step }) => ruleOf(forest, parser.rules(), step));
  return blame(
    names,
    `${forest.item(twins[0].node)} is derived twice with the same productions, by ${names.join(' and by ')}`,
  );
}

/** The first constituent that the grammar does not derive. */
function unsound(scene: Scene): Blame | undefined {
  const { grammar, tokens } = scene;
  const alphabet = new Alphabet();
  const facts = generateFacts(clausesOf(grammar, alphabet), tokens.length, { steps: false });
  for (const { label, ranges, rule, item } of stepsOf(scene)) {
    if (label === undefined) continue;
    const parts = ranges.map(([from, to]) => tokens.slice(from, to));
    const tuple = parts.map((part) => alphabet.encode(part)).join('\0');
    if (facts.some((fact) => fact.symbol === label && fact.tuple.join('\0') === tuple)) continue;
    const text = parts.map((part) => `"${part.join(' ')}"`).join(', ');
    return blame([rule.name], `${rule.name} derives ${item}, but ${label} does not derive ${text}`);
  }
  return undefined;
}

/** The schema knows its constituents, and they say that the sentence is derived, or that it is not. */
function wrongGoal(scene: Scene): Blame | undefined {
  const { grammar, tokens } = scene;
  const steps = stepsOf(scene);
  const isWhole = ({ label, ranges }: TraceStep): boolean =>
    label === grammar.start && `${ranges}` === `0,${tokens.length}`;
  const [whole, goal] = [steps.find(isWhole), steps.find(({ kind }) => kind === 'goal')];
  if (whole && !goal) return blame([GOAL], `${whole.item} is derived, but the goal does not take it`);
  const taken = steps.filter(({ kind, number }) => kind === 'new' && goal?.from.includes(number));
  const part = taken.find((step) => step.label !== undefined && !isWhole(step));
  return part && blame([GOAL], `the goal takes ${part.item}, which is not the start symbol over the whole sentence`);
}

/** The lowest production of a parse that no step applies, and the rules that read its row. */
function unapplied(scene: Scene): Blame | undefined {
  const { parser, grammar, tokens } = scene;
  const root = sentenceFact(grammar, tokens);
  const applied = new Set(stepsOf(scene).map(({ production }) => production?.replace(' → ', ' -> ')));
  const needed = root ? factsUnder(root).facts.flatMap(({ steps }) => steps.map(({ production }) => production)) : [];
  const missed = needed.find((it) => !applied.has(formatProduction(it, grammar.notation)));
  if (missed === undefined) return undefined;
  const label = grammar.productions.indexOf(missed);
  const { rules, goal = [], tables = [] } = parser.rules();
  const relations = tables
    .filter(({ rows }) => Array.isArray(rows) && rows.some((row) => row.label === label))
    .map(({ relation }) => relation.name);
  const readers = rules
    .concat(goal)
    .filter(({ where }) => where.some((it) => it.kind === 'row' && relations.includes(it.relation.name)));
  const text = formatProduction(missed, grammar.notation);
  return blame(
    readers.map(({ name }) => name),
    readers.length > 0 ? `a parse needs ${text}, which is never applied` : `a rule is missing: none reads ${text}`,
  );
}

/** A step whose weight is not that of its production. */
function misweighted({ parser, grammar, tokens }: Scene): Blame | undefined {
  const forest = parser.parse(tokens).forest();
  const { label, logWeight } = forest;
  const weightOf = (step: number): number => grammar.productions[label[step]]?.weight ?? 1;
  const step = logWeight.findIndex((found, at) => Math.abs(Math.exp(found) - weightOf(at)) > 1e-9);
  if (step < 0) return undefined;
  const name = ruleOf(forest, parser.rules(), step);
  const found = Number(Math.exp(logWeight[step]).toPrecision(9));
  return blame([name], `a step of ${name} has the weight ${found}, in place of ${weightOf(step)}`);
}

/** The rules that are still making new items when a trace is cut off. */
function endless(scene: Scene): Blame | undefined {
  const late = stepsOf(scene)
    .slice(MAX_STEPS / 2)
    .filter(({ kind }) => kind === 'new');
  if (late.length === 0) return undefined;
  const names = late.map(({ rule }) => rule.name);
  return blame(names, `new items keep coming, such as ${late[0].item}`);
}

/** The rule whose function throws. */
function throwing({ parser, tokens, options }: Scene): Blame | undefined {
  let found: Blame | undefined;
  const watchedRule = (rule: Rule): Rule => {
    const watched = <T extends Term | ItemPattern | Condition>(part: T): T => {
      const { operation, args } = part as Partial<Application>;
      if (args === undefined) return part;
      const apply = (...values: unknown[]): unknown => {
        const before = found;
        found = blame([rule.name], `its function ${operation?.name} throws`);
        const result = operation?.apply(...values);
        found = before;
        return result;
      };
      return Object.assign({}, part, { args: args.map(watched) }, operation && { operation: { ...operation, apply } });
    };
    const { from, given, where, derive } = rule;
    return {
      ...rule,
      from: from.map(watched),
      given: given.map(watched),
      where: where.map(watched),
      derive: watched(derive),
    };
  };
  const build: ParsingSchema['build'] = (grammar) => {
    const built = parser.schema.build(grammar);
    return { ...built, rules: built.rules.map(watchedRule) };
  };
  // Generated code and the interpreter may call a function at different points of a join.
  for (const interpret of [false, true]) {
    guarded(
      () =>
        void createParser({ ...parser.schema, build }, parser.grammar)
          .parse(tokens, { ...options, interpret })
          .count(),
    );
    if (found !== undefined) break;
  }
  return found;
}

const SIGNS: Record<FaultKind, readonly ((scene: Scene) => Blame | undefined)[]> = {
  'wrong-acceptance': [unsound, wrongGoal],
  'missed-sentence': [wrongGoal, unapplied],
  'doubled-derivation': [parting, unsound, wrongGoal],
  'lost-derivation': [unapplied],
  'wrong-weight': [misweighted],
  'wrong-tree': [unsound, unapplied],
  'wrong-prefix': [],
  'no-end': [endless],
  error: [throwing],
};

/** Looks in a faulty deduction for the step that first goes wrong. `schema` must build the same for every purpose. */
export function findEvidence(
  schema: ParsingSchema,
  kind: FaultKind,
  { grammar, tokens }: RandomCase,
  options: ParserOptions,
): Blame | undefined {
  const scene: Scene = {
    parser: createParser(schema, grammar, options),
    grammar: chain(grammar, ...(schema.prepare ?? [])).grammar,
    tokens,
    options,
  };
  for (const sign of SIGNS[kind]) {
    const found = sign(scene);
    if (found !== undefined) return found;
  }
  return undefined;
}
