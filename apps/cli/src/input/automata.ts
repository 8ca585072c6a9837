import { readAutomata } from '@deduce/automaton';
import type { Runs } from '../batch/task.js';

/** An automaton in OpenFst's format, with its number of states and its longest path. */
export interface InputAutomaton {
  readonly text: string;
  readonly states: number;
  readonly maxLength: number;
}

type Found = { number: number; tokens: string[]; automaton: InputAutomaton };

/** The automata in some runs of lines, each as soon as a blank line or the end shows it to be whole. */
export async function* automataIn(
  runs: AsyncIterable<string[]>,
  file: string,
  onWarning: (message: string) => void,
): Runs<Found> {
  let [number, linesRead, hasWarned] = [0, 0, false];
  let held: string[] = [];
  const warnOnce = (message: string): void => {
    if (!hasWarned) onWarning(message);
    hasWarned = true;
  };
  // It is read here so that a fault is told in its turn, and goes on as text, which a subprocess can be sent.
  const finished = (): Found[] => {
    const [text, firstLine] = [held.join('\n'), linesRead - held.length + 1];
    held = [];
    return readAutomata(text, { file, firstLine, onWarning: warnOnce }).map(({ states, maxLength }) => ({
      number: ++number,
      tokens: [],
      automaton: { text, states: states.length, maxLength },
    }));
  };
  for await (const lines of runs) {
    const found: Found[] = [];
    try {
      // What follows a run's last line feed is no line.
      for (const line of lines.at(-1) === '' ? lines.slice(0, -1) : lines) {
        if (/\S/.test(line)) held.push(line);
        else found.push(...finished());
        linesRead++;
      }
    } finally {
      yield found;
    }
  }
  yield finished();
}
