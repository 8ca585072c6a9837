import { has, membersOf, only, overlap, setOf, union } from '../bit-sets.js';
import { type Clash, explain } from '../conflicts/explain.js';
import { Shortest } from '../conflicts/shortest.js';
import { END, lookaheadOf } from '../lookaheads.js';
import type { Action, LrItem, ParseTable, TableCell, TableRow } from '../model.js';
import type { LrAutomaton } from './automaton.js';
import { LrForks, SHIFT } from './forks.js';
import { Paths } from './paths.js';

/** For each action of a state, the lookaheads that it is taken on. The shifts count as one. */
function actionSets({ states, reductions }: LrAutomaton, state: number): bigint[] {
  const shifted = [...states[state].next.keys()].filter((symbol) => symbol < 0);
  return [setOf(shifted.map(lookaheadOf)), ...reductions[state].values()];
}

function cellOf({ states, reductions, lookaheads }: LrAutomaton, state: number, lookahead: number): TableCell {
  const target = states[state].next.get(lookaheads.strings[lookahead][0]);
  const actions: Action[] = target === undefined ? [] : [{ kind: 'shift', state: target }];
  for (const [production, set] of reductions[state]) {
    if (has(set, lookahead)) actions.push(production === 0 ? { kind: 'accept' } : { kind: 'reduce', production });
  }
  return { lookahead: lookaheads.tokens(lookahead), actions };
}

function itemsOf(automaton: LrAutomaton, number: number): LrItem[] {
  const { grammar, lookaheads, cores } = automaton;
  const state = automaton.states[number];
  const setAt = automaton.itemsHaveLookaheads ? automaton.itemSets(state) : undefined;
  // The productions of a predicted nonterminal come together, and share one list.
  let last = { set: 0n, listed: lookaheads.listed(0n) };
  return cores.dots(state.core).map((dot) => {
    const production = grammar.productionAt[dot];
    const item = { production, dot: dot - grammar.productions[production].firstDot };
    if (setAt === undefined) return item;
    const set = setAt(dot);
    if (set !== last.set) last = { set, listed: lookaheads.listed(set) };
    return { ...item, lookaheads: last.listed };
  });
}

function rowOf(automaton: LrAutomaton, state: number): TableRow {
  const { grammar, lookaheads, states } = automaton;
  const filled = union(actionSets(automaton, state));
  return {
    state,
    cells: lookaheads.sorted(filled).map((lookahead) => cellOf(automaton, state, lookahead)),
    goto: [...states[state].next]
      .filter(([symbol]) => symbol >= 0)
      .map(([symbol, target]) => ({ nonterminal: grammar.numbered.nonterminals[symbol], state: target })),
  };
}

function* clashesOf(automaton: LrAutomaton, clashing: readonly bigint[]): Generator<Clash> {
  if (clashing.every((set) => set === 0n)) return;
  const shortest = new Shortest(automaton.grammar);
  const paths = new Paths(automaton, shortest);
  const forks = new LrForks(automaton, shortest, paths);
  for (const [state, set] of clashing.entries()) {
    for (const lookahead of automaton.lookaheads.sorted(set)) {
      const cell = { state, ...cellOf(automaton, state, lookahead) };
      const accepting = lookahead === END ? SHIFT : undefined;
      const duties = cell.actions.map((action) =>
        'production' in action ? action.production : action.kind === 'shift' ? SHIFT : accepting,
      );
      yield {
        cell,
        prefix: () => paths.prefix(state, lookahead),
        fork: (pairs, steps) => forks.find(state, lookahead, duties, pairs, steps),
      };
    }
  }
}

export function lrTable(automaton: LrAutomaton): Omit<ParseTable, 'name' | 'title' | 'grammar'> {
  const { states, lookaheads } = automaton;
  const clashing = states.map((_, state) => overlap(actionSets(automaton, state)));
  const conflicts = clashing.reduce((total, set) => total + membersOf(set).length, 0);
  return {
    member: conflicts === 0,
    conflicts,
    states: states.length,
    columns: lookaheads.listed(only(lookaheads.strings.length) - 1n),
    rows: () => states.map((_, state) => rowOf(automaton, state)),
    items: (state) => (state in states ? itemsOf(automaton, state) : []),
    explainConflicts: (options) => explain(clashesOf(automaton, clashing), options?.maxSteps),
  };
}
