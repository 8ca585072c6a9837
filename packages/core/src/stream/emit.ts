import type { Kind } from '../program/program.js';
import {
  and,
  assemble,
  below,
  block,
  type Code,
  differ,
  equal,
  give,
  I32,
  int,
  leaveIf,
  load,
  plus,
  select,
  shiftLeft,
  shiftRight,
  store,
  times,
  when,
  whilst,
} from '../wasm.js';
import { JoinWriter } from './emit-join.js';
import { FINISHED, FULL, PAUSED, type StreamLayout } from './layout.js';

/** How many positions are gone through between two looks at the limits. */
const SLICE = 64;
/** A larger table of verdicts has no cell of its own for each value and token. */
const MAX_VERDICTS = 1 << 18;

const VARIABLES = ['at', 'end', 'epoch', 'length', 'tokens', 'trailTop', 'trailEnd', 'furthest', 'items', 'goal'];

/**
 * A module whose function goes through some positions, and gives the reason why it stopped. It is WebAssembly, since
 * JavaScript takes three times as long for the same joins, and longer still until it has been optimised.
 */
export function emitStream(layout: StreamLayout): Uint8Array<ArrayBuffer> {
  const { program, plans, locals, stacked, lasting, mode } = layout;
  const { get, set } = locals;
  const tokenCount = program.inputs.reduce((_, { domains }) => program.codec.size(domains[1]), 0);
  const verdicts = layout.lookaheads.map(({ type, field }): [number, number] => {
    const size = program.codec.size(type.fields[field]);
    const cells = 2 ** Math.ceil(Math.log2(Math.max(1, size, Math.min(size * (tokenCount + 4), MAX_VERDICTS))));
    return [layout.reserve(cells), cells - 1];
  });
  const joinsOf = (kind?: Kind): Code =>
    plans
      .filter(({ trigger }) => trigger?.source.name === kind?.source.name)
      .map((plan) => new JoinWriter(layout, plan, verdicts).write());
  const push = ({ id, domains }: Kind): Code => [
    when(below(get(`limit${id}`), get(`top${id}`)), give(int(FULL + id))),
    [0, ...domains].map((_, at) => store(get(`top${id}`), at, load(get('trigger'), at + 1))),
    locals.add(`top${id}`, 4 * (domains.length + 1)),
  ];
  const takeUp = (kind: Kind): Code =>
    when(
      equal(shiftRight(load(get('trigger')), int(2)), int(kind.id)),
      kind === program.goal ? set('goal', load(get('trigger'), 1)) : locals.add('items', 1),
      when(mode.forks ? load(get('trigger'), 1) : int(1), stacked.has(kind) ? push(kind) : [], joinsOf(kind)),
      locals.add('trigger', 4 * (kind.domains.length + 2)),
      leaveIf(1, int(1)),
    );
  // `live` is the latest position that an item of the next one has. What ends after it can't be found again.
  const drop = (kind: Kind): Code => {
    const top = `top${kind.id}`;
    const topAt = (at: Code): Code => plus(get(`tops${kind.id}`), shiftLeft(at, int(2)));
    if (!lasting.has(kind)) return set(top, get(`bottom${kind.id}`));
    return [
      store(topAt(get('at')), 0, get(top)),
      when(below(get('live'), get('at')), set(top, load(topAt(get('live'))))),
    ];
  };
  const half = (at: Code): Code => times(and(at, int(1)), int(4 * mode.words));
  const hasItems = differ(get('end'), half(get('at')));
  const names = VARIABLES.concat(
    [...stacked].flatMap(({ id }) => ['top', 'tops', 'bottom', 'limit'].map((it) => it + id)),
  );
  const body = [
    names.map((name) => set(name, load(int(0), layout.cell(name)))),
    when(get('isFirst'), joinsOf()),
    set('stop', plus(get('at'), int(mode.forks ? 1 : SLICE))),
    whilst(
      and(below(get('at'), get('stop')), hasItems),
      set('trigger', half(get('at'))),
      set('nextEnd', half(plus(get('at'), int(1)))),
      set('live', int(0)),
      whilst(
        below(get('trigger'), get('end')),
        block(
          program.kinds
            .filter((it) => !it.isInput)
            .map(takeUp)
            .reverse(),
        ),
      ),
      [...stacked].map(drop),
      set('end', get('nextEnd')),
      locals.add('at', 1),
    ),
    names.map((name) => store(int(0), layout.cell(name), get(name))),
    select(int(PAUSED), int(FINISHED), hasItems),
  ];
  return assemble([{ name: 'run', locals, results: [I32], body }], ['admits', 'fork']);
}
