import type { StackRun } from '@deduce/render';
import { stackOfMoves } from '@deduce/render/internal';
import type { JSX } from 'preact';
import { type Firing, originOf } from '../../replay.js';
import { LongList } from '../../ui/long-list.js';
import type { Scene } from './scene.js';

/** The moves that lead to the step in focus. */
function rowsOf({ replay, focus, rules, tokens }: Scene): StackRun['rows'] {
  const before = new Set([...focus.from, ...focus.given]);
  for (const number of before) {
    const { from, given } = originOf(replay, number);
    for (const earlier of [...from, ...given]) before.add(earlier);
  }
  const steps: Firing[] = Array.from(before, (number) => originOf(replay, number));
  // A run ends at a goal, so the step's own item stands in for one.
  const last = replay.items.length + 1;
  if (focus.kind !== 'goal') steps.push({ ...focus, kind: 'new', number: last });
  steps.push(focus.kind === 'goal' ? focus : { ...focus, kind: 'goal', from: [last] });
  const moves = steps.map((step) => ({ ...step, rule: rules[step.rule] }));
  const { rows } = stackOfMoves(moves, tokens);
  return rows.map((row, at) => (at < rows.length - 1 || focus.kind === 'goal' ? row : { ...row, action: '' }));
}

/** The stack, the remaining input and the action, from the start to the item in focus. Backtracking takes rows away. */
export function Stack({ scene }: { scene: Scene }): JSX.Element {
  const rows = rowsOf(scene);
  const heading = (
    <div class="heading">
      <div class="row">
        <span>Stack</span>
        <span class="buffer">Buffer</span>
        <span>Action</span>
      </div>
    </div>
  );
  return (
    <div class="stack">
      <LongList label="Moves" rows={rows.map((_, at) => at)} follow={rows.length - 1} heading={heading}>
        {(at) => {
          const { stack, action } = rows[at];
          const buffer = rows[at].buffer.join(' ') || 'ε';
          return (
            <div class={at === rows.length - 1 ? 'row consequent' : 'row'}>
              <span class={scene.isTopDown ? '' : 'top-last'} title={stack}>
                <bdi dir="ltr">{stack}</bdi>
              </span>
              <span class="buffer" title={buffer}>
                {buffer}
              </span>
              <span title={action}>{action}</span>
            </div>
          );
        }}
      </LongList>
    </div>
  );
}
