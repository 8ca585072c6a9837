import {
  type Code,
  instantiate,
  int,
  Locals,
  less,
  load,
  loadVector,
  type Routine,
  repeat,
  shiftLeft,
  vector,
} from '@deduce/core/internal';

/** A job is four words: `to`, `from`, `count` and `cost`. */
export const JOB_WORDS = 4;

/** Does the jobs from word `job` up to word `end`, of which there is at least one. */
export type Kernel = (job: number, end: number) => void;

/** An array with a kernel that lowers four costs at a time; `undefined` where WebAssembly or its memory can't be had. */
export function compiledKernel(words: number): { costs: Int32Array; kernel: Kernel } | undefined {
  const made = instantiate<{ lower: Kernel }>(lowering, 4 * words);
  return made && { costs: new Int32Array(made.buffer), kernel: made.lower };
}

function lowering(): Routine[] {
  const [STORE, CONSTANT, SPLAT, AT_LEAST, OR, PLUS, MINIMUM] = [0x0b, 0x0c, 0x11, 0x3f, 0x50, 0xae, 0xb7];
  const locals = new Locals(['job', 'end'], ['cost']);
  const { get, set, add } = locals;
  const address = (word: Code): Code => shiftLeft(word, int(2));
  const field = (index: number): Code => load(address(get('job')), index);
  const lanes = [vector(CONSTANT), [0, 1, 2, 3].map((lane) => [lane, 0, 0, 0])];
  // The lanes past the last cost become the greatest unsigned number, and so lower nothing.
  const beyond = vector(AT_LEAST, lanes, vector(SPLAT, get('count')));
  const sums = vector(OR, vector(PLUS, loadVector(get('from')), get('cost')), beyond);
  const lowerFour = [vector(STORE, get('to'), vector(MINIMUM, loadVector(get('to')), sums)), 2, 0];
  const job = [
    set('to', address(field(0))),
    set('from', address(field(1))),
    set('count', field(2)),
    set('cost', vector(SPLAT, field(3))),
    repeat([lowerFour, add('to', 16), add('from', 16), add('count', -4)], less(int(0), get('count'))),
    add('job', JOB_WORDS),
  ];
  return [{ name: 'lower', locals, results: [], body: repeat(job, less(get('job'), get('end'))) }];
}
