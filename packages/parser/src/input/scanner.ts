import type { Grammar } from '@deduce/grammar';
import { characterRanges, firstCharacters } from '@deduce/grammar/internal';

/** In place of a terminal's number: text that nothing matches, and text that `%ignore` does. */
export const UNKNOWN = -1;
export const IGNORED = -2;

/** One way in which a token can begin: by a pattern, or else as this very text. */
interface Candidate {
  readonly terminal: number;
  readonly text: string;
  readonly pattern: RegExp | undefined;
  /** Where the pattern is a run of one class, such as white space: the ASCII characters in that. */
  readonly run: Uint8Array | undefined;
}

const RUN_OF_A_CLASS = /^(?: |\\[dsw]|\[(?:\\.|[^\]\\])+\])\+$/;

function runOf(pattern: RegExp): Uint8Array | undefined {
  if (!RUN_OF_A_CLASS.test(pattern.source)) return undefined;
  return new Uint8Array(128).map((_, code) => Number(String.fromCharCode(code).search(pattern) === 0));
}

/** Where a pattern's match ends, or `at`. A call of a regular expression takes as long as many characters of a run. */
function endOfMatch(pattern: RegExp, run: Uint8Array | undefined, input: string, at: number): number {
  for (let to = at; run !== undefined && to < input.length; to++) {
    const code = input.charCodeAt(to);
    if (code >= 128) break;
    if (run[code] === 0) return to;
  }
  pattern.lastIndex = at;
  return pattern.test(input) ? pattern.lastIndex : at;
}

/** Finds the token at a place in a text. It tries only what can begin with the character there. */
export class Scanner {
  /** The terminal of the latest match. */
  terminal = UNKNOWN;
  private readonly ascii = new Array<readonly Candidate[] | undefined>(128).fill(undefined);
  private readonly others = new Map<number, readonly Candidate[]>();
  private readonly candidatesFor: (code: number) => Candidate[];

  constructor({ patterns = [], characters }: Grammar, terminals: readonly string[]) {
    const names = new Set(patterns.map(({ name }) => name));
    const classes = characters ? terminals.map(characterRanges) : [];
    const compiled = patterns.map((declared) => {
      const pattern = new RegExp(declared.pattern, `${declared.flags ?? ''}uy`);
      const terminal = declared.name === undefined ? IGNORED : terminals.indexOf(declared.name);
      return { first: firstCharacters(declared), candidate: { terminal, text: '', pattern, run: runOf(pattern) } };
    });
    // Of two matches of one length the earlier wins, so quoted terminals come first.
    this.candidatesFor = (code) => {
      const character = String.fromCodePoint(code);
      const found: Candidate[] = [];
      terminals.forEach((text, terminal) => {
        const isFirst = characters
          ? classes[terminal]?.some(([first, last]) => first <= code && code <= last)
          : text.codePointAt(0) === code && !names.has(text);
        if (isFirst) found.push({ terminal, text: characters ? character : text, pattern: undefined, run: undefined });
      });
      for (const { first, candidate } of compiled) if (first.test(character)) found.push(candidate);
      return found;
    };
  }

  /** Where the longest token from `at` ends. If there is none, one character counts as an unknown token. */
  match(input: string, at: number): number {
    const unit = input.charCodeAt(at);
    const code = unit < 128 ? unit : (input.codePointAt(at) as number);
    const candidates = (code < 128 ? this.ascii[code] : this.others.get(code)) ?? this.learn(code);
    let end = at;
    for (let i = 0; i < candidates.length; i++) {
      const { terminal, text, pattern, run } = candidates[i];
      if (text.length > 1 && !input.startsWith(text, at)) continue;
      const to = pattern === undefined ? at + text.length : endOfMatch(pattern, run, input, at);
      if (to <= end) continue;
      end = to;
      this.terminal = terminal;
    }
    if (end > at) return end;
    this.terminal = UNKNOWN;
    return at + (code > 0xffff ? 2 : 1);
  }

  private learn(code: number): readonly Candidate[] {
    const candidates = this.candidatesFor(code);
    if (code < 128) this.ascii[code] = candidates;
    else this.others.set(code, candidates);
    return candidates;
  }
}
