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

/** UTF-32 comes first, since its byte-order mark starts like that of UTF-16. */
const UNICODE = [
  { name: 'utf-32le', spelling: /^utf.?32(?!.*be)/i, mark: 'fffe0000', lineFeed: '0a000000' },
  { name: 'utf-32be', spelling: /^utf.?32.?be/i, mark: '0000feff', lineFeed: '0000000a' },
  { name: 'utf-16le', spelling: /^utf.?16(?!.*be)/i, mark: 'fffe', lineFeed: '0a00' },
  { name: 'utf-16be', spelling: /^utf.?16.?be/i, mark: 'feff', lineFeed: '000a' },
  { name: 'utf-8', spelling: /^utf.?8/i, mark: 'efbbbf', lineFeed: '0a' },
];

/** In UTF-16 with no mark, the zero bytes of spaces and line ends are all at even places or all at odd ones. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const length = Math.min(head.length, 4096);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (Math.max(zeros[0], zeros[1]) <= Math.max(1, length / 50)) return undefined;
  return zeros[0] > 2 * zeros[1] ? 'utf-16be' : zeros[1] > 2 * zeros[0] ? 'utf-16le' : undefined;
}

function layoutOf(head: Buffer, stated: string | undefined): Layout {
  const start = head.toString('hex', 0, 4);
  const encoding = UNICODE.find(({ mark }) => start.startsWith(mark))?.name ?? stated ?? unmarkedUtf16(head);
  const lineFeed = UNICODE.find(({ spelling }) => spelling.test(encoding ?? ''))?.lineFeed ?? '0a';
  return { encoding, lineFeed: Buffer.from(lineFeed, 'hex') };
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
