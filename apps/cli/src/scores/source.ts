import { position } from '@deduce/core';
import type { Shard } from '../batch/flags.js';
import type { Runs, Source } from '../batch/task.js';
import { UsageError } from '../errors.js';
import { byteSource, type Chunks, openInput, peek, plainBytes } from '../input/bytes.js';
import { isNumPy, loadNumPy, type NumPyFile } from '../numpy/load.js';
import { note } from '../output.js';
import { arrayTasks } from './array-tasks.js';
import { Arrays } from './arrays.js';
import { checkInput, isBadInput, MAX_LENGTH } from './check.js';
import type { ScoreFlags } from './flags.js';
import { jsonTasks } from './json-tasks.js';
import type { Signature } from './signature.js';
import type { InputTask } from './task.js';

export interface InputSource extends Source<InputTask> {
  /** Whether it is one input, and not a batch or a file of lines that may have only one. */
  readonly isSingle: boolean;
}

type Opened = Omit<InputSource, 'noun' | 'lengthOf'>;
type Flags = ScoreFlags & { readonly shard?: Shard };

const HEAD_BYTES = 6;

/** The inputs of a rule set. Where the flags name none, they are made up for `madeUpLength`, or else standard input's. */
export async function openInputs(signature: Signature, flags: Flags, madeUpLength?: number): Promise<InputSource> {
  const lengthOf = (task: InputTask): number => {
    try {
      return Math.max(...checkInput(task, signature, () => {}).lengths.values());
    } catch (error) {
      // It is kept, to be reported in its turn.
      if (isBadInput(error)) return 0;
      throw error;
    }
  };
  return { noun: 'input', lengthOf, ...(await open(signature, flags, madeUpLength)) };
}

async function open(signature: Signature, flags: Flags, madeUpLength: number | undefined): Promise<Opened> {
  const { input, scores, length: lengths = new Map<string, number>() } = flags;
  for (const domain of lengths.keys()) {
    if (!signature.positions.includes(domain)) throw new UsageError(signature.unknownDomain(domain));
    if ((lengths.get(domain) ?? 0) > MAX_LENGTH) throw new UsageError(`--length may be ${MAX_LENGTH} at most`);
  }
  if (input === undefined && scores === undefined) {
    const needsNoFile = signature.relations.length === 0 && (lengths.size > 0 || !signature.usesPositions);
    if (needsNoFile || madeUpLength !== undefined) return madeUp(signature, flags, madeUpLength ?? 0);
  }
  if (input === undefined && scores !== undefined) return fromArrays(undefined, signature, flags);

  const { bytes, again, interactive } = await openInput(
    input,
    flags.shard !== undefined,
    'an input on each line, in JSON',
  );
  const [head, chunks] = await peek(plainBytes(bytes), (first) => first.length >= HEAD_BYTES || first.includes('\n'));
  if (isNumPy(input ?? '-', head)) return fromArrays(await loadNumPy(input ?? '-', chunks), signature, flags);
  if (scores !== undefined) throw new UsageError(`--scores goes with NumPy files, and ${bytes.name} is none`);
  const read = (from: Chunks): Runs<InputTask> => jsonTasks(from, bytes.name, lengths);
  return { interactive, isSingle: false, read: () => read(chunks), reread: again && (() => read(plainBytes(again))) };
}

async function fromArrays(file: NumPyFile | undefined, signature: Signature, flags: ScoreFlags): Promise<Opened> {
  const { input, scores = new Map<string, string>() } = flags;
  const arrays = new Arrays(signature);
  if (file !== undefined) arrays.addFile(file);
  for (const [relation, path] of scores) await arrays.addScores(relation, path);
  const paths = new Set([...(file ? [input ?? '-'] : []), ...scores.values()]);
  const name = [...paths].map((path) => byteSource(path).name).join(', ');
  const read = arrayTasks(arrays, name, flags.length ?? new Map(), signature);
  return { interactive: false, isSingle: arrays.batchSize() === undefined, read, reread: read };
}

function madeUp(signature: Signature, { length: given, seed = 1 }: ScoreFlags, fallback: number): Opened {
  const length = given?.get(position.name) ?? (signature.usesPositions ? fallback : 0);
  const lengths = new Map(signature.positions.map((domain) => [domain, given?.get(domain) ?? length]));
  if (!signature.canBeMadeUp) throw new UsageError('no scores can be made up for interned values; give an input');
  const size = signature.usesPositions ? `for length ${length} ` : '';
  if (signature.relations.length > 0) note(`The scores are made up, ${size}from seed ${seed}.`);
  async function* read(): Runs<InputTask> {
    yield [{ number: 1, place: 'input 1', content: { seed, lengths } }];
  }
  return { interactive: false, isSingle: true, read, reread: read };
}

/** The same, one at a time. */
export async function* readInputs(
  signature: Signature,
  flags: ScoreFlags,
  madeUpLength: number,
): AsyncGenerator<InputTask> {
  for await (const run of (await openInputs(signature, flags, madeUpLength)).read()) yield* run;
}
