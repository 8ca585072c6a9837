import type { JSX } from 'preact';
import { originOf } from '../../replay.js';
import { LongList } from '../../ui/long-list.js';
import { ItemChip } from './item-chip.js';
import { numbersOf, type Scene } from './scene.js';

/** The numbered items, each with the rule and the antecedents that first derived it. */
export function Table({ scene }: { scene: Scene }): JSX.Element {
  const heading = (
    <div class="heading">
      <span class="number">#</span>
      <span class="name">Item</span>
      <span class="rule">Rule</span>
      <span class="from">From</span>
    </div>
  );
  return (
    <div class="table">
      <LongList
        label="Items"
        rows={numbersOf(scene)}
        follow={(scene.focus.number || scene.derived) - 1}
        heading={heading}
      >
        {(number) => {
          const { rule, from, given } = originOf(scene.replay, number);
          return (
            <>
              <span class="number">{number}</span>
              <span class="name">
                <ItemChip scene={scene} number={number} />
              </span>
              <span class="rule">{scene.rules[rule].name}</span>
              <span class="from">{[...from, ...given.map((needed) => `given ${needed}`)].join(', ')}</span>
            </>
          );
        }}
      </LongList>
    </div>
  );
}
