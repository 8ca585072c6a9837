import type { Answer, Answerer, Job, Task } from './task.js';

type Create = (job: never, onWarning: (message: string) => void) => Promise<unknown>;

const ANSWERERS: Record<Job['command'], () => Promise<{ createAnswerer: Create }>> = {
  parse: () => import('../parse/answerer.js'),
  run: () => import('../run/answerer.js'),
  surprisal: () => import('../surprisal/answerer.js'),
  train: () => import('../train/answerer.js'),
};

/** Loads all that a job needs, in the command's process or a subprocess. `onWarning` hears of the grammar or the rules. */
export async function prepare<T extends Task, A extends Answer>(
  job: Job,
  onWarning: (message: string) => void,
): Promise<Answerer<T, A>> {
  const { createAnswerer } = await ANSWERERS[job.command]();
  return (await createAnswerer(job as never, onWarning)) as Answerer<T, A>;
}
