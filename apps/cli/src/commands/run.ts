import { isatty } from 'node:tty';
import { Command, Option } from 'commander';
import { addCorpusFlags, MAX_BEST, outputPath } from '../batch/flags.js';
import { UsageError } from '../errors.js';
import {
  addLimitFlags,
  choice,
  countUpTo,
  formatOfFile,
  formatOrFileOption,
  nameList,
  wholeNumber,
} from '../options.js';
import { ruleSetNames } from '../rules.js';
import { FORMATS, isNumPyFormat, type RunFlags } from '../run/job.js';
import { arrayNames } from '../run/numpy-output.js';
import { RANDOM_LENGTH, runRules } from '../run/run.js';
import { addScoreFlags, backEndOption, filesOf, withInput } from '../scores/flags.js';

type Question = 'best' | 'sample' | 'count' | 'inside' | 'entropy' | 'maxMarginals';

const PICTURES: readonly Question[] = ['count', 'inside', 'entropy', 'maxMarginals'];
const ARRAYS: readonly Question[] = ['best', 'sample', 'count'];
/** The questions that each format has no place for. */
const LEFT_OUT: Record<RunFlags['format'], readonly Question[]> = {
  text: ['maxMarginals'],
  jsonl: [],
  svg: PICTURES,
  latex: PICTURES,
  npy: ARRAYS,
  npz: ARRAYS,
};

/** Refuses the flags that don't go together. */
function reconciled(rules: string, given: Omit<RunFlags, 'format'> & Partial<RunFlags>): RunFlags {
  const output = outputPath(given.output, [rules, ...filesOf(given)]);
  const format = given.format ?? formatOfFile(FORMATS, output);
  const flags = { ...given, format, output };
  if (flags.random && (flags.input ?? flags.scores) !== undefined)
    throw new UsageError('give an input or --random, not both');
  const question = LEFT_OUT[format].find((it) => flags[it]);
  if (question) throw new UsageError(`${format} has no place for --${question.replace('M', '-m')}; use --format jsonl`);
  if (!isNumPyFormat(format)) return flags;
  const names = arrayNames(flags);
  if (names.length === 0) throw new UsageError(`${format} needs --marginals, --max-marginals, --inside or --entropy`);
  if (format === 'npy' && names.length > 1)
    throw new UsageError(`npy holds one array; for ${names.join(', ')}, use npz`);
  if (output === undefined && isatty(1)) throw new UsageError(`${format} is binary; add --output FILE.${format}`);
  return flags;
}

/** `deduce run` */
export function runCommand(): Command {
  const addNames = (text: string, earlier: string[] = []): string[] => [...new Set([...earlier, ...nameList(text)])];
  const command = new Command('run')
    .description('run a rule set on tables of scores, with no grammar')
    .argument('<rules>', `${ruleSetNames.join(', ')}, or a module whose default export is a rule set`)
    .argument('[input]', 'JSON lines, or a .npy or .npz file (default: --scores or standard input)');
  command
    .optionsGroup('What to compute (default: the best derivation):')
    .option('-k, --best <k>', 'the k best derivations', countUpTo(MAX_BEST))
    .option('-c, --count', 'the exact number of derivations')
    .option('--inside', 'the log of their total weight')
    .option('-m, --marginals <relation>', 'the probability of each row; may be repeated', addNames)
    .option('--max-marginals <relation>', 'for each row, the log weight of the best derivation with it', addNames)
    .option('--entropy', 'the entropy of the derivations, in bits')
    .option('--sample <n>', 'n derivations, drawn by weight', countUpTo(MAX_BEST));
  addScoreFlags(command.optionsGroup('Input:').option('-i, --input <file>', 'the same as the argument'))
    .addOption(new Option('--random', `make up scores, of length ${RANDOM_LENGTH} unless --length says otherwise`))
    .option('--max-length <n>', 'leave out inputs of more than n tokens', wholeNumber);
  command
    .optionsGroup('Output:')
    .addOption(formatOrFileOption(FORMATS))
    .option('-o, --output <file>', "write to a file; for pictures and arrays, {} in its name is the input's number")
    .addOption(
      choice('--style <style>', 'how to draw rows (default: by how the rules use them)', [
        'arcs',
        'pairs',
        'brackets',
        'list',
      ]),
    );
  addLimitFlags(command.optionsGroup('Search and limits:').addOption(backEndOption()), 'an input');
  return addCorpusFlags(command)
    .addHelpText(
      'after',
      `
A line of input: {"tokens":["dogs","bark"],"tables":{"arc":{"logWeights":[[null,0,2],[null,null,-1],[null,1,null]]}}}
Exit status: 0 all accepted, 1 some rejected, 2 a bad call, file or input, 3 a limit was hit.

Examples:
  deduce run eisner --random --best 2 --marginals arc
  deduce run ./mine.ts inputs.jsonl --count --inside --format jsonl
  deduce run eisner --scores arc=scores.npy --marginals arc --output heat.svg
  deduce run eisner-single-root batch.npz --marginals arc --inside --output marginals.npz --jobs 4`,
    )
    .action(async (rules: string, input: string | undefined, flags: RunFlags) => {
      process.exitCode = await runRules(rules, reconciled(rules, withInput(flags, input === undefined ? [] : [input])));
    });
}
