import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Edits, shippedFiles } from '../rule-sets.js';

interface Props {
  readonly code: Edits;
  onAnswer(agrees: boolean): void;
}

/** A click that comes sooner than this was not meant for the code on show. */
const LEAST_LOOK_MS = 800;

/** Shows all the code that a link brings, and asks whether to run it. Escape is a no. */
export function ConsentDialog({ code, onAnswer }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [seen, setSeen] = useState<Edits>();
  useEffect(() => {
    const timer = setTimeout(() => setSeen(code), LEAST_LOOK_MS);
    return () => clearTimeout(timer);
  }, [code]);
  useLayoutEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    for (const listing of dialog.current?.querySelectorAll('pre') ?? []) {
      listing.scrollTop = (listing.querySelector('mark')?.offsetTop ?? 0) - listing.clientHeight / 3;
    }
  }, [code]);
  return (
    <dialog class="consent" ref={dialog} aria-labelledby="consent-title" onClose={() => onAnswer(false)}>
      <h2 id="consent-title">This link brings its own rules</h2>
      <p>They are code, and none of it has run. Read it, and run it only if you trust it.</p>
      <div class="listings">
        {Object.entries(code).map(([path, text]) => (
          <Listing key={path} path={path} text={text} />
        ))}
      </div>
      <div class="actions">
        <button type="button" autofocus onClick={() => onAnswer(false)}>
          Use the shipped rules
        </button>
        <button type="button" class="primary" disabled={seen !== code} onClick={() => onAnswer(true)}>
          Run this code
        </button>
      </div>
    </dialog>
  );
}

/** Characters that are invisible, end a line unseen, or reorder the text around them. */
const DECEPTIVE = /[^\P{Cc}\t]|[\p{Cf}\p{Zl}\p{Zp}]/gu;

function Listing({ path, text }: { path: string; text: string }): JSX.Element {
  const shipped = new Set(shippedFiles.get(path)?.split('\n'));
  const lines = text.split('\n');
  const added = lines.filter((line) => !shipped.has(line)).length;
  const visible = (line: string): string =>
    `${line.replace(DECEPTIVE, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}\n`;
  return (
    <figure>
      <figcaption>
        <b>{path}</b> {added === 1 ? '1 new line is' : `${added} new lines are`} marked
      </figcaption>
      <pre>{lines.map((line, at) => (shipped.has(line) ? visible(line) : <mark key={at}>{visible(line)}</mark>))}</pre>
    </figure>
  );
}
