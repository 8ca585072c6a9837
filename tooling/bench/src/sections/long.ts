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
    'Count',
    'nearley',
    'Ratio',
  );
  for (const [name, tokensOf] of Object.entries({ left: list, right: list, json })) {
    let shorter: [number, number] | undefined;
    for (const length of [100_000, 1_000_000]) {
      const grammar = projectPath(`tooling/bench/grammars/${name}.cfg`);
      const job: Job = {
        grammar,
        sentences: [tokensOf(length)],
        schema: 'earley-folded',
        task: 'print-tree',
        passes: 1,
      };
      const runs = [1, 2, 3].map(() => deduce(job));
      const seconds = median(runs.map((run) => run.seconds[0]));
      const [{ peakMb }] = runs;
      // On right recursion nearley takes quadratic time.
      const peer = name === 'right' ? undefined : [1, 2, 3].map(() => attempt('nearley', job));
      const theirs = peer && median(peer.map((run) => run?.seconds[0] ?? 0));
      const counts = [deduce({ ...job, task: 'count' }).answers[0], ...(peer ? [peer[0]?.answers[0]] : [])];
      row(
        name,
        whole(length),
        time(seconds),
        shorter ? times(seconds / shorter[0]) : '',
        megabytes(peakMb),
        shorter ? times(peakMb / shorter[1]) : '',
        check(
          counts,
          counts.map(() => '1'),
        ),
        ...(theirs ? [time(theirs), times(theirs / seconds)] : ['not run', '']),
      );
      shorter = [seconds, peakMb];
    }
  }
}
