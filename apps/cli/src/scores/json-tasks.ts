import { detectEncoding } from '@deduce/grammar/internal';
import type { Runs } from '../batch/task.js';
import type { Chunks } from '../input/bytes.js';
import type { InputData, InputTask } from './task.js';

const MAX_LINE_LENGTH = 200_000_000;

/**
 * A task for each line that isn't blank. No byte is a fault here, as it is in a file of sentences: it spoils only its
 * own line. `lengths` are those of --length.
 */
export async function* jsonTasks(chunks: Chunks, name: string, lengths: InputData['lengths']): Runs<InputTask> {
  let [line, number] = [0, 0];
  const tasksOf = (json: string): InputTask[] => {
    line++;
    if (json.trim() === '') return [];
    const content =
      json.length > MAX_LINE_LENGTH ? { fault: 'it is too long; expected 200 MB at most' } : { json, lengths };
    return [{ number: ++number, place: `${name}: line ${line}`, content }];
  };
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held = '';
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(/^utf-16.e$/.exec(detectEncoding(chunk.subarray(0, 4)) ?? '')?.[0]);
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = held.length > MAX_LINE_LENGTH ? held : held + lines[0];
    held = lines.pop() as string;
    if (lines.length > 0) yield lines.flatMap(tasksOf);
  }
  yield tasksOf(held + (decoder?.decode() ?? ''));
}
