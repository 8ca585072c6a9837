import { type Questions, readAssumption } from '@deduce/grammar/internal';
import type { Command } from 'commander';
import { UsageError } from '../errors.js';

const questionsOf = new WeakMap<Command, Questions>();

/** Lets `--assume` answer a reader's questions. A command with two readers has one list for both. */
export function addAssumeFlag(command: Command, questions: Questions, example: string): Command {
  const others = questionsOf.get(command);
  questionsOf.set(command, { ...others, ...questions });
  if (others) return command;
  return command.option(
    '--assume <list>',
    `settle what a warning says was guessed, such as ${example}`,
    (text, earlier: string[] = []) => {
      const given = text.match(/[^\s,]+/g) ?? [text];
      for (const it of given) readAssumption(questionsOf.get(command) ?? {}, it, (reason) => new UsageError(reason));
      return earlier.concat(given);
    },
  );
}

/** The part of `--assume` that is for one reader. */
export function answersTo<Answer extends string>(questions: Questions, given: readonly string[] = []): Answer[] {
  return given.filter((it): it is Answer => Object.hasOwn(questions, it.split('=')[0]));
}
