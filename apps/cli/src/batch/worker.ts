import { Worker } from 'node:worker_threads';
import { userMessage } from '../schema-module.js';
import { prepare } from './prepare.js';
import type { Answer, Answerer, Job, Reply, Task } from './task.js';

/** If the command is killed, a busy subprocess would hear of it only after its task, which may never end. */
function endWithParent(): void {
  const watch = `setInterval(() => {
    try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, 'SIGKILL'); }
    if (process.ppid !== ${process.ppid}) process.kill(process.pid, 'SIGKILL');
  }, 200)`;
  new Worker(watch, { eval: true, execArgv: [] }).unref();
}

async function answerBatch(ready: Promise<Answerer<Task>>, batch: readonly Task[]): Promise<Omit<Reply, 'warnings'>> {
  const began = performance.now();
  const answers: Answer[] = [];
  try {
    const answer = await ready;
    for (const task of batch) answers.push(await answer(task));
    return { answers, takesText: answer.takesText, ms: performance.now() - began };
  } catch (error) {
    const failure = userMessage(error);
    return { answers, failure, crash: failure === undefined ? String(Object(error).stack ?? error) : undefined, ms: 0 };
  }
}

const warnings: string[] = [];
let ready: Promise<Answerer<Task>> | undefined;
// This is a subprocess of a pool. Its first message is the job, and each later one a batch.
process.on('message', async (message) => {
  if (ready === undefined) {
    endWithParent();
    ready = prepare(message as Job, (warning) => warnings.push(warning));
    // The first batch reports a failure.
    ready.catch(() => {});
    return;
  }
  const batch = message as Task[];
  const reply: Reply = { ...(await answerBatch(ready, batch)), warnings: batch.length === 0 ? warnings : [] };
  process.send?.(reply, () => {});
});
