import { type BackEnd, position } from '@deduce/core';
import { type Command, InvalidArgumentError, type Option } from 'commander';
import { UsageError } from '../errors.js';
import { choice, wholeNumber } from '../options.js';

/** Values by a relation's or a domain's name. */
type Named<T> = ReadonlyMap<string, T>;

/** The flags that say where a rule set's inputs come from. */
export interface ScoreFlags {
  readonly input?: string;
  readonly scores?: Named<string>;
  readonly length?: Named<number>;
  readonly seed?: number;
}

export const BACK_ENDS: readonly BackEnd[] = ['sweep', 'agenda'];

/** Reads `NAME=VALUE` from a flag that may be repeated. With a `fallback`, the name may be left out. */
function named<T>(
  read: (text: string) => T,
  expected: string,
  fallback?: string,
): (text: string, earlier?: Named<T>) => Named<T> {
  return (text, earlier = new Map()) => {
    const [, name = fallback, value] = /^(?:([^=/\\]+)=)?(.+)$/s.exec(text) ?? [];
    if (name === undefined || value === undefined) throw new InvalidArgumentError(`Expected ${expected}.`);
    if (earlier.has(name)) throw new InvalidArgumentError(`It is given twice for ${name}.`);
    return new Map([...earlier, [name, read(value)]]);
  };
}

/** Takes INPUT from the arguments, if it is there. */
export function withInput<Flags extends ScoreFlags>(flags: Flags, args: readonly string[]): Flags {
  const inputs = flags.input === undefined ? args : [...args, flags.input];
  if (inputs.length > 1) throw new UsageError(`expected one input, and got ${inputs.join(', ')}`);
  return { ...flags, input: inputs[0] };
}

export function addScoreFlags(command: Command): Command {
  return command
    .option(
      '--scores <relation=file>',
      "a relation's table, from a .npy or .npz file; lengths=FILE for a batch's lengths",
      named(String, 'RELATION=FILE.npy'),
    )
    .option('--length <n>', "the input's length; DOMAIN=N for a second input's", named(wholeNumber, 'N', position.name))
    .option('--seed <n>', 'another seed gives other random numbers (default: 1)', wholeNumber);
}

export function backEndOption(byDefault = 'the faster one that fits'): Option {
  return choice('--back-end <name>', `force a back end (default: ${byDefault})`, BACK_ENDS);
}

/** The files that these flags would read. */
export function filesOf({ input, scores }: ScoreFlags): string[] {
  return [input ?? '/dev/stdin', ...(scores?.values() ?? [])];
}
