import { DecodingError, quote } from '@deduce/grammar/internal';
import { decode, type TreebankSource } from './decode.js';
import { bracketReader } from './formats/bracket/read.js';
import { conllReader } from './formats/conll/read.js';
import { readerContext } from './formats/context.js';
import { formatOfLine } from './formats/detect.js';
import { exportReader } from './formats/export.js';
import type { LineReader, ReaderContext, ReadOptions } from './formats/reader.js';
import { xmlReader } from './formats/xml/read.js';
import type { Sentence, TreebankFormat } from './sentence.js';

const MAX_LINE_LENGTH = 50_000_000;
const FORMAT_NAMES = "Negra export, TIGER-XML, Alpino's XML, brackets, discbracket, CoNLL or Malt-TAB";

function lineReader(format: TreebankFormat, context: ReaderContext): LineReader {
  if (format === 'export') return exportReader(context);
  if (format === 'bracket' || format === 'discbracket') return bracketReader(context);
  if (['conllu', 'conllx', 'conll2009', 'malt'].includes(format)) return conllReader(context, format);
  return context.fail(1, `expected ${FORMAT_NAMES}`);
}

/** Holds back comments until a line tells the format. */
function detectingReader(context: ReaderContext): LineReader {
  let reader: LineReader | undefined;
  const held: [string, number][] = [];
  return {
    line(text, number) {
      if (!reader) {
        const format = formatOfLine(text);
        if (format === undefined) return void held.push([text, number]);
        if (format === null) {
          context.fail(number, `expected ${FORMAT_NAMES}, but found ${quote(text)}; --input-format names the format`);
        }
        reader = lineReader(format, context);
        for (const [earlier, earlierNumber] of held.splice(0)) reader.line(earlier, earlierNumber);
      }
      reader.line(text, number);
    },
    end: () => reader?.end(),
  };
}

/**
 * Reads a treebank one sentence at a time, from text or from bytes, which may be gzipped. Text comes out with composed
 * accents (NFC). A fault throws a `TreebankError` that names the line, after the sentences before it.
 */
export async function* readTreebank(source: TreebankSource, options: ReadOptions = {}): AsyncGenerator<Sentence> {
  const { file = 'input', format = options.columns && 'conllu', encoding, onWarning } = options;
  const ready: Sentence[] = [];
  const context: ReaderContext = readerContext(options, (sentence) => ready.push(sentence));
  let xml = format === 'tiger' || format === 'alpino' ? xmlReader(context) : undefined;
  const reader = format && !xml ? lineReader(format, context) : detectingReader(context);
  let [partial, number, afterReturn, blankSoFar] = ['', 1, false, true];
  const endLine = (text: string): void => {
    if (text.includes('\0')) context.fail(number, 'the line has a NUL character; is this a text file?');
    if (text.includes('\x1b[')) context.fail(number, "the line has a terminal's colour codes; save it without them");
    // Files joined with `cat` have byte-order marks in the middle.
    reader.line(text.replace(/^\uFEFF/, '').normalize('NFC'), number++);
  };

  const push = (text: string): void => {
    if (blankSoFar && text.trim()) {
      blankSoFar = false;
      if (!format && /^\s*<(?!\S*\t\S+\t\d)/.test(text)) xml = xmlReader(context);
      xml?.write('\n'.repeat(number - 1));
    }
    const lines = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    if (text) afterReturn = text.endsWith('\r');
    if (xml && !blankSoFar) {
      number += lines.length - 1;
      xml.write(text);
      return;
    }
    lines[0] = partial + lines[0];
    if (lines[0].length > MAX_LINE_LENGTH) context.fail(number, 'the line is longer than 50 million characters');
    partial = lines.pop() as string;
    for (const line of lines) endLine(line);
  };

  const onLegacy = (): void =>
    onWarning?.(`${file} is not UTF-8, so it is read as Windows-1252; --encoding names another encoding`);
  try {
    for await (const text of decode(source, encoding, onLegacy)) {
      push(text);
      yield* ready.splice(0);
    }
    if (!xml && partial) endLine(partial);
    (xml ?? reader).end();
  } catch (error) {
    yield* ready;
    if (error instanceof DecodingError) context.fail(number, error.message);
    throw error;
  }
  yield* ready;
}
