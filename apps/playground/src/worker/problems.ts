import type { Edits } from '../rule-sets.js';
import { SOURCE_URL, SourceError } from './load-schema.js';
import type { Problem } from './protocol.js';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Places a message about the grammar. It is a list of `line 3: cause (column 7)`, or a heading over such a list. */
export function grammarProblems(message: string, severity: Problem['severity']): Problem[] {
  const lines = message.split('\n');
  const faults = lines.flatMap((text): Problem[] => {
    const [, line, cause, column] = /^line (\d+): (.*?)(?: \(column (\d+)\))?$/.exec(text) ?? [];
    return line ? [{ severity, file: '', message: cause, line: +line, column: column ? +column : undefined }] : [];
  });
  if (faults.length > 0) return faults;
  const culprits = lines.flatMap((text) => /^ {2}line (\d+): /.exec(text)?.[1] ?? []);
  if (culprits.length === 0) return [{ severity, file: '', message }];
  const reason = `${lines[0].replace(/:$/, '.')} ${lines.at(-1)}`;
  return culprits.map((line) => ({ severity, file: '', message: reason, line: +line }));
}

/** Places whatever was thrown: in the grammar, or in the edited rules by its stack trace or the rule that it names. */
export function problemsOf(error: unknown, edits: Edits): Problem[] {
  const severity = 'error';
  if (error instanceof SourceError) {
    const { message, file, line, column } = error;
    return [{ severity, message, file, line, column }];
  }
  if ((error as Error)?.name === 'GrammarError') return grammarProblems(messageOf(error), severity);
  // The transpiler turns a call of an imported `f` into `_core.f.call`.
  const message = messageOf(error).replace(/\b_\w+\.([^\s.]+)\.call\b/g, '$1');
  const place = placeInStack(error, edits) ?? placeOfRule(message, edits) ?? { file: Object.keys(edits)[0] ?? '' };
  return [{ severity, message, ...place }];
}

type Place = Pick<Problem, 'file' | 'line'>;

function placeInStack(error: unknown, edits: Edits): Place | undefined {
  const frames = String((error as Error)?.stack).matchAll(new RegExp(`${SOURCE_URL}([\\w/.-]+):(\\d+)`, 'g'));
  const places = Array.from(frames, ([, file, line]) => ({ file, line: +line }));
  return places.find(({ file }) => file in edits) ?? places[0];
}

function placeOfRule(message: string, edits: Edits): Place | undefined {
  const name = /^Rule (.+?):/.exec(message)?.[1];
  if (name === undefined) return undefined;
  const marks = name === 'Goal' ? ['goal('] : [`'${name}'`, `"${name}"`];
  for (const [file, text] of Object.entries(edits)) {
    const at = text.split('\n').findIndex((line) => marks.some((mark) => line.includes(mark)));
    if (at >= 0) return { file, line: at + 1 };
  }
  return undefined;
}
