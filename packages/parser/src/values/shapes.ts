import { formatProduction, type Grammar, GrammarError, isContextFree, type Production } from '@deduce/grammar';
import { grouped, quote } from '@deduce/grammar/internal';
import { isOption, readAlternative } from './keys.js';

/** What a production does with its children, unless it has an action. */
export const COLLECT = 0;
/** Of a group or an option: they join their parent's. */
export const SPLICE = 1;
/** Of a repetition: they are its first round, if any; or the rounds so far and one more. */
export const FIRST_ROUND = 2;
const NEXT_ROUND = 3;

/** A production, as values see it. */
export interface Shape {
  readonly role: number;
  readonly length: number;
  /** How many terminals stand before each child, and after the last. */
  readonly gaps: readonly number[];
  /** For `SPLICE`: how many places its longest alternative takes, so that later children keep theirs. */
  readonly width: number;
}

/** Helpers that lie deeper are the states of an automaton, whose children have no fixed places. */
const MAX_DEPTH = 1500;
const MAX_LISTED = 12;

/** The shapes of a grammar's productions, and which of them each key of some actions names. */
export class Shapes {
  readonly all: readonly Shape[];
  /** The nonterminals whose children have no fixed places. */
  readonly unplaced = new Set<string>();
  private readonly byParent: ReadonlyMap<string, number[]>;
  private readonly byKey = new Map<string, readonly number[]>();
  private readonly helpers: ReadonlySet<string>;
  private readonly widths = new Map<string, number>();

  constructor(private readonly grammar: Grammar) {
    if (!isContextFree(grammar)) throw new GrammarError('Actions need a context-free grammar: use fold for this one');
    this.helpers = new Set(grammar.helpers);
    this.byParent = grouped(grammar.productions.keys(), (index) => grammar.productions[index].lhs);
    this.all = grammar.productions.map((production) => {
      const { lhs, rhs, args, rewritten } = production;
      const gaps = [0];
      for (const element of args[0]) typeof element === 'string' ? gaps[gaps.length - 1]++ : gaps.push(0);
      const round = goesOn(production) ? NEXT_ROUND : FIRST_ROUND;
      const role = !this.helpers.has(lhs) ? COLLECT : !rewritten && this.isRepetition(lhs) ? round : SPLICE;
      if (role === COLLECT && (rewritten || rhs.some((child) => Number.isNaN(this.widthOf(child, 0)))))
        this.unplaced.add(lhs);
      const width = role === SPLICE && !rewritten ? this.widthOf(lhs, 0) || 0 : 0;
      return { role, length: args[0].length, gaps, width };
    });
  }

  /** Whether a nonterminal has a repetition among its children. */
  repeats(symbol: string): boolean {
    return this.own(symbol).some(({ rhs }) => rhs.some((child) => this.isRepetition(child)));
  }

  isNonterminal(key: string): boolean {
    return this.byParent.has(key);
  }

  /** The productions that a key names. Throws if there is none. */
  named(key: string): readonly number[] {
    const found =
      this.byKey.get(key) ?? (this.helpers.has(key) ? undefined : this.byParent.get(key)) ?? this.match(key);
    this.byKey.set(key, found);
    return found;
  }

  private own(symbol: string): Production[] {
    return (this.byParent.get(symbol) ?? []).map((index) => this.grammar.productions[index]);
  }

  private isRepetition(symbol: string): boolean {
    return this.helpers.has(symbol) && this.own(symbol).some(goesOn);
  }

  /** NaN if it has no bound. */
  private widthOf(symbol: string, depth: number): number {
    if (!this.helpers.has(symbol) || this.isRepetition(symbol)) return 1;
    if (!this.widths.has(symbol) && depth < MAX_DEPTH) {
      this.widths.set(symbol, Number.NaN);
      const widths = this.own(symbol).map(({ rhs, args }) =>
        rhs.reduce((sum, child) => sum + this.widthOf(child, depth + 1) - 1, args[0].length),
      );
      this.widths.set(
        symbol,
        widths.reduce((a, b) => Math.max(a, b), 0),
      );
    }
    return this.widths.get(symbol) ?? Number.NaN;
  }

