import type { Input, Rule, RuleSet } from '@deduce/core';
import type { Grammar } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { createParser, type ParsingSchema } from '@deduce/parser';
import { Command } from 'commander';
import { UsageError } from '../errors.js';
import { addGrammarFlags, type GrammarFlags, openGrammar } from '../grammar-input.js';
import { formatOption } from '../options.js';
import { note, warn, write } from '../output.js';
import { checkRuleSet, loadRules, loadSchema, ruleSetNames, schemaNames, withWarnings } from '../rules.js';
import { sampleFor } from '../sample-grammars.js';
import { checkInput, isBadInput } from '../scores/check.js';
import type { ScoreFlags } from '../scores/flags.js';
import { Signature } from '../scores/signature.js';
import { readInputs } from '../scores/source.js';
import { addSubjectFlags, checkSubjectFlags } from '../subject-flags.js';

interface ExplainFlags extends GrammarFlags, ScoreFlags {
  readonly format: 'text' | 'jsonl' | 'latex';
  readonly fragment?: boolean;
  readonly rules?: boolean;
}

const MADE_UP_LENGTH = 10;

/** The rules that are explained. `names` say in JSON whose they are. */
interface Explained {
  readonly names: Readonly<Record<string, string>>;
  readonly ruleSet: RuleSet;
  readonly input?: Input;
}

function ofSchema(name: string, schema: ParsingSchema, grammar: Grammar | undefined): Explained {
  const sample = sampleFor(schema);
  const ruleSet = withWarnings(createParser(schema, grammar ?? readGrammar(sample.text)), name).rules();
  if (grammar === undefined) note(`${schema.name}, for ${sample.what}. Name a grammar to see what it gets.`);
  return { names: { schema: schema.name }, ruleSet };
}

/** Of several inputs, the first counts. */
async function ofRuleSet(name: string, ruleSet: RuleSet, flags: ScoreFlags): Promise<Explained> {
  const signature = new Signature(checkRuleSet(ruleSet, name));
  const isGiven = (flags.input ?? flags.scores) !== undefined;
  const explained = { names: { ruleSet: name }, ruleSet };
  if (!isGiven && !signature.canBeMadeUp) return explained;
  for await (const task of readInputs(signature, flags, MADE_UP_LENGTH)) {
    try {
      return { ...explained, input: checkInput(task, signature, (message) => warn(`${task.place}: ${message}`)).input };
    } catch (error) {
      throw isBadInput(error) ? new UsageError(`${task.place}: ${error.message}`) : error;
    }
  }
  throw new UsageError('there is no input to explain the rules for');
}

async function subjectOf(
  name: string,
  path: string | undefined,
  flags: ExplainFlags,
  command: Command,
): Promise<Explained> {
  const loaded = name === 'auto' ? { schema: undefined } : await loadRules(name);
  checkSubjectFlags(command, 'ruleSet' in loaded);
  if ('ruleSet' in loaded) return ofRuleSet(name, loaded.ruleSet, { ...flags, input: path });
  const grammar = path === undefined ? undefined : await openGrammar(path, flags);
  return ofSchema(name, loaded.schema ?? (await loadSchema(name, grammar)), grammar);
}

async function run(name: string, path: string | undefined, flags: ExplainFlags, command: Command): Promise<void> {
  const render = await import('@deduce/render');
  const { names, ruleSet, input } = await subjectOf(name, path, flags, command);
  const explanation = render.explain(ruleSet, input);
  const declared = explanation.rules.map(({ rule }) => rule);
  if (flags.rules && flags.format === 'text') write(`${declared.map(render.ruleToText).join('\n\n')}\n`);
  else if (flags.rules && flags.format === 'latex') {
    const parts = declared.map((rule) => `$${render.ruleToLatex(rule)}$`);
    write(`${flags.fragment ? parts.join('\n\n') : render.latexDocument(parts)}\n`);
  } else if (flags.format === 'text') write(`${render.explanationToText(explanation)}\n`);
  else if (flags.format === 'latex')
    write(`${render.explanationToLatex(explanation, { document: !flags.fragment })}\n`);
  else {
    const rules = explanation.rules.map(({ rule, joins, ...cost }) => ({
      name: rule.name,
      text: render.ruleToText(rule),
      latex: render.ruleToLatex(rule),
      ...cost,
      joins: joins.map(({ trigger, lookups }) => ({ trigger, lookups })),
    }));
    // A plan's loops name their rules.
    const named = (key: string, value: unknown): unknown => (key === 'rule' ? (value as Rule).name : value);
    write(`${JSON.stringify({ ...names, ...explanation, rules }, named)}\n`);
  }
}

/** `deduce explain`: shows a schema's rules, indexes and bounds. */
export function explainCommand(): Command {
  const command = new Command('explain')
    .description('show the rules, how they run, and their time and space bounds')
    .argument('<schema|rules>', `${[...schemaNames, ...ruleSetNames].join(', ')}, or a module`)
    .argument(
      '[grammar|input]',
      "the grammar file (default: a small one of the schema's class), or the rule set's input",
    )
    .option('--rules', 'with text or latex: only the inference rules')
    .addOption(formatOption(['text', 'jsonl', 'latex']))
    .option('--fragment', 'with latex: the rules and tables alone, not a whole document');
  return addSubjectFlags(command, addGrammarFlags)
    .addHelpText(
      'after',
      `
Examples:
  deduce explain earley
  deduce explain lcfrs-cyk grammar.lcfrs
  deduce explain eisner --scores arc=scores.npy
  deduce explain ./mine.ts --format latex > rules.tex`,
    )
    .action(run);
}
