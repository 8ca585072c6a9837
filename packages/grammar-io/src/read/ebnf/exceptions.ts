import { type CharacterRanges, characterClass, characterRanges, grouped } from '@deduce/grammar/internal';
import { fail, type Source, show } from '../../source.js';
import { CLASS_MARK } from '../declarations.js';
import type { Exception, Expression, Rule } from './expansion.js';

type Written = Expression<Exception>;

/** A move with no ranges reads nothing. */
interface Move {
  readonly ranges?: CharacterRanges;
  readonly to: number;
}

/** A deterministic automaton that starts in state 0. */
type Automaton = readonly { readonly isFinal: boolean; readonly moves: readonly Required<Move>[] }[];

const MAX_STEPS = 500_000;
const MAX_DEPTH = 1000;

const symbolOf = (ranges: CharacterRanges): Expression => ({
  kind: 'symbol',
  symbol: { terminal: CLASS_MARK + characterClass(ranges) },
});

/**
 * Works out the exceptions of a grammar of characters. One between classes is a class. Any other, whose sides must be
 * free of recursion, becomes helpers that are the states of a deterministic automaton.
 */
export function withoutExceptions(source: Source, rules: readonly Rule<Exception>[]): Rule[] {
  const definitions = grouped(rules, ({ name }) => name);
  const subtraction = new Subtraction(definitions);
  const helpers: Rule[] = [];
  const rewritten = new Set<Rule<Exception>>();
  let count = 0;
  const settle = (node: Written, rule: Rule<Exception>): Expression => {
    if (node.kind === 'symbol') return node;
    if ('parts' in node) return { ...node, parts: node.parts.map((part) => settle(part, rule)) };
    if ('body' in node) return { ...node, body: settle(node.body, rule) };
    const states = subtraction.automatonOf(node, new Set());
    const [{ isFinal, moves }] = states;
    if (!isFinal && moves.length === 0) fail(node.offset, 'the exception leaves nothing');
    if (!isFinal && moves.every(({ to }) => states[to].moves.length === 0))
      return symbolOf(moves.flatMap(({ ranges }) => ranges));
    // A state's helper derives the ways to it, since left recursion is the cheap kind.
    const names = states.map(() => {
      while (definitions.has(`${rule.name}-except-${++count}`));
      return `${rule.name}-except-${count}`;
    });
    const wayTo = (state: number): Expression =>
      state === 0 ? { kind: 'sequence', parts: [] } : { kind: 'symbol', symbol: names[state] };
    const ways = states.map((): Expression[] => []);
    for (const [from, state] of states.entries()) {
      for (const { ranges, to } of state.moves)
        ways[to].push({ kind: 'sequence', parts: [wayTo(from), symbolOf(ranges)] });
    }
    const helper = { ...rule, isHelper: true, rewritten: true };
    for (const [state, parts] of ways.entries())
      if (state > 0) helpers.push({ ...helper, name: names[state], expression: { kind: 'choice', parts } });
    rewritten.add(rule);
    return { kind: 'choice', parts: states.flatMap((state, at) => (state.isFinal ? wayTo(at) : [])) };
  };
  const settled: Rule[] = [];
  for (const it of rules)
    source.attempt(() => settled.push({ ...it, expression: settle(it.expression, it), rewritten: rewritten.has(it) }));
  source.check();
  return settled.concat(helpers);
}

/** Makes the automata of one file's exceptions. */
class Subtraction {
  private readonly known = new Map<Exception, Automaton>();
  private steps = 0;
  private depth = 0;

  constructor(private readonly definitions: ReadonlyMap<string, readonly Rule<Exception>[]>) {}

  /** `open` has the names that are being expanded. */
  automatonOf(exception: Exception, open: Set<string>): Automaton {
    const automaton = this.known.get(exception) ?? this.subtract(exception, open);
    this.known.set(exception, automaton);
    return automaton;
  }

