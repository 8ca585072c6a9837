/*
 * An assembler for WebAssembly, since core has no dependency. The numbers are those of its specification, release 2.0,
 * chapter 5.
 */

/** Bytes, with each operation after its operands. */
export type Code = number | readonly Code[];

export const I32 = 0x7f;
export const F64 = 0x7c;
const V128 = 0x7b;

const unsigned = (value: number): Code => (value < 128 ? value : [(value & 127) | 128, unsigned(value >>> 7)]);
const signed = (value: number): Code =>
  value >= -64 && value < 64 ? value & 127 : [(value & 127) | 128, signed(value >> 7)];
const operation =
  (opcode: number) =>
  (...operands: Code[]): Code => [operands, opcode];

// These are on 32-bit integers.
export const int = (value: number): Code => [0x41, signed(value)];
export const [isZero, equal, differ, less, below] = [0x45, 0x46, 0x47, 0x48, 0x49].map(operation);
export const [plus, minus, times] = [0x6a, 0x6b, 0x6c].map(operation);
export const [and, or, xor, shiftLeft, , shiftRight] = [0x71, 0x72, 0x73, 0x74, 0x75, 0x76].map(operation);
/** The first operand if the third is not 0, and else the second. */
export const select = operation(0x1b);
export const give = operation(0x0f);
/** Calls an imported function, by its number. */
export const call = (imported: number, ...operands: Code[]): Code => [operands, 0x10, imported];

/** Addresses are in bytes, and offsets in words. */
export const load = (address: Code, offset = 0): Code => [address, 0x28, 2, unsigned(4 * offset)];
export const store = (address: Code, offset: number, value: Code): Code => [
  [address, value, 0x36, 2],
  unsigned(4 * offset),
];

/** An operation on vectors of 128 bits. Its immediate bytes, if any, must follow. */
export const vector = (opcode: number, ...operands: Code[]): Code => [operands, 0xfd, unsigned(opcode)];
export const loadVector = (address: Code, offset = 0): Code => [vector(0x00, address), 2, unsigned(4 * offset)];

export const block = (...body: Code[]): Code => [0x02, 0x40, body, 0x0b];
export const when = (test: Code, ...body: Code[]): Code => [test, 0x04, 0x40, body, 0x0b];
/** It counts as two blocks. */
export const whilst = (test: Code, ...body: Code[]): Code => [0x03, 0x40, when(test, body, 0x0c, 1), 0x0b];
/** Does the body, and then again for as long as the test holds. */
export const repeat = (body: Code, test: Code): Code => [0x03, 0x40, body, test, 0x0d, 0, 0x0b];
/** Leaves the block that lies so many further out than the nearest, if the test holds. */
export const leaveIf = (depth: number, test: Code): Code => [test, 0x0d, depth];

/** Numbers the variables of a function. They start as zeros, and all but the `vectors` are integers. */
export class Locals {
  readonly names: string[];

  constructor(
    readonly parameters: readonly string[],
    readonly vectors: readonly string[] = [],
  ) {
    this.names = [...parameters, ...vectors];
  }

  readonly get = (local: string): Code[] => {
    if (!this.names.includes(local)) this.names.push(local);
    return [0x20, unsigned(this.names.indexOf(local))];
  };

  readonly set = (local: string, value: Code): Code => [value, 0x21, this.get(local)[1]];

  readonly add = (local: string, amount: number): Code => this.set(local, plus(this.get(local), int(amount)));
}

export interface Routine {
  readonly name: string;
  readonly locals: Locals;
  /** The type of what it gives, if anything. */
  readonly results: readonly number[];
  readonly body: Code;
}

const flat = (code: Code): number[] => ([code] as unknown[]).flat(Infinity) as number[];
const list = (parts: readonly Code[]): Code => [unsigned(parts.length), parts];
const section = (id: number, entries: readonly Code[]): Code => [id, list(flat(list(entries)))];
const text = (name: string): Code => list([...name].map((letter) => letter.charCodeAt(0)));

/** A module that exports its routines. From `host` it imports `memory`, and functions of the first routine's type. */
export function assemble(routines: readonly Routine[], imports: readonly string[] = []): Uint8Array<ArrayBuffer> {
  const imported = (name: string, kind: Code): Code => [text('host'), text(name), kind];
  const types = routines.map(({ locals, results }) => [0x60, list(locals.parameters.map(() => I32)), list(results)]);
  const exports = routines.map(({ name }, at) => [text(name), 0, imports.length + at]);
  const bodies = routines.map(({ locals: { names, parameters, vectors }, body }) => {
    const integers = names.length - parameters.length - vectors.length;
    return list(flat([2, vectors.length, V128, unsigned(integers), I32, body, 0x0b]));
  });
  return new Uint8Array(
    flat([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, types),
      section(2, [...imports.map((name) => imported(name, [0, 0])), imported('memory', [2, 0, 0])]),
      section(3, [...routines.keys()]),
      section(7, exports),
      section(10, bodies),
    ]),
  );
}

const modules = new WeakMap<() => Routine[], WebAssembly.Module>();

/**
 * Routines with a new memory of so many bytes. They are made and compiled once. Gives `undefined` where WebAssembly, its
 * vectors or the memory can't be had.
 */
export function instantiate<T>(routines: () => Routine[], bytes: number): (T & { buffer: ArrayBuffer }) | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / 2 ** 16) });
    const module = modules.get(routines) ?? new WebAssembly.Module(assemble(routines()));
    modules.set(routines, module);
    const { exports } = new WebAssembly.Instance(module, { host: { memory } });
    return { ...(exports as T), buffer: memory.buffer };
  } catch {
    return undefined;
  }
}
