import { Command } from 'commander';
import { agree, type CompareFlags, type Contest, type Measurement, measure } from '../compare/measure.js';
import { grammarContest } from '../compare/of-grammar.js';
import { rulesContest } from '../compare/of-rules.js';
import { answersTable, Totals } from '../compare/report.js';
import { EXIT, UsageError } from '../errors.js';
import { addGrammarFlags } from '../grammar-input.js';
import { addLimitFlags, filterList, formatOption, nameList } from '../options.js';
import { jsonLogWeight, note, write } from '../output.js';
import { namesRuleSet } from '../rules.js';
import { backEndOption } from '../scores/flags.js';
import { BadInput } from '../scores/task.js';
import { addInputFlags } from '../sentences.js';
import { addSubjectFlags, checkSubjectFlags } from '../subject-flags.js';

async function hold<Input>(contest: Contest<Input>, { format }: CompareFlags): Promise<void> {
  const { contenders, noun } = contest;
  const totals = new Totals(contest);
  let status: number = EXIT.accepted;
  for await (const { input, key, title } of contest.cases) {
    let measurements: Measurement[];
    try {
      measurements = contenders.map((contender) => measure(contender, input));
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      note(`error: ${error.message}`);
      status = EXIT.badCall;
      continue;
    }
    const agreed = agree(measurements);
    totals.add(measurements, agreed);
    if (format === 'jsonl') {
      const results = measurements.map((it, at) => ({
        ...contenders[at].names,
        ...it,
        inside: jsonLogWeight(it.inside),
      }));
      write(`${JSON.stringify({ ...key, agree: agreed, results })}\n`);
    } else if (!agreed || measurements.some(({ limit }) => limit !== undefined)) {
      write(`${title}:\n${answersTable(contest, measurements)}\n\n`);
    }
  }
  if (totals.inputs === 0) throw new UsageError(`there is no ${noun} to compare on`);
  if (format === 'text') write(`${totals}\n`);
  process.exitCode = totals.disagreements > 0 ? EXIT.rejected : totals.unfinished > 0 ? EXIT.limit : status;
}

async function run(first: string, args: string[], flags: CompareFlags, command: Command): Promise<void> {
  const isRuleSet = namesRuleSet(first);
  checkSubjectFlags(command, isRuleSet);
  if (isRuleSet) await hold(await rulesContest([first, ...args], flags), flags);
  else await hold(await grammarContest(first, args, flags), flags);
}

/** `deduce compare`: runs several schemas, filter sets, rule sets or back ends on the same inputs. */
export function compareCommand(): Command {
  const addSchemas = (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...(text.includes(',') ? nameList(text) : [text]),
  ];
  const addFilters = (text: string, earlier: CompareFlags['filter'] = []): CompareFlags['filter'] => [
    ...earlier,
    text === 'default' ? undefined : filterList(text),
  ];
  const command = new Command('compare')
    .description('compare the answers, work and time of rules or back ends')
    .argument('<grammar|rules>', 'the grammar file; or a rule set that needs none, as for deduce run')
    .argument(
      '[sentence...]',
      'the sentences, each in quotes; or more rule sets, and their input (default: made-up scores)',
    )
    .option(
      '-s, --schema <list>',
      'names or modules, parted by commas or repeated (default: the main ones that fit)',
      addSchemas,
    )
    .option('--best', 'compare the search for the best parse, instead of the whole forest')
    .addOption(formatOption());
  const forGrammar = (group: Command): Command =>
    addGrammarFlags(addLimitFlags(addInputFlags(group))).option(
      '--filter <list>',
      'one set of filters, none or default; repeat it to compare sets',
      addFilters,
    );
  return addSubjectFlags(command, forGrammar, (group) =>
    group.addOption(backEndOption('both for one rule set, else the faster')),
  )
    .addHelpText(
      'after',
      `
They agree if they give the same number of parses and the same best weight; rule sets also the same total.
Exit status: 0 they agree, 1 they don't, 2 a bad call or file, 3 a limit was hit.

Examples:
  deduce compare grammar.cfg "they can fish" --schema cyk,earley,./mine.ts
  deduce compare grammar.cfg -i sentences.txt -s earley --filter none --filter length --filter default
  deduce compare eisner ./mine.ts --length 12
  deduce compare ./mine.ts inputs.jsonl`,
    )
    .action(run);
}
