import { detectEncoding } from '@deduce/grammar/internal';
import { decodeText } from '@deduce/grammar-io';
import { UsageError } from '../errors.js';
import type { Chunks } from './bytes.js';

const MAX_LINE_BYTES = 200_000_000;

/** What must be known of an encoding to cut its text into lines, and to decode those apart. */
interface Layout {
  readonly lineFeed: Buffer;
  /** Undefined for UTF-8 or a legacy code page, which the decoder tells apart. */
  readonly encoding: string | undefined;
}

const WIDE_LINE_FEEDS = new Map([
  ['utf-32le', '0a000000'],
  ['utf-32be', '0000000a'],
  ['utf-16le', '0a00'],
  ['utf-16be', '000a'],
]);

function layoutOf(head: Buffer, stated: string | undefined): Layout {
  const encoding = detectEncoding(head, stated);
  return { encoding, lineFeed: Buffer.from(WIDE_LINE_FEEDS.get(encoding ?? '') ?? '0a', 'hex') };
}

/** The end of the last line that is complete in a chunk, which starts `offset` bytes into a line; 0 if there is none. */
function endOfLines(chunk: Buffer, offset: number, { lineFeed }: Layout): number {
  let at = chunk.lastIndexOf(lineFeed);
  while (at >= 0 && (offset + at) % lineFeed.length !== 0) at = at === 0 ? -1 : chunk.lastIndexOf(lineFeed, at - 1);
  return at < 0 ? 0 : at + lineFeed.length;
}

/** The complete lines at the start of a text, for telling its format; '' if they can't be decoded. */
export function decodeHead(head: Buffer, stated: string | undefined): string {
  const layout = layoutOf(head, stated);
  const end = endOfLines(head, 0, layout) || head.length;
  try {
    return decodeText(head.subarray(0, end), { encoding: layout.encoding, onWarning() {} });
  } catch {
    return '';
  }
}

export interface LineOptions {
  readonly name: string;
  readonly encoding: string | undefined;
  onWarning(message: string): void;
}

/** Decodes bytes as a grammar's are, and gives each run of lines as soon as it is complete. */
export async function* readLines(chunks: Chunks, { name, encoding, onWarning }: LineOptions): AsyncGenerator<string[]> {
  let [linesBefore, hasWarned] = [0, false];
  const placed = (message: string): string =>
    `${name}: ${message.replace(/^line (\d+)/, (_, line) => `line ${Number(line) + linesBefore}`)}`;
  const warnOnce = (message: string): void => {
    if (!hasWarned) onWarning(placed(message));
    hasWarned = true;
  };
  const decode = (pieces: Buffer[], layout: Layout): string[] => {
    const bytes = Buffer.concat(pieces);
    // Left to itself, the decoder could take a short run with a zero byte for UTF-16.
    const zero = layout.lineFeed.length === 1 ? bytes.indexOf(0) : -1;
    if (zero >= 0) {
      const line = bytes.toString('latin1', 0, zero).split('\n').length;
      throw new UsageError(placed(`line ${line} has a NUL character; is this a text file?`));
    }
    try {
      const lines = decodeText(bytes, { encoding: layout.encoding, onWarning: warnOnce }).split('\n');
      linesBefore += lines.length - 1;
      return lines;
    } catch (error) {
      throw new UsageError(placed((error as Error).message));
    }
  };

  let layout: Layout | undefined;
  let held: Buffer[] = [];
  let heldBytes = 0;
  for await (const chunk of chunks) {
    layout ??= layoutOf(chunk, encoding);
    const end = endOfLines(chunk, heldBytes, layout);
    if (end > 0) {
      yield decode([...held, chunk.subarray(0, end)], layout);
      [held, heldBytes] = [[], 0];
    }
    held.push(chunk.subarray(end));
    heldBytes += chunk.length - end;
    if (heldBytes > MAX_LINE_BYTES) throw new UsageError(placed(`line 1 is longer than ${MAX_LINE_BYTES / 1e6} MB`));
  }
  if (layout !== undefined && heldBytes > 0) yield decode(held, layout);
}