  private spend(steps: number, { offset }: Exception): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS || this.depth > MAX_DEPTH) fail(offset, 'the exception is too intricate');
  }

  private subtract(exception: Exception, open: Set<string>): Automaton {
    // Thompson's construction, with state 0 as the start, 1 as the end of the whole, and 2 as that of the part.
    const moves: Move[][] = [[], [], []];
    const fresh = (): number => moves.push([]) - 1;
    const link = (node: Written, from: number, to: number): void => {
      this.spend(1, exception);
      this.depth++;
      try {
        linkParts(node, from, to);
      } finally {
        this.depth--;
      }
    };
    const linkName = (name: string, from: number, to: number): void => {
      const problem = open.has(name) ? 'is recursive' : this.definitions.has(name) ? undefined : 'has no rule';
      if (problem) fail(exception.offset, `${show(name)} ${problem}, so it cannot be part of an exception`);
      open.add(name);
      for (const { expression } of this.definitions.get(name) ?? []) link(expression, from, to);
      open.delete(name);
    };
    const linkParts = (node: Written, from: number, to: number): void => {
      if (node.kind === 'symbol') {
        const { symbol } = node;
        if (typeof symbol === 'string') linkName(symbol, from, to);
        else moves[from].push({ ranges: characterRanges(symbol.terminal.slice(CLASS_MARK.length)) ?? [], to });
      } else if (node.kind === 'except') {
        const inner = this.automatonOf(node, open);
        const states = inner.map(fresh);
        moves[from].push({ to: states[0] });
        for (const [at, state] of inner.entries()) {
          for (const move of state.moves) moves[states[at]].push({ ...move, to: states[move.to] });
          if (state.isFinal) moves[states[at]].push({ to });
        }
      } else if (node.kind === 'choice') for (const part of node.parts) link(part, from, to);
      else {
        // The states before and after each part in turn.
        const parts = 'parts' in node ? node.parts : new Array<Written>('most' in node ? node.most : 1).fill(node.body);
        const states = [fresh(), ...parts.map(fresh)];
        const last = states[parts.length];
        moves[from].push({ to: states[0] });
        for (const [at, part] of parts.entries()) {
          link(part, states[at], states[at + 1]);
          if (node.kind !== 'sequence' && node.kind !== '+') moves[states[at]].push({ to });
        }
        if (node.kind === '*' || node.kind === '+') moves[last].push({ to: states[0] });
        moves[last].push({ to });
      }
    };
    link(exception.whole, 0, 1);
    link(exception.part, 0, 2);
    return trimmed(determinized(moves, (steps) => this.spend(steps, exception)));
  }
}

/** The subset construction. No move leads back to the start, which alone has state 0. */
function determinized(moves: readonly (readonly Move[])[], spend: (steps: number) => void): Automaton {
  const subsets: number[][] = [];
  const ids = new Map<string, number>();
  const idOf = (states: readonly number[]): number => {
    const reached = new Set(states);
    for (const state of reached) for (const { ranges, to } of moves[state]) if (!ranges) reached.add(to);
    spend(reached.size);
    // States that only pass on make no difference.
    const subset = [...reached].filter((it) => it < 3 || moves[it].some(({ ranges }) => ranges)).sort((a, b) => a - b);
    if (!ids.has(String(subset))) ids.set(String(subset), subsets.push(subset) - 1);
    return ids.get(String(subset)) as number;
  };
  idOf([0]);
  const automaton: Automaton[number][] = [];
  for (const subset of subsets) {
    const spans = subset.flatMap((state) =>
      moves[state].flatMap(({ ranges = [], to }) => ranges.map(([first, last]) => ({ first, last, to }))),
    );
    const cuts = [...new Set(spans.flatMap(({ first, last }) => [first, last + 1]))].sort((a, b) => a - b);
    const byTarget = new Map<number, [number, number][]>();
    for (const [at, cut] of cuts.entries()) {
      spend(1 + (spans.length >> 4));
      const targets = spans.filter(({ first, last }) => first <= cut && cut <= last).map(({ to }) => to);
      if (targets.length === 0) continue;
      const to = idOf(targets);
      byTarget.set(to, (byTarget.get(to) ?? []).concat([[cut, cuts[at + 1] - 1]]));
    }
    const isFinal = subset.includes(1) && !subset.includes(2);
    automaton.push({ isFinal, moves: Array.from(byTarget, ([to, ranges]) => ({ ranges, to })) });
  }
  return automaton;
}

/** Without the states from which no final one is reached, other than the start. */
function trimmed(automaton: Automaton): Automaton {
  const sources = automaton.map((): number[] => []);
  for (const [from, { moves }] of automaton.entries()) for (const { to } of moves) sources[to].push(from);
  const live = new Set([0, ...automaton.flatMap(({ isFinal }, state) => (isFinal ? state : []))]);
  for (const state of live) for (const from of sources[state]) live.add(from);
  const numbers = new Map([...live].map((state, number) => [state, number]));
  return [...live].map((state) => ({
    isFinal: automaton[state].isFinal,
    moves: automaton[state].moves.flatMap(({ ranges, to }) =>
      live.has(to) ? { ranges, to: numbers.get(to) as number } : [],
    ),
  }));
}
