/*
 * A few loops in WebAssembly. JavaScript has no maximum without a branch, which a processor often guesses wrong, so these
 * run two to four times as fast as the same loops there.
 */

import {
  type Code,
  F64,
  instantiate,
  int,
  Locals,
  loadVector,
  plus,
  type Routine,
  repeat,
  shiftRight,
  vector,
} from '../../wasm.js';

/** Addresses and strides are in bytes. */
export interface Kernels {
  /** The greatest of `count` ≥ 1 sums, each of a double from every run. A run is an address and a stride. */
  max1(count: number, ...runs: number[]): number;
  max2(count: number, ...runs: number[]): number;
  max3(count: number, ...runs: number[]): number;
  /** The greatest of `count` ≥ 4 doubles side by side, given the addresses of the first four and the last four. */
  maxOfNeighbours(count: number, first: number, last: number): number;
  /** The sum of `count` ≥ 1 blocks of `BLOCK` doubles. */
  sum(count: number, address: number): number;
  readonly buffer: ArrayBuffer;
}

export const BLOCK = 8;

// These are on pairs of doubles.
const loadOne = (address: Code): Code => [vector(0x5d, address), 3, 0];
const added = (a: Code, b: Code): Code => vector(0xf0, a, b);
const greater = (a: Code, b: Code): Code => vector(0xf7, a, b);
const twice = (double: Code): Code => vector(0x14, double);
const lane = (pair: Code, index: number): Code => [vector(0x21, pair), index];
const MINUS_INFINITY = [0x44, 0, 0, 0, 0, 0, 0, 0xf0, 0xff];
const ADD_DOUBLES = 0xa0;

const countDown = ({ get, add }: Locals, ...body: Code[]): Code => repeat([body, add('count', -1)], get('count'));

function maximum(runCount: number): Routine {
  const runs = Array.from({ length: runCount }, (_, run) => [`address${run}`, `stride${run}`]);
  const locals = new Locals(['count', ...runs.flat()], ['best']);
  const { get, set } = locals;
  const turn = [
    set('best', greater(get('best'), runs.map(([address]) => loadOne(get(address))).reduce(added))),
    runs.map(([address, stride]) => set(address, plus(get(address), get(stride)))),
  ];
  const body = [set('best', twice(MINUS_INFINITY)), countDown(locals, turn), lane(get('best'), 0)];
  return { name: `max${runCount}`, locals, results: [F64], body };
}

/** Four at a time, where the last four may overlap those before. */
function maximumOfNeighbours(): Routine {
  const locals = new Locals(['count', 'address', 'last'], ['best', 'other']);
  const { get, set, add, vectors } = locals;
  const turn = vectors.map((pair, at) => set(pair, greater(get(pair), loadVector(get('address'), 4 * at))));
  const body = [
    vectors.map((pair, at) => set(pair, loadVector(get('last'), 4 * at))),
    set('count', shiftRight(get('count'), int(2))),
    countDown(locals, turn, add('address', 32)),
    set('best', greater(get('best'), get('other'))),
    lane(greater(get('best'), twice(lane(get('best'), 1))), 0),
  ];
  return { name: 'maxOfNeighbours', locals, results: [F64], body };
}

function sum(): Routine {
  const locals = new Locals(['count', 'address'], ['a', 'b', 'c', 'd']);
  const { get, set, add, vectors } = locals;
  const turn = vectors.map((pair, at) => set(pair, added(get(pair), loadVector(get('address'), 4 * at))));
  const body = [
    countDown(locals, turn, add('address', 8 * BLOCK)),
    set('a', vectors.map<Code>(get).reduce(added)),
    [lane(get('a'), 0), lane(get('a'), 1), ADD_DOUBLES],
  ];
  return { name: 'sum', locals, results: [F64], body };
}

export function makeKernels(bytes: number): Kernels | undefined {
  return instantiate<Kernels>(() => [maximum(1), maximum(2), maximum(3), maximumOfNeighbours(), sum()], bytes);
}
