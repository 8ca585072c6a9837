import {
  closeSync,
  createReadStream,
  fstatSync,
  mkdtempSync,
  openSync,
  read,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { isatty } from 'node:tty';
import { promisify } from 'node:util';
import { fileError, isOurs } from '../errors.js';
import { note } from '../output.js';

export type Chunks = AsyncIterableIterator<Buffer>;

/** A file or standard input. */
export interface ByteSource {
  readonly name: string;
  /** Whether `open` can be called again. */
  readonly rereadable: boolean;
  open(): AsyncIterable<Buffer>;
}

const CHUNK_SIZE = 1 << 16;

/** The path `-` is standard input. */
export function byteSource(path: string): ByteSource {
  if (path === '-') {
    // Node would take a folder for an empty file.
    const open = (): Readable => (fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin);
    return { name: 'standard input', rereadable: false, open };
  }
  try {
    const stats = statSync(path);
    // Loading Node's file streams takes longer than reading a small file.
    const isSmall = stats.isFile() && stats.size <= CHUNK_SIZE;
    return { name: path, rereadable: stats.isFile(), open: () => (isSmall ? atOnce(path) : createReadStream(path)) };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

async function* atOnce(path: string): Chunks {
  yield readFileSync(path);
}

/** Reads from the start of an open file, whatever else is reading it. */
function descriptorSource(name: string, descriptor: number): ByteSource {
  async function* open(): Chunks {
    for (let position = 0; ; ) {
      const { bytesRead, buffer } = await promisify(read)(
        descriptor,
        Buffer.alloc(CHUNK_SIZE),
        0,
        CHUNK_SIZE,
        position,
      );
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
  return { name, rereadable: true, open };
}

/** Copies a pipe into a temporary file. That is unlinked at once, so it goes however the program ends. */
export async function spooled(source: ByteSource): Promise<ByteSource> {
  let descriptor: number | undefined;
  try {
    const folder = mkdtempSync(join(tmpdir(), 'deduce-'));
    descriptor = openSync(join(folder, 'input'), 'w+');
    rmSync(folder, { recursive: true });
    for await (const chunk of plainBytes(source)) writeFileSync(descriptor, chunk);
    return descriptorSource(source.name, descriptor);
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    throw isOurs(error) ? error : fileError('write', `a copy of ${source.name} to ${tmpdir()}`, error);
  }
}

/** A command's input. With `twice` it can always be read `again`. A person at a terminal is told what is to be `typed`. */
export async function openInput(
  path = '-',
  twice: boolean,
  typed: string,
): Promise<{ bytes: ByteSource; again?: ByteSource; interactive: boolean }> {
  const interactive = path === '-' && isatty(0);
  if (interactive) note(`Type ${typed}. Ctrl-D ends.`);
  let bytes = byteSource(path);
  if (twice && !bytes.rereadable) bytes = await spooled(bytes);
  const isRedirected = path === '-' && fstatSync(0).isFile();
  const again = bytes.rereadable ? bytes : isRedirected ? descriptorSource(bytes.name, 0) : undefined;
  return { bytes, again, interactive };
}

/** Reads until `isEnough` or the end, and gives those bytes with a stream that still starts at the first of them. */
export async function peek(
  chunks: AsyncIterable<Buffer>,
  isEnough: (head: Buffer) => boolean,
): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head = Buffer.concat([head, next.value]);
    if (isEnough(head)) break;
  }
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, all()];
}

/** The source's bytes, unpacked if they are gzipped. */
export async function* plainBytes(source: ByteSource): Chunks {
  try {
    const [head, chunks] = await peek(source.open(), ({ length }) => length > 1);
    if (head[0] !== 0x1f || head[1] !== 0x8b) return yield* chunks;
    const { createGunzip } = await import('node:zlib');
    // A failure reaches the reader through the last stream.
    yield* pipeline(Readable.from(chunks), createGunzip(), () => {});
  } catch (error) {
    throw fileError('read', source.name, error);
  }
}
