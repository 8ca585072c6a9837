import type { Argument, Command, Option } from 'commander';
import { createProgram } from '../../../apps/cli/src/program.js';

function describeArgument(argument: Argument): string {
  const name = `${argument.name()}${argument.variadic ? '...' : ''}`;
  return argument.required ? `<${name}>` : `[${name}]`;
}

function describeOption({ flags, argChoices, defaultValue, mandatory }: Option): string {
  const choices = argChoices ? `  ${argChoices.join('|')}` : '';
  const fallback = defaultValue === undefined ? '' : `  (default ${JSON.stringify(defaultValue)})`;
  return `  ${flags}${choices}${fallback}${mandatory ? '  (required)' : ''}`;
}

function describeCommand(command: Command): string {
  const words = [command.parent?.name(), command.name(), ...command.registeredArguments.map(describeArgument)];
  return [words.filter(Boolean).join(' '), ...command.options.map(describeOption).sort()].join('\n');
}

/** Every command with its arguments, flags and choices, and none of the help's wording. */
export async function cliSurface(): Promise<string> {
  const program = await createProgram([]);
  return `${[program, ...program.commands].map(describeCommand).sort().join('\n\n')}\n`;
}
