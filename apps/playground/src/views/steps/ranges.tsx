import type { JSX } from 'preact';
import { originOf } from '../../replay.js';
import { LongList } from '../../ui/long-list.js';
import { ItemChip } from './item-chip.js';
import { numbersOf, rolesOf, type Scene } from './scene.js';

/** With more tokens than this, there is no room to write them over the bars. */
const MAX_HEADINGS = 30;

/** Each item with a bar over every stretch of the sentence that it covers. */
export function Ranges({ scene }: { scene: Scene }): JSX.Element {
  const { tokens, replay, focus } = scene;
  const share = (count: number): string => `${(100 * count) / Math.max(1, tokens.length)}%`;
  const heading = (
    <div class="heading">
      <span class="name" />
      <div class="track">{tokens.length <= MAX_HEADINGS && tokens.map((token, at) => <i key={at}>{token}</i>)}</div>
    </div>
  );
  return (
    <div class="ranges" style={{ '--token': share(Math.ceil(tokens.length / MAX_HEADINGS)) }}>
      <LongList label="Items" rows={numbersOf(scene)} follow={(focus.number || scene.derived) - 1} heading={heading}>
        {(number) => {
          const { ranges } = originOf(replay, number);
          const [start, end] = [Math.min(...ranges.flat()), Math.max(...ranges.flat())];
          return (
            <>
              <span class="name">
                <ItemChip scene={scene} number={number} />
              </span>
              <div class={`track ${rolesOf(scene, number)}`}>
                {ranges.length > 1 && <span class="gap" style={{ left: share(start), width: share(end - start) }} />}
                {ranges.map(([from, to], at) => (
                  <span key={at} class="bar" style={{ left: share(from), width: share(to - from) }} />
                ))}
              </div>
            </>
          );
        }}
      </LongList>
    </div>
  );
}
