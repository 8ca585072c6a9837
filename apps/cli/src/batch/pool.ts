import { EXIT, TooLargeError, UsageError } from '../errors.js';
import { heapLimitMessage } from './heap.js';
import { inOrder } from './ordered.js';
import { Subprocess } from './subprocess.js';
import type { Answer, Job, Reply, Runner, Task } from './task.js';

/** Quick tasks travel together, so that a batch is about this much work: a process is idle between two. */
const BATCH_MS = 40;
const MAX_BATCH = 256;
/** For each process, how many batches may wait behind a slow one, and how many characters in all. */
const WINDOW = 1024;
const MAX_WAITING_TEXT = 1 << 24;

const textLength = ({ answers }: Reply<Answer>): number =>
  answers.reduce((total, { parts }) => parts.reduce((sum, part) => sum + part.length, total), 0);

/** Subprocesses that take batches in turn. One that runs out of memory is replaced. */
class Pool<T extends Task, A extends Answer> {
  private readonly idle: Subprocess<T, A>[];
  private readonly waiting: ((free: Subprocess<T, A>) => void)[] = [];

  constructor(private readonly job: Job) {
    this.idle = Array.from({ length: job.flags.jobs }, () => new Subprocess(job));
  }

  /** A batch that exhausts the heap is done again task by task, so that only the one at fault fails. */
  async answer(batch: readonly T[]): Promise<Reply<A>> {
    const reply = await this.attempt(batch);
    if (reply) return reply;
    const limit = heapLimitMessage();
    if (batch.length === 0) throw new TooLargeError(limit);
    if (batch.length === 1) {
      const [task] = batch;
      const reported = await this.attempt([{ ...task, limit }]);
      // Even the stand-in for its result, such as a flat tree, may be too large.
      const warnings = [`number ${task.number} of the input gets no output: ${limit}`];
      const bare: Answer = { number: task.number, status: EXIT.limit, parts: [], warnings };
      return { answers: [bare as A], warnings: [], ...reported, ms: Infinity };
    }
    const answers: A[] = [];
    let failure: string | undefined;
    for (const task of batch) {
      const single = await this.answer([task]);
      answers.push(...single.answers);
      failure = single.failure;
      if (failure !== undefined) break;
    }
    return { answers, failure, warnings: [], ms: Infinity };
  }

  private async attempt(batch: readonly T[]): Promise<Reply<A> | undefined> {
    let subprocess = this.idle.pop() ?? (await new Promise<Subprocess<T, A>>((take) => this.waiting.push(take)));
    const reply = await subprocess.ask(batch);
    if (reply?.crash !== undefined) throw Object.assign(new Error(), { stack: reply.crash });
    if (reply === undefined) subprocess = new Subprocess(this.job);
    const next = this.waiting.shift();
    if (next) next(subprocess);
    else this.idle.push(subprocess);
    return reply;
  }
}

/** Starts the subprocesses, each of which prepares the job for itself. */
export async function startPool<T extends Task, A extends Answer>(
  job: Job,
  onWarning: (message: string) => void,
): Promise<Runner<T, A>> {
  const pool = new Pool<T, A>(job);
  const { warnings, failure, takesText } = await pool.answer([]);
  for (const warning of warnings) onWarning(warning);
  if (failure !== undefined) throw new UsageError(failure);

  let batchSize = 1;
  const work = async (batch: readonly T[]): Promise<Reply<A>> => {
    const reply = await pool.answer(batch);
    const fitting = Math.floor((BATCH_MS * batch.length) / reply.ms);
    batchSize = Math.max(1, Math.min(fitting, batchSize * 2, MAX_BATCH));
    return reply;
  };
  const runner: Runner<T, A> = async (runs, emit) => {
    async function* batches(): AsyncGenerator<T[]> {
      for await (const run of runs) {
        for (let at = 0; at < run.length; ) {
          const batch = run.slice(at, at + batchSize);
          at += batch.length;
          yield batch;
        }
      }
    }
    const { jobs } = job.flags;
    const window = { running: 2 * jobs, waiting: WINDOW * jobs, size: MAX_WAITING_TEXT, sizeOf: textLength };
    await inOrder<T[], Reply<A>>(batches(), work, window, ({ answers, failure }) => {
      for (const answer of answers) emit(answer);
      if (failure !== undefined) throw new UsageError(failure);
    });
  };
  return Object.assign(runner, { takesText });
}
