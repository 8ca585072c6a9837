import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from './scene.js';

/** In pixels: enough to clear the headings that stay in place. */
const MARGIN = 36;

/** Keeps the item in focus in sight, by scrolling one box. `scrollIntoView` would move the page too. */
export function useFollow({ focus }: Scene): RefObject<HTMLDivElement | null> {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const item = scroller.current?.querySelector('.consequent')?.getBoundingClientRect();
    if (!item || !scroller.current) return;
    const box = scroller.current.getBoundingClientRect();
    const shift = (before: number, after: number): number => Math.min(before - MARGIN, Math.max(0, after + MARGIN));
    scroller.current.scrollBy(
      shift(item.left - box.left, item.right - box.right),
      shift(item.top - box.top, item.bottom - box.bottom),
    );
  }, [focus]);
  return scroller;
}
