import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from './scene.js';

/** In pixels: enough to clear the headings that stay in place. */
const MARGIN = 36;

/** Keeps the item in focus in sight, by scrolling one box. `scrollIntoView` would move the page too. */
export function useFollow({ focus }: Scene): RefObject<HTMLDivElement | null> {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const chip = scroller.current?.querySelector('.consequent');
    if (!chip?.parentElement || !scroller.current) return;
    const [item, column, box] = [chip, chip.parentElement, scroller.current].map((it) => it.getBoundingClientRect());
    const shift = (before: number, after: number): number => Math.min(before - MARGIN, Math.max(0, after + MARGIN));
    scroller.current.scrollBy(
      shift(column.left - box.left, column.right - box.right),
      shift(item.top - box.top, item.bottom - box.bottom),
    );
  }, [focus]);
  return scroller;
}
