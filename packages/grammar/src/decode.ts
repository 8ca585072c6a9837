/** Bytes that are no text in their encoding. A decoder gives the text before them first, so its caller knows the line. */
export class DecodingError extends Error {
  override readonly name: string = 'DecodingError';
}

/** Takes a file's bytes piece by piece, and gives their text as it stands, with any byte-order mark of UTF-8 or UTF-32. */
export type Decoder = (bytes: Uint8Array, isLast: boolean) => Iterable<string>;

/** Options of `createDecoder`. */
export interface DecoderOptions {
  /** Such as `latin1` or `koi8-r`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** Told by a line's start whether the rest is a comment, in which bytes that are not UTF-8 need no guess. */
  isComment?(before: string): boolean;
  /**
   * Called once, when the text up to the first word that is not UTF-8 has been given. That word is read as Windows-1252.
   * So is the rest, unless the file `isMixed`: then each line that is valid UTF-8 stays so.
   */
  onGuess(word: string, isMixed: boolean): void;
}

const DECLARATION =
  /^[ \t]*(?:(?:#|%%).*?coding[ \t]*[:=][ \t]*|:encoding[ \t]+|<\?xml[^>]*\sencoding\s*=\s*["'])([\w.-]+)/m;
const NO_BYTES: Uint8Array = new Uint8Array();

/** The encoding of a file that starts so: by its byte-order mark, else the stated one, else UTF-16 by its zero bytes. */
export function detectEncoding(head: Uint8Array, stated?: string): string | undefined {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  if (stated !== undefined) return usualName(stated);
  // In UTF-16, spaces and line ends put zero bytes at every other place.
  const length = Math.min(head.length, 4096);
  if (!head.subarray(0, length).includes(0)) return undefined;
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (Math.max(zeros[0], zeros[1]) <= Math.max(1, length / 50)) return undefined;
  return zeros[0] > 2 * zeros[1] ? 'utf-16be' : zeros[1] > 2 * zeros[0] ? 'utf-16le' : undefined;
}

/**
 * A decoder for one file, whose first piece should have 256 bytes. Where `detectEncoding` finds nothing, the text is
 * UTF-8 if it is valid as such, else in the encoding that it declares, else Windows-1252.
 */
export function createDecoder(options: DecoderOptions): Decoder {
  let decode: Decoder | undefined;
  return (bytes, isLast) => {
    if (decode === undefined) {
      const encoding = detectEncoding(bytes, options.encoding);
      decode = encoding === undefined ? guessingDecoder(bytes, options) : namedDecoder(encoding);
    }
    return decode(bytes, isLast);
  };
}

function usualName(encoding: string): string {
  return encoding
    .toLowerCase()
    .replace(/^latin[-_]/, 'latin')
    .replace(/^utf[-_]?8(?:[-_]?sig)?$/, 'utf-8')
    .replace(/^utf[-_]?(16|32)[-_]?(le|be)?$/, (_, bits, order = 'le') => `utf-${bits}${order}`);
}

function namedDecoder(encoding: string): Decoder {
  const faultAfter = function* (lossy: string): Generator<string> {
    yield lossy.slice(0, Math.max(0, lossy.indexOf('\ufffd')));
    throw new DecodingError(`this line is not valid ${encoding.toUpperCase()}`);
  };
  if (encoding.startsWith('utf-32')) {
    return inWholeCharacters(
      (bytes) => bytes.length - (bytes.length % 4),
      (bytes) => {
        const { text, isValid } = decodeUtf32(bytes, encoding === 'utf-32le');
        return isValid ? [text] : faultAfter(`${text}\ufffd`);
      },
    );
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new DecodingError(`unknown encoding ${JSON.stringify(encoding.slice(0, 60))}: save the file as UTF-8`);
  }
  const lossy = (bytes: Uint8Array): string => new TextDecoder(encoding).decode(bytes);
  if (decoder.encoding === 'utf-8') {
    return inWholeCharacters(endOfUtf8, (bytes) => {
      const text = decodeUtf8(bytes);
      return text === undefined ? faultAfter(lossy(bytes)) : [text];
    });
  }
  return (bytes, isLast) => {
    try {
      return [decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '')];
    } catch {
      return faultAfter(lossy(bytes));
    }
  };
}

function guessingDecoder(head: Uint8Array, { isComment, onGuess }: DecoderOptions): Decoder {
  const declared = DECLARATION.exec(String.fromCharCode(...head.subarray(0, 500)))?.[1];
  // These are written in ASCII, and so would pass for UTF-8.
  if (declared?.includes('2022')) return namedDecoder(usualName(declared));
  let legacy: Decoder | undefined;
  let [isAscii, hasGuessed] = [true, false];

  return inWholeCharacters(endOfUtf8, function* (bytes, isLast) {
    // Valid UTF-8 beats a declaration: editors re-encode a file and leave its header alone.
    const utf8 = legacy ? undefined : decodeUtf8(bytes);
    if (utf8 !== undefined) {
      isAscii &&= utf8.length === bytes.length;
      return yield utf8;
    }
    if (declared !== undefined && !/^utf/i.test(declared)) legacy ??= namedDecoder(usualName(declared));
    if (legacy) return yield* legacy(bytes, isLast);

    let from = 0;
    for (let at = nextNonAscii(bytes, 0); at < bytes.length; at = nextNonAscii(bytes, from)) {
      const ascii = decodeUtf8(bytes.subarray(from, at)) as string;
      yield ascii;
      for (from = at; from < bytes.length && bytes[from] !== 0x0a && bytes[from] !== 0x0d; ) from++;
      const decoded = decodeUtf8(bytes.subarray(at, from));
      const rest = decoded ?? decodeWindows1252(bytes.subarray(at, from));
      const before = (): string =>
        ascii
          .slice(-2000)
          .split(/[\r\n]/)
          .pop() as string;
      if (decoded === undefined && !hasGuessed && !isComment?.(before())) {
        hasGuessed = true;
        const isMixed = !isAscii || isMostlyUtf8(bytes);
        onGuess(`${/[^\s'"()]*$/.exec(before().slice(-30))}${/^.[^\s'"()]{0,30}/.exec(rest)}`, isMixed);
        if (!isMixed) {
          legacy = namedDecoder('windows-1252');
          return yield* legacy(bytes.subarray(at), isLast);
        }
      }
      yield rest;
    }
    yield decodeUtf8(bytes.subarray(from)) as string;
  });
}

/** The place of the next byte that is not ASCII, or else the length. */
function nextNonAscii(bytes: Uint8Array, from: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = from;
  while (at + 8 <= bytes.length && ((view.getInt32(at) | view.getInt32(at + 4)) & 0x80808080) === 0) at += 8;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

export function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const joined = new Uint8Array(a.length + b.length);
  joined.set(a);
  joined.set(b, a.length);
  return joined;
}

/** Holds back the bytes of a piece's last character, which may be incomplete. */
function inWholeCharacters(endOf: (bytes: Uint8Array) => number, decode: Decoder): Decoder {
  let held = NO_BYTES;
  return (piece, isLast) => {
    const bytes = concat(held, piece);
    const end = isLast ? bytes.length : endOf(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    return decode(bytes.subarray(0, end), isLast);
  };
}

function endOfUtf8(bytes: Uint8Array): number {
  let end = bytes.length;
  while (end > 0 && bytes.length - end < 3 && (bytes[end - 1] & 0xc0) === 0x80) end--;
  return bytes[end - 1] >= 0xc0 ? end - 1 : bytes.length;
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const lossy = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
  return count(/\ufffd/g) <= count(/[\x80-\ufffc]/g);
}

/** Some releases of Node decode it as Latin-1, unless as a stream, which is slower. The two differ in a few bytes. */
const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: bytes.some((byte) => byte >= 0x80 && byte < 0xa0) });

/** The text as far as it is valid. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): { text: string; isValid: boolean } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [text, at] = ['', 0];
  for (; at + 4 <= bytes.length && view.getUint32(at, isLittleEndian) <= 0x10ffff; at += 4) {
    text += String.fromCodePoint(view.getUint32(at, isLittleEndian));
  }
  return { text, isValid: at === bytes.length };
}
