import { createDecoder, DecodingError, grammarError, place } from '@deduce/grammar/internal';
import { show } from './source.js';

/** Options of `decodeText`. */
export interface DecodeOptions {
  /** The file's name, for messages. */
  readonly file?: string | undefined;
  /** An encoding such as `latin1` or `koi8-r`. A byte-order mark overrides it. Default: detected. */
  readonly encoding?: string | undefined;
  /** Receives warnings. With no one to warn, text whose encoding would be a guess is refused. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** What stands before a comment's text: its mark at the start of the line, or after a whole rule. */
const COMMENT = /^\s*(?:#|--|\/\/|\(\*(?!.*\*\)))|(?:->|::=)(?:[^'"#]|'[^']*'|"[^"]*")*\s#/;

/**
 * Turns a file's bytes into text with `\n` line ends, composed accents (NFC) and no byte-order mark. UTF-8, UTF-16 and
 * UTF-32 are detected, and a declared encoding is honoured. Other bytes are read as Windows-1252, with a warning unless
 * they are all in comments.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const { file, encoding, onWarning } = options;
  const refuse = (reason: string, line?: number): never => {
    throw grammarError({ file, line, reason });
  };
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) refuse('the data is compressed with gzip: unpack it first');
  const refuseBinary = (): never => refuse('this is a binary file, not text');
  let text = '';
  const line = (): number => text.split(/\r\n?|\n/).length;
  const onGuess = (word: string): void => {
    if (bytes.includes(0)) refuseBinary();
    const greek = word.includes('å') && !/[a-z]{2}/i.test(word) ? ' (å is ε in Windows-1253)' : '';
    const guess = `the text is not UTF-8; as Windows-1252 (Latin-1) it reads ${show(word)}${greek}`;
    const remedy = 'name its encoding (--encoding), or save it as UTF-8';
    if (!onWarning) refuse(`${guess}. To read it, ${remedy}`, line());
    onWarning?.(`${place(file, line())}${guess}. If that is wrong, ${remedy}`);
  };
  const decode = createDecoder({ encoding, onGuess, isComment: (before) => COMMENT.test(before) });
  try {
    for (const piece of decode(bytes, true)) text += piece;
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    refuse(error.message, line());
  }
  if (text.includes('\0')) refuseBinary();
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
