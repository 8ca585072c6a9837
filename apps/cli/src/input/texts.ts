import { createDecoder, DecodingError } from '@deduce/grammar/internal';
import { UsageError } from '../errors.js';
import type { Chunks } from './bytes.js';
import type { LineOptions } from './lines.js';

/** A text that is parsed as it stands, and where it came from. */
export interface InputText {
  readonly content: string;
  /** The line of the input on which it starts. */
  readonly line: number;
  /** The name of the file, if it is a whole one. */
  readonly file?: string;
}

const MAX_TEXT_LENGTH = 200_000_000;

/** Decodes bytes, and changes nothing but to drop a byte-order mark: a grammar of text may ask for CRLF, or for any code. */
async function* decoded(chunks: Chunks, { name, encoding, onWarning }: LineOptions): AsyncGenerator<string> {
  let line = 1;
  let isFirst = true;
  const decode = createDecoder({
    encoding,
    onGuess: (word) =>
      onWarning(
        `${name}:${line}: the text is not UTF-8; as Windows-1252 (Latin-1) it reads ${JSON.stringify(word)}. If that is wrong, give --input-encoding`,
      ),
  });
  function* pieces(bytes: Uint8Array, isLast: boolean): Generator<string> {
    try {
      for (const piece of decode(bytes, isLast)) {
        for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
        yield isFirst ? piece.replace(/^\ufeff/, '') : piece;
        isFirst &&= piece === '';
      }
    } catch (error) {
      throw error instanceof DecodingError ? new UsageError(`${name}:${line}: ${error.message}`) : error;
    }
  }
  for await (const chunk of chunks) yield* pieces(chunk, false);
  yield* pieces(new Uint8Array(), true);
}

/** The whole input as one text, or else each line that isn't empty, in runs as they are complete. */
export async function* readTexts(chunks: Chunks, options: LineOptions, isWhole: boolean): AsyncGenerator<InputText[]> {
  let [held, line] = ['', 1];
  const textsOf = (lines: string): InputText[] =>
    lines
      .split(/\r\n?|\n/)
      .map((content, at) => ({ content, line: at === 0 ? line : ++line }))
      .filter(({ content }) => content !== '');
  for await (const piece of decoded(chunks, options)) {
    const end = isWhole ? 0 : piece.lastIndexOf('\n') + 1;
    if (end > 0) yield textsOf(held + piece.slice(0, end));
    held = end > 0 ? piece.slice(end) : held + piece;
    if (held.length > MAX_TEXT_LENGTH)
      throw new UsageError(
        `${options.name}:${line}: a text is longer than ${MAX_TEXT_LENGTH / 1e6} million characters`,
      );
  }
  yield isWhole ? [{ content: held, line, file: options.name }] : textsOf(held);
}
