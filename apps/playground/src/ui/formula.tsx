import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSize } from './use-size.js';

/** Below this share of its size a formula scrolls rather than shrinks. */
const LEAST_SCALE = 0.6;

/** Mathematics typeset by KaTeX, and shrunk if it is wider than its place. */
export function Formula({ latex }: { latex: string }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  useLayoutEffect(() => {
    const target = frame.current?.firstElementChild as HTMLElement;
    katex.render(latex, target, { displayMode: true, throwOnError: false, strict: 'ignore', maxSize: 20 });
    const fit = (): void => {
      target.style.fontSize = '';
      target.style.fontSize = `${Math.max(LEAST_SCALE, Math.min(1, (0.98 * width) / target.offsetWidth))}em`;
    };
    fit();
    document.fonts.addEventListener('loadingdone', fit);
    return () => document.fonts.removeEventListener('loadingdone', fit);
  }, [latex, width]);
  return (
    <div class="formula" ref={frame}>
      <div />
    </div>
  );
}
