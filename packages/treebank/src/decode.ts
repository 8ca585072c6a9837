/** A whole text or file, or its pieces in order: a Node stream, say, or an array. */
export type TreebankSource = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** A fault in the bytes. The reader, which counts lines, adds the place. */
export class DecodingError extends Error {}

type Decode = (bytes: Uint8Array, last: boolean) => Iterable<string>;

const PIECE_SIZE = 1 << 16;
const HEAD_SIZE = 256;

function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const joined = new Uint8Array(a.length + b.length);
  joined.set(a);
  joined.set(b, a.length);
  return joined;
}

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

function markedEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, HEAD_SIZE));
  const declaration = /^\s*(?:<\?xml[^>]*\sencoding|(?:%%|#)[ \t]*(?:-\*-[ \t]*)?(?:en)?coding)\s*[=:]\s*["']?([\w-]+)/;
  const name = declaration.exec(start)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return name && !/^utf-?16/i.test(name) ? name : undefined;
}

function namedDecoder(name: string): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(name.replace(/^latin-/i, 'latin'), { fatal: true });
  } catch {
    throw new DecodingError(`the encoding ${name} is not supported; save the file as UTF-8`);
  }
  if (decoder.encoding === 'utf-8') return utf8Decoder();
  return (bytes, last) => {
    try {
      // Always as a stream: some versions of Node otherwise read Windows-1252 as Latin-1.
      return [decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '')];
    } catch {
      throw new DecodingError(`the text from here on is not valid ${name}`);
    }
  };
}

/** With `onLegacy`, a file that turns out not to be UTF-8 is read as Windows-1252. */
function utf8Decoder(onLegacy?: () => void): Decode {
  const [strict, lenient] = [true, false].map((fatal) => new TextDecoder('utf-8', { fatal, ignoreBOM: true }));
  let held: Uint8Array = new Uint8Array();
  let legacy: Decode | undefined;
  let onlyAscii = true;
  return function* (chunk, last) {
    if (legacy) return yield* legacy(chunk, last);
    const all = concat(held, chunk);
    // Hold back a last character that may be incomplete.
    let end = all.length;
    while (!last && end > 0 && all.length - end < 3 && (all[end - 1] & 0xc0) === 0x80) end--;
    end = !last && all[end - 1] >= 0xc0 ? end - 1 : all.length;
    const bytes = all.subarray(0, end);
    held = all.slice(end);
    let text: string;
    try {
      text = strict.decode(bytes);
    } catch {
      text = lenient.decode(bytes);
      const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
      if (onLegacy && onlyAscii && count(/\uFFFD/g) > count(/[\u0080-\uFFFC]/g)) {
        onLegacy();
        legacy = namedDecoder('windows-1252');
        return yield* legacy(all, last);
      }
      yield text.slice(0, text.indexOf('\uFFFD'));
      throw new DecodingError('this line is not valid UTF-8; mend it, or give the encoding');
    }
    onlyAscii &&= text.length === bytes.length;
    yield text;
  };
}

/** The source as text. A byte-order mark outranks `encoding`, which outranks a declaration. */
export async function* decode(
  source: TreebankSource,
  encoding: string | undefined,
  onLegacy: () => void,
  unzipped = false,
): AsyncGenerator<string> {
  const chunks = pieces(source);
  let decoder: Decode | undefined;
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      yield chunk;
      continue;
    }
    if (!decoder) {
      if (chunk[0] === 0x1f && chunk[1] === 0x8b && !unzipped) {
        return yield* decode(gunzip(chunk, chunks), encoding, onLegacy, true);
      }
      const name = markedEncoding(chunk) ?? encoding ?? declaredEncoding(chunk);
      decoder = name ? namedDecoder(name) : utf8Decoder(onLegacy);
    }
    yield* decoder(chunk, false);
  }
  if (decoder) yield* decoder(new Uint8Array(), true);
}
