import { compile, type Engine, type RuleSet, type RunOptions } from '@deduce/core';
import type { ParsingSchema } from '@deduce/parser';
import { closest, hasName, suggest, UsageError } from './errors.js';
import { warn } from './output.js';
import { importDefault } from './schema-module.js';
import { isPath, isSchema, loadSchema, schemaNames } from './schemas.js';

const BUILT_IN = new Map<string, () => Promise<RuleSet>>([
  ['eisner', async () => (await import('@deduce/eisner')).eisner],
  ['eisner-single-root', async () => (await import('@deduce/eisner')).eisnerSingleRoot],
  ['eisner-labelled', async () => (await import('@deduce/eisner')).eisnerLabelled],
  ['eisner-labelled-single-root', async () => (await import('@deduce/eisner')).eisnerLabelledSingleRoot],
  ['spans', async () => (await import('@deduce/spans')).spans],
  ['spans-gap', async () => (await import('@deduce/spans')).spansGap],
  ['spans-gap-well-nested', async () => (await import('@deduce/spans')).spansGapWellNested],
  ['spans-gap-cubic', async () => (await import('@deduce/spans')).spansGapCubic],
]);

/** The rule sets that ship, and need no grammar. */
export const ruleSetNames: readonly string[] = [...BUILT_IN.keys()];

const RULE_SET = 'export default { rules, goal }';

const isRuleSet = (exported: unknown): exported is RuleSet =>
  Array.isArray((exported as Partial<RuleSet> | undefined)?.rules);

/** `compile` lets the goal be left out, which is the same as having none in a list. */
const withGoals = (ruleSet: RuleSet): RuleSet => (ruleSet.goal === undefined ? { ...ruleSet, goal: [] } : ruleSet);

/** Whether an argument that may also be a grammar's path is meant as a rule set. */
export function namesRuleSet(argument: string): boolean {
  return isPath(argument) ? /\.[cm]?[jt]s$/.test(argument) : closest(argument, ruleSetNames) !== undefined;
}

/** What a name or a module's path stands for: a rule set that needs no grammar, or a schema that does. */
export async function loadRules(name: string): Promise<{ ruleSet: RuleSet } | { schema: ParsingSchema }> {
  const builtIn = BUILT_IN.get(name);
  if (builtIn !== undefined) return { ruleSet: await builtIn() };
  if (name === 'auto' || schemaNames.includes(name)) return { schema: await loadSchema(name) };
  if (!isPath(name)) {
    const choices = suggest(name, [...ruleSetNames, ...schemaNames]);
    throw new UsageError(`unknown schema or rule set '${name}'. ${choices} Or give a module's path.`);
  }
  const exported = await importDefault(name, 'module');
  if (isSchema(exported)) return { schema: exported };
  if (isRuleSet(exported)) return { ruleSet: withGoals(exported) };
  throw new UsageError(
    `${name}: its default export is not a schema or a rule set. Write: ${RULE_SET}, or export default schema({ name, grammars, build })`,
  );
}

/** A rule set by its name or its module's path. */
export async function loadRuleSet(name: string): Promise<RuleSet> {
  const builtIn = BUILT_IN.get(name);
  if (builtIn !== undefined) return builtIn();
  const needsGrammar = new UsageError(
    `${name} is a schema, which needs a grammar: deduce parse GRAMMAR --schema ${name}`,
  );
  if (schemaNames.includes(name)) throw needsGrammar;
  if (!isPath(name)) {
    throw new UsageError(`unknown rule set '${name}'. ${suggest(name, ruleSetNames)} Or give a module's path.`);
  }
  const exported = await importDefault(name, 'rule set');
  if (isRuleSet(exported)) return withGoals(exported);
  if (isSchema(exported)) throw needsGrammar;
  throw new UsageError(`${name}: its default export is not a rule set. Write: ${RULE_SET}`);
}

/** Throws if the rules don't go together, and warns of likely slips. A command calls it once, in its own process. */
export function checkRuleSet(ruleSet: RuleSet, name: string): RuleSet {
  for (const { message } of compile(ruleSet).warnings()) warn(`${name}: ${message}`);
  return ruleSet;
}

export const openRuleSet = async (name: string): Promise<RuleSet> => checkRuleSet(await loadRuleSet(name), name);

/** Refuses a forced back end that the rules can't have, before any input is read. */
export function checkBackEnd(name: string, engine: Engine, { keep, backEnd }: RunOptions): void {
  try {
    if (backEnd !== undefined) engine.plan(undefined, { keep, backEnd });
  } catch (error) {
    throw hasName(error, 'RuleError') ? new UsageError(`${name}: ${error.message}`) : error;
  }
}
