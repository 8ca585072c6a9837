import ParseWorker from './main.js?worker&inline';
import type { Answer, Question, WorkerMessage } from './protocol.js';

/** An answer within this time is shown whole, with no sign of waiting; a worker that takes longer is expendable. */
const PATIENCE_MS = 400;
/** The engine keeps the time limit itself, except inside a rule's function. This is its chance to. */
const GRACE_MS = 1500;

/** How a question is getting on. */
export interface Progress {
  readonly question: Question;
  readonly answer: Answer;
  readonly status: 'running' | 'done' | 'stopped' | 'timed-out' | 'crashed';
}

/** Puts one question at a time to a worker, and replaces the worker when it has to be interrupted. */
export class Runner {
  private worker: Worker | undefined;
  private current: { question: Question; answer: Answer; isSlow: boolean } | undefined;
  private waiting: Question | undefined;
  private timers: ReturnType<typeof setTimeout>[] = [];

  constructor(private readonly publish: (progress: Progress) => void) {}

  ask(question: Question): void {
    this.waiting = question;
    if (this.current?.isSlow) this.abort('stopped');
    else if (this.current === undefined) this.startWaiting();
  }

  stop(): void {
    this.abort('stopped');
  }

  private startWaiting(): void {
    if (this.waiting === undefined) return;
    this.current = { question: this.waiting, answer: {}, isSlow: false };
    this.waiting = undefined;
    this.worker ??= this.spawn();
    this.worker.postMessage(this.current.question);
  }

  private spawn(): Worker {
    const worker = new ParseWorker();
    worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
    worker.onerror = () => worker === this.worker && this.abort('crashed');
    return worker;
  }

  private receive(message: WorkerMessage): void {
    const { current } = this;
    if (current === undefined) return;
    if (message.kind === 'started') {
      // The clocks start only now, so that loading the worker counts against no limit.
      this.timers.push(
        setTimeout(() => this.turnSlow(), PATIENCE_MS),
        setTimeout(() => this.abort('timed-out'), 1000 * current.question.job.seconds + GRACE_MS),
      );
    } else if (message.kind === 'part') {
      current.answer = { ...current.answer, ...message.part };
      if (current.isSlow) this.report('running');
    } else if (message.kind === 'done') this.finish('done');
  }

  private turnSlow(): void {
    if (this.waiting !== undefined) this.abort('stopped');
    else if (this.current !== undefined) {
      this.current.isSlow = true;
      this.report('running');
    }
  }

  private abort(status: Progress['status']): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(status);
  }

  private finish(status: Progress['status']): void {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    if (this.waiting === undefined) this.report(status);
    this.current = undefined;
    this.startWaiting();
  }

  private report(status: Progress['status']): void {
    if (this.current) this.publish({ question: this.current.question, answer: this.current.answer, status });
  }
}
