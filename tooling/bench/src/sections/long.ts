import { attempt, deduce, projectPath } from '../harness.js';
import type { Job } from '../job.js';
import { check, median, megabytes, startTable, time, times, whole } from '../report.js';

const RECORD = '{ string : number , string : [ true , null , { } ] , string : { string : string } }'.split(' ');

function json(length: number): string[] {
  const tokens = ['[', 'null'];
  while (tokens.length + RECORD.length + 2 <= length) tokens.push(',', ...RECORD);
  return [...tokens, ']'];
}

const list = (length: number): string[] => new Array(length).fill('x');

export function long(): void {
  const row = startTable(
    'Long inputs: parse, build the tree, print it',
    'Grammar',
    'Tokens',
    'Time',
    'Growth',
    'Peak memory',
    'Growth',
    'The parse alone',
    'nearley',
    'Ratios',
    'Counts',
  );
  for (const [name, tokensOf] of Object.entries({ left: list, right: list, json })) {
    let shorter: [number, number] | undefined;
    for (const length of [100_000, 1_000_000]) {
      const grammar = projectPath(`tooling/bench/grammars/${name}.cfg`);
      const job: Job = { grammar, sentences: [tokensOf(length)], schema: 'earley-folded', passes: 1 };
      const rounds = [1, 2, 3].map(() => ({
        printed: deduce({ ...job, task: 'print-tree' }),
        parsed: deduce({ ...job, task: 'parse' }),
        // On right recursion nearley takes quadratic time.
        peer: name === 'right' ? undefined : attempt('nearley', job),
      }));
      const [printed, parsed, theirs] = (['printed', 'parsed', 'peer'] as const).map((which) =>
        median(rounds.map((round) => round[which]?.seconds[0] ?? 0)),
      );
      const peakMb = median(rounds.map((round) => round.printed.peakMb));
      const counts = [deduce({ ...job, task: 'count' }), rounds[0].peer].flatMap((outcome) => outcome?.answers ?? []);
      row(
        name,
        whole(length),
        time(printed),
        shorter ? times(printed / shorter[0]) : '',
        megabytes(peakMb),
        shorter ? times(peakMb / shorter[1]) : '',
        time(parsed),
        ...(theirs > 0 ? [time(theirs), `${times(theirs / printed)}, ${times(theirs / parsed)}`] : ['not run', '']),
        check(
          counts,
          counts.map(() => '1'),
        ),
      );
      shorter = [printed, peakMb];
    }
  }
}
