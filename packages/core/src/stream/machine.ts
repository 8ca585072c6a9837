import { emitStream } from './emit.js';
import { NODE, PAUSED, type StreamLayout } from './layout.js';
import { thin } from './thin.js';
import type { Fork } from './trails.js';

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
/** Past so many further steps, and so many more for each token, the stacks are thinned. */
const [FREE_STEPS, FREE_STEPS_A_TOKEN] = [2 ** 15, 4];

/** One attempt at an input. */
export interface Attempt {
  readonly tokens: Int32Array;
  readonly atEnd: ((test: number, value: number) => void) | undefined;
  /** By kind: the words of its stack, or for the goal, of the trails. */
  readonly rooms: readonly number[];
  readonly forks: Map<number, Fork>;
  /** Thinning spares the items that start within so many positions, and so every step of an item that is no wider. */
  readonly reach: number;
  /** Throws unless there is time to go on, and room for so many items and bytes. */
  check(items: number, bytes: number): void;
}

/** The code of a stream, with its memory. That never grows, since that would slow every typed array. */
export class Machine {
  words = new Int32Array(0);
  /** The word of the first trail. */
  firstTrail = 0;
  /** Whether the latest run may have missed derivations. */
  isThinned = false;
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

  /** Gives the reason why it stopped; `undefined` if there is no WebAssembly, or no memory for it. */
  run(attempt: Attempt): number | undefined {
    const { layout } = this;
    const { tokens, rooms } = attempt;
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
    attempt.check(0, bytes);
    if (size > this.words.length || this.epoch > MAX_EPOCH) this.instantiate(Math.max(size, MIN_WORDS));
    const { words, advance } = this;
    if (advance === undefined) return undefined;
    state.epoch = this.epoch;
    this.epoch += length + 2;
    for (const [name, cell] of layout.state) words[cell] = state[name] ?? 0;
    for (const { id, domains } of layout.stacked)
      words.fill(-1, state[`top${id}`] / 4 - domains.length, state[`top${id}`] / 4);
    words.set(tokens, layout.size);
    words.fill(attempt.atEnd ? OPEN : END, layout.size + length, layout.size + length + 2);
    this.attempt = attempt;
    this.furtherSteps = 0;
    const items = layout.cell('items');
    this.isThinned = false;
    for (let stop = advance(1), old = 0; ; stop = advance(0)) {
      attempt.check(words[items], bytes);
      if (stop !== PAUSED) return stop;
      const at = this.read('at');
      if (this.furtherSteps < FREE_STEPS + FREE_STEPS_A_TOKEN * at) continue;
      const recent = at - attempt.reach;
      const thinAt = (now: number): void => {
        for (const kind of layout.lasting)
          if (thin(words, kind, words[state[`tops${kind.id}`] / 4 + now] / 4, now, recent)) this.isThinned = true;
      };
      thinAt(at - 1);
      while (old < recent) thinAt(old++);
    }
  }

  /** Lets go of the input, and of a large memory. */
  rest(): void {
    this.attempt = undefined;
    if (this.words.length > this.layout.size + MAX_IDLE_WORDS)
      [this.words, this.advance] = [new Int32Array(0), undefined];
  }

  private instantiate(size: number): void {
    const admits = (test: number, value: number, shifted: number): number => {
      const token = shifted - TOKEN_SHIFT;
      if (token !== OPEN) {
        const verdict =
          token !== NO_TOKEN && this.layout.lookaheads[test].admits(value, token === END ? undefined : token);
        return (shifted << 1) | Number(verdict);
      }
      this.attempt?.atEnd?.(test, value);
      return 1;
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
    const { words } = this;
    const { forks } = this.attempt as Attempt;
    // Two firings that differ only in what is given are one step.
    if ([0, 1, 2].every((at) => words[trail + at] === words[step + at])) return 1;
    if (!forks.get(trail)?.steps.push(step)) forks.set(trail, { width, steps: [step] });
    return Number(++this.furtherSteps < MAX_FURTHER_STEPS);
  }
}