  /** A production's symbols as EBNF had them, with no brackets or marks. */
  private spell(production: Production): string[] {
    const symbols: string[] = [];
    const seen = new Set<string>();
    const elementsOf = ({ rhs, args }: Production): (string | string[])[] =>
      args[0].map((it) => (typeof it === 'string' ? [it] : rhs[it.child]));
    const pending = elementsOf(production).reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next !== 'string') symbols.push(JSON.stringify(next[0]));
      else if (!this.helpers.has(next)) symbols.push(next);
      else if (!seen.has(next)) {
        seen.add(next);
        const rounds = this.own(next).filter(goesOn);
        for (const it of (rounds.length > 0 ? rounds : this.own(next)).flatMap(elementsOf).reverse()) pending.push(it);
      }
    }
    return symbols;
  }

  private match(key: string): number[] {
    const { productions } = this.grammar;
    const [, head = key, body] = /^\s*(\S+?)\s*(?:->|→|::=)(.*)$/s.exec(key) ?? [];
    const parent = this.byParent.has(head) ? head : head.replace(/^<(.+)>$/, '$1');
    const own = this.helpers.has(parent) ? undefined : this.byParent.get(parent);
    const action = `The action ${quote(key)}`;
    if (own === undefined || body === undefined)
      throw new GrammarError(`${action} names no nonterminal of the grammar`);
    if (body === ' ...' && this.unplaced.has(parent)) return own;
    const { symbols, marks } = readAlternative(body, this.grammar, (name) => this.byParent.has(name));
    const spellings = own.map((index) => this.spell(productions[index]).join(' '));
    const hasHelper = (index: number): boolean => productions[index].rhs.some((child) => this.helpers.has(child));
    const alike = own.filter((index, at) => spellings[at] === symbols && (!marks.includes('|') || hasHelper(index)));
    // Where a name has a bracket or a mark in it.
    const exact = own.filter((index) => formatProduction(productions[index], 'cfg') === key);
    if (exact.length > 0 && (alike.length === 0 || alike.includes(exact[0]))) return exact;
    const found = alike.length > 1 ? alike.filter((index) => hasHelper(index) === /[([{*+?]/.test(marks)) : alike;
    // A group that is a whole alternative has become several, and an option has the empty one too.
    const fits =
      alike.length === 0 && /^\s*[([].*\|/s.test(marks) ? runsOf(own, spellings, symbols) : found.map((it) => [it]);
    if (fits.length === 1) return own.filter((it, at) => fits[0].includes(it) || (!spellings[at] && isOption(marks)));
    if (alike.length + fits.length > 1)
      throw new GrammarError(`${action} fits several productions: give one of them a nonterminal`);
    const tokens = new Map(this.grammar.patterns?.map(({ name }) => [JSON.stringify(name), name]));
    const listed = own.slice(0, MAX_LISTED).map((index) => {
      const symbols = this.spell(productions[index]).map((it) => tokens.get(it) ?? it);
      return `\n  ${parent} -> ${symbols.join(' ') || 'ε'}`;
    });
    throw new GrammarError(`${action} names no production. Brackets and marks apart, there are:${listed.join('')}`);
  }
}

/** The runs of two or more neighbours that spell some symbols between them. */
function runsOf(own: readonly number[], spellings: readonly string[], symbols: string): number[][] {
  return own.flatMap((_, from) => {
    let [to, joined] = [from + 1, spellings[from]];
    while (to < own.length && symbols.startsWith(`${joined} `)) joined = `${joined} ${spellings[to++]}`.trimEnd();
    return to > from + 1 && joined === symbols ? [own.slice(from, to)] : [];
  });
}

function goesOn({ lhs, rhs, args }: Production): boolean {
  const [first] = args[0];
  return typeof first === 'object' && rhs[first.child] === lhs;
}

const known = new WeakMap<Grammar, Shapes>();

export function shapesOf(grammar: Grammar): Shapes {
  const shapes = known.get(grammar) ?? new Shapes(grammar);
  known.set(grammar, shapes);
  return shapes;
}
