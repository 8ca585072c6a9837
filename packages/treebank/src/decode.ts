import { concat, createDecoder, DecodingError } from '@deduce/grammar/internal';

/** A whole text or file, or its pieces in order: a Node stream, say, or an array. */
export type TreebankSource = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const PIECE_SIZE = 1 << 16;
const HEAD_SIZE = 256;

/** Pieces of bounded size, of which the first has enough bytes to tell the encoding. */
async function* pieces(source: TreebankSource): AsyncGenerator<string | Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (let chunk of typeof source === 'string' || source instanceof Uint8Array ? [source] : source) {
    if (head && typeof chunk !== 'string') {
      head = concat(head, chunk);
      if (head.length < HEAD_SIZE) continue;
      [chunk, head] = [head, undefined];
    }
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield chunk.slice(at, at + PIECE_SIZE);
  }
  if (head?.length) yield head;
}

async function* gunzip(first: Uint8Array, rest: AsyncIterator<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const write = (bytes: Uint8Array): void => void writer.write(new Uint8Array(bytes)).catch(() => {});
  const damaged = (): never => {
    throw new DecodingError('the gzip data is damaged or cut short');
  };
  const feed = async (): Promise<void> => {
    write(first);
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
      await writer.ready;
      write(next.value as Uint8Array);
    }
    await writer.close();
  };
  // A failure on the writing side shows up on the reading side.
  feed().catch((error) => writer.abort(error).catch(() => {}));
  try {
    for (let next = await reader.read().catch(damaged); !next.done; next = await reader.read().catch(damaged)) {
      yield next.value;
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** The source as text, unzipped if need be. */
export async function* decode(
  source: TreebankSource,
  encoding: string | undefined,
  onLegacy: () => void,
  unzipped = false,
): AsyncGenerator<string> {
  const chunks = pieces(source);
  const decoder = createDecoder({
    encoding,
    onGuess(_, isMixed) {
      if (isMixed) throw new DecodingError('this line is not valid UTF-8; mend it, or give the encoding');
      onLegacy();
    },
  });
  let hasBytes = false;
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      yield chunk;
      continue;
    }
    if (!hasBytes && chunk[0] === 0x1f && chunk[1] === 0x8b && !unzipped) {
      return yield* decode(gunzip(chunk, chunks), encoding, onLegacy, true);
    }
    hasBytes = true;
    yield* decoder(chunk, false);
  }
  if (hasBytes) yield* decoder(new Uint8Array(), true);
}
