import { type Grammar, GrammarError, type GrammarFault, type Production } from '@deduce/grammar';
import { excerpt, Guesses, grammarError, place } from '@deduce/grammar/internal';
import { QUESTIONS, readAssumptions } from './assumptions.js';

export const MAX_LINE_LENGTH = 1_000_000;
const MAX_FAULTS = 10;
const EXCERPT_RADIUS = 50;

/** What a reader finds in a file, before it is checked as a grammar. */
export interface Draft {
  readonly productions: Production[];
  readonly notation: Grammar['notation'];
  readonly start?: string | undefined;
  /** The start symbol by the format's habits, where the file names none. */
  readonly likelyStart?: string | undefined;
  readonly settings?: Record<string, string> | undefined;
  readonly helpers?: readonly string[] | undefined;
  readonly patterns?: Grammar['patterns'];
  readonly characters?: boolean | undefined;
  readonly precedence?: Grammar['precedence'];
  /** Whether the reader has dealt with the names that have no rule, and warned of them. */
  readonly hasSettledNames?: boolean;
}

/** Thrown to give up on one line or rule, and go on with the next. */
class Fault {
  constructor(
    readonly offset: number,
    readonly cause: string,
  ) {}
}

/** Gives up on the current line or rule. The offset counts from the start of the text. */
export function fail(offset: number, cause: string): never {
  throw new Fault(offset, cause);
}

/** A user's text as a message shows it: short, and with no control characters. */
export function show(text: string): string {
  return `"${printable(excerpt(text))}"`;
}

/** The first few of many names. */
export function showSome(names: Iterable<string>): string {
  const all = [...names];
  return all.slice(0, 5).map(show).join(', ') + (all.length > 5 ? ` and ${all.length - 5} more` : '');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what must not reach a terminal
const printable = (text: string): string => text.replace(/[\x00-\x1f\x7f-\x9f]/g, ' ');

/** The text of one file, with the faults found and the guesses made so far. */
export class Source extends Guesses<typeof QUESTIONS> {
  /** Whether it is known to be a grammar of characters before it is read. */
  isOfCharacters = false;
  private readonly faults: Fault[] = [];
  private readonly found = new Map<RegExp, boolean>();
  private lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly file: string | undefined,
    {
      assume,
      onWarning,
    }: { assume?: readonly string[] | undefined; onWarning?: ((message: string) => void) | undefined },
  ) {
    super(QUESTIONS, readAssumptions(text, file, assume), (line, message) => onWarning?.(place(file, line) + message));
  }

  /**
   * Visits the lines that aren't blank. Where `continues` holds, a line's last backslash joins it to the next. `text` may
   * have spaces in place of some characters of the file.
   */
  eachLine(
    visit: (line: string, offset: number, number: number) => void,
    continues?: (line: string) => boolean,
    text = this.text,
  ): void {
    const lines = text.split('\n');
    const mayContinue = continues !== undefined && this.text.includes('\\');
    for (let i = 0, offset = 0; i < lines.length; i++) {
      const number = i + 1;
      let line = lines[i];
      if (mayContinue) {
        // Spaces stand in for the backslash and the line break, so offsets stay true.
        for (line = ''; continues(lines[i] ?? ''); i++) {
          line += lines[i].slice(0, lines[i].lastIndexOf('\\')).padEnd(lines[i].length + 1);
        }
        line += lines[i] ?? '';
      }
      if (line.length > MAX_LINE_LENGTH) this.refuse(offset, `a line is longer than ${MAX_LINE_LENGTH} characters`);
      try {
        if (line !== '' && line.trimStart() !== '') visit(line, offset, number);
      } catch (error) {
        this.record(error);
      }
      offset += line.length + 1;
    }
  }

  /** Whether a pattern matches anywhere. The text is searched once for each. */
  has(pattern: RegExp): boolean {
    if (!this.found.has(pattern)) this.found.set(pattern, pattern.test(this.text));
    return this.found.get(pattern) as boolean;
  }

  checkLineLengths(): void {
    if (this.text.length > MAX_LINE_LENGTH) this.eachLine(() => {});
  }

  /** Runs a step that may `fail`, and keeps the fault for `check`. Tells whether it went well. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.record(error);
      return false;
    }
  }

  /** Warns only of the first place of its kind. */
  warnOnce(offset: number, message: string): void {
    if (!this.reported.has(message)) this.warn(this.lineAt(offset), message);
    this.reported.add(message);
  }

  /** Stops at once, with the faults so far and this one. */
  refuse(offset: number, cause: string): never {
    this.faults.push(new Fault(offset, cause));
    throw this.error();
  }

  /** Stops for what is wrong with the file as a whole. */
  reject(reason: string): never {
    throw grammarError({ file: this.file, reason });
  }

  /** Stops if there have been faults. */
  check(): void {
    if (this.faults.length > 0) throw this.error();
  }

  /** Where a text first stands on a line or after it. */
  offsetOf(text: string, line = 1): number {
    const start = this.starts()[line - 1];
    return Math.max(start, this.text.indexOf(text, start));
  }

  lineAt(offset: number): number {
    const starts = this.starts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  private starts(): number[] {
    this.lineStarts ??= [0].concat(Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1));
    return this.lineStarts;
  }

  private record(error: unknown): void {
    if (!(error instanceof Fault)) throw error;
    this.faults.push(error);
    if (this.faults.length >= MAX_FAULTS) throw this.error(`\nStopped after ${MAX_FAULTS} faults.`);
  }

  private error(ending = ''): GrammarError {
    const described = this.faults.toSorted((a, b) => a.offset - b.offset).map((fault) => this.describe(fault));
    const faults = described.map(({ fault }) => fault);
    return new GrammarError(described.map(({ text }) => text).join('\n') + ending, { faults });
  }

  private describe({ offset, cause }: Fault): { fault: GrammarFault; text: string } {
    const start = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
    const from = Math.max(start, offset - EXCERPT_RADIUS);
    const before = (from > start ? '…' : '') + printable(this.text.slice(from, offset));
    const after = printable(this.text.slice(offset, offset + EXCERPT_RADIUS).split('\n')[0]);
    const fault = { file: this.file, line: this.lineAt(offset), column: offset - start + 1, reason: cause };
    const heading = `${place(fault.file, fault.line)}${cause} (column ${fault.column})`;
    return { fault, text: `${heading}\n  ${(before + after).trimEnd()}\n  ${' '.repeat([...before].length)}^` };
  }
}
