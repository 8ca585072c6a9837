import { warn } from '../output.js';
import { watchHeap } from './heap.js';
import { prepare } from './prepare.js';
import type { Answer, Answerer, Job, Runner, Runs, Task } from './task.js';

async function* startingWith<T>(first: T[], rest: Runs<T>): Runs<T> {
  yield first;
  yield* rest;
}

/**
 * Prepares a job. A bad grammar or rule set is reported here, before any input is waited for. One job is done in this
 * process, which saves starting another, until a task threatens the heap. That task and the rest go to a subprocess.
 * A user's module may fill the heap where no watch sees it, so it `needsProcess` from the start.
 */
export async function startRunner<T extends Task, A extends Answer>(
  job: Job,
  needsProcess: boolean,
): Promise<Runner<T, A>> {
  const startPool = async (onWarning: typeof warn): Promise<Runner<T, A>> =>
    (await import('./pool.js')).startPool(job, onWarning);
  if (job.flags.jobs > 1 || needsProcess) return startPool(warn);
  const wasStopped = watchHeap();
  let answerer: Answerer<T, A> | undefined = await prepare<T, A>(job, warn);

  const answerHere = async (task: T): Promise<A | undefined> => {
    try {
      const answer = await answerer?.(task);
      if (!wasStopped()) return answer;
    } catch (error) {
      if (!wasStopped()) throw error;
    }
    answerer = undefined;
    return undefined;
  };
  const runner: Runner<T, A> = async (runs, emit) => {
    for await (const run of runs) {
      for (let at = 0; at < run.length; at++) {
        const answer = await answerHere(run[at]);
        if (answer === undefined) return await (await startPool(() => {}))(startingWith(run.slice(at), runs), emit);
        emit(answer);
      }
    }
  };
  return Object.assign(runner, { takesText: answerer.takesText });
}
