import { warn } from '../output.js';
import type { SentenceRuns } from '../sentences.js';
import type { Answer, Job } from './job.js';

/** Answers the sentences, and passes each answer on in input order as soon as it can. */
export type Runner = (runs: SentenceRuns, emit: (answer: Answer) => void) => Promise<void>;

/** Prepares a job. A bad grammar or schema is reported here, before any input is waited for. */
export async function startRunner(job: Job): Promise<Runner> {
  if (job.flags.jobs > 1) return (await import('./pool.js')).startPool(job);
  const answer = await (await import('./answerer.js')).createAnswerer(job, warn);
  return async (runs, emit) => {
    for await (const run of runs) for (const sentence of run) emit(await answer(sentence));
  };
}
