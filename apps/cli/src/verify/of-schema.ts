import { formatProduction, type Grammar } from '@deduce/grammar';
import { readGrammar } from '@deduce/grammar-io';
import { createParser, type ParsingSchema } from '@deduce/parser';
import { type Fault, verifySchema } from '@deduce/verify';
import { EXIT } from '../errors.js';
import { plural, write } from '../output.js';
import { withWarnings } from '../rules.js';
import { sampleFor } from '../sample-grammars.js';
import type { VerifyFlags } from './flags.js';

/** The grammar as a file that `deduce trace` reads. */
function grammarText({ start, productions, notation }: Grammar): string {
  const lines = productions.map((it) => formatProduction(it, notation) + (it.weight === 1 ? '' : ` [${it.weight}]`));
  return [...(productions[0].lhs === start ? [] : [`%start ${start}`]), ...lines].join('\n');
}

function describe({ kind, message, grammar, tokens, filters, purpose, rules = [], advice }: Fault): string {
  return [
    `${kind}: ${message}`,
    `  grammar:   ${grammarText(grammar).replaceAll('\n', `\n${' '.repeat(13)}`)}`,
    `  sentence:  "${tokens.join(' ')}"`,
    `  filters:   ${filters.join(',') || 'none'}`,
    ...(purpose === undefined ? [] : [`  purpose:   ${purpose}`]),
    ...(rules.length === 0 ? [] : [`  at fault:  ${rules.join(', ')}`]),
    ...(advice === undefined ? [] : [`  ${advice}`]),
  ].join('\n');
}

/** Tests a schema on random grammars, writes the verdict, and returns the exit status. */
export function reportSchema(name: string, schema: ParsingSchema, { format, ...options }: VerifyFlags): number {
  try {
    withWarnings(createParser(schema, readGrammar(sampleFor(schema).text)), name);
  } catch {
    // The verdict has what it throws, with the smallest grammar that it takes.
  }
  const { runs, seed, skipped, fault } = verifySchema(schema, options);
  if (format === 'jsonl') {
    const { tokens, ...details } = fault ?? {};
    const shown = fault && { ...details, grammar: grammarText(fault.grammar), sentence: tokens?.join(' ') };
    write(
      `${JSON.stringify({ schema: schema.name, passed: fault === undefined, runs, seed, skipped, fault: shown })}\n`,
    );
  } else if (fault === undefined) {
    const more = skipped ? `; ${skipped} more, of fan-out 3 and rank 3, passed a limit` : '';
    write(`${schema.name} is right on ${plural(runs - (skipped ?? 0), 'random grammar')} (seed ${seed})${more}\n`);
  } else write(`${schema.name} is wrong on random grammar ${runs} (seed ${seed})\n${describe(fault)}\n`);
  return fault === undefined ? EXIT.accepted : EXIT.rejected;
}
