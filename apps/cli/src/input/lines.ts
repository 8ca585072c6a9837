import { decodeText } from '@deduce/grammar-io';
import { UsageError } from '../errors.js';
import type { Chunks } from './bytes.js';

const MAX_LINE_BYTES = 200_000_000;

/** How an encoding writes a line feed, and the byte-order mark that the text starts with, if any. */
interface Layout {
  readonly lineFeed: Buffer;
  readonly mark: Buffer;
}

/** Each byte-order mark with its line feed. UTF-32's comes first, since it starts like UTF-16's. */
const MARKS = [
  ['fffe0000', '0a000000'],
  ['0000feff', '0000000a'],
  ['fffe', '0a00'],
  ['feff', '000a'],
  ['efbbbf', '0a'],
];

function layoutOf(head: Buffer, encoding = ''): Layout {
  const start = head.toString('hex', 0, 4);
  const layout = (mark: string, lineFeed: string): Layout => ({
    mark: Buffer.from(mark, 'hex'),
    lineFeed: Buffer.from(lineFeed, 'hex'),
  });
  for (const [mark, lineFeed] of MARKS) if (start.startsWith(mark)) return layout(mark, lineFeed);
  if (/^utf.?32/i.test(encoding)) return layout('', /be$/i.test(encoding) ? '0000000a' : '0a000000');
  // Only UTF-16 is left to have zero bytes, and most are the high bytes of spaces and line ends.
  const zeros = [0, 0];
  for (let at = 0; at < Math.min(head.length, 4096); at++) if (head[at] === 0) zeros[at % 2]++;
  return layout('', zeros[0] > zeros[1] ? '000a' : zeros[1] > 0 ? '0a00' : '0a');
}

/** The end of the last line that is complete in a chunk, which starts `offset` bytes into a line; 0 if there is none. */
function endOfLines(chunk: Buffer, offset: number, { lineFeed }: Layout): number {
  let at = chunk.lastIndexOf(lineFeed);
  while (at >= 0 && (offset + at) % lineFeed.length !== 0) at = at === 0 ? -1 : chunk.lastIndexOf(lineFeed, at - 1);
  return at < 0 ? 0 : at + lineFeed.length;
}

/** The complete lines at the start of a text, for telling its format; '' if they can't be decoded. */
export function decodeHead(head: Buffer, encoding: string | undefined): string {
  const end = endOfLines(head, 0, layoutOf(head, encoding)) || head.length;
  try {
    return decodeText(head.subarray(0, end), { encoding, onWarning() {} });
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
  let layout: Layout | undefined;
  let [linesBefore, hasWarned] = [0, false];
  const placed = (message: string): string =>
    `${name}: ${message.replace(/^line (\d+)/, (_, line) => `line ${Number(line) + linesBefore}`)}`;
  const warnOnce = (message: string): void => {
    if (!hasWarned) onWarning(placed(message));
    hasWarned = true;
  };
  const decode = (pieces: Buffer[]): string[] => {
    try {
      const lines = decodeText(Buffer.concat(pieces), { encoding, onWarning: warnOnce }).split('\n');
      linesBefore += lines.length - 1;
      return lines;
    } catch (error) {
      throw new UsageError(placed((error as Error).message));
    }
  };

  let held: Buffer[] = [];
  let heldBytes = 0;
  for await (const chunk of chunks) {
    layout ??= layoutOf(chunk, encoding);
    const end = endOfLines(chunk, heldBytes, layout);
    if (end > 0) {
      yield decode([...held, chunk.subarray(0, end)]);
      // Each run is decoded alone, so each gets the mark.
      [held, heldBytes] = [[layout.mark], 0];
    }
    held.push(chunk.subarray(end));
    heldBytes += chunk.length - end;
    if (heldBytes > MAX_LINE_BYTES) throw new UsageError(placed(`line 1 is longer than ${MAX_LINE_BYTES / 1e6} MB`));
  }
  if (heldBytes > 0) yield decode(held);
}
