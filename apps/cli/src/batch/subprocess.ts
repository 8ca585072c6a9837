import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../errors.js';
import { writeAll } from '../output.js';
import type { Job, Reply } from './task.js';

/** How V8 starts its report when memory runs out. */
const LAST_WORDS =
  /\n?<--- Last few GCs|FATAL ERROR: .*(?:memory|Allocation)|\n*#\n# Fatal (?:JavaScript|process|error)/;

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** A process that prepares a job, and then answers one batch at a time. It ends with the command. */
export class Subprocess<T, A> {
  private readonly child: ChildProcess;
  /** Resolves to nothing if memory ran out, and else rejects. */
  private readonly ended: Promise<undefined>;
  private onReply: (reply: Reply<A> | undefined) => void = () => {};
  private onError: (error: unknown) => void = () => {};

  constructor(job: Job) {
    const child = fork(fileURLToPath(new URL('worker.cjs', import.meta.url)), {
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
      execArgv: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
    });
    this.child = child;
    running.add(child);
    let isOutOfMemory = false;
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      const cut = isOutOfMemory ? 0 : text.search(LAST_WORDS);
      isOutOfMemory = cut >= 0;
      writeAll(2, isOutOfMemory ? text.slice(0, cut) : text, 'standard error');
    });
    this.ended = new Promise((resolve, reject) => {
      child.on('error', (error) => reject(new UsageError(`cannot start a job: ${error.message}`)));
      child.on('close', (status, signal) => {
        running.delete(child);
        // SIGKILL is how the system ends a process that it has no memory for.
        if (isOutOfMemory || signal === 'SIGKILL') resolve(undefined);
        else reject(new UsageError(`a job ended early, with ${signal ?? `status ${status}`}`));
      });
    });
    this.reportEnd();
    child.on('message', (reply) => this.onReply(reply as Reply<A>));
    this.send(job);
    this.keepAlive('unref');
  }

  /** The reply, or undefined if memory ran out, which ends the process. */
  async ask(batch: readonly T[]): Promise<Reply<A> | undefined> {
    this.keepAlive('ref');
    const reply = await new Promise<Reply<A> | undefined>((resolve, reject) => {
      [this.onReply, this.onError] = [resolve, reject];
      this.send(batch);
    });
    this.keepAlive('unref');
    return reply;
  }

  /** The command may end while this process is idle. */
  private keepAlive(how: 'ref' | 'unref'): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) handle?.[how]();
  }

  private send(message: object): void {
    // It fails only if the process has gone, and the reason for that is the better message.
    this.child.send(message, (error) => error && this.reportEnd());
  }

  private reportEnd(): void {
    this.ended.then(
      (nothing) => this.onReply(nothing),
      (error) => this.onError(error),
    );
  }
}
