import { LimitError } from '../errors.js';
import type { Limits } from './options.js';

/** The bytes that a chart may take where `maxMemory` is not given: 2 GiB. */
export const defaultMaxMemory: number = 2 ** 31;

/** Arrays that have grown past this are left to the garbage collector instead of waiting for the next run. */
export const MAX_IDLE_BYTES: number = 256 * 2 ** 20;

/** The time that a run has, or a question to its chart. */
export class Clock {
  private deadline = Infinity;
  private readonly timeout: number | undefined;
  private readonly signal: Limits['signal'];

  constructor({ timeout, signal }: Limits) {
    this.timeout = timeout;
    this.signal = signal;
    this.restart();
  }

  restart(): void {
    if (this.timeout !== undefined) this.deadline = Date.now() + 1000 * this.timeout;
  }

  /** Throws once the time is up or the signal is aborted. */
  check(): void {
    if (this.signal?.aborted) throw new LimitError('the run was aborted');
    if (this.deadline !== Infinity && Date.now() >= this.deadline) throw new LimitError('the time limit was reached');
  }
}

export function tooManyItems(maxItems: number): LimitError {
  return new LimitError(`the chart outgrew the limit of ${maxItems} items`);
}

export function outOfMemory(maxBytes: number): LimitError {
  const limit = maxBytes < 2 ** 20 ? `${maxBytes} bytes` : `${Math.round(maxBytes / 2 ** 20)} MB`;
  return new LimitError(`the chart outgrew the memory limit of ${limit}`);
}
