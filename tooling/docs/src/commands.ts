import type { createProgram } from '../../../apps/cli/src/program.js';

type Command = Awaited<ReturnType<typeof createProgram>>;

/** The words after each `deduce` that a transcript or a script calls. */
function callsIn(script: string): string[][] {
  const lines = script.replaceAll('\\\n', ' ').split('\n');
  const typed = lines.some((line) => line.startsWith('$ ')) ? lines.filter((line) => line.startsWith('$ ')) : lines;
  return typed.flatMap((line) => {
    const bare = line.replace(/"[^"]*"|'[^']*'/g, '$QUOTED').replace(/(^|\s)#.*/, '');
    const calls = bare.split(/[|;&<>]/).map((part) => part.trim().split(/\s+/));
    return calls
      .filter((words) => words.includes('deduce') && !['cd', 'git'].includes(words[words[0] === '$' ? 1 : 0]))
      .map((words) => words.slice(words.indexOf('deduce') + 1));
  });
}

function* faultsOf(words: readonly string[], program: Command): Generator<string> {
  const [first = '--help'] = words;
  const command = first.startsWith('-') ? program : program.commands.find((it) => it.name() === first);
  if (first === 'help') return yield* faultsOf(words.slice(1), program);
  if (!command) return yield `there is no command ${first}`;
  for (const [at, word] of words.entries()) {
    if (word === '--') return;
    if (!/^--?[a-z]/i.test(word) || word === '--help' || word === '-h') continue;
    const [flag, value = words[at + 1] ?? ''] = word.split('=');
    const option = command.options.find(({ long, short }) => flag === long || flag === short);
    if (!option) yield `${command.name()} has no flag ${flag}`;
    else if (option.required && option.argChoices && !value.startsWith('$') && !option.argChoices.includes(value))
      yield `${flag} has no choice ${value}`;
  }
}

/** The commands, flags and choices in a script's calls of `deduce` that do not exist. */
export function unknownWords(script: string, program: Command): string[] {
  return callsIn(script).flatMap((words) => [...faultsOf(words, program)]);
}
