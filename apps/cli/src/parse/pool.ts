import { statSync } from 'node:fs';
import { Piscina } from 'piscina';
import { UsageError } from '../errors.js';
import { openGrammar } from '../options.js';
import { warn } from '../output.js';
import type { InputSentence } from '../sentences.js';
import type { Job } from './job.js';
import { inOrder } from './ordered.js';
import type { Runner } from './runners.js';
import type { Reply } from './worker.js';

/** Quick sentences travel together, so that a batch is about this much work and the messages cost little. */
const BATCH_MS = 5;
const MAX_BATCH = 256;
/** For each worker, how many batches may wait behind a slow one, and how many characters in all. */
const WINDOW = 1024;
const MAX_WAITING_TEXT = 1 << 24;

const textLength = ({ answers }: Reply): number =>
  answers.reduce((total, { parts }) => parts.reduce((sum, part) => sum + part.length, total), 0);

const isPipe = (path: string | undefined): boolean => {
  try {
    return path !== undefined && !statSync(path).isFile();
  } catch {
    return false;
  }
};

/** Starts a worker for each job. Each reads the grammar itself, so the main thread loads no parser. */
export async function startPool(job: Job): Promise<Runner> {
  const { flags, grammar } = job;
  const readsOnce = typeof grammar === 'string' && (isPipe(grammar) || isPipe(flags.lexicon));
  const pool = new Piscina<readonly InputSentence[], Reply>({
    filename: new URL('worker.cjs', import.meta.url).href,
    minThreads: flags.jobs,
    maxThreads: flags.jobs,
    workerData: readsOnce ? { ...job, grammar: await openGrammar(grammar, flags) } : job,
    recordTiming: false,
    // A worker that waits on an atomic holds back what a schema prints.
    atomics: 'disabled',
  });
  const { grammarWarnings, failure } = await pool.run([]);
  grammarWarnings.forEach(warn);
  if (failure !== undefined) throw new UsageError(failure);

  let batchSize = 1;
  const work = async (batch: readonly InputSentence[]): Promise<Reply> => {
    const reply = await pool.run(batch);
    const fitting = Math.floor((BATCH_MS * batch.length) / reply.ms);
    batchSize = Math.max(1, Math.min(fitting, batchSize * 2, MAX_BATCH));
    return reply;
  };
  return async (runs, emit) => {
    async function* batches(): AsyncGenerator<InputSentence[]> {
      for await (const run of runs) {
        for (let at = 0; at < run.length; ) {
          const batch = run.slice(at, at + batchSize);
          at += batch.length;
          yield batch;
        }
      }
    }
    const window = {
      running: 2 * flags.jobs,
      waiting: WINDOW * flags.jobs,
      size: MAX_WAITING_TEXT,
      sizeOf: textLength,
    };
    await inOrder(batches(), work, window, ({ answers, failure }) => {
      for (const answer of answers) emit(answer);
      if (failure !== undefined) throw new UsageError(failure);
    });
    await pool.destroy();
  };
}
