import { cyclicProductions, uselessSymbols } from '@deduce/grammar';
import type { FeatureGrammar, FeatureProduction } from './model.js';

/** The number of ε, which the rules also know as END. */
export const END = 0;

export interface NumberedFeatureProduction {
  readonly index: number;
  readonly source: FeatureProduction;
  /** Of the left-hand side, and of each category on the right. */
  readonly names: readonly number[];
  readonly symbols: readonly number[];
  /** Productions of different shapes never build the same category from the same children. */
  readonly shape: number;
  /** By place on the right-hand side. */
  readonly categoriesBefore: readonly number[];
}

/** A grammar's words and names as numbers, and its productions by their first symbol. */
export class Symbols {
  /** By number. */
  readonly texts: string[] = ['ε'];
  readonly words = new Map<string, number>();
  readonly names = new Map<string, number>();
  readonly byFirst = new Map<number, NumberedFeatureProduction[]>();
  /** The one production that takes the start category, so that the root is unified as any child is. */
  readonly top: readonly [NumberedFeatureProduction];
  /** The names that can stand above themselves over the same tokens. Only their features can grow without end. */
  readonly cyclic: ReadonlySet<number>;
  private readonly shapes = new Map<string, number>();

  constructor(readonly grammar: FeatureGrammar) {
    const { start, productions, backbone } = grammar;
    const useless = uselessSymbols(backbone);
    productions.forEach((source, index) => {
      const production = this.numbered(source, index);
      const [first = END] = production.symbols;
      if (useless.has(source.lhs.name)) return;
      if (!this.byFirst.get(first)?.push(production)) this.byFirst.set(first, [production]);
    });
    this.top = [this.numbered({ lhs: { name: start.name, features: new Map() }, rhs: [start] }, -1)];
    this.cyclic = new Set(cyclicProductions(backbone).map(({ lhs }) => this.numberOf(this.names, lhs)));
  }

  private numbered(source: FeatureProduction, index: number): NumberedFeatureProduction {
    const { lhs, rhs } = source;
    const symbols = rhs.map((it) =>
      typeof it === 'string' ? this.numberOf(this.words, it) : this.numberOf(this.names, it.name),
    );
    let count = 0;
    const categoriesBefore = rhs.map((it) => (typeof it === 'string' ? count : count++));
    const names = [this.numberOf(this.names, lhs.name), ...symbols.filter((_, at) => typeof rhs[at] !== 'string')];
    const key = names.length === 1 ? '' : `${names[0]} ${symbols} ${[...lhs.features.keys()].sort()}`;
    if (!this.shapes.has(key)) this.shapes.set(key, this.shapes.size);
    return { index, source, names, symbols, shape: this.shapes.get(key) as number, categoriesBefore };
  }

  private numberOf(numbers: Map<string, number>, text: string): number {
    const number = numbers.get(text) ?? this.texts.push(text) - 1;
    numbers.set(text, number);
    return number;
  }
}
