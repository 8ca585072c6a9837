import {
  type Chart,
  compile,
  type Engine,
  type Input,
  LimitError,
  type RuleSet,
  type RunOptions,
  table,
} from '@deduce/core';
import { defaultMaxMemory } from '@deduce/core/internal';
import { type Dotted, DottedStore, type Mode } from './dotted.js';
import { isEmpty, root, startsWith, symbol, token } from './rules.js';
import { END, type Symbols } from './symbols.js';

/** How much is remembered for later sentences, in bytes. */
const MAX_REMEMBERED = 2 ** 27;

/** A row of `token`. */
export type Arc = readonly [from: number, word: number, to: number];

/** The rules, compiled for one grammar and one kind of dotted production. */
export class System {
  readonly ruleSet: RuleSet;
  store: DottedStore;
  private engine: Engine | undefined;

  constructor(
    readonly symbols: Symbols,
    rules: RuleSet,
    private readonly mode: Mode,
  ) {
    this.ruleSet = { ...rules, domains: [symbol.of(symbols.texts)] };
    this.store = new DottedStore(symbols.grammar, mode);
  }

  /** Starts a run. The engine can't see what its values take, so their memory is looked at with its signal. */
  start(input: Input, options: RunOptions): Chart {
    const { store } = this;
    const { signal, maxMemory = defaultMaxMemory } = options;
    const most = store.bytes + maxMemory;
    const watchful = {
      get aborted(): boolean {
        if (store.bytes <= most) return signal?.aborted ?? false;
        throw new LimitError(`the features outgrew the memory limit of ${Math.ceil(maxMemory / 2 ** 20)} MB`);
      },
    };
    this.engine ??= compile(this.ruleSet);
    return this.engine.start(input, { ...options, signal: watchful });
  }

  /** A sentence with an unknown word has no parse, so it gets no words to work on. */
  sentence(tokens: readonly string[]): Input {
    const arcs = tokens.map((word, at): Arc => [at, this.symbols.words.get(word) ?? END, at + 1]);
    return this.input(tokens.length, arcs.some(([, word]) => word === END) ? [] : arcs);
  }

  /** Of a large lexicon, only the words of the input are ever encoded. */
  input(length: number, arcs: readonly Arc[]): Input {
    const { grammar, names, byFirst, top } = this.symbols;
    if (this.store.bytes > MAX_REMEMBERED) this.store = new DottedStore(grammar, this.mode);
    const { store } = this;
    const startingWith = (first: number): readonly Dotted[] => {
      const productions = byFirst.get(first);
      return productions === undefined ? [] : store.initial(productions);
    };
    const firsts = new Set([...arcs.map(([, word]) => word), ...names.values()]);
    const withNext = (dot: Dotted): unknown[] => [dot, dot.next];
    const tables = [
      table(token, arcs),
      table(
        isEmpty,
        startingWith(END).map((dot) => [dot]),
      ),
      table(startsWith, [...firsts].flatMap(startingWith).map(withNext)),
      table(root, store.initial(top).map(withNext)),
    ];
    return { length, tables };
  }
}
