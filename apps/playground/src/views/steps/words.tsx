import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Firing } from '../../replay.js';

const MAX_WORDS = 200;

/** The sentence with its positions, and the words in some ranges marked. An empty range marks its position. */
export function Words({ tokens, ranges }: { tokens: readonly string[]; ranges: Firing['ranges'] }): JSX.Element {
  const line = useRef<HTMLElement>(null);
  const end = ranges.at(-1)?.[1] ?? 0;
  const first = Math.max(0, Math.min(end - MAX_WORDS / 2, tokens.length - MAX_WORDS));
  const shown = tokens.slice(first, first + MAX_WORDS);
  const position = (at: number): JSX.Element => (
    <sub class={ranges.some((range) => range.includes(at)) ? 'bound' : ''}>{at}</sub>
  );

  useLayoutEffect(() => {
    const element = line.current as HTMLElement;
    const bound = [...element.querySelectorAll<HTMLElement>('.bound')].at(-1);
    element.scrollLeft = (bound?.offsetLeft ?? 0) - 0.8 * element.clientWidth;
  }, [end]);

  return (
    <section class="words" aria-label="Words covered" ref={line}>
      {position(first)}
      {shown.map((token, offset) => {
        const at = first + offset;
        const Word = ranges.some(([from, to]) => from <= at && at < to) ? 'mark' : 'span';
        return [<Word key={at}>{token}</Word>, position(at + 1)];
      })}
    </section>
  );
}
