import { grouped } from '@deduce/grammar/internal';
import type { Arc, Final } from './model.js';

/** The useful part of an automaton, with positions for its states. The start is 0, and with no cycle each arc leads on. */
export interface Graph {
  /** By position. */
  readonly states: readonly number[];
  readonly arcs: readonly Arc[];
  readonly finals: readonly Final[];
  /** The most tokens on a path; Infinity if there is a cycle. */
  readonly maxLength: number;
}

type End = 'from' | 'to';

function arcsBy(end: End, arcs: readonly Arc[]): (state: number) => readonly Arc[] {
  const groups = grouped(arcs, (arc) => arc[end]);
  return (state) => groups.get(state) ?? [];
}

/** The states to which arcs lead from some others; with `from`, backwards. */
export function reached(origins: readonly number[], arcs: readonly Arc[], direction: End): Set<number> {
  const onward = arcsBy(direction === 'to' ? 'from' : 'to', arcs);
  const found = new Set(origins);
  for (const state of found) for (const arc of onward(state)) found.add(arc[direction]);
  return found;
}

/** The arcs and final states that lie on some path from the start to the end. */
function trimmed(start: number, arcs: readonly Arc[], finals: readonly Final[]): [Arc[], Final[]] {
  const ahead = reached([start], arcs, 'to');
  const ends = finals.map(({ state }) => state);
  const behind = reached(ends, arcs, 'from');
  return [
    arcs.filter(({ from, to }) => ahead.has(from) && behind.has(to)),
    finals.filter(({ state }) => ahead.has(state)),
  ];
}

/** The most tokens up to each state, with each state after all that lead to it; `undefined` if there is a cycle. */
function depthsOf(start: number, arcs: readonly Arc[]): Map<number, number> | undefined {
  const leaving = arcsBy('from', arcs);
  const entering = arcsBy('to', arcs);
  if (entering(start).length > 0) return undefined;
  const depths = new Map([[start, 0]]);
  const open = new Map<number, { missing: number; depth: number }>();
  for (const [state, depth] of depths) {
    for (const { to, token } of leaving(state)) {
      const next = open.get(to) ?? { missing: entering(to).length, depth: 0 };
      next.depth = Math.max(next.depth, token === undefined ? depth : depth + 1);
      if (--next.missing === 0) depths.set(to, next.depth);
      open.set(to, next);
    }
  }
  return depths.size > open.size ? depths : undefined;
}

export function graphOf(start: number, allArcs: readonly Arc[], allFinals: readonly Final[]): Graph {
  const [arcs, finals] = trimmed(start, allArcs, allFinals);
  const depths = depthsOf(start, arcs);
  // The user's own order is kept where it will do, so that the states of a confusion network are its positions.
  const states =
    depths === undefined || arcs.every(({ from, to }) => from < to)
      ? [...new Set([start].concat(arcs.map(({ to }) => to).sort((a, b) => a - b)))]
      : [...depths.keys()];
  const positions = new Map(states.map((state, at) => [state, at]));
  const at = (state: number): number => positions.get(state) as number;
  return {
    states,
    arcs: arcs.map(({ from, to, token, logWeight }) => ({ from: at(from), to: at(to), token, logWeight })),
    finals: finals.map(({ state, logWeight }) => ({ state: at(state), logWeight })),
    maxLength: depths ? finals.reduce((most, { state }) => Math.max(most, depths.get(state) as number), 0) : Infinity,
  };
}
