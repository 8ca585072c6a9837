import { grammarError, quote } from '@deduce/grammar/internal';

/** A place in a grammar's text. A backslash at the end of a line counts as a space. */
export class Cursor {
  at = 0;
  line = 1;
  private lineStart = 0;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  get next(): string {
    return this.text.charAt(this.at);
  }

  /** Patterns must be sticky, and match within one line. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match !== null) this.at += match[0].length;
    return match;
  }

  takeChar(char: string): boolean {
    if (this.next !== char) return false;
    this.at++;
    return true;
  }

  skipSpace(): void {
    for (;;) {
      const { next } = this;
      if (next === ' ') this.at++;
      else if (next === '\\' && this.peek(/\\[^\S\n]*$/my)) this.nextLine();
      else if ((next > ' ' && next <= '~') || !this.take(/[^\S\n]+/y)) return;
    }
  }

  nextLine(): void {
    this.at = this.text.indexOf('\n', this.at) + 1 || this.text.length;
    this.lineStart = this.at;
    this.line++;
  }

  fail(reason: string, at = this.at): never {
    const { file, line } = this;
    throw grammarError({ file, line, column: Math.max(0, at - this.lineStart) + 1, reason });
  }

  expected(what: string): never {
    const rest = this.peek(/.*/y)?.[0].trimEnd();
    return this.fail(`expected ${what}, but ${rest ? `found ${quote(rest)}` : 'the line ends'}`);
  }
}
