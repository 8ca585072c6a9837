import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { addCorpusFlags, outputPath } from '../batch/flags.js';
import { filesRead } from '../batch/sentences.js';
import { UsageError } from '../errors.js';
import { addGrammarFlags } from '../grammar-input.js';
import { toOption } from '../grammar-output.js';
import { addLimitFlags, wholeNumber } from '../options.js';
import { addSchemaFlag } from '../rules.js';
import { addInputFlags, addTokenFlags, checkAutomatonFlags } from '../sentences.js';
import type { TrainFlags } from '../train/job.js';

function amount(text: string): number {
  const value = /^\.?\d/.test(text) ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Expected a number from 0, such as 0.1.');
  return value;
}

/** What belongs to a call that updates, to one that counts, and to one that does both again and again. */
const UPDATING = ['pseudocount', 'log', 'to', 'prune'];
const COUNTING = ['input', 'inputFormat', 'maxLength', 'shard'];
const REPEATING = ['iterations', 'tolerance'];

function refuseIdleFlags(command: Command, flags: TrainFlags): void {
  const given = (names: readonly string[]): string | undefined =>
    command.options.find((option) => {
      const name = option.attributeName();
      // One iteration is just what a shard or a merge is part of.
      return (
        names.includes(name) &&
        command.getOptionValueSource(name) === 'cli' &&
        (name !== 'iterations' || flags.iterations !== 1)
      );
    })?.long;
  const [inMerge, inShard] = [given([...COUNTING, ...REPEATING]), given([...UPDATING, ...REPEATING])];
  if (flags.merge && inMerge) throw new UsageError(`--merge makes one update from counts, and takes no ${inMerge}`);
  if (flags.shard && inShard) {
    throw new UsageError(
      `--shard only counts, once, and takes no ${inShard}; --merge then adds up the shards and updates`,
    );
  }
  if (given(['seed']) && flags.jitter === undefined) throw new UsageError('--seed needs --jitter');
}

async function run(path: string, flags: TrainFlags, command: Command): Promise<void> {
  refuseIdleFlags(command, flags);
  checkAutomatonFlags(flags);
  const inputs = filesRead(path, [], flags).concat(flags.merge ?? []);
  const output = outputPath(flags.output, inputs);
  const log = outputPath(flags.log === '-' ? '/dev/stdout' : flags.log, inputs);
  if (log !== undefined && resolve(log) === resolve(output ?? '/dev/stdout'))
    throw new UsageError('the log and the grammar would go to one place; give each a name of its own');
  process.exitCode = await (await import('../train/run.js')).runTrain(path, { ...flags, output, log }, inputs);
}

/** `deduce train` */
export function trainCommand(): Command {
  const command = new Command('train')
    .description("learn a grammar's weights from sentences or lattices")
    .argument('<grammar>', 'a grammar file, in any format; training starts from its weights')
    .optionsGroup('Training:')
    .option('--iterations <n>', 'run just so many (default: until the likelihood settles)', wholeNumber)
    .option('--tolerance <share>', 'stop once the log likelihood changes by no more (default: 1e-7)', amount)
    .option('--pseudocount <count>', "add this to each production's count", amount)
    .option('--viterbi', "count only each sentence's best parse")
    .option('--brackets', 'count only the parses that cross no phrase of the input, which is a treebank')
    .option('--normalize', "first make each nonterminal's weights sum to 1")
    .option('--jitter <amount>', 'first multiply each weight by a random factor from 1 to 1 + amount', amount)
    .option('--seed <n>', 'another seed gives another --jitter (default: 1)', wholeNumber);
  addTokenFlags(addInputFlags(addGrammarFlags(command.optionsGroup('Input:')), true));
  command
    .optionsGroup('Output:')
    .option('-o, --output <file>', "the grammar, after each iteration; or a shard's counts (default: standard output)")
    .addOption(toOption())
    .option('--prune', 'leave out the productions of weight 0')
    .option('--log <file>', 'a line of JSON for each iteration; --merge adds to it');
  addLimitFlags(addSchemaFlag(command.optionsGroup('Search and limits:')));
  command.optionsGroup('Corpora:').option('--merge <files...>', "add up all the shards' counts, and update once");
  return addCorpusFlags(command, 'count')
    .addHelpText(
      'after',
      `
Sentences with no parse are skipped. Ctrl-C leaves the grammar of the last finished iteration.
Exit status: 0 trained, 1 no sentence has a parse, 2 a bad call or file, 3 a limit was hit.

Examples:
  deduce train start.pcfg --input sentences.txt --iterations 20 --jobs 4 -o trained.pcfg
  deduce train start.lcfrs --input train.export --brackets --normalize --jitter 0.1 -o trained.lcfrs
  deduce train 0.pcfg --input sentences.txt --shard 2/8 -o counts-2.json
  deduce train 0.pcfg --merge counts-*.json --log log.jsonl -o 1.pcfg`,
    )
    .action(run);
}
