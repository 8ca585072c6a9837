import { Command } from 'commander';
import { EXIT } from '../errors.js';
import { countUpTo, formatOption, positiveInteger, seconds, wholeNumber } from '../options.js';
import { loadRules, ruleSetNames, schemaNames } from '../rules.js';
import { checkSubjectFlags, GRAMMAR, RULES } from '../subject-flags.js';
import type { VerifyFlags } from '../verify/flags.js';

async function run(names: string[], flags: VerifyFlags, command: Command): Promise<void> {
  const subjects = [];
  for (const name of names) subjects.push({ name, ...(await loadRules(name)) });
  // Where both kinds are named, each takes its own flags.
  const kinds = new Set(subjects.map((it) => 'ruleSet' in it));
  if (kinds.size === 1) checkSubjectFlags(command, kinds.has(true));
  let worst: number = EXIT.accepted;
  for (const subject of subjects) {
    const status =
      'schema' in subject
        ? (await import('../verify/of-schema.js')).reportSchema(subject.name, subject.schema, flags)
        : await (await import('../verify/of-rules.js')).reportRules(subject.name, subject.ruleSet, flags);
    // A fault in one matters more than a limit in another.
    if (status !== EXIT.accepted && (worst === EXIT.accepted || status < worst)) worst = status;
    process.exitCode = worst;
  }
}

/** `deduce verify`: tests schemas against brute force, and rule sets for spurious ambiguity or against each other. */
export function verifyCommand(): Command {
  return new Command('verify')
    .description('test rules on small inputs, and show a smallest fault')
    .argument('<schema|rules...>', `${[...schemaNames, ...ruleSetNames].join(', ')}, or a module`)
    .option('--max-length <n>', 'the longest sentence or made-up input (default: 5)', countUpTo(12))
    .option('--max-items <n>', 'the most items for one of them (default: 200000)', positiveInteger)
    .option('--timeout <seconds>', "for one parse, or for all of a rule set's inputs (default: 10)", seconds)
    .addOption(formatOption())
    .optionsGroup(GRAMMAR)
    .option('--runs <n>', 'how many grammars to try, each with a sentence (default: 200)', positiveInteger)
    .option('--seed <n>', 'another seed gives other grammars (default: 1)', wholeNumber)
    .option('--max-fan-out <n>', 'the greatest fan-out of an LCFRS (default: 3)', countUpTo(8))
    .option('--max-rank <n>', 'the most nonterminals on a right-hand side (default: 4, or 3 in an LCFRS)', countUpTo(8))
    .optionsGroup(RULES)
    .option('--against <rules>', 'check instead that this rule set derives the same structures')
    .option('-i, --input <file>', 'small inputs of your own, as for run (default: made-up ones with every row)')
    .option(
      '--max-derivations <n>',
      'past so many, an input is checked in part (default: 200000)',
      countUpTo(5_000_000),
    )
    .addHelpText(
      'after',
      `
A schema is held to brute force, and a rule set is searched for two derivations of one structure.
Exit status: 0 no fault was found, 1 a fault, 2 a bad call or file, 3 a limit ended a rule set's check early.

Examples:
  deduce verify ./mine.ts
  deduce verify ./mine.ts --against eisner --max-length 6
  deduce verify cyk earley --runs 1000 --seed 7 --format jsonl`,
    )
    .action(run);
}
