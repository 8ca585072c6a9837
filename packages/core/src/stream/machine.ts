import type { Kind } from '../program/program.js';
import { emitStream } from './emit.js';
import { NODE, PAUSED, type StreamLayout } from './layout.js';
import { thin, thinStack } from './thin.js';

/** In place of a token: the end of the input, the end of a prefix, and a number that is no token. */
const [END, OPEN, NO_TOKEN] = [-3, -2, -1];
/** Generated code adds this to a token, so that an empty cell is no verdict. */
const TOKEN_SHIFT = 4;
const PAGE = 2 ** 16;
const MIN_WORDS = 2 ** 18;
/** A larger memory is left to the garbage collector instead of waiting for the next input. */
const MAX_IDLE_WORDS = 2 ** 22;
const MAX_EPOCH = 2 ** 29;
/** Past so many further steps an item keeps two at most, which still shows that it has several. */
const MAX_FURTHER_STEPS = 2 ** 20;
/** Past so many further steps, and so many more for each token, items are thinned. */
const [FREE_STEPS, FREE_STEPS_A_TOKEN] = [2 ** 15, 4];

/** One attempt at an input. */
interface Attempt {
  readonly tokens: Int32Array;
  /** For a prefix: gets the tokens that can come next. */
  readonly expected: Set<number> | undefined;
  /** By kind: the words of its stack, or for the goal, of the trails. */
  readonly rooms: readonly number[];
  /** Thinning spares the items that start within so many positions, and so every step of an item that is no wider. */
  readonly reach: number;
  /** Throws unless there is time to go on, and room for so many bytes and items. */
  check(bytes: number, items?: number): void;
}

/** The code of a stream, with its memory. That never grows, since that would slow every typed array. */
export class Machine {
  words = new Int32Array(0);
  /** By trail: the steps of its item after the first. */
  readonly forks = new Map<number, { readonly width: number; readonly steps: number[] }>();
  /** The latest run may have missed steps of the items that are wider. */
  maxWidth = Infinity;
  private firstTrail = 0;
  private readonly module: WebAssembly.Module | undefined;
  private advance: ((isFirst: number) => number) | undefined;
  private attempt: Attempt | undefined;
  private epoch = 1;
  private furtherSteps = 0;

  constructor(readonly layout: StreamLayout) {
    const code = emitStream(layout);
    try {
      this.module = new WebAssembly.Module(code);
    } catch {
      // WebAssembly is missing or forbidden here.
    }
  }

  read(name: string): number {
    return this.words[this.layout.cell(name)];
  }

  get nodeCount(): number {
    return (this.read('trailTop') - this.firstTrail) / NODE;
  }

  /** Gives the reason why it stopped; `undefined` if there is no WebAssembly, or no memory for it. */
  run(attempt: Attempt): number | undefined {
    const { layout } = this;
    const { tokens, rooms, reach } = attempt;
    const { length } = tokens;
    const state: Record<string, number> = { length, goal: -1 };
    let size = layout.size;
    const region = (words: number): number => {
      size += words;
      return size - words;
    };
    state.tokens = 4 * region(length + 2);
    for (const kind of layout.stacked) {
      const record = kind.domains.length + 1;
      state[`top${kind.id}`] = state[`bottom${kind.id}`] = 4 * (region(rooms[kind.id] + 2 * record) + record);
      state[`limit${kind.id}`] = 4 * (size - record);
      if (layout.lasting.has(kind)) state[`tops${kind.id}`] = 4 * region(length + 2);
    }
    this.firstTrail = state.trailTop = region(rooms[layout.program.goal.id] + NODE);
    state.trailEnd = size - NODE;
    // What doesn't depend on the input is not counted.
    const bytes = size >= 2 ** 29 ? Infinity : 4 * (size - layout.size);
    attempt.check(bytes);
    if (size > this.words.length || this.epoch > MAX_EPOCH) this.instantiate(Math.max(size, MIN_WORDS));
    const { words, advance } = this;
    if (advance === undefined) return undefined;
    state.epoch = this.epoch;
    this.epoch += length + 2;
    for (const [name, cell] of layout.state) words[cell] = state[name] ?? 0;
    for (const { id, domains } of layout.stacked)
      words.fill(-1, state[`top${id}`] / 4 - domains.length, state[`top${id}`] / 4);
    words.set(tokens, layout.size);
    words.fill(attempt.expected ? OPEN : END, layout.size + length, layout.size + length + 2);
    this.attempt = attempt;
    this.furtherSteps = 0;
    this.maxWidth = Infinity;
    for (let stop = advance(1), old = 0; ; stop = advance(0)) {
      attempt.check(bytes, this.read('items'));
      if (stop !== PAUSED) return stop;
      const at = this.read('at');
      if (this.furtherSteps < FREE_STEPS + FREE_STEPS_A_TOKEN * at) continue;
      const recent = at - reach;
      const thinStacks = (now: number): void => {
        for (const kind of layout.lasting)
          if (thinStack(words, kind, words[state[`tops${kind.id}`] / 4 + now] / 4, now, recent)) this.maxWidth = reach;
      };
      for (const [kind, records] of this.scanned(at)) if (thin(words, kind, records, recent)) this.maxWidth = reach;
      thinStacks(at - 1);
      while (old < recent) thinStacks(old++);
    }
  }

  /** Lets go of the input, and of a large memory. */
  rest(): void {
    this.attempt = undefined;
    this.forks.clear();
    if (this.words.length > this.layout.size + MAX_IDLE_WORDS)
      [this.words, this.advance] = [new Int32Array(0), undefined];
  }

  /** By kind, the records of the items that wait for their turn at the position `at`. */
  private scanned(at: number): Map<Kind, number[]> {
    const { program, mode } = this.layout;
    const records = new Map<Kind, number[]>();
    for (let item = (at & 1) * mode.words, end = this.read('end') / 4; item < end; ) {
      const kind = program.kinds[this.words[item] >> 2];
      if (!records.get(kind)?.push(item + 1)) records.set(kind, [item + 1]);
      item += kind.domains.length + 2;
    }
    return records;
  }

  private instantiate(size: number): void {
    const admits = (test: number, value: number, shifted: number): number => {
      const [token, lookahead] = [shifted - TOKEN_SHIFT, this.layout.lookaheads[test]];
      if (token === OPEN) {
        for (const next of lookahead.expected(value)) this.attempt?.expected?.add(next);
        return 1;
      }
      return (shifted << 1) | Number(token !== NO_TOKEN && lookahead.admits(value, token === END ? undefined : token));
    };
    [this.words, this.advance] = [new Int32Array(0), undefined];
    try {
      const memory = new WebAssembly.Memory({ initial: Math.ceil((4 * size) / PAGE) });
      const host = { admits, fork: this.fork.bind(this), memory };
      this.advance = new WebAssembly.Instance(this.module as WebAssembly.Module, { host }).exports.run as () => number;
      this.words = new Int32Array(memory.buffer);
    } catch {
      return;
    }
    for (const [contents, at] of this.layout.contents) this.words.set(contents, at);
    this.epoch = 1;
  }

  /** Notes another step of the item with this trail. Gives 1 if yet more are wanted. */
  private fork(trail: number, step: number, width: number): number {
    const { words, forks } = this;
    // Two firings that differ only in what is given are one step.
    if ([0, 1, 2].every((at) => words[trail + at] === words[step + at])) return 1;
    if (!forks.get(trail)?.steps.push(step)) forks.set(trail, { width, steps: [step] });
    return Number(++this.furtherSteps < MAX_FURTHER_STEPS);
  }
}
