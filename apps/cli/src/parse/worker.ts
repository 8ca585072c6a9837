import { workerData } from 'node:worker_threads';
import { userMessage } from '../schema-module.js';
import type { InputSentence } from '../sentences.js';
import { createAnswerer } from './answerer.js';
import type { Answer, Job } from './job.js';

/** A worker's reply to a batch of sentences. */
export interface Reply {
  readonly answers: readonly Answer[];
  /** The same in every worker, and sent only for an empty batch. */
  readonly grammarWarnings: readonly string[];
  /** Why the run can't go on after these answers. An error would lose its class on the way. */
  readonly failure?: string;
  readonly ms: number;
}

const grammarWarnings: string[] = [];
// Started at once, so that every worker reads the grammar while the main thread opens the input.
const ready = createAnswerer(workerData as Job, (message) => grammarWarnings.push(message));
// The first batch reports a failure.
ready.catch(() => {});

export default async function answerBatch(batch: readonly InputSentence[]): Promise<Reply> {
  const began = performance.now();
  const answers: Answer[] = [];
  let failure: string | undefined;
  try {
    const answer = await ready;
    for (const sentence of batch) answers.push(await answer(sentence));
  } catch (error) {
    failure = userMessage(error);
    if (failure === undefined) throw error;
  }
  return {
    answers,
    grammarWarnings: batch.length === 0 ? grammarWarnings : [],
    failure,
    ms: performance.now() - began,
  };
}
