import { answer } from './answer.js';
import type { Question, WorkerMessage } from './protocol.js';

const send = (message: WorkerMessage): void => postMessage(message);

// A fault's place in the edited rules can lie far down the stack.
Object.assign(Error, { stackTraceLimit: 50 });

addEventListener('message', ({ data }: MessageEvent<Question>) => {
  send({ kind: 'started' });
  for (const part of answer(data)) send({ kind: 'part', part });
  send({ kind: 'done' });
});
