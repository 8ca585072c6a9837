import type { Runs } from '../batch/task.js';
import { UsageError } from '../errors.js';
import { floatType, stringsOf } from '../numpy/values.js';
import { warn } from '../output.js';
import { type Arrays, isBatch } from './arrays.js';
import type { Signature } from './signature.js';
import type { DenseData, InputData, InputTask } from './task.js';

/** A run of tasks ends at so many of them, or at so many bytes. */
const RUN_LENGTH = 256;
const RUN_BYTES = 1 << 22;

/** The inputs that some arrays hold. `lengths` are those of --length. */
export function arrayTasks(
  arrays: Arrays,
  name: string,
  lengths: InputData['lengths'],
  signature: Signature,
): () => Runs<InputTask> {
  const missing = signature.relations.find((relation) => !arrays.tables.has(relation))?.name;
  if (missing !== undefined) {
    throw new UsageError(
      `${name}: there is no table of ${missing}; expected an array of that name, or --scores ${missing}=FILE.npy`,
    );
  }
  for (const [domain, { array, values }] of arrays.lengths) {
    if (lengths.has(domain)) throw new UsageError(`${array.place}: it gives the length, so leave out --length`);
    const tokens = arrays.tokens.get(domain);
    const longest = values.reduce((a, b) => Math.max(a, b), 0);
    if (tokens?.shape[1] === longest + 1 && stringsOf(tokens, values.indexOf(longest))[longest])
      warn(`${tokens.place}: the longest input has a token more than its length. If that is the root, leave it out`);
  }
  const size = arrays.batchSize();
  return async function* () {
    let [run, bytes]: [InputTask[], number] = [[], 0];
    for (let index = 0; index < (size ?? 1); index++) {
      const content = contentAt(arrays, size === undefined ? undefined : index, lengths);
      run.push({
        number: index + 1,
        place: size === undefined ? name : `${name}: input ${index + 1} (index ${index})`,
        content,
      });
      for (const table of 'data' in content ? content.data.tables.values() : [])
        bytes += (table as DenseData).logWeights.byteLength;
      if (run.length < RUN_LENGTH && bytes < RUN_BYTES) continue;
      yield run;
      [run, bytes] = [[], 0];
    }
    yield run;
  };
}

/** In a batch, what lies beyond an input's length is padding, and is not read. */
function contentAt(arrays: Arrays, index: number | undefined, given: InputData['lengths']): InputTask['content'] {
  const lengths = new Map(given);
  for (const [domain, { array, values }] of arrays.lengths) {
    const length = values[array.shape.length === 0 ? 0 : (index as number)];
    if (length < 0) return { fault: `its length is ${length}; expected a whole number` };
    lengths.set(domain, length);
  }
  const tokens = new Map<string, string[]>();
  for (const [domain, array] of arrays.tokens) {
    const all = stringsOf(array, array.shape.length > 1 ? index : undefined);
    if (!lengths.has(domain)) lengths.set(domain, all.findLastIndex(Boolean) + 1);
    tokens.set(domain, index === undefined ? all : all.slice(0, lengths.get(domain)));
  }
  const tables = new Map<string, DenseData>();
  for (const [relation, array] of arrays.tables) {
    const padded = isBatch(relation, array) ? array.shape.slice(1) : array.shape;
    const most = Object.values(relation.fields).map(({ name }) => (lengths.get(name) ?? Infinity) + 1);
    const shape = index === undefined ? padded : padded.map((size, axis) => Math.min(size, most[axis]));
    const logWeights = new (floatType(array))(array.cells(shape, isBatch(relation, array) ? index : undefined));
    tables.set(relation.name, { shape, logWeights, padded });
  }
  return { data: { lengths, tokens, tables } };
}
