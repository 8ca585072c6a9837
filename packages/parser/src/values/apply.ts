import { LimitError } from '@deduce/core';
import { GrammarError } from '@deduce/grammar';
import type { Actions } from './actions.js';
import { COLLECT, FIRST_ROUND, type Shape, type Shapes, SPLICE } from './shapes.js';

type Action = (...children: unknown[]) => unknown;

const MAX_ARGUMENTS = 30_000;

/** Some actions, by production. Throws if a key names none. */
export function bindActions(shapes: Shapes, actions: Actions): (Action | undefined)[] {
  // A Map's entries and a class's methods would be passed over. `Object.prototype` may be that of another realm.
  const prototype = Object.getPrototypeOf(actions ?? 0);
  if (prototype && Object.getPrototypeOf(prototype)) throw new TypeError('Expected a plain object of actions');
  const unplaced = [...shapes.unplaced].filter((name) => !actions[`${name} -> ...`]);
  if (unplaced.length > 0) {
    throw new GrammarError(
      `The children of ${unplaced.join(', ')} have no fixed places: a rule matches them in two ways, or has an exception. Write x* (y x*)? for x* y? x*, or take them one by one with the key "${unplaced[0]} -> ..."`,
    );
  }
  const keys = shapes.all.map((): string | undefined => undefined);
  for (const key of Object.keys(actions)) {
    const name = `The action ${JSON.stringify(key)}`;
    if (typeof actions[key] !== 'function') throw new TypeError(`${name} is not a function`);
    for (const index of shapes.named(key)) {
      const other = keys[index];
      if (other === undefined || shapes.isNonterminal(other)) keys[index] = key;
      // Two options share the empty production.
      else if (!shapes.isNonterminal(key) && shapes.all[index].length > 0)
        throw new GrammarError(`${name} names the same production as ${JSON.stringify(other)}`);
    }
  }
  return keys.map((key) => (key === undefined ? key : (actions[key] as Action)));
}

/** Where each production ends. Read backwards, the order has each before its children, and those from right to left. */
function endsOf(shapes: readonly Shape[], order: ArrayLike<number>, length: number): Int32Array {
  const ends = new Int32Array(order.length);
  // For each child to come: the terminals between it and the end of the production that is read after all of it.
  const before = [0];
  for (let at = order.length - 1, position = length; at >= 0; at--) {
    const { gaps } = shapes[order[at]];
    const last = gaps.length - 1;
    const outer = before.pop() as number;
    ends[at] = position;
    position -= last === 0 ? gaps[0] + outer : gaps[last];
    for (let child = 0; child < last; child++) before.push(child === 0 ? gaps[0] + outer : gaps[child]);
  }
  return ends;
}

/** The value of a derivation, given as its productions in bottom-up order. It shifts and reduces, and builds no tree. */
export function applyActions(
  shapes: readonly Shape[],
  actions: readonly (Action | undefined)[],
  order: ArrayLike<number>,
  sentence: { readonly length: number; token(index: number): unknown },
  tick?: () => void,
): unknown {
  const ends = endsOf(shapes, order, sentence.length);
  const values: unknown[] = [undefined];
  // For each symbol on the stack: where its values begin, since a group has several.
  const starts = [0];
  let top = 0;
  let depth = 0;
  for (let at = 0, position = 0; at < order.length; at++) {
    tick?.();
    for (const end = ends[at]; position < end; position++) {
      starts[depth++] = top;
      values[top++] = sentence.token(position);
    }
    const { role, length, width } = shapes[order[at]];
    if (length === 0) starts[depth] = top;
    depth -= length;
    const first = starts[depth++];
    if (role === SPLICE) {
      while (top < first + width) values[top++] = undefined;
      continue;
    }
    const action = actions[order[at]];
    if (action !== undefined) values[first] = call(action, values, first, top - first);
    else if (role === COLLECT) values[first] = collect(values, first, top);
    else if (role === FIRST_ROUND) values[first] = length === 0 ? [] : [collect(values, first, top)];
    else (values[first] as unknown[]).push(collect(values, first + 1, top));
    top = first + 1;
  }
  return values[0];
}

function collect(values: readonly unknown[], first: number, end: number): unknown {
  return end === first + 1 ? values[first] : values.slice(first, end);
}

/** Short productions need no array. */
function call(action: Action, values: readonly unknown[], at: number, count: number): unknown {
  if (count === 1) return action(values[at]);
  if (count === 2) return action(values[at], values[at + 1]);
  if (count === 3) return action(values[at], values[at + 1], values[at + 2]);
  if (count > MAX_ARGUMENTS) throw new LimitError('a rule has too many children for an action');
  return action(...values.slice(at, at + count));
}
