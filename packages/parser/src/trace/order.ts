import type { Item, RunEvent } from '@deduce/core';
import { endOf } from '../schema/extent.js';

/** Steps through a run. The axioms fire in the order of their joins, but a reader expects them from left to right. */
export function* runEvents(start: (observe: (event: RunEvent) => void) => { step(): boolean }): Generator<RunEvent> {
  const observed: RunEvent[] = [];
  const chart = start((event) => observed.push(event));
  observed.sort((a, b) => endOf(a.item) - endOf(b.item));
  for (let more = true; ; more = chart.step()) {
    yield* observed.splice(0);
    if (!more) return;
  }
}

/**
 * Holds each step back until its item's turn, as a parser that recurses on each new edge would make it. A dropped item
 * has no turn, and waits for the word that it ends on.
 */
export function* inTurn(events: Iterable<RunEvent>, isGoal: (item: Item) => boolean): Generator<RunEvent> {
  const waiting = new Map<Item, RunEvent[]>();
  const dropped: RunEvent[][] = [];
  let reached = -1;
  for (const event of events) {
    const { kind, item } = event;
    if (kind === 'take') {
      while (reached < endOf(item)) yield* dropped[++reached] ?? [];
      yield* waiting.get(item) ?? [];
      waiting.delete(item);
      yield event;
    } else if (kind === 'dropped' && endOf(item) > reached) {
      dropped[endOf(item)] ??= [];
      dropped[endOf(item)].push(event);
    } else if (kind === 'new' && !isGoal(item)) waiting.set(item, [event]);
    else if (waiting.has(item)) waiting.get(item)?.push(event);
    else yield event;
  }
  yield* dropped.slice(reached + 1).flat();
}
