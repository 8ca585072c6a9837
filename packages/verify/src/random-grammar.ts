import {
  cyclicProductions,
  type Element,
  formatProduction,
  type Grammar,
  leftRecursiveProductions,
  type Production,
} from '@deduce/grammar';
import type { GrammarClass } from '@deduce/parser';
import type { Random } from 'fast-check';

/** Which grammars to draw from. Each default allows the most. */
export interface RandomOptions {
  /** `cnf` has only `A -> B C` and `A -> 'a'`. */
  readonly class: GrammarClass;
  /** For `lcfrs`; 3 by default. */
  readonly maxFanOut?: number | undefined;
  /** The most nonterminals on a right-hand side; 3 by default. */
  readonly maxRank?: number | undefined;
  /** Whether productions and components may be empty. */
  readonly empty?: boolean | undefined;
  /** Whether a nonterminal may derive itself and no token. */
  readonly cycles?: boolean | undefined;
  /** Whether every clause must be ordered. */
  readonly ordered?: boolean | undefined;
  /** Whether a nonterminal may begin with itself. */
  readonly leftRecursion?: boolean | undefined;
  /** Whether weights vary between 0.05 and 1, or are all 1. They are not normalised. */
  readonly weighted?: boolean | undefined;
  /** The longest sentence of a random case; 6 by default. */
  readonly maxLength?: number | undefined;
}

export const TERMINALS = ['a', 'b', 'c'];
const NONTERMINALS = ['S', 'A', 'B', 'C'];

export const pick = <T>(random: Random, options: readonly T[]): T => options[random.nextInt(0, options.length - 1)];
export const chance = (random: Random, percent: number): boolean => random.nextInt(0, 99) < percent;

function isChomsky({ rhs, args }: Production): boolean {
  return rhs.length === 2 ? args[0].length === 2 : rhs.length === 0 && args[0].length === 1;
}

/** Whether a grammar keeps to the options that growing or shrinking it can break. */
export function fits(grammar: Grammar, options: RandomOptions): boolean {
  const { productions } = grammar;
  return (
    productions.some(({ lhs }) => lhs === grammar.start) &&
    new Set(productions.map((it) => formatProduction(it, grammar.notation))).size === productions.length &&
    (options.class !== 'cnf' || productions.every(isChomsky)) &&
    (options.empty !== false || productions.every(({ args }) => args.every(({ length }) => length > 0))) &&
    (options.cycles !== false || cyclicProductions(grammar).length === 0) &&
    (options.leftRecursion !== false || leftRecursiveProductions(grammar).length === 0)
  );
}

/** What is settled before a grammar's productions are drawn. */
interface Vocabulary {
  readonly options: RandomOptions;
  readonly fanOuts: ReadonlyMap<string, number>;
  readonly terminals: readonly string[];
}

function drawElements(random: Random, { options, fanOuts, terminals }: Vocabulary, rhs: string[]): Element[] {
  const elements: Element[] = [];
  const insert = (element: Element, from: number): number => {
    const place = random.nextInt(from, elements.length);
    elements.splice(place, 0, element);
    return place;
  };
  const ordered = options.ordered || chance(random, 40);
  rhs.forEach((symbol, child) => {
    let from = options.class === 'lcfrs' ? 0 : elements.length;
    for (let component = 0; component < (fanOuts.get(symbol) as number); component++) {
      const place = insert({ child, component }, from);
      if (ordered) from = place + 1;
    }
  });
  const cnfCount = rhs.length === 0 ? 1 : 0;
  const count =
    options.class === 'cnf' ? cnfCount : pick(random, rhs.length === 0 ? [0, 1, 1, 1, 1, 2] : [0, 0, 0, 0, 1, 1, 2]);
  for (let i = 0; i < count; i++) insert(pick(random, terminals), 0);
  return elements;
}

function drawProduction(random: Random, vocabulary: Vocabulary, lhs: string, rank: number): Production {
  const { options, fanOuts, terminals } = vocabulary;
  // Wider symbols are likelier, so that branches often cross.
  const symbols = [...fanOuts].flatMap(([symbol, fanOut]) => (fanOut > 1 ? [symbol, symbol] : [symbol]));
  const rhs = Array.from({ length: rank }, () => pick(random, symbols));
  const elements = drawElements(random, vocabulary, rhs);
  const fanOut = fanOuts.get(lhs) as number;
  const cuts = [0, elements.length];
  const inner = elements.map((_, i) => i).slice(1);
  while (cuts.length <= fanOut) {
    const anywhere = inner.length === 0 || (options.empty && chance(random, 20));
    cuts.push(anywhere ? random.nextInt(0, elements.length) : inner.splice(random.nextInt(0, inner.length - 1), 1)[0]);
  }
  cuts.sort((a, b) => a - b);
  const args = Array.from({ length: fanOut }, (_, i) => elements.slice(cuts[i], cuts[i + 1]));
  for (const argument of args) if (argument.length === 0 && !options.empty) argument.push(pick(random, terminals));
  return { lhs, rhs, args, weight: options.weighted === false ? 1 : random.nextInt(1, 20) / 20 };
}

/** A small grammar. Only some have empty components or cycles, which would otherwise make most counts infinite. */
export function drawGrammar(random: Random, allowed: RandomOptions): Grammar {
  const options = {
    ...allowed,
    empty: allowed.empty !== false && chance(random, 60),
    cycles: allowed.cycles !== false && chance(random, 40),
  };
  const { maxFanOut = 3, maxRank = 3 } = options;
  const symbols = NONTERMINALS.slice(0, pick(random, options.class === 'lcfrs' ? [2, 2, 3, 3, 4] : [1, 2, 2, 3, 3, 4]));
  const drawFanOut = (): number =>
    Math.max(random.nextInt(1, maxFanOut), chance(random, 50) ? Math.min(2, maxFanOut) : 1);
  const fanOuts = new Map(symbols.map((symbol, i) => [symbol, i > 0 && options.class === 'lcfrs' ? drawFanOut() : 1]));
  const vocabulary = { options, fanOuts, terminals: TERMINALS.slice(0, pick(random, [1, 2, 2, 2, 2, 3])) };
  const ranks =
    options.class === 'cnf' ? [0, 2, 2, 2] : [0, 1, 1, 2, 2, 2, 3, maxRank].map((it) => Math.min(it, maxRank));

  let grammar: Grammar = { start: 'S', productions: [], notation: options.class === 'lcfrs' ? 'lcfrs' : 'cfg' };
  const tryToAdd = (lhs: string, rank: number): void => {
    const larger = { ...grammar, productions: [...grammar.productions, drawProduction(random, vocabulary, lhs, rank)] };
    if (fits(larger, options)) grammar = larger;
  };
  while (grammar.productions.length === 0) tryToAdd('S', pick(random, ranks));
  // Most symbols can end a derivation; the others may be unproductive or undefined.
  for (const symbol of symbols) if (chance(random, symbol === 'S' && symbols.length > 1 ? 50 : 95)) tryToAdd(symbol, 0);
  for (let left = random.nextInt(2, 3 + symbols.length); left > 0; left--)
    tryToAdd(pick(random, symbols), pick(random, ranks));
  const productions = grammar.productions.toSorted((a, b) => symbols.indexOf(a.lhs) - symbols.indexOf(b.lhs));
  return { ...grammar, productions };
}
