import { existsSync } from 'node:fs';
import { compile, type Engine, type RuleSet, type RunOptions } from '@deduce/core';
import type { Grammar } from '@deduce/grammar';
import type { Parser, ParsingSchema } from '@deduce/parser';
import type { Command } from 'commander';
import { autoSchema } from './auto-schema.js';
import { closest, hasName, suggest, UsageError } from './errors.js';
import { warn } from './output.js';
import { importDefault } from './schema-module.js';

const SCHEMAS = new Map<string, () => Promise<ParsingSchema>>([
  ['cyk', async () => (await import('@deduce/cyk')).cykSchema],
  ['earley', async () => (await import('@deduce/earley')).earleySchema],
  ['earley-folded', async () => (await import('@deduce/earley')).earleyFoldedSchema],
  ['earley-bottom-up', async () => (await import('@deduce/earley')).earleyBottomUpSchema],
  ['lcfrs-cyk', async () => (await import('@deduce/lcfrs-cyk')).lcfrsCykSchema],
  ['lcfrs-cyk-general', async () => (await import('@deduce/lcfrs-cyk')).lcfrsCykGeneralSchema],
  ['lcfrs-earley', async () => (await import('@deduce/lcfrs-earley')).lcfrsEarleySchema],
  ['left-corner', async () => (await import('@deduce/classic')).leftCornerSchema],
  ['lr', async () => (await import('./tables/schema.js')).lrSchema],
  ['passive-chart', async () => (await import('@deduce/classic')).passiveChartSchema],
  ['shift-reduce', async () => (await import('@deduce/classic')).shiftReduceSchema],
  ['top-down', async () => (await import('@deduce/classic')).topDownSchema],
]);

/** These need no grammar. */
const RULE_SETS = new Map<string, () => Promise<RuleSet>>([
  ['eisner', async () => (await import('@deduce/eisner')).eisner],
  ['eisner-single-root', async () => (await import('@deduce/eisner')).eisnerSingleRoot],
  ['eisner-labelled', async () => (await import('@deduce/eisner')).eisnerLabelled],
  ['eisner-labelled-single-root', async () => (await import('@deduce/eisner')).eisnerLabelledSingleRoot],
  ['spans', async () => (await import('@deduce/spans')).spans],
  ['spans-gap', async () => (await import('@deduce/spans')).spansGap],
  ['spans-gap-well-nested', async () => (await import('@deduce/spans')).spansGapWellNested],
  ['spans-gap-cubic', async () => (await import('@deduce/spans')).spansGapCubic],
]);

/** `auto` is not one of them. */
export const schemaNames: readonly string[] = [...SCHEMAS.keys()];
export const ruleSetNames: readonly string[] = [...RULE_SETS.keys()];

/** What a command may ask for: the names that ship, and how a module exports one. */
const KINDS = {
  schema: { names: ['auto', ...schemaNames], form: 'schema({ name, grammars, build })' },
  'rule set': { names: ruleSetNames, form: '{ rules, goal }' },
};

/** Whether a name is that of a user's module. */
export const isModule = (name: string): boolean => name !== 'auto' && !SCHEMAS.has(name) && !RULE_SETS.has(name);

/** Whether a name that doesn't ship is meant as a path, and is not just mistyped. */
const isPath = (name: string): boolean => /[/\\.]/.test(name) || existsSync(name);

/** Whether an argument that may also be a grammar's path is meant as a rule set. */
export function namesRuleSet(argument: string): boolean {
  return isPath(argument) ? /\.[cm]?[jt]s$/.test(argument) : closest(argument, ruleSetNames) !== undefined;
}

/** What a name or a module's path stands for. The kinds that are `wanted` only shape the messages. */
export async function loadRules(
  name: string,
  wanted: readonly (keyof typeof KINDS)[] = ['schema', 'rule set'],
): Promise<{ schema: ParsingSchema } | { ruleSet: RuleSet }> {
  if (name === 'auto') throw new UsageError('the schema auto depends on a grammar: name another schema');
  const what = wanted.join(' or ');
  if (isModule(name) && !isPath(name)) {
    const choices = suggest(
      name,
      wanted.flatMap((kind) => KINDS[kind].names),
    );
    throw new UsageError(`unknown ${what} '${name}'. ${choices} Or give a module's path.`);
  }
  const load = SCHEMAS.get(name) ?? RULE_SETS.get(name) ?? (() => importDefault(name, what));
  const found: ParsingSchema & RuleSet = Object(await load());
  if (typeof found.build === 'function') return { schema: found };
  // `compile` lets the goal be left out, which is the same as having none in a list.
  if (Array.isArray(found.rules)) return { ruleSet: found.goal === undefined ? { ...found, goal: [] } : found };
  const forms = wanted.map((kind) => `export default ${KINDS[kind].form}`).join(', or ');
  throw new UsageError(`${name}: its default export is not a ${what}. Write: ${forms}`);
}

/** With a grammar, the name may be `auto`. */
export async function loadSchema(name: string, grammar?: Grammar): Promise<ParsingSchema> {
  const found = await loadRules(name === 'auto' && grammar ? autoSchema(grammar)(0) : name, ['schema']);
  if ('schema' in found) return found.schema;
  throw new UsageError(`${name} is not a schema but a rule set, which takes no grammar: deduce run ${name}`);
}

export async function loadRuleSet(name: string): Promise<RuleSet> {
  const found = await loadRules(name, ['rule set']);
  if ('ruleSet' in found) return found.ruleSet;
  throw new UsageError(`${name} is a schema, which needs a grammar: deduce parse GRAMMAR --schema ${name}`);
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

/** Reports the likely slips in a user's schema. Those that ship have none, and need not build their textbook rules. */
export function withWarnings(parser: Parser, name: string, onWarning: (message: string) => void = warn): Parser {
  if (isModule(name)) for (const { message } of parser.warnings()) onWarning(`${name}: ${message}`);
  return parser;
}

export function addSchemaFlag(command: Command): Command {
  const description = `auto, ${schemaNames.join(', ')}, or a module whose default export is a schema`;
  return command.option('-s, --schema <name|file>', description, 'auto');
}
