import { readFileSync } from 'node:fs';

/** What one contender is to do, in a process of its own. */
export interface Job {
  readonly grammar: string;
  readonly sentences: readonly (readonly string[])[];
  readonly passes: number;
  /** For Deduce: the schema, what to compute, and the filters if not the default ones. */
  readonly schema?: string;
  readonly task?: 'count' | 'parse' | 'best' | 'ten-best' | 'print-tree';
  readonly filters?: readonly string[];
  /** For Marpa: files of the grammar and the sentences as numbers. */
  readonly numberedGrammar?: string;
  readonly numberedSentences?: string;
}

/** What a contender prints. Preparing the grammar is not timed. */
export interface Outcome {
  /** By pass. */
  readonly seconds: readonly number[];
  /** By sentence, in the last pass. */
  readonly answers: readonly unknown[];
  readonly each?: readonly number[];
  readonly items?: readonly number[];
  /** For Deduce and nearley: the seconds from the start of the process to the first sentence. */
  readonly preparing?: number;
  readonly peakMb: number;
}

export function readJob(): Job {
  return JSON.parse(readFileSync(process.argv[2], 'utf8'));
}

export function report(job: Job, solve: (tokens: readonly string[]) => { answer: unknown; items?: number }): void {
  const preparing = performance.now() / 1000;
  const seconds: number[] = [];
  let results: { answer: unknown; items?: number; seconds: number }[] = [];
  for (let pass = 0; pass < job.passes; pass++) {
    results = job.sentences.map((tokens) => {
      const began = performance.now();
      const { answer, items } = solve(tokens);
      return { answer, items, seconds: (performance.now() - began) / 1000 };
    });
    seconds.push(results.reduce((sum, result) => sum + result.seconds, 0));
  }
  const outcome: Outcome = {
    preparing,
    seconds,
    answers: results.map(({ answer }) => answer ?? null),
    each: results.map((result) => result.seconds),
    items: results.map(({ items }) => items ?? 0),
    peakMb: process.resourceUsage().maxRSS / 1024,
  };
  console.log(JSON.stringify(outcome));
}
