import type { Grammar } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { createParser, type GrammarClass } from '@deduce/parser';
import { Command } from 'commander';
import { addGrammarFlags, choice, type GrammarFlags, openGrammar } from '../options.js';
import { note, write } from '../output.js';
import { loadSchema, schemaNames } from '../schemas.js';

interface ExplainFlags extends GrammarFlags {
  readonly format: 'text' | 'jsonl' | 'latex';
  readonly fragment?: boolean;
  readonly rules?: boolean;
}

const CNF = `S -> A B | B A\nA -> 'a'\nB -> 'b'`;

/** These have nothing that a schema can exclude. The LCFRS's third clause has the worst shape for fan-out 2. */
const SAMPLES: Record<GrammarClass, { readonly what: string; readonly text: string }> = {
  cnf: { what: 'a grammar in Chomsky normal form', text: CNF },
  cfg: { what: 'a context-free grammar of rank 2', text: `${CNF}\nS -> A | B` },
  lcfrs: {
    what: 'a binary LCFRS of fan-out 2',
    text: `S(X1 X2) -> A(X1, X2)\nB(X, Y) -> C(X) C(Y)\nA(X1 Y1, X2 Y2) -> B(X1, X2) B(Y1, Y2)\nC(a) -> ε`,
  },
};

async function run(name: string, path: string | undefined, flags: ExplainFlags): Promise<void> {
  const render = await import('@deduce/render');
  const given: Grammar | undefined = path === undefined ? undefined : await openGrammar(path, flags);
  const schema = await loadSchema(name, given);
  // A schema with no valid class is refused by createParser, which says what it needs.
  const sample = Object.hasOwn(SAMPLES, schema.grammars) ? SAMPLES[schema.grammars] : SAMPLES.cnf;
  const explanation = render.explain(createParser(schema, given ?? readGrammar(sample.text)).rules());
  if (given === undefined) note(`${schema.name}, for ${sample.what}. Name a grammar to see what it gets.`);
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
    write(`${JSON.stringify({ schema: schema.name, ...explanation, rules })}\n`);
  }
}

/** `deduce explain`: shows a schema's rules, indexes and bounds. */
export function explainCommand(): Command {
  const command = new Command('explain')
    .description("show a schema's inference rules, its indexes, and its time and space bounds")
    .argument('<schema>', `${schemaNames.join(', ')}, or a module`)
    .argument('[grammar]', "the grammar file (default: a small one of the schema's class)")
    .option('--rules', 'with text or latex: only the inference rules')
    .addOption(choice('-f, --format <name>', 'the output format', ['text', 'jsonl', 'latex']).default('text'))
    .option('--fragment', 'with latex: the rules and tables alone, not a whole document');
  return addGrammarFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  deduce explain earley
  deduce explain lcfrs-cyk grammar.lcfrs
  deduce explain ./mine.ts --format latex > rules.tex`,
    )
    .action(run);
}
