import type { JSX } from 'preact';
import { IconButton } from './icon.js';
import { useKeys } from './use-keys.js';

interface Props {
  readonly noun: string;
  /** Both from 1. */
  readonly number: number;
  readonly last: number;
  onTurn(number: number): void;
}

/** The buttons and the arrow keys that go to the previous and the next of something. */
export function Pager({ noun, number, last, onTurn }: Props): JSX.Element {
  const turn = (by: number) => (): void => onTurn(Math.max(1, Math.min(last, Math.min(last, number) + by)));
  useKeys({ ArrowLeft: turn(-1), ArrowRight: turn(1) });
  return (
    <div class="actions">
      <IconButton icon="back" label={`Previous ${noun}`} isIdle={number <= 1} onClick={turn(-1)} />
      <IconButton icon="forward" label={`Next ${noun}`} isIdle={number >= last} onClick={turn(1)} />
    </div>
  );
}
