import { GrammarError } from '@deduce/grammar';
import { Source, show } from './source.js';

/** Options of `decodeText`. */
export interface DecodeOptions {
  /** The file's name, for messages. */
  readonly file?: string | undefined;
  /** An encoding such as `latin1` or `koi8-r`. A byte-order mark overrides it. Default: detected. */
  readonly encoding?: string | undefined;
  /** Receives warnings. With no one to warn, text whose encoding would be a guess is refused. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const DECLARATION = /^(?:#.*?coding[:=][ \t]*|:encoding[ \t]+|<\?xml.*?encoding=["'])([\w.-]+)/m;
/** What stands before a comment's text: its mark at the start of the line, or after a whole rule. */
const COMMENT = /^\s*(?:#|--|\/\/|\(\*(?!.*\*\)))|(?:->|::=)(?:[^'"#]|'[^']*'|"[^"]*")*\s#/;

/**
 * Turns a file's bytes into text with `\n` line ends, composed accents (NFC) and no byte-order mark. UTF-8, UTF-16 and
 * UTF-32 are detected, and a declared encoding is honoured. Other bytes are read as Windows-1252, with a warning unless
 * they are all in comments.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const refuse = (cause: string): never => {
    throw new GrammarError(options.file === undefined ? cause : `${options.file}: ${cause}`);
  };
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) refuse('the data is compressed with gzip: unpack it first');
  const known = markedEncoding(bytes) ?? options.encoding ?? wideEncoding(bytes);
  const text = known === undefined ? decodeUnmarked(bytes, options) : decodeAs(known, bytes, refuse);
  if (text.includes('\0')) refuse('this is a binary file, not text');
  return cleanText(text);
}

/** Removes the differences between two savings of one text. */
export function cleanText(text: string): string {
  let clean = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  // DOS marks the end of a file with Ctrl-Z.
  if (clean.endsWith('\x1a')) clean = clean.slice(0, -1);
  if (clean.includes('\r')) clean = clean.replace(/\r\r?\n|\r/g, '\n');
  if (!/[\u0300-\uffff]/.test(clean)) return clean;
  return clean
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/[\u2028\u2029]/g, '\n')
    .normalize('NFC');
}

function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0 && b === 0 && c === 0xfe && d === 0xff ? 'utf-32be' : undefined;
}

/** In UTF-16 with no mark, spaces and line ends put zero bytes at every other place. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0) || bytes.length % 2 !== 0) return undefined;
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(zeros[0], zeros[1]) * 50 < head.length) return undefined;
  if (zeros[1] > 4 * zeros[0]) return 'utf-16le';
  return zeros[0] > 4 * zeros[1] ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array, refuse: (cause: string) => never): string {
  const label = encoding
    .toLowerCase()
    .replace(/^latin[-_]/, 'latin')
    .replace(/^utf[-_]?(8|16|32)[-_]?(le|be)?(?:[-_]?sig)?$/, 'utf-$1$2');
  if (label.startsWith('utf-32')) return decodeUtf32(bytes, label !== 'utf-32be') ?? refuse('this is not valid UTF-32');
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    return refuse(`unknown encoding ${show(encoding)}`);
  }
  if (decoder.encoding === 'windows-1252') return decodeWindows1252(bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    const lossy = new TextDecoder(label).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    return refuse(`line ${line} is not valid ${decoder.encoding.toUpperCase()}`);
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let i = 0; i < bytes.length; i += 4) {
    const code = view.getUint32(i, littleEndian);
    if (code > 0x10ffff) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUnmarked(bytes: Uint8Array, { file, onWarning }: DecodeOptions): string {
  // Valid UTF-8 beats a declaration: editors re-encode a file and leave its header alone.
  const utf8 = decodeUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  const legacy = decodeWindows1252(bytes);
  if (legacy.includes('\0')) return legacy;
  const source = new Source(legacy, file, onWarning);
  const declared = DECLARATION.exec(legacy.slice(0, 500));
  if (declared && !/^utf/i.test(declared[1])) {
    return decodeAs(declared[1], bytes, (cause) => source.refuse(declared.index, cause));
  }

  // Line by line, since a UTF-8 file may have one pasted Latin-1 comment. A character of `legacy` is one byte.
  let guessed: number | undefined;
  const text = legacy.replace(/[\x80-\uffff][^\r\n]*/g, (rest, offset: number) => {
    const decoded = decodeUtf8(bytes.subarray(offset, offset + rest.length));
    if (decoded === undefined && guessed === undefined) {
      const before = legacy.slice(Math.max(0, offset - 2000), offset).split(/[\r\n]/);
      if (!COMMENT.test(before[before.length - 1])) guessed = offset;
    }
    return decoded ?? rest;
  });
  if (guessed === undefined) return text;
  const word =
    (legacy.slice(Math.max(0, guessed - 30), guessed).match(/[^\s'"]*$/)?.[0] ?? '') +
    (legacy.slice(guessed, guessed + 30).match(/^.[^\s'"]*/)?.[0] ?? '');
  const greek = legacy[guessed] === 'å' && !/[a-z]{2}/i.test(word) ? ' (å is ε in Windows-1253)' : '';
  const cause = `the text is not UTF-8; as Windows-1252 (Latin-1) it reads ${show(word)}${greek}`;
  const line = legacy.slice(0, guessed).split(/\r\n?|\n/).length;
  if (!onWarning) throw new GrammarError(`${source.place(line)}${cause}. Name its encoding, or save it as UTF-8`);
  source.warn(line, `${cause}. If that is wrong, name its encoding, or save it as UTF-8`);
  return text;
}
